package dev.inventory.io.table;

import java.util.List;
import java.util.Locale;

/**
 * A header as it stands in a grid.
 *
 * @param last the last row that gave it headings
 * @param annotations rows under it that hold units or remarks, and no item
 */
record HeaderRows(List<String> headings, Row first, Row last, List<Row> annotations) {
    HeaderRows(List<String> headings, Row first, Row last) {
        this(headings, first, last, List.of());
    }

    /** A unit under a heading counts as if it stood in brackets after it. */
    Header meaning(int column) {
        Header own = Header.of(headings.get(column));
        return annotations.stream()
                .map(row -> row.cell(column))
                .filter(cell -> own.unit().isEmpty() && TwoRowHeader.isUnit(cell))
                .findFirst()
                .map(cell -> new Header(
                        own.name(),
                        cell.toLowerCase(Locale.ROOT)
                                .replaceAll("[()\\[\\]]", "")
                                .strip()))
                .orElse(own);
    }

    /** Returns whether a row is under the header, and is neither blank nor a repeat of it. */
    boolean isData(Row row) {
        long end = (annotations.isEmpty() ? last : annotations.get(annotations.size() - 1)).line();
        return row.line() > end
                && !row.isBlankFrom(0)
                && !row.text().equals(last.text())
                && !row.text().equals(first.text())
                && !row.text().equals("```");
    }
}

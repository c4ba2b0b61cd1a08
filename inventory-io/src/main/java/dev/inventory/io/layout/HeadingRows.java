package dev.inventory.io.layout;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a report in which each product is a heading over its lines, and perhaps has a total under them. */
final class HeadingRows {
    private static final DiagnosticType HEADING_ROWS = DiagnosticType.note(
            "heading-rows",
            "{place}: each heading row names the item of the lines under it, and totals are left out.",
            "");

    static final String KEY = "item";
    private static final Pattern TOTAL =
            Pattern.compile("(?is)(?:sub)?total(?: for)?[ :]+(.*?)(?: with sub-?items)?|(.*) total");

    /** How a report heads the lines that have no product. */
    private static final Pattern NO_ITEM = Pattern.compile(
            "(?i)\\(?(not specified|unspecified|no (item|product)|none|blank|undefined|unassigned|not assigned)\\)?");

    private HeadingRows() {}

    /** Returns whether a table starts with a heading, and its lines name no item. */
    static boolean fits(Table table, int date) {
        List<Row> lines = table.sample().stream()
                .filter(row -> PeriodLabelParser.isDate(row.cell(date)))
                .toList();
        List<Integer> items = ColumnRole.bestMatches(
                List.of(ColumnRole.ITEM_CODE, ColumnRole.ITEM),
                table,
                column -> lines.stream().anyMatch(row -> !row.isBlank(column)));
        return !lines.isEmpty()
                && items.isEmpty()
                && heading(table.sample().get(0), date).isPresent();
    }

    /** Returns the lines alone, each under the innermost heading that no total has closed. */
    static Table flatten(Table table, int date) {
        table.log().add(HEADING_ROWS.at(table.place()));
        Stream<String> others =
                table.header().stream().map(heading -> Header.of(heading).name().equals(KEY) ? "" : heading);
        return table.withRows(Stream.concat(Stream.of(KEY), others).toList(), rows -> {
            Deque<String> open = new ArrayDeque<>();
            return rows.mapMulti((row, lines) -> {
                String first = row.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse("");
                Matcher total = TOTAL.matcher(first);
                String closed = total.matches() ? Objects.requireNonNullElse(total.group(1), total.group(2)) : "";
                boolean undated = row.isBlank(date) || row.cell(date).equals(first);
                if (undated && open.contains(closed)) {
                    while (!open.pop().equals(closed)) { // Inner headings end with it.
                    }
                } else if (heading(row, date).isPresent()) {
                    open.push(first);
                } else if (!(undated && (Header.isTotal(first) || total.matches()))) {
                    String item = Objects.requireNonNullElse(open.peek(), "");
                    lines.accept(row.withFirst(NO_ITEM.matcher(item).matches() ? "" : item));
                }
            });
        });
    }

    private static Optional<String> heading(Row row, int date) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() == 1 && !Header.isTotal(filled.get(0)) && !PeriodLabelParser.isDate(row.cell(date))
                ? Optional.of(filled.get(0))
                : Optional.empty();
    }
}

package dev.inventory.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows of units and remarks that stand between a header of periods and its first item. */
final class AnnotationRows {
    private static final int MOST_ROWS = 8;
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(units?|uom|unit of measure|remarks?|notes?|comments?|events?|holidays?|einheit|bemerkung(en)?|(working|trading) days|(week|period) (start|end)(s|ing)?|date|from|to):?");

    /** Text that a row of sales may hold in place of a number. */
    private static final Pattern NO_NUMBER =
            Pattern.compile("(?i)#?n/?a|nan|null|[-–—]|[=#].*|true|false|yes|no|[tfyn]|wahr|falsch|vrai|faux");

    private AnnotationRows() {}

    static HeaderRows under(HeaderRows header, List<Row> rows, Predicate<String> isKnown) {
        int[] periods = IntStream.range(0, header.headings().size())
                .filter(i -> PeriodLabelParser.isPeriod(header.headings().get(i)))
                .toArray();
        List<Row> below = rows.stream().filter(header::isData).toList();
        int count = 0;
        while (periods.length > 1
                && count < Math.min(MOST_ROWS, below.size() - 1)
                && isAnnotation(below.get(count), periods, isKnown)) {
            count++;
        }
        if (count == 0) {
            return header;
        }
        List<Row> annotations = below.subList(0, count);
        // The heading of a key may stand in the last row of the whole block.
        List<String> headings = IntStream.range(0, header.headings().size())
                .mapToObj(column -> header.headings().get(column).isEmpty() && column < periods[0]
                        ? annotations.stream()
                                .map(row -> row.cell(column))
                                .filter(cell -> isKnown.test(cell)
                                        && !LABEL.matcher(cell).matches())
                                .findFirst()
                                .orElse("")
                        : header.headings().get(column))
                .toList();
        return new HeaderRows(headings, header.first(), header.last(), annotations);
    }

    /** A row with a key of its own is an item, and fails as one, unless all that it has under the periods is units. */
    private static boolean isAnnotation(Row row, int[] periods, Predicate<String> isKnown) {
        List<String> before = IntStream.range(0, periods[0])
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        List<String> cells = Arrays.stream(periods)
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (!before.isEmpty()
                && (LABEL.matcher(before.get(0)).matches()
                        || (before.size() == 1 && MeasureNames.contains(before.get(0))))) {
            return true;
        }
        boolean words = !cells.isEmpty()
                && cells.stream().allMatch(cell -> TwoRowHeader.isUnit(cell) || !NumberStyle.isNumber(cell))
                && !cells.stream().allMatch(NO_NUMBER.asMatchPredicate());
        boolean keyless =
                row.isBlank(0) || before.stream().allMatch(cell -> isKnown.test(cell) || TwoRowHeader.isUnit(cell));
        return words ? keyless || cells.stream().allMatch(TwoRowHeader::isUnit) : cells.isEmpty() && keyless;
    }
}

package dev.inventory.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the header among a grid's first rows: below any title and notes, and perhaps spread over two rows. */
final class HeaderFinder {
    /**
     * A header.
     *
     * @param last the last of its rows
     * @param score how many of its headings mean something
     */
    record Found(List<String> headings, Row first, Row last, int score) {
        HeaderRows rows() {
            return new HeaderRows(headings, first, last);
        }
    }

    private final List<Row> rows;
    private final Predicate<String> isKnown;
    private final int usualWidth;

    HeaderFinder(List<Row> rows, Predicate<String> isKnown) {
        this.rows = rows;
        this.isKnown = isKnown;
        int[] widths = rows.stream()
                .mapToInt(row -> filled(row.cells()).size())
                .sorted()
                .toArray();
        usualWidth = widths[widths.length / 2];
    }

    /** Returns the row or pair of rows with the most headings that mean something, of those above the data. */
    Found find() {
        Found best = null;
        boolean belowFullRow = false;
        for (int i = 0; i < rows.size(); i++) {
            Found candidate = at(i);
            int width = filled(candidate.headings()).size();
            if (belowFullRow && width >= usualWidth && candidate.score() == 0 && hasNumber(rows.get(i))) {
                break;
            }
            belowFullRow |= width >= usualWidth;
            if (2 * width > usualWidth && (best == null || isBetter(candidate, best))) {
                best = candidate;
            }
        }
        return best == null ? at(0) : best;
    }

    /** Returns the header that starts in a row, with the next row if that completes it. */
    Found at(int index) {
        Row upper = rows.get(index);
        var single = new Found(upper.cells(), upper, upper, score(upper.cells()));
        if (index + 1 == rows.size()) {
            return single;
        }
        Row lower = rows.get(index + 1);
        var twoRows = new TwoRowHeader(upper, lower, isKnown);
        List<String> joined = twoRows.headings(hasCounters(lower.cells()));
        var pair = new Found(joined, upper, lower, score(joined));
        boolean datedByYears =
                dates(joined) > Math.max(1, dates(upper.cells()) + dates(lower.cells())) && !hasCounters(upper.cells());
        boolean addsMeaning = pair.score() > Math.max(single.score(), score(lower.cells()))
                && (!hasNumber(lower)
                        || (hasCounters(lower.cells()) && isBlankOrKnown(lower.cell(firstFilled(upper)))));
        boolean subheads = !hasNumber(lower)
                && ((single.score() > 0 && isUnits(upper, lower))
                        || (twoRows.hasSubheadedDates() && isBlankOrKnown(lower.cell(0))));
        return datedByYears || addsMeaning || subheads ? pair : single;
    }

    private boolean isBlankOrKnown(String cell) {
        return cell.isEmpty() || isKnown.test(cell);
    }

    private static int firstFilled(Row row) {
        return IntStream.range(0, row.size())
                .filter(i -> !row.isBlank(i))
                .findFirst()
                .orElse(0);
    }

    private static boolean isBetter(Found candidate, Found best) {
        // Notes such as "Item:, all" may mean as much as a header does, but they are narrower.
        boolean wider =
                filled(candidate.headings()).size() > filled(best.headings()).size();
        return candidate.score() > best.score()
                || (candidate.score() == best.score()
                        && wider
                        && !hasNumber(candidate.last())
                        && candidate.first().line() > best.last().line());
    }

    private int score(List<String> headings) {
        int known = (int) filled(headings).stream().filter(isKnown).count();
        int dates = dates(headings);
        if (known > 0 && dates == 0 && !hasCounters(headings)) {
            return known
                    + (int) headings.stream().filter(PeriodLabelParser::isDate).count();
        }
        if (known > 0 && hasCounters(headings)) {
            return known + (int) numbers(headings).count();
        }
        // A sales line has a date or two of its own.
        return known > 0 || dates > 2 ? known + dates : 0;
    }

    private static int dates(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> PeriodLabelParser.isDate(cell) && Double.isNaN(NumberStyle.POINT.parse(cell)))
                .count();
    }

    /** Returns whether the row's numbers count up one by one, perhaps starting again at 1. */
    private static boolean hasCounters(List<String> cells) {
        double[] numbers = numbers(cells).toArray();
        return numbers.length > 1
                && IntStream.range(1, numbers.length)
                        .allMatch(i -> numbers[i] == numbers[i - 1] + 1 || (numbers[i] == 1 && numbers[i - 1] >= 12));
    }

    private static boolean isUnits(Row upper, Row lower) {

        List<String> cells = filled(lower.cells());
        long units = cells.stream().filter(TwoRowHeader::isUnit).count();
        return units == cells.size() || (units > 0 && lower.isBlank(firstFilled(upper)));
    }

    private static boolean hasNumber(Row row) {
        return row.cells().stream().anyMatch(NumberStyle::isNumber);
    }

    private static DoubleStream numbers(List<String> cells) {
        return cells.stream().mapToDouble(NumberStyle.POINT::parse).filter(Double::isFinite);
    }

    private static List<String> filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}

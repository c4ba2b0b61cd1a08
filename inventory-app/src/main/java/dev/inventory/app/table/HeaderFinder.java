package dev.inventory.app.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header among a grid's first rows: below any title and notes, and perhaps spread over two rows. */
final class HeaderFinder {
    /**
     * A header.
     *
     * @param last the last of its rows
     * @param score how many of its headings mean something
     */
    record Found(List<String> headings, Row first, Row last, int score) {}

    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|%|-|\\p{Sc}|(in |per )?(days?|weeks?|months?|years?|units?|pcs|pieces|each|ea|kg|qty|quantity|usd|eur|gbp|text|date)",
            Pattern.CASE_INSENSITIVE);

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
        List<String> joined = join(upper, lower);
        var pair = new Found(joined, upper, lower, score(joined));
        boolean datedByYears =
                dates(joined) > Math.max(1, dates(upper.cells()) + dates(lower.cells())) && !hasCounters(upper.cells());
        boolean addsMeaning = pair.score() > Math.max(single.score(), score(lower.cells()))
                && (!hasNumber(lower) || hasCounters(lower.cells()));
        return datedByYears || addsMeaning || (single.score() > 0 && isUnits(upper, lower)) ? pair : single;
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

    private List<String> join(Row upper, Row lower) {
        boolean weeks = Stream.concat(upper.cells().stream(), lower.cells().stream())
                .anyMatch(cell -> cell.matches("(?i)weeks?|1[3-9]|[2-5]\\d"));
        boolean numbered = hasCounters(lower.cells());
        List<String> joined = new ArrayList<>();
        String spanning = "";
        for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
            spanning = upper.isBlank(i) ? spanning : upper.cell(i);
            boolean mayBePart = numbered || Double.isNaN(lower.number(i, NumberStyle.POINT));
            Optional<String> dated = mayBePart ? Stamps.inYear(spanning, lower.cell(i), weeks) : Optional.empty();
            joined.add(dated.orElse(join(upper.cell(i), lower.cell(i))));
        }
        return joined;
    }

    private String join(String upper, String lower) {
        if (upper.isEmpty() || lower.isEmpty()) {
            return upper + lower;
        } else if (Stamps.isDate(upper) || Stamps.isDate(lower)) {
            return Stamps.isDate(lower) ? lower : upper;
        } else if (UNIT.matcher(lower).matches() && (isKnown.test(upper) || !isKnown.test(lower))) {
            return upper + (lower.startsWith("(") || lower.startsWith("[") ? " " + lower : " (" + lower + ")");
        } else if (isKnown.test(upper + " " + lower)) {
            return upper + " " + lower;
        }
        return isKnown.test(upper) && !isKnown.test(lower) ? upper : lower;
    }

    private int score(List<String> headings) {
        int known = (int) filled(headings).stream().filter(isKnown).count();
        int dates = dates(headings);
        if (known > 0 && dates == 0 && !hasCounters(headings)) {
            return known + (int) headings.stream().filter(Stamps::isDate).count();
        }
        if (known > 0 && hasCounters(headings)) {
            return known + (int) numbers(headings).count();
        }
        // A sales line has a date or two of its own.
        return known > 0 || dates > 2 ? known + dates : 0;
    }

    private static int dates(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> Stamps.isDate(cell) && Double.isNaN(NumberStyle.POINT.parse(cell)))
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
        int firstHeading = upper.cells().indexOf(filled(upper.cells()).get(0));
        List<String> cells = filled(lower.cells());
        long units = cells.stream().filter(cell -> UNIT.matcher(cell).matches()).count();
        return !hasNumber(lower) && (units == cells.size() || (units > 0 && lower.isBlank(firstHeading)));
    }

    private static boolean hasNumber(Row row) {
        return row.cells().stream()
                .anyMatch(cell ->
                        !Double.isNaN(NumberStyle.POINT.parse(cell)) || !Double.isNaN(NumberStyle.COMMA.parse(cell)));
    }

    private static DoubleStream numbers(List<String> cells) {
        return cells.stream().mapToDouble(NumberStyle.POINT::parse).filter(Double::isFinite);
    }

    private static List<String> filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}

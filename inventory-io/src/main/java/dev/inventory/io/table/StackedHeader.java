package dev.inventory.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a header in which a row of week or month numbers has years some rows above it. A year need stand over only one
 * of its columns, or none: the others follow from where the numbers start again.
 */
final class StackedHeader {
    private static final int MOST_ROWS_BETWEEN = 3;
    private static final int FEWEST_PERIODS = 3;
    private static final Pattern YEAR = Pattern.compile("(?i)(?:year |fy ?)?((?:19|20)\\d\\d)");
    private static final Pattern PART = Pattern.compile("(?i)(w|wk|week|kw|cw|p)?[ .]?(\\d\\d?)");
    private static final Pattern SAYS_WEEK = Pattern.compile("(?i)(calendar )?(weeks?|wk|kw|cw)\\b.*");

    private StackedHeader() {}

    /** Returns the header, if some row before the data is such a row of numbers. */
    static Optional<HeaderRows> find(List<Row> rows, Predicate<String> isKnown) {
        for (int years = 0; years < rows.size(); years++) {
            NavigableMap<Integer, Integer> anchors = years(rows.get(years));
            for (int parts = years + 1;
                    !anchors.isEmpty() && parts < Math.min(rows.size(), years + MOST_ROWS_BETWEEN + 2);
                    parts++) {
                // A row of month names may stand between the years and the weeks, so the lowest row that reads counts.
                boolean lowest = parts + 1 == rows.size() || !isWeeksUnderMonths(rows.get(parts), rows.get(parts + 1));
                Map<Integer, String> periods = lowest ? dated(rows.get(parts), anchors) : Map.of();
                if (!periods.isEmpty()) {
                    return Optional.of(header(rows.subList(years, parts + 1), periods, isKnown));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isWeeksUnderMonths(Row upper, Row lower) {
        return upper.cells().stream().anyMatch(cell -> PeriodLabelParser.monthNamed(cell) > 0)
                && parts(lower).size() > parts(upper).size();
    }

    /** Returns a row's years by column, or none if it has any other number. */
    private static NavigableMap<Integer, Integer> years(Row row) {
        NavigableMap<Integer, Integer> years = new TreeMap<>();
        for (int column = 0; column < row.size(); column++) {
            Matcher year = YEAR.matcher(row.cell(column));
            if (year.matches() && column > 0) {
                years.put(column, Integer.valueOf(year.group(1)));
            } else if (!Double.isNaN(NumberStyle.POINT.parse(row.cell(column)))) {
                return new TreeMap<>();
            }
        }
        return years;
    }

    /** Returns a row's week or month numbers by column, or none unless they count up one by one. */
    private static NavigableMap<Integer, Integer> parts(Row row) {
        NavigableMap<Integer, Integer> parts = new TreeMap<>();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.cell(column);
            Matcher part = PART.matcher(cell);
            int number = part.matches() ? Integer.parseInt(part.group(2)) : PeriodLabelParser.monthNamed(cell);
            if (number > 0) {
                int before = parts.isEmpty() ? number - 1 : parts.lastEntry().getValue();
                if (number != before + 1 && !(number == 1 && before >= 12)) {
                    return new TreeMap<>();
                }
                parts.put(column, number);
            }
        }
        return parts;
    }

    private static Map<Integer, String> dated(Row row, NavigableMap<Integer, Integer> anchors) {
        NavigableMap<Integer, Integer> parts = parts(row);
        if (parts.size() < FEWEST_PERIODS) {
            return Map.of();
        }
        NavigableMap<Integer, Integer> restarts = new TreeMap<>();
        parts.forEach((column, part) -> restarts.put(
                column, restarts.isEmpty() ? 0 : restarts.lastEntry().getValue() + (part == 1 ? 1 : 0)));
        Set<Integer> firstYears = anchors.entrySet().stream()
                .filter(anchor -> restarts.containsKey(anchor.getKey()))
                .map(anchor -> anchor.getValue() - restarts.getOrDefault(anchor.getKey(), 0))
                .collect(Collectors.toSet());
        if (firstYears.size() != 1) {
            return Map.of();
        }
        int firstYear = firstYears.iterator().next();
        boolean weeks =
                Collections.max(parts.values()) > 13 || row.cells().stream().anyMatch(SAYS_WEEK.asMatchPredicate());
        Map<Integer, String> periods = new TreeMap<>();
        restarts.forEach((column, later) -> {
            String cell = row.cell(column);
            periods.put(column, (firstYear + later) + (weeks && Character.isDigit(cell.charAt(0)) ? "-W" : "-") + cell);
        });
        return periods;
    }

    /** Any other column joins its two lowest words, as in a header of two rows. */
    private static HeaderRows header(List<Row> stack, Map<Integer, String> periods, Predicate<String> isKnown) {
        Row last = stack.get(stack.size() - 1);
        List<String> headings = IntStream.range(
                        0, stack.stream().mapToInt(Row::size).max().orElseThrow())
                .mapToObj(column -> {
                    List<String> words = stack.stream()
                            .map(row -> row.cell(column))
                            .filter(cell -> !cell.isEmpty() && !namesTheRow(cell))
                            .toList();
                    String joined = words.size() < 2
                            ? String.join("", words)
                            : new TwoRowHeader(stack.get(0), last, isKnown)
                                    .join(words.get(words.size() - 2), words.get(words.size() - 1));
                    return periods.getOrDefault(column, joined);
                })
                .toList();
        return new HeaderRows(headings, stack.get(0), last);
    }

    private static boolean namesTheRow(String cell) {
        return cell.matches("(?i)(year|month|(calendar )?week|wk|kw|cw):?")
                || YEAR.matcher(cell).matches();
    }
}

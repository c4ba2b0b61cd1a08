package dev.inventory.io.purchasing;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.NumberCounts;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.PeriodLabels;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableOptions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a file of purchase lines, and its rows. */
final class LineColumns {

    private static final DiagnosticType LINES_LACK_COLUMN = DiagnosticType.error(
            "lines-lack-column", "{place} has no column for {meaning}.", "Head one {heading:quoted}.");
    private static final DiagnosticType BAD_NUMBER = DiagnosticType.error(
            "bad-number", "{place}: {value:quoted} is not a number.", "Write one value, such as 12 or {example}.");
    private static final DiagnosticType BAD_DATE =
            DiagnosticType.error("bad-date", "{place}: {value:quoted} is not a date.", "Write it as 2024-01-31.");

    private static final DiagnosticType DATE_IN_DOUBT = DiagnosticType.error(
            "date-in-doubt",
            "{place}: {value:quoted} may have the day or the month first, or is not written as the other dates are.",
            "Write it as 2024-01-31, or give {--date-order}.");

    static final String REFERENCE =
            "(po|purchaseorder|order|purchasingdocument|document|orderreference)(id|no|nr|num|number|ref|reference)?|ref|reference";
    static final String ORDERED =
            "(date)?(ordered|placed|raised)(on|at|date)?|(order|po|purchase|confirmation|document|transaction)date|dateorder";

    /** A year, a month and a day in any style, or a spreadsheet's number for one. A week or a month alone is no day. */
    private static final Pattern DAY =
            Pattern.compile("(?i)\\d{5}|\\d{8}|(?!.*\\d-?w\\d)\\W*(\\w+\\W+){2,}\\w+\\W*|\\d+[a-z]{3,}\\d+");

    final Table table;
    final List<Row> rows;
    private final Set<Integer> taken = new HashSet<>();

    /** The key's columns can be nothing else. */
    LineColumns(Table table, List<Integer> key) {
        this.table = table;
        taken.addAll(key);
        try (Stream<Row> all = table.rows()) {
            rows = new ArrayList<>(all.filter(row -> key.isEmpty() || !Keys.isTotal(row, row.cells(key)))
                    .toList());
        }
    }

    /** Returns the first free column of counts or words whose name fits the first pattern that any does; or -1. */
    int find(String... patterns) {
        return take(column -> !table.meaning(column).isMoney() && !holdsDates(table, column), patterns);
    }

    /** Returns the like column of dates, which may be blank in its first rows. */
    int findDates(String... patterns) {
        return take(
                column -> table.sample().stream()
                                .map(row -> day(row, column))
                                .allMatch(text -> DAY.matcher(text).matches() || !text.matches("[\\d.,]+"))
                        || holdsDates(table, column),
                patterns);
    }

    /** Returns all such columns, the likeliest first. */
    static List<Integer> all(IntSupplier finder) {
        return IntStream.generate(finder)
                .takeWhile(column -> column >= 0)
                .boxed()
                .toList();
    }

    /** Returns the columns that nothing was found in. */
    List<Integer> unused() {
        return table.columns()
                .filter(column ->
                        !taken.contains(column) && !table.header().get(column).isEmpty())
                .boxed()
                .toList();
    }

    /** Returns whether most of a column's first values are dates. A bare number is not taken for one unless the heading says so. */
    static boolean holdsDates(Table table, int column) {
        boolean serials = table.meaning(column).name().matches(".*(date|due|eta).*")
                && !table.meaning(column).name().matches(".*(qty|quantity).*");
        List<String> values = table.sample().stream()
                .map(row -> day(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
        return 2
                        * values.stream()
                                .filter(text -> DAY.matcher(text).matches()
                                        && PeriodLabelParser.isDate(text)
                                        && (serials || !text.matches("\\d+")))
                                .count()
                > values.size();
    }

    private int take(IntPredicate suits, String... patterns) {
        int found = Arrays.stream(patterns)
                .flatMapToInt(pattern -> table.columns()
                        .filter(column -> !taken.contains(column)
                                && KeyColumns.ofLine(table.meaning(column))
                                        .name()
                                        .matches(pattern)))
                .filter(suits)
                .findFirst()
                .orElse(-1);
        taken.add(found);
        return found;
    }

    int require(String meaning, String heading, int column) {
        if (column < 0) {
            throw new UnusableException(LINES_LACK_COLUMN.at(table.place(), meaning, heading));
        }
        return column;
    }

    /**
     * Gives a line that has no reference and none of an order's own fields those of the line above, and returns such lines.
     *
     * @param unlessOwn further fields that it takes only if it has none
     */
    Set<Long> fillDown(int reference, List<Integer> fields, List<Integer> unlessOwn) {
        Set<Long> filled = new HashSet<>();
        for (int i = 1; i < rows.size() && reference >= 0; i++) {
            Row row = rows.get(i);
            if (row.isBlank(reference)
                    && table.widthFault(row).isEmpty()
                    && fields.stream().allMatch(column -> cell(row, column).isEmpty())) {
                boolean lacks = unlessOwn.stream().allMatch(row::isBlank);
                rows.set(
                        i,
                        row.withCellsOf(
                                rows.get(i - 1),
                                column -> column == reference
                                        || fields.contains(column)
                                        || (lacks && unlessOwn.contains(column))));
                filled.add(row.line());
            }
        }
        return filled;
    }

    /** Returns the reader of a column's numbers, which throws {@link InvalidInputException}. A blank is zero. */
    ToDoubleFunction<Row> numbers(int column) {
        if (column < 0) {
            return row -> 0;
        }
        var counts = new NumberCounts();
        rows.forEach(row -> counts.add(table, row, column));
        NumberStyle style = table.newSurvey(counts).style();
        return row -> {
            double number = row.isBlank(column) ? 0 : row.number(column, style);
            if (Double.isNaN(number)) {
                throw table.cell(row, column).refusal(BAD_NUMBER, style.example());
            }
            return number * table.meaning(column).scale();
        };
    }

    /** Returns the reader of some columns' dates, which are all in one style. It throws {@link InvalidInputException}. */
    BiFunction<Row, Integer, Optional<LocalDate>> dates(List<Integer> columns) {
        Map<String, CellText> places = new LinkedHashMap<>();
        for (Row row : rows) {
            columns.stream()
                    .filter(column ->
                            column >= 0 && DAY.matcher(day(row, column)).matches())
                    .forEach(column -> places.computeIfAbsent(day(row, column), unused -> table.cell(row, column)));
        }
        Map<String, PeriodLabel> labels = places.isEmpty() ? Map.of() : labels(places);
        return (row, column) -> {
            if (cell(row, column).isEmpty()) {
                return Optional.empty();
            }
            PeriodLabel label = labels.get(day(row, column));
            if (label == null || !label.dated()) {
                throw table.cell(row, column)
                        .refusal(
                                places.containsKey(day(row, column)) && PeriodLabelParser.isDate(day(row, column))
                                        ? DATE_IN_DOUBT
                                        : BAD_DATE);
            }
            return Optional.of(label.date());
        };
    }

    static String cell(Row row, int column) {
        return column < 0 ? "" : row.cell(column);
    }

    /** Where the dates do not agree on an order, the more usual one stands, or else only those that read alike in both. */
    private Map<String, PeriodLabel> labels(Map<String, CellText> places) {
        try {
            return new PeriodLabels(table, null, places).read();
        } catch (UnusableException inDoubt) {
            Map<String, PeriodLabel> dayFirst = labels(places, "dmy");
            Map<String, PeriodLabel> monthFirst = labels(places, "mdy");
            if (dayFirst.size() != monthFirst.size()) {
                return dayFirst.size() > monthFirst.size() ? dayFirst : monthFirst;
            }
            dayFirst.entrySet()
                    .removeIf(label -> !label.getValue().equals(monthFirst.get(label.getKey()))
                            || inDoubt.diagnostic().code().equals("ambiguous-year"));
            return dayFirst;
        }
    }

    private Map<String, PeriodLabel> labels(Map<String, CellText> places, String order) {
        TableOptions options = TableOptions.of(PlanRequest.EMPTY.with(Setting.DATE_ORDER, order));
        return new PeriodLabels(Table.ofHeader("", table.header(), options, true, new ReadingLog()), null, places)
                .read();
    }

    private static String day(Row row, int column) {
        return PeriodLabelParser.withoutTime(row.cell(column));
    }
}

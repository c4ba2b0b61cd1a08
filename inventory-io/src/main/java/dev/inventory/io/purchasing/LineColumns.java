package dev.inventory.io.purchasing;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.NumberCounts;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.PeriodLabels;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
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
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of a file of purchase lines, and its rows. */
final class LineColumns {

    private static final DiagnosticType LINES_LACK_COLUMN = DiagnosticType.error(
            "lines-lack-column", "{place} has no column for {meaning}.", "Head one {heading:quoted}.");
    private static final DiagnosticType BAD_NUMBER = DiagnosticType.error(
            "bad-number", "{place}: {value:quoted} is not a number.", "Write one value, such as 12 or {example}.");
    private static final DiagnosticType BAD_DATE =
            DiagnosticType.error("bad-date", "{place}: {value:quoted} is not a date.", "Write it as 2024-01-31.");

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

    /** Returns the first free column whose name, without any prefix of an order's lines, fits the first pattern that any does; or -1. */
    int find(String... patterns) {
        int found = Arrays.stream(patterns)
                .flatMapToInt(pattern -> table.columns()
                        .filter(column -> !taken.contains(column)
                                && table.meaning(column)
                                        .name()
                                        .replaceFirst("^orderlines?(?=.)", "")
                                        .matches(pattern)))
                .findFirst()
                .orElse(-1);
        taken.add(found);
        return found;
    }

    int require(String meaning, String heading, String... patterns) {
        int column = find(patterns);
        if (column < 0) {
            throw new UnusableException(LINES_LACK_COLUMN.at(table.place(), meaning, heading));
        }
        return column;
    }

    /** Gives a line with no reference the fields that stand only on its order's first line. */
    void fillDown(int reference, Set<Integer> fields) {
        for (int i = 1; i < rows.size() && reference >= 0; i++) {
            Row row = rows.get(i);
            if (row.isBlank(reference)
                    && table.widthFault(row).isEmpty()
                    && fields.stream().allMatch(column -> column < 0 || row.isBlank(column))) {
                rows.set(i, row.withCellsOf(rows.get(i - 1), column -> column == reference || fields.contains(column)));
            }
        }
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
    BiFunction<Row, Integer, Optional<LocalDate>> dates(int... columns) {
        Map<String, CellText> places = new LinkedHashMap<>();
        for (Row row : rows) {
            Arrays.stream(columns)
                    .filter(column ->
                            column >= 0 && DAY.matcher(day(row, column)).matches())
                    .forEach(column -> places.computeIfAbsent(day(row, column), unused -> table.cell(row, column)));
        }
        Map<String, PeriodLabel> labels = places.isEmpty() ? Map.of() : new PeriodLabels(table, null, places).read();
        return (row, column) -> {
            if (cell(row, column).isEmpty()) {
                return Optional.empty();
            }
            PeriodLabel label = labels.get(day(row, column));
            if (label == null || !label.dated()) {
                throw table.cell(row, column).refusal(BAD_DATE);
            }
            return Optional.of(label.date());
        };
    }

    static String cell(Row row, int column) {
        return column < 0 ? "" : row.cell(column);
    }

    private static String day(Row row, int column) {
        return PeriodLabelParser.withoutTime(row.cell(column));
    }
}

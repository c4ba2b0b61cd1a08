package dev.inventory.io.layout;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a pivot table whose first column, or that of its items, is an outline, in which a row is the subtotal of those indented under it. */
final class IndentedRows {
    private static final DiagnosticType SUBTOTALS_LEFT_OUT = DiagnosticType.note(
            "subtotals-left-out", "{place}: {count:#row} left out as the subtotals of those indented under them.", "");

    /** One stray space is no indentation. */
    private static final int LEAST_INDENT = 2;

    private static final double ROUNDING = 0.01;

    private final Table table;
    private final int[] periods;
    private final int outline;
    private final Set<Long> subtotals = new HashSet<>();
    private final Map<Long, String> parents = new HashMap<>();
    private final Deque<Group> open = new ArrayDeque<>();

    private static final class Group {
        final Row row;
        double childSum;
        int children;

        Group(Row row) {
            this.row = row;
        }
    }

    private IndentedRows(Table table, int[] periods, int outline) {
        this.table = table;
        this.outline = outline;
        this.periods = periods;
    }

    /** Returns the table without its subtotals. If an item stands in several groups, the group becomes part of its key. */
    static Table flatten(Table table) {
        int[] periods = table.columns()
                .filter(column -> PeriodLabelParser.isPeriod(table.header().get(column)))
                .toArray();
        if (periods.length < 2) {
            return table;
        }
        List<Integer> items = ColumnRole.bestMatches(ColumnRole.ITEMS, table, column -> column < periods[0]);
        // Numbers are padded to line up, so only names count after the first column.
        IntStream named = IntStream.range(1, periods[0])
                .filter(column -> items.isEmpty() || items.contains(column))
                .filter(column -> table.sample().stream().noneMatch(row -> NumberStyle.isNumber(row.cell(column))));
        OptionalInt outline = IntStream.concat(IntStream.of(0), named)
                .filter(column -> isIndented(table, column))
                .findFirst();
        return outline.isEmpty() ? table : new IndentedRows(table, periods, outline.getAsInt()).withoutSubtotals();
    }

    private static boolean isIndented(Table table, int column) {
        IntSummaryStatistics indents =
                table.sample().stream().mapToInt(row -> indent(row, column)).summaryStatistics();
        return indents.getMax() - indents.getMin() >= LEAST_INDENT;
    }

    private Table withoutSubtotals() {
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(this::add);
        }
        closeDownTo(Integer.MIN_VALUE);
        if (subtotals.isEmpty()) {
            return table;
        }
        table.log().add(SUBTOTALS_LEFT_OUT.at(table.place(), subtotals.size()));
        Table leaves = table.withRows(rows -> rows.filter(row -> !subtotals.contains(row.line())));
        Set<List<String>> seen = new HashSet<>();
        List<Integer> names = IntStream.rangeClosed(0, outline).boxed().toList();
        try (Stream<Row> rows = leaves.rows()) {
            if (rows.allMatch(row -> seen.add(row.cells(names)))) {
                return leaves;
            }
        }
        List<String> header = new ArrayList<>(table.header());
        header.add(0, "parent");
        return leaves.withRows(header, rows -> rows.map(row -> row.withFirst(parents.getOrDefault(row.line(), ""))));
    }

    private void add(Row row) {
        closeDownTo(indent(row, outline));
        Group parent = open.peek();
        if (parent != null) {
            parent.childSum += sum(row);
            parent.children++;
            parents.put(row.line(), parent.row.cell(outline));
        }
        open.push(new Group(row));
    }

    /** A row with numbers of its own is a subtotal only if they add up, so that no item is lost to a slip of spacing. */
    private void closeDownTo(int indent) {
        while (!open.isEmpty() && indent(open.peek().row, outline) + LEAST_INDENT > indent) {
            Group group = open.pop();
            double own = sum(group.row);
            boolean blank = Arrays.stream(periods).allMatch(group.row::isBlank);
            if (group.children > 0 && (blank || !(Math.abs(own - group.childSum) > ROUNDING * Math.abs(own)))) {
                subtotals.add(group.row.line());
            }
        }
    }

    /** Returns NaN if the row has a number whose style matters, since that is not yet known. */
    private double sum(Row row) {
        return Arrays.stream(periods)
                .filter(column -> !row.isBlank(column))
                .mapToDouble(column -> {
                    double point = row.number(column, NumberStyle.POINT);
                    return point == row.number(column, NumberStyle.COMMA) ? point : Double.NaN;
                })
                .sum();
    }

    private static int indent(Row row, int column) {
        return row.raw(column)
                .chars()
                .takeWhile(letter -> letter == ' ' || letter == '\t' || letter == '\u00a0')
                .map(letter -> letter == '\t' ? LEAST_INDENT : 1)
                .sum();
    }
}

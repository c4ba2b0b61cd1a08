package dev.inventory.io.layout;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.LineFilter;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Applies conditions to a table's lines, and says what each of them dropped. */
final class Filtering {
    private static final DiagnosticType LINES_LEFT_OUT =
            DiagnosticType.note("lines-left-out", "{place}: {count:#line} left out, with {values:quoted}.", "");
    private static final DiagnosticType NO_LINES_LEFT = DiagnosticType.error(
            "no-lines-left", "No line of {place} is left. {dropped}", "Name the values to keep with {--where}.");

    private static final int MOST_VALUES = 20;

    private Filtering() {}

    static Table apply(Table table, List<LineFilter> filters) {
        if (filters.isEmpty()) {
            return table;
        }
        List<Condition> conditions = filters.stream()
                .map(filter -> new Condition(filter.on(table), table.require(filter.heading(), Setting.WHERE)))
                .toList();
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> conditions.stream()
                    .filter(condition -> !condition.passes.test(row))
                    .findFirst()
                    .ifPresent(condition -> condition.drop(row)));
        }
        List<Diagnostic> dropped = conditions.stream()
                .filter(condition -> condition.dropped > 0)
                .map(condition -> LINES_LEFT_OUT.at(
                        table.place().withColumn(table.header().get(condition.column)),
                        condition.dropped,
                        condition.values))
                .toList();
        Table kept = table.withRows(
                rows -> rows.filter(row -> conditions.stream().allMatch(condition -> condition.passes.test(row))));
        if (kept.sample().isEmpty()) {
            throw new UnusableException(NO_LINES_LEFT.at(table.place(), dropped.get(0)));
        }
        dropped.forEach(table.log()::add);
        return kept;
    }

    private static final class Condition {
        final Predicate<Row> passes;
        final int column;
        final Set<String> values = new LinkedHashSet<>();
        long dropped;

        Condition(Predicate<Row> passes, int column) {
            this.passes = passes;
            this.column = column;
        }

        void drop(Row row) {
            dropped++;
            if (values.size() < MOST_VALUES) {
                values.add(row.cell(column));
            }
        }
    }
}

package dev.inventory.io.export;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberCounts;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the columns of a system's export of its own rules, which may be headed by labels or by field names. */
record RuleColumns(Table table) {
    private static final DiagnosticType RULES_LACK_COLUMN = DiagnosticType.error(
            "rules-lack-column", "{place} has no column {heading:quoted}.", "Export the rules again with that field.");
    private static final DiagnosticType BAD_NUMBER = DiagnosticType.error(
            "bad-number", "{place}: {value:quoted} is not a number.", "Write one value, such as 12 or {example}.");

    /** Returns the first column with one of the names, as {@link Header#name} has them, or -1. */
    int find(String... names) {
        return Arrays.stream(names)
                .flatMapToInt(name -> table.columns()
                        .filter(column -> table.meaning(column).name().equals(name)))
                .findFirst()
                .orElse(-1);
    }

    int require(String label, String... names) {
        int column = find(names);
        if (column < 0) {
            throw new UnusableException(RULES_LACK_COLUMN.at(table.place(), label));
        }
        return column;
    }

    /** Returns every row, or throws {@link UnusableException} for a broken one, whose rule would otherwise be lost. */
    List<Row> rows() {
        try (Stream<Row> rows = table.rows()) {
            List<Row> all = rows.toList();
            all.stream()
                    .flatMap(row -> table.widthFault(row).stream())
                    .findFirst()
                    .ifPresent(fault -> {
                        throw new UnusableException(fault);
                    });
            return all;
        }
    }

    /** Returns the reader of a column's numbers, in which a blank is zero. */
    ToDoubleFunction<Row> numbers(int column, List<Row> rows) {
        if (column < 0) {
            return row -> 0;
        }
        var counts = new NumberCounts();
        rows.forEach(row -> counts.add(table, row, column));
        NumberStyle style = table.newSurvey(counts).style();
        return row -> {
            double number = row.isBlank(column) ? 0 : row.number(column, style);
            if (Double.isNaN(number)) {
                throw new UnusableException(table.cell(row, column).diagnose(BAD_NUMBER, style.example()));
            }
            return number;
        };
    }

    static String cell(Row row, int column) {
        return column < 0 ? "" : row.cell(column);
    }
}

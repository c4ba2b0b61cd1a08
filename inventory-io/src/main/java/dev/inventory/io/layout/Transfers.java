package dev.inventory.io.layout;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the issues of a stock ledger that only move an item to another warehouse. */
final class Transfers {
    private static final DiagnosticType TRANSFERS_LEFT_OUT = DiagnosticType.note(
            "transfers-left-out",
            "{place}: an issue is left out as a transfer if its voucher also receives the item.",
            "");

    private Transfers() {}

    /** Drops each issue whose voucher also receives its item. */
    static Table drop(Table table, KnownLayout layout) {
        OptionalInt voucher = KnownLayout.column(table, layout.voucher);
        if (voucher.isEmpty()) {
            return table;
        }
        List<Integer> key = List.of(
                voucher.getAsInt(), KnownLayout.column(table, layout.key.get(0)).orElseThrow());
        int received = KnownLayout.column(table, layout.received).orElseThrow();
        Set<List<String>> receipts;
        try (Stream<Row> rows = table.rows()) {
            receipts = rows.filter(row -> !row.isBlank(voucher.getAsInt()) && isNotZero(row.cell(received)))
                    .map(row -> row.cells(key))
                    .collect(Collectors.toSet());
        }
        table.log().add(TRANSFERS_LEFT_OUT.at(table.place()));
        return table.withRows(
                rows -> rows.filter(row -> isNotZero(row.cell(received)) || !receipts.contains(row.cells(key))));
    }

    private static boolean isNotZero(String number) {
        return number.chars().anyMatch(digit -> digit > '0' && digit <= '9');
    }
}

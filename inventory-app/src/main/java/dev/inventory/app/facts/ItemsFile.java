package dev.inventory.app.facts;

import dev.inventory.api.InvalidInputException;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The rows of {@code --items}, by key. It may have only some of the key's columns, such as the product without the store. */
final class ItemsFile {
    private final FactColumns columns;
    private final List<Integer> keyParts = new ArrayList<>();
    private final Map<List<String>, Row> rows = new HashMap<>();
    private final Map<List<String>, Row> repeats = new HashMap<>();

    ItemsFile(FactColumns columns, List<String> keyNames) {
        this.columns = columns;
        Table table = columns.table();
        List<Integer> keyColumns = new ArrayList<>();
        for (int part = 0; part < keyNames.size(); part++) {
            OptionalInt column = table.find(keyNames.get(part));
            if (column.isPresent()) {
                keyParts.add(part);
                keyColumns.add(column.getAsInt());
            }
        }
        if (keyColumns.isEmpty()) {
            throw new UnusableException(table.name() + " has no column \"" + String.join("\" or \"", keyNames)
                    + "\" to join on. Give its key column the same heading as the history's.");
        }
        try (Stream<Row> all = table.rows()) {
            all.forEach(row -> {
                if (rows.putIfAbsent(row.cells(keyColumns), row) != null) {
                    repeats.putIfAbsent(row.cells(keyColumns), row);
                }
            });
        }
    }

    FactColumns columns() {
        return columns;
    }

    /** Returns an item's row, if it has exactly one. */
    Optional<Row> rowOf(List<String> key) {
        List<String> shared = keyParts.stream().map(key::get).toList();
        Row row = rows.get(shared);
        Row repeat = repeats.get(shared);
        if (row != null && repeat != null) {
            throw new InvalidInputException(
                    "",
                    columns.table().name() + " has this item on lines " + row.line() + " and " + repeat.line()
                            + ". Keep one.");
        }
        return Optional.ofNullable(row);
    }
}

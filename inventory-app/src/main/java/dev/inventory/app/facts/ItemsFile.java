package dev.inventory.app.facts;

import dev.inventory.api.InvalidInputException;
import dev.inventory.app.history.KeyedRows;
import dev.inventory.app.history.SalesHistory;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of {@code --items}, by key. */
final class ItemsFile {
    private static final class Listing {
        @Nullable
        Row row;

        long repeatLine;
    }

    private final FactColumns columns;
    private final KeyedRows<Listing> rows;
    private final List<Long> repeats = new ArrayList<>();

    ItemsFile(FactColumns columns, SalesHistory history) {
        this.columns = columns;
        Table table = columns.table();
        rows = new KeyedRows<>(table, history);
        rows.read(Listing::new, this::add);
        columns.settle(rows.keyColumns());
        rows.match();
        if (!repeats.isEmpty()) {
            table.remarks()
                    .warn(table.name() + " repeats a key on lines " + Remarks.some(repeats)
                            + ". Those items are not planned.");
        }
        if (rows.isShared() && columns.has(Fact.ON_HAND)) {
            table.remarks()
                    .warn(table.name()
                            + " has only part of the key, so items that share a row each count its whole stock.");
        }
    }

    FactColumns columns() {
        return columns;
    }

    List<Integer> keyColumns() {
        return rows.keyColumns();
    }

    Optional<String> caveat(List<String> key) {
        return rows.caveat(key);
    }

    /** Returns an item's row, if it has one. Throws {@link InvalidInputException} if it has two, or a broken one. */
    Optional<Row> rowOf(List<String> key) {
        return rows.get(key).map(listing -> {
            Row row = Objects.requireNonNull(listing.row);
            Table table = columns.table();
            if (listing.repeatLine > 0) {
                throw new InvalidInputException(
                        "",
                        table.name() + " has this item on lines " + row.line() + " and " + listing.repeatLine
                                + ". Keep one.");
            }
            table.misfit(row).ifPresent(fault -> {
                throw new InvalidInputException("", fault);
            });
            return row;
        });
    }

    private void add(Listing listing, Row row) {
        columns.survey(row);
        if (listing.row == null) {
            listing.row = row;
        } else if (listing.repeatLine == 0) {
            listing.repeatLine = row.line();
            repeats.add(row.line());
        }
    }
}

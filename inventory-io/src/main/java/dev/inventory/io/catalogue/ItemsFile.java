package dev.inventory.io.catalogue;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.KeyJoin;
import dev.inventory.io.history.SalesHistory;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of a table of item attributes, by key. */
final class ItemsFile {
    private static final DiagnosticType REPEATED_LINES = DiagnosticType.warning(
            "repeated-keys", "{place} repeats a key on lines {lines}. Those items are not planned.", "");
    private static final DiagnosticType STOCK_SHARED = DiagnosticType.warning(
            "stock-shared",
            "{place} has only part of the key, so items that share a row each count its whole stock.",
            "");
    private static final DiagnosticType REPEATED_KEY =
            DiagnosticType.error("repeated-key", "{place} has this item on lines {line} and {otherLine}.", "Keep one.");

    private static final class Listing {
        @Nullable
        Row row;

        long repeatLine;
    }

    private final AttributeColumns columns;
    private final KeyJoin<Listing> rows;
    private final List<Long> repeats = new ArrayList<>();

    ItemsFile(AttributeColumns columns, SalesHistory history) {
        this.columns = columns;
        Table table = columns.table();
        rows = new KeyJoin<>(table, history);
        rows.read(Listing::new, this::add);
        columns.settle(rows.keyColumns());
        rows.match();
        if (!repeats.isEmpty()) {
            table.log().add(REPEATED_LINES.at(table.place(), repeats));
        }
        if (rows.isShared() && columns.has(Attribute.ON_HAND)) {
            table.log().add(STOCK_SHARED.at(table.place()));
        }
    }

    AttributeColumns columns() {
        return columns;
    }

    Optional<Diagnostic> warning(List<String> key) {
        return rows.warning(key);
    }

    /** Returns an item's row, if it has one. Throws {@link InvalidInputException} if it has two, or a broken one. */
    Optional<ItemRow> rowOf(List<String> key) {
        return rows.get(key).map(listing -> {
            Row row = Objects.requireNonNull(listing.row);
            Table table = columns.table();
            if (listing.repeatLine > 0) {
                throw new InvalidInputException(REPEATED_KEY.at(table.place(), row.line(), listing.repeatLine));
            }
            table.checkWidth(row);
            return new ItemRow(columns, row);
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

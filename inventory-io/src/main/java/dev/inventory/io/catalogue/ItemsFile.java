package dev.inventory.io.catalogue;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.KeyJoin;
import dev.inventory.io.history.SalesHistory;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.List;

/** The rows of a table of item attributes, by key. */
final class ItemsFile {
    private static final DiagnosticType STOCK_SUMMED = DiagnosticType.note(
            "stock-summed",
            "{place}: an item's stock is summed over its locations, since the history does not tell them apart.",
            "");

    private static final DiagnosticType REPEATED_LINES = DiagnosticType.warning(
            "repeated-keys", "{place} repeats a key on lines {lines}. Those items are not planned.", "");
    private static final DiagnosticType STOCK_SHARED = DiagnosticType.warning(
            "stock-shared",
            "{place} has only part of the key, so this item counts stock that another counts too.",
            "Add the location's column.");
    private static final DiagnosticType REPEATED_KEY =
            DiagnosticType.error("repeated-key", "{place} has this item on lines {line} and {otherLine}.", "Keep one.");

    private static final class Listing {
        final List<Row> rows = new ArrayList<>(1);

        long repeatLine;
    }

    private final AttributeColumns columns;
    private final KeyJoin<Listing> rows;

    /** The columns of locations that the history's key does not have. */
    private final List<Integer> places;

    private final List<Long> repeats = new ArrayList<>();

    ItemsFile(AttributeColumns columns, SalesHistory history, boolean alone, List<List<String>> implied) {
        this.columns = columns;
        Table table = columns.table();
        rows = new KeyJoin<>(table, history);
        places = table.columns()
                .filter(column ->
                        isPlace(table.meaning(column)) && !rows.keyColumns().contains(column))
                .boxed()
                .toList();
        rows.read(Listing::new, this::add);
        columns.settle(rows.keyColumns());
        rows.match(alone, implied);
        if (!repeats.isEmpty()) {
            table.log().add(REPEATED_LINES.at(table.place(), repeats));
        }
    }

    AttributeColumns columns() {
        return columns;
    }

    KeyJoin<?> join() {
        return rows;
    }

    /** Adds the doubts about how an item is joined to its row. */
    void addWarnings(List<String> key, List<Diagnostic> warnings) {
        rows.spelling(key).ifPresent(warnings::add);
        if (rows.isShared(key) && columns.hasStock()) {
            warnings.add(STOCK_SHARED.at(columns.table().place()));
        }
    }

    /** Returns an item's rows, one a location. Throws {@link InvalidInputException} if it has a repeated or a broken one. */
    List<ItemRow> rowsOf(List<String> key) {
        Listing listing = rows.get(key).orElse(null);
        if (listing == null) {
            return List.of();
        }
        Table table = columns.table();
        if (listing.repeatLine > 0) {
            throw new InvalidInputException(
                    REPEATED_KEY.at(table.place(), listing.rows.get(0).line(), listing.repeatLine));
        }
        List<ItemRow> found = new ArrayList<>(listing.rows.size());
        for (Row row : listing.rows) {
            table.checkWidth(row);
            found.add(new ItemRow(columns, row));
        }
        return found;
    }

    private void add(Listing listing, Row row) {
        columns.survey(row);
        if (listing.rows.stream().noneMatch(other -> other.cells(places).equals(row.cells(places)))) {
            if (!listing.rows.isEmpty()) {
                columns.table().log().add(STOCK_SUMMED.at(columns.table().place()));
            }
            listing.rows.add(row);
        } else if (listing.repeatLine == 0) {
            listing.repeatLine = row.line();
            repeats.add(row.line());
        }
    }

    private static boolean isPlace(Header heading) {
        return ColumnRole.LOCATION.fits(heading) || heading.name().matches("bin(name)?|storagelocation");
    }
}

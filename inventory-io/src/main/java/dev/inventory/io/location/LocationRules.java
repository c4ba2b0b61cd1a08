package dev.inventory.io.location;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.KeyColumns;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What an item's location changes in how it is read. Thread-safe. */
public final class LocationRules {
    private static final DiagnosticType TERMS_NOT_FOR_TRANSFERS = DiagnosticType.note(
            "terms-not-for-transfers", "{place} names no location, so its {attributes} do not apply to transfers.", "");
    private static final DiagnosticType NO_TRANSFER_TIME = DiagnosticType.error(
            "no-transfer-time", "Its location has no lead_time in {place}.", "Give the time that a transfer takes.");

    private final LocationRows rows;

    /** The tables that are about products, wherever they are kept. */
    private final List<AttributeColumns> ofProducts;

    /** Takes the tables of the items' attributes. */
    public LocationRules(LocationRows rows, List<AttributeColumns> tables, List<String> keyNames) {
        this.rows = rows;
        ofProducts = tables.stream()
                .filter(columns -> !KeyColumns.find(columns.table(), keyNames)
                        .parts()
                        .contains(rows.tree().part()))
                .toList();
    }

    public LocationTree tree() {
        return rows.tree();
    }

    /** Says which columns are left to the locations that buy. */
    public List<Diagnostic> notes() {
        return ofProducts.stream()
                .filter(columns -> !columns.columnsOf(Attribute::isOfBuying).isEmpty())
                .map(columns -> TERMS_NOT_FOR_TRANSFERS.at(
                        columns.table().place(),
                        columns.columnsOf(Attribute::isOfBuying).stream()
                                .map(columns.table().header()::get)
                                .toList()))
                .toList();
    }

    /** Returns an item's rows, followed by its location's. A supplier's terms in a table of products do not bind a transfer. */
    public List<ItemRow> rowsOf(List<String> key, List<ItemRow> own, Consumer<Diagnostic> warnings) {
        boolean supplied = !tree().sourceName(key).isEmpty();
        return Stream.concat(
                        own.stream()
                                .map(row -> supplied && ofProducts.contains(row.columns()) ? row.forTransfers() : row),
                        rows.find(key, warnings).stream())
                .toList();
    }

    /** Returns the refusal of a supplied item that has no lead time of its own. */
    public InvalidInputException noTransferTime() {
        return new InvalidInputException(
                NO_TRANSFER_TIME.at(rows.columns().table().place()));
    }
}

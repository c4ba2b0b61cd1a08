package dev.inventory.io.catalogue;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeChecks;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeSources;
import dev.inventory.io.attribute.ItemAssembler;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.InStockFlags;
import dev.inventory.io.history.SalesHistory;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** A history and the files that are joined to it. Thread-safe once it is made. */
public final class Catalogue {
    private static final DiagnosticType NO_ROWS =
            DiagnosticType.error("no-rows", "{place} has no items under its header.", "");

    private final SalesHistory history;
    private final AttributeColumns inHistory;
    private final Optional<ItemsFile> items;
    private final Optional<InStockFlags> inStock;
    private final ItemAssembler assembler;
    private final ReadingLog log;

    /** Makes the passes over the files that settle how they are read, or throws {@link UnusableException}. */
    public Catalogue(CatalogueFiles files, DoubleConsumer progress) {
        log = files.log();
        Table table = files.history();
        inHistory = new AttributeColumns(table, files.attributes);
        history = SalesHistory.of(table, files.layout, inHistory, progress);
        SalesHistory.Layout layout = history.layout();
        if (layout.items() == 0) {
            throw new UnusableException(NO_ROWS.at(table.place()));
        }
        Optional<Table> itemsTable = files.items(layout.keyNames());
        inHistory.settle(
                Stream.concat(layout.key().stream(), layout.sales().stream()).toList());
        items = itemsTable.map(listed -> new ItemsFile(new AttributeColumns(listed, files.attributes), history));

        var sources = new AttributeSources(
                files.attributes,
                Stream.concat(items.map(ItemsFile::columns).stream(), Stream.of(inHistory))
                        .toList());
        assembler =
                new ItemAssembler(files.attributes, sources, layout.timeline().period());
        new AttributeChecks(files.attributes, sources, layout.timeline().period()).run(log);
        inStock = files.inStock(layout.keyNames()).map(flags -> new InStockFlags(flags, history, files.layout));
    }

    /** Streams the items in input order. The caller closes the stream, and may ask for it again. */
    public Stream<CatalogueEntry> entries() {
        return history.entries()
                .map(entry ->
                        new CatalogueEntry(entry.key(), () -> item(entry), () -> warnings(entry.key()), entry.share()));
    }

    /** Returns how the files were read. */
    public Reading reading() {
        return Reading.of(history.layout(), attributeTables());
    }

    /** Returns what was assumed about the files, and then what deserves a look. */
    public List<Diagnostic> diagnostics() {
        return log.diagnostics();
    }

    /** Returns the settings that would say outright what was detected. */
    public PlanRequest detected() {
        return log.conventions().overriddenBy(DetectedColumns.of(history.layout(), attributeTables()));
    }

    private List<AttributeColumns> attributeTables() {
        return Stream.concat(Stream.of(inHistory), items.map(ItemsFile::columns).stream())
                .toList();
    }

    private Item item(SalesHistory.Entry entry) {
        History sold = entry.history().get();
        History sales = inStock.map(flags -> flags.mark(entry.key(), sold)).orElse(sold);
        List<ItemRow> rows = new ArrayList<>(2);
        items.flatMap(file -> file.rowOf(entry.key())).ifPresent(rows::add);
        rows.add(new ItemRow(inHistory, entry.attributes()));
        return assembler.item(entry.key(), sales, rows);
    }

    private List<Diagnostic> warnings(List<String> key) {
        List<Diagnostic> warnings = new ArrayList<>(0);
        history.keyWarning(key).ifPresent(warnings::add);
        items.flatMap(file -> file.warning(key)).ifPresent(warnings::add);
        return warnings;
    }
}

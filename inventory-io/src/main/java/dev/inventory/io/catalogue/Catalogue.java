package dev.inventory.io.catalogue;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeChecks;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeSources;
import dev.inventory.io.attribute.ItemAssembler;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.InStockFlags;
import dev.inventory.io.history.SalesHistory;
import dev.inventory.io.layout.SalesTable;
import dev.inventory.io.layout.StockTable;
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
    private static final DiagnosticType NO_CODE =
            DiagnosticType.warning("no-code", "This item has no {heading}, so it is known by its name.", "");

    private static final DiagnosticType NO_ROWS =
            DiagnosticType.error("no-rows", "{place} has no items under its header.", "");

    private final SalesTable sales;
    private final boolean plainItems;
    private final SalesHistory history;
    private final AttributeColumns inHistory;
    private final Optional<ItemsFile> items;
    private final Optional<InStockFlags> inStock;
    private final ItemAssembler assembler;
    private final boolean doubtsAttributes;
    private final ReadingLog log;

    /** Makes the passes over the files that settle how they are read, or throws {@link UnusableException}. */
    public Catalogue(CatalogueFiles files, DoubleConsumer progress) {
        log = files.log();
        sales = files.sales();
        Table table = sales.table();
        inHistory = new AttributeColumns(table, files.attributes, sales.attributes(), sales.isLines());
        history = SalesHistory.of(table, sales.options(), inHistory, progress);
        SalesHistory.Layout layout = history.layout();
        if (layout.items() == 0) {
            throw new UnusableException(NO_ROWS.at(table.place()));
        }
        Optional<StockTable> itemsTable =
                files.items(layout.keyNames()).map(listed -> StockTable.of(listed, layout.keyNames()));
        plainItems = itemsTable.map(StockTable::plain).orElse(true);
        inHistory.settle(
                Stream.concat(layout.key().stream(), layout.sales().stream()).toList());
        items = itemsTable.map(listed -> new ItemsFile(
                new AttributeColumns(listed.table(), files.attributes, listed.attributes(), false), history));

        var sources = new AttributeSources(
                files.attributes,
                Stream.concat(items.map(ItemsFile::columns).stream(), Stream.of(inHistory))
                        .toList());
        assembler =
                new ItemAssembler(files.attributes, sources, layout.timeline().period());
        new AttributeChecks(files.attributes, sources, layout.timeline().period()).run(log);
        inStock = files.inStock(layout.keyNames()).map(flags -> new InStockFlags(flags, history, files.layout));
        doubtsAttributes = assembler.hasWarnings();
        assembler.warnings(List.of()).forEach(log::add);
        files.logFindings();
    }

    /** Streams the items in input order. The caller closes the stream, and may ask for it again. */
    public Stream<CatalogueEntry> entries() {
        return history.entries()
                .map(entry -> new CatalogueEntry(entry.key(), () -> item(entry), () -> warnings(entry), entry.share()));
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
        // A layout or a shape is recognized afresh each time, and its columns need not be the file's own.
        PlanRequest columns =
                DetectedColumns.of(history.layout(), sales.plain() && plainItems ? attributeTables() : List.of());
        return log.conventions()
                .overriddenBy(
                        sales.plain()
                                ? columns
                                : PlanRequest.EMPTY.with(Setting.PERIOD, columns.values(Setting.PERIOD)));
    }

    private List<AttributeColumns> attributeTables() {
        return Stream.concat(Stream.of(inHistory), items.map(ItemsFile::columns).stream())
                .toList();
    }

    private Item item(SalesHistory.Entry entry) {
        double[] cells = entry.sales().cells();
        History sold = inStock.isPresent()
                ? inStock.get().history(entry.key(), cells)
                : history.layout().timeline().history(cells);
        return assembler.item(entry.key(), sold, rows(entry));
    }

    private List<ItemRow> rows(SalesHistory.Entry entry) {
        List<ItemRow> rows = new ArrayList<>(2);
        items.ifPresent(file -> rows.addAll(file.rowsOf(entry.key())));
        rows.add(new ItemRow(inHistory, entry.sales().attributes()));
        return rows;
    }

    private List<Diagnostic> warnings(SalesHistory.Entry entry) {
        List<String> key = entry.key();
        List<Diagnostic> warnings = new ArrayList<>(log.ofEveryItem());
        if (!sales.codeOrNames()) {
            history.keyWarning(key).ifPresent(warnings::add);
        } else if (key.get(0).isEmpty()) {
            warnings.add(NO_CODE.at(
                    sales.table().place(), history.layout().keyNames().get(0)));
        }
        items.flatMap(file -> file.warning(key)).ifPresent(warnings::add);
        warnings.addAll(entry.sales().warnings());
        try {
            warnings.addAll(doubtsAttributes ? assembler.warnings(rows(entry)) : List.of());
        } catch (InvalidInputException broken) { // The item itself fails with this.
        }
        return warnings;
    }
}

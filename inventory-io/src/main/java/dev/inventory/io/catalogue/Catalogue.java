package dev.inventory.io.catalogue;

import com.google.common.collect.Lists;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.GoalSettings;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.InStockFlags;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.SalesHistory;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.layout.SalesTable;
import dev.inventory.io.location.LocationRows;
import dev.inventory.io.location.LocationTree;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A history and the files that are joined to it. Thread-safe once it is made. */
public final class Catalogue {
    private static final DiagnosticType NO_CODE =
            DiagnosticType.warning("no-code", "This item has no {heading}, so it is known by its name.", "");

    private static final DiagnosticType NO_ROWS =
            DiagnosticType.error("no-rows", "{place} has no items under its header.", "");

    private final SalesTable sales;
    private final SalesHistory history;
    private final AttributeColumns inHistory;
    private final ItemsFiles items;
    private final Optional<InStockFlags> inStock;
    private final ItemFactory factory;
    private final Optional<Networks> networks;
    private final ReadingLog log;
    private Optional<RelatedItems> related;
    private UnaryOperator<CatalogueEntry> amending = UnaryOperator.identity();

    /** Makes the passes over the files that settle how they are read, or throws {@link UnusableException}. */
    public Catalogue(CatalogueFiles files, DoubleConsumer progress) {
        log = files.log();
        sales = files.sales();
        Table table = sales.table();
        inHistory = new AttributeColumns(table, files.attributes, sales.attributes(), sales.isLines());
        files.request().values(Setting.DRIVER).forEach(heading -> table.require(heading, Setting.DRIVER));
        history = SalesHistory.of(table, sales.options(), inHistory, progress);
        SalesHistory.Layout layout = history.layout();
        if (layout.items() == 0) {
            throw new UnusableException(NO_ROWS.at(table.place()));
        }
        List<Table> itemTables = files.items(layout.keyNames());
        inHistory.settle(
                Stream.concat(layout.key().stream(), layout.sales().stream()).toList());
        Optional<LocationRows> locations = files.locations(codedKey());
        items = new ItemsFiles(itemTables, files.attributes, history, locations.map(LocationRows::tree));
        PurchasingTables purchasing = files.purchasing(codedKey(), locations);
        factory = new ItemFactory(
                files.attributes,
                files.layout,
                layout.timeline(),
                codedKey(),
                Stream.concat(items.columns().stream(), Stream.of(inHistory)).toList(),
                purchasing,
                files.demand(layout.keyNames()),
                purchasing.openOrders().isPresent() && hasSeveralLocations());
        factory.check(log);
        GoalSettings.checkCosts(files.request(), factory.sources());
        factory.dateAssumed(files.writesOrders()).ifPresent(log::add);
        inStock = files.inStock(layout.keyNames()).map(flags -> new InStockFlags(flags, history, files.layout));
        factory.openOrders().ifPresent(lines -> {
            try (Stream<CatalogueEntry> entries = unrelated()) {
                lines.match(entries.map(CatalogueEntry::key));
            }
        });
        related = factory.hasLinks() ? Optional.of(relate()) : Optional.empty();
        factory.inputs().share(() -> entries().flatMap(entry -> entry.itemIfReadable().stream()));
        networks = factory.tree()
                .map(tree -> new Networks(
                        tree, this::entries, layout.wide() ? table.header().size() : 0));
        files.logFindings();
    }

    /** Streams the items of the history in input order, and then any others. The caller closes the stream, and may ask for it again. */
    public Stream<CatalogueEntry> entries() {
        return unrelated().map(entry -> related.map(entry::with).orElse(entry));
    }

    /** Changes the items from now on, ahead of what they take from each other. It must come before any is planned. */
    public void amend(Amendment amendment) {
        amending = amendment::applyTo;
        related = related.map(unamended -> relate());
    }

    /** Returns the number of entries. */
    public long size() {
        return history.layout().items() + items.unsold().size();
    }

    /** Streams the entries that are planned together: each product at a tree of locations, or else each entry alone. The caller closes the stream. */
    public Stream<EntryGroup> groups() {
        return networks.map(Networks::all).orElseGet(() -> entries().map(EntryGroup::of));
    }

    /** Returns an entry with those that it is planned with, which may take a pass. */
    public EntryGroup groupOf(CatalogueEntry entry) {
        return networks.map(all -> all.around(entry)).orElseGet(() -> EntryGroup.of(entry));
    }

    /** Returns which location supplies which, if that is given. */
    public Optional<LocationTree> locations() {
        return factory.tree();
    }

    /** Returns the key's headings, with an empty one for each name that only stands in for a blank code. */
    public List<String> codedKey() {
        List<String> names = history.layout().keyNames();
        return IntStream.range(0, names.size())
                .mapToObj(
                        part -> sales.codeOrNames() && part > 0 && !ColumnRole.LOCATION.fits(Header.of(names.get(part)))
                                ? ""
                                : names.get(part))
                .toList();
    }

    /** Returns whether any supplier's items may have to be ordered together. */
    public boolean hasJointOrders() {
        return factory.hasJointOrders();
    }

    /** Returns whether the items' values are at what they cost, and not at a price that may be what customers pay. */
    public boolean hasCosts() {
        return factory.hasCosts();
    }

    /** Remarks on each setting that none of the items read so far has needed. */
    public List<Diagnostic> unusedSettings() {
        return factory.sources().unusedDefaults();
    }

    /** Warns of the drivers and adjustments that none of the items read so far has had. */
    public List<Diagnostic> unmatched() {
        return factory.inputs().unmatched();
    }

    /** Returns the history's periods, which also label the coming ones. */
    public Timeline timeline() {
        return history.layout().timeline();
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
                DetectedColumns.of(history.layout(), sales.plain() && items.arePlain() ? attributeTables() : List.of());
        return log.conventions()
                .overriddenBy(
                        sales.plain()
                                ? columns
                                : PlanRequest.EMPTY.with(Setting.PERIOD, columns.values(Setting.PERIOD)));
    }

    private List<AttributeColumns> attributeTables() {
        return Stream.of(
                        Stream.of(inHistory),
                        Lists.reverse(items.columns()).stream(),
                        factory.inheritedColumns().stream())
                .flatMap(some -> some)
                .toList();
    }

    private Stream<CatalogueEntry> unrelated() {
        return Stream.concat(
                        history.entries()
                                .map(entry ->
                                        new CatalogueEntry(entry.key(), List.of(warnings -> item(entry, warnings)))),
                        items.unsold().stream()
                                .map(key -> new CatalogueEntry(
                                        key, factory.unsold(key, warnings -> unsoldRows(key, warnings)))))
                .map(amending);
    }

    private boolean hasSeveralLocations() {
        List<String> names = codedKey();
        int item = KeyColumns.itemPart(names);
        try (Stream<SalesHistory.Entry> entries = history.entries()) {
            return entries.map(entry -> IntStream.range(0, names.size())
                                    .filter(part ->
                                            part != item && !names.get(part).isEmpty())
                                    .mapToObj(entry.key()::get)
                                    .toList())
                            .distinct()
                            .limit(2)
                            .count()
                    > 1;
        }
    }

    private RelatedItems relate() {
        List<RelatedItems.Link> links = new ArrayList<>();
        try (Stream<SalesHistory.Entry> entries = history.entries()) {
            entries.forEach(entry -> factory.link(entry.key(), () -> rows(entry, new ArrayList<>()))
                    .ifPresent(links::add));
        }
        items.unsold()
                .forEach(key -> factory.link(key, () -> unsoldRows(key, new ArrayList<>()))
                        .ifPresent(links::add));
        Predicate<List<String>> wanted = RelatedItems.wanted(links);
        try (Stream<CatalogueEntry> entries = unrelated()) {
            return new RelatedItems(
                    links,
                    entries.filter(entry -> wanted.test(entry.key()))
                            .map(RelatedItems.Read::of)
                            .toList());
        }
    }

    private Item item(SalesHistory.Entry entry, List<Diagnostic> warnings) {
        List<String> key = entry.key();
        warnings.addAll(log.ofEveryItem());
        if (!sales.codeOrNames()) {
            history.keyWarning(key).ifPresent(warnings::add);
        } else if (key.get(0).isEmpty()) {
            warnings.add(NO_CODE.at(
                    sales.table().place(), history.layout().keyNames().get(0)));
        }
        ItemFactory.Rows rows = rows(entry, warnings);
        warnings.addAll(entry.sales().warnings());
        double[] cells = entry.sales().cells();
        History sold = inStock.isPresent()
                ? inStock.get().history(key, cells)
                : history.layout().timeline().history(cells);
        return factory.sold(key, sold, entry.sales().drivers(), rows, warnings);
    }

    private ItemFactory.Rows rows(SalesHistory.Entry entry, List<Diagnostic> warnings) {
        return new ItemFactory.Rows(
                items.rowsOf(entry.key(), warnings),
                List.of(new ItemRow(inHistory, entry.sales().attributes())));
    }

    private ItemFactory.Rows unsoldRows(List<String> key, List<Diagnostic> warnings) {
        return new ItemFactory.Rows(items.rowsOf(key, warnings), List.of());
    }
}

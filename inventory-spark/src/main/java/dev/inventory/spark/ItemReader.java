package dev.inventory.spark;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeDoubts;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.attribute.GoalSettings;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.catalogue.EntryGroup;
import dev.inventory.io.catalogue.ItemFactory;
import dev.inventory.io.catalogue.PurchasingTables;
import dev.inventory.io.catalogue.Reading;
import dev.inventory.io.catalogue.RelatedItems;
import dev.inventory.io.driver.DemandInputs;
import dev.inventory.io.history.HistoryOptions;
import dev.inventory.io.history.ItemSales;
import dev.inventory.io.history.Keys;
import dev.inventory.io.history.SalesFormat;
import dev.inventory.io.history.StockoutFormat;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableOptions;
import dev.inventory.planning.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes items from their lines, once the whole of each table has been surveyed. Not thread-safe. */
final class ItemReader {

    private static final DiagnosticType KEYLESS_LINES = DiagnosticType.warning(
            "keyless-lines",
            "{place}: {count:#line} with no item are left out.",
            "If they are sales of stock, fill in their item.");
    private static final DiagnosticType REPEATED_KEY =
            DiagnosticType.error("repeated-key", "{place} has this item {count} times.", "Keep one.");

    private final Formats formats;
    private final SalesFormat.Reader sales;
    private final Optional<StockoutFormat.Reader> inStock;
    private final ItemRow byDefault;
    private final Optional<RelatedItems> related;
    final ItemFactory factory;

    /** Throws {@link UnusableException} for what stops every item, such as numbers that could be read two ways. */
    ItemReader(Settings settings, Shared shared) {
        formats = new Formats(settings);
        related = Optional.ofNullable(shared.related());
        Survey survey = formats.survey.merge(shared.survey());
        sales = formats.sales.reader(survey.sales);
        inStock = formats.inStock.map(flags -> flags.reader(survey.inStock, sales.timeline()));
        formats.inSales.settle(Stream.concat(formats.sales.key().stream(), formats.sales.sales().stream())
                .toList());
        formats.inItems.forEach((part, columns) -> columns.settle(formats.keyColumns(part)));
        Table defaults = Table.ofHeader(
                "the defaults",
                List.copyOf(settings.otherDefaults().keySet()),
                TableOptions.of(PlanRequest.EMPTY),
                true,
                formats.log);
        byDefault = new ItemRow(
                new AttributeColumns(defaults, AttributeOptions.of(PlanRequest.EMPTY)),
                Row.of(0, List.copyOf(settings.otherDefaults().values())));
        List<AttributeColumns> tables = Stream.concat(formats.inItems.values().stream(), Stream.of(formats.inSales))
                .toList();
        Function<Setting, List<Table>> all = setting -> shared.tables().entrySet().stream()
                .filter(part -> part.getKey().setting() == setting)
                .map(part -> settings.shape(part.getKey()).table(settings.request(), formats.log, part.getValue()))
                .toList();
        Function<Setting, Optional<Table>> whole =
                all.andThen(found -> found.stream().findFirst());
        factory = new ItemFactory(
                formats.options,
                HistoryOptions.of(settings.request(), settings.machineDate()),
                sales.timeline(),
                settings.key(),
                Stream.concat(tables.stream(), Stream.of(byDefault.columns())).toList(),
                new PurchasingTables(
                        whole.apply(Setting.SUPPLIERS),
                        whole.apply(Setting.OPEN_ORDERS),
                        whole.apply(Setting.RECEIPTS),
                        formats.locations(shared.tables())),
                new DemandInputs.Sources(
                        all.apply(Setting.DRIVERS),
                        settings.request().value(Setting.HOLIDAYS),
                        whole.apply(Setting.ADJUSTMENTS)),
                shared.severalLocations());
        factory.inputs().refuseSharing();
        GoalSettings.checkCosts(settings.request(), factory.sources());
        Stream.concat(tables.stream(), factory.inheritedColumns().stream())
                .forEach(columns -> Reading.attributesFound(columns).ifPresent(formats.log::add));
        factory.dateAssumed(settings.request().has(Setting.PURCHASE_ORDERS)).ifPresent(formats.log::add);
        if (survey.keyless > 0) {
            formats.log.add(KEYLESS_LINES.at(formats.inSales.table().place(), survey.keyless));
        }
    }

    /** Returns what was assumed about the tables, and then what deserves a look. */
    List<Diagnostic> diagnostics() {
        return formats.log.diagnostics();
    }

    CatalogueEntry entry(ItemLines lines) {
        List<String> key = key(lines);
        var entry = new CatalogueEntry(
                key,
                lines.of(Part.SALES).isEmpty()
                        ? factory.unsold(
                                key, warnings -> new ItemFactory.Rows(listed(lines, warnings), List.of(byDefault)))
                        : List.of(warnings -> sold(key, lines, warnings)));
        return related.map(entry::with).orElse(entry);
    }

    /** Returns the entries that are planned together, among some items. */
    List<EntryGroup> groups(List<ItemLines> items) {
        Stream<CatalogueEntry> entries = items.stream().map(this::entry);
        return factory.tree()
                .map(tree ->
                        entries.collect(Collectors.groupingBy(entry -> tree.network(entry.key()))).values().stream()
                                .map(members -> EntryGroup.of(members, tree)))
                .orElseGet(() -> entries.map(EntryGroup::of))
                .toList();
    }

    /** Returns the items that an item names, if any. */
    Optional<RelatedItems.Link> link(ItemLines lines) {
        return factory.link(
                key(lines),
                () -> new ItemFactory.Rows(
                        listed(lines, new ArrayList<>()),
                        lines.of(Part.SALES).isEmpty()
                                ? List.of()
                                : List.of(new ItemRow(
                                        formats.inSales,
                                        sales.read(rows(Part.SALES, lines)).attributes()))));
    }

    /** Items are grouped by their codes, so one with "[CODE] name" takes the name on its latest line. */
    private List<String> key(ItemLines lines) {
        List<Row> rows = lines.of(Part.SALES).stream()
                .map(formats.settings.shape(Part.SALES)::row)
                .toList();
        List<Integer> columns = formats.keyColumns(Part.SALES);
        if (rows.isEmpty()) {
            return lines.key();
        }
        List<String> first = rows.get(0).cells(columns);
        boolean renamed = !first.equals(lines.key())
                && !formats.sales.isWide()
                && rows.stream().anyMatch(row -> !row.cells(columns).equals(first));
        return renamed ? sales.read(rows).attributes().cells(columns) : first;
    }

    /** The doubts are added in the app's order. */
    private Item sold(List<String> key, ItemLines lines, List<Diagnostic> warnings) {
        warnings.addAll(formats.log.ofEveryItem());
        Keys.warning(key).ifPresent(warnings::add);
        List<ItemRow> listed = listed(lines, warnings);
        ItemSales sold = sales.read(rows(Part.SALES, lines));
        warnings.addAll(sold.warnings());
        History history = history(sold.cells(), rows(Part.IN_STOCK, lines));
        return factory.sold(
                key,
                history,
                sold.drivers(),
                new ItemFactory.Rows(listed, List.of(new ItemRow(formats.inSales, sold.attributes()), byDefault)),
                warnings);
    }

    private List<ItemRow> listed(ItemLines lines, List<Diagnostic> warnings) {
        List<ItemRow> listed = new ArrayList<>();
        List<AttributeColumns> lacking = new ArrayList<>();
        formats.inItems.forEach((part, columns) -> {
            List<Row> own = rows(part, lines);
            if (own.size() > 1) {
                throw new InvalidInputException(REPEATED_KEY.at(columns.table().place(), own.size()));
            } else if (own.isEmpty()) {
                lacking.add(columns);
            } else {
                listed.add(new ItemRow(columns, own.get(0)));
            }
        });
        warnings.addAll(AttributeDoubts.ofMissingRows(lacking, listed));
        return listed;
    }

    private History history(double[] cells, List<Row> flags) {
        if (inStock.isEmpty()) {
            return sales.timeline().history(cells);
        }
        var outOfStock = new BitSet();
        flags.forEach(row -> inStock.get().add(row, outOfStock));
        return inStock.get().history(cells, outOfStock);
    }

    private List<Row> rows(Part part, ItemLines lines) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines.of(part)) {
            if (!line.fault().isEmpty()) {
                throw new InvalidInputException("", line.fault());
            }
            rows.add(formats.settings.shape(part).row(line));
        }
        return rows;
    }
}

package dev.inventory.io.catalogue;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeChecks;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.attribute.AttributeDoubts;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.attribute.AttributeSources;
import dev.inventory.io.attribute.ItemAssembler;
import dev.inventory.io.attribute.ItemRow;
import dev.inventory.io.driver.DemandInputs;
import dev.inventory.io.history.DriverSums;
import dev.inventory.io.history.HistoryOptions;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.Keys;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.location.LocationRows;
import dev.inventory.io.location.LocationRules;
import dev.inventory.io.location.LocationTree;
import dev.inventory.io.purchasing.OpenOrderLines;
import dev.inventory.io.purchasing.Receipts;
import dev.inventory.io.purchasing.SupplierRows;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.planning.Item;
import dev.inventory.planning.SupplierTerms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes an item from its history, its rows, and the files of suppliers, open orders and deliveries. Spark shares it. Thread-safe. */
public final class ItemFactory {

    private static final DiagnosticType NOT_IN_HISTORY =
            DiagnosticType.note("not-in-history", "This item is not in the sales history.", "");
    private static final DiagnosticType NO_LEAD_TIME_KNOWN = DiagnosticType.error(
            "no-lead-time-known",
            "This item has no lead_time and no past delivery.",
            "Fill it in, or give {--lead-time}.");
    private static final DiagnosticType MINIMUM_AT_PRICE = DiagnosticType.warning(
            "minimum-at-price",
            "With no unit_cost column, the supplier's minimum is measured at the price.",
            "Give the cost, if the price is what customers pay.");

    private static final DiagnosticType INACTIVE_BUT_SELLING = DiagnosticType.warning(
            "inactive-but-selling",
            "Its status is {status:quoted}, so nothing is ordered, though it sold lately.",
            "If it is still bought, give discontinued as no.");

    /** A sale in the last so many periods is a late one. */
    private static final int LATELY = 8;

    private final AttributeOptions options;
    private final Timeline timeline;
    private final int itemPart;
    private final AttributeSources sources;
    private final ItemAssembler assembler;
    private final AttributeDoubts doubts;
    private final OrderDate date;
    private final DemandInputs inputs;
    private final Optional<SupplierRows> suppliers;
    private final Optional<OpenOrderLines> openOrders;
    private final Optional<Receipts> receipts;
    private final Optional<LocationRules> locations;
    private final List<AttributeColumns> inherited;
    private final boolean severalLocations;

    /**
     * An item's rows.
     *
     * @param listed in the items files, the later file first
     * @param others in the history, and wherever else the adapter has values
     */
    public record Rows(List<ItemRow> listed, List<ItemRow> others) {

        List<ItemRow> all() {
            List<ItemRow> all = new ArrayList<>(listed);
            all.addAll(others);
            return all;
        }
    }

    /**
     * Reads the purchasing tables, or throws {@link UnusableException}.
     *
     * @param keyNames with an empty name for each part that purchase lines are not joined on
     * @param tables the tables of attributes, in order of precedence
     * @param severalLocations whether the history has the same product under several keys
     */
    public ItemFactory(
            AttributeOptions options,
            HistoryOptions history,
            Timeline timeline,
            List<String> keyNames,
            List<AttributeColumns> tables,
            PurchasingTables purchasing,
            DemandInputs.Sources demand,
            boolean severalLocations) {
        this.options = options;
        this.timeline = timeline;
        locations = purchasing.locations().map(rows -> new LocationRules(rows, tables, keyNames));
        this.severalLocations = tree().map(LocationTree::hasSeveralBuyers).orElse(severalLocations);
        itemPart = KeyColumns.itemPart(keyNames);
        date = new OrderDate(history, timeline);
        suppliers = purchasing.suppliers().map(table -> new SupplierRows(table, options));
        openOrders = purchasing.openOrders().map(table -> new OpenOrderLines(table, keyNames));
        tree().ifPresent(tree ->
                openOrders.ifPresent(lines -> lines.requireLocationsRead(tree.part(), tree::isSupplied)));
        UnaryOperator<String> identity =
                name -> suppliers.map(file -> file.identity(name)).orElseGet(() -> Keys.loose(name));
        receipts = purchasing
                .receipts()
                .map(table -> new Receipts(
                        table,
                        keyNames,
                        identity,
                        timeline.period(),
                        history.todayIsGiven() ? history.today() : LocalDate.MAX));
        inherited = Stream.concat(
                        purchasing.locations().map(LocationRows::columns).stream(),
                        suppliers.map(SupplierRows::columns).stream())
                .toList();
        sources = new AttributeSources(
                options, Stream.concat(tables.stream(), inherited.stream()).toList());
        assembler = new ItemAssembler(options, sources, timeline.period());
        doubts = new AttributeDoubts(options, sources, timeline.period());
        inputs = new DemandInputs(
                demand,
                keyNames,
                options.groupBy(),
                tables.stream().flatMap(columns -> columns.labels().stream()).collect(Collectors.toSet()),
                timeline);
    }

    /** Throws {@link UnusableException} for what stops every item, and logs what is assumed. */
    void check(ReadingLog log) {
        new AttributeChecks(options, sources, timeline.period()).run(log, receipts.isPresent());
        doubts.ofRate(List.of()).ifPresent(log::add);
        locations.map(LocationRules::notes).orElse(List.of()).forEach(log::add);
    }

    /** Says which day the orders are taken to be placed on, if anything depends on that and it was not given. */
    public Optional<Diagnostic> dateAssumed(boolean writesOrders) {
        boolean hasOrderDays =
                sources.hasColumn(Attribute.ORDER_DAYS) || options.defaults().containsKey(Attribute.ORDER_DAYS);
        return writesOrders || hasOrderDays || openOrders.isPresent()
                ? date.assumption(hasOrderDays)
                : Optional.empty();
    }

    public DemandInputs inputs() {
        return inputs;
    }

    public AttributeSources sources() {
        return sources;
    }

    /** Returns the tables of the locations and the suppliers, in order of precedence. */
    public List<AttributeColumns> inheritedColumns() {
        return inherited;
    }

    /** Returns which location supplies which, if that is given. */
    public Optional<LocationTree> tree() {
        return locations.map(LocationRules::tree);
    }

    Optional<OpenOrderLines> openOrders() {
        return openOrders;
    }

    /** Returns whether any supplier's items may have to be ordered together. */
    public boolean hasJointOrders() {
        return sources.hasColumn(Attribute.MIN_ORDER_VALUE) || sources.hasColumn(Attribute.ORDER_COST);
    }

    /** Returns whether the items' values are at what they cost, and not at a price that may be what customers pay. */
    public boolean hasCosts() {
        return sources.hasColumn(Attribute.UNIT_COST);
    }

    /** Returns whether any item may name another. */
    public boolean hasLinks() {
        return sources.hasColumn(Attribute.REPLACED_BY) || sources.hasColumn(Attribute.LIKE);
    }

    /** Returns the items that an item names, at its own location, if there are any and its rows can be read. */
    public Optional<RelatedItems.Link> link(List<String> key, Supplier<Rows> rows) {
        try {
            return Optional.of(linkIn(key, rows.get())).filter(link -> !link.isEmpty());
        } catch (InvalidInputException broken) {
            // The item's own row reports this.
            return Optional.empty();
        }
    }

    private RelatedItems.Link linkIn(List<String> key, Rows rows) {
        List<ItemRow> all = rows.all();
        return new RelatedItems.Link(
                key,
                named(key, sources.text(Attribute.REPLACED_BY, all)),
                named(key, sources.text(Attribute.LIKE, all)));
    }

    /** Returns an item of the history, or throws an {@link InvalidInputException} that names the cell at fault. */
    public Item sold(
            List<String> key, History history, Optional<DriverSums> drivers, Rows rows, List<Diagnostic> warnings) {
        return inputs.apply(item(key, history, rows, false, warnings), drivers);
    }

    /**
     * Returns the ways to read an item that only the items files have, of which the last cannot fail. With a group and no stock it
     * is new. Otherwise it never sold, unless it takes another's history.
     */
    public List<CatalogueEntry.Reader> unsold(List<String> key, Function<List<Diagnostic>, Rows> rows) {
        History none = timeline.uniform(0);
        CatalogueEntry.Reader whole = warnings -> {
            warnings.add(NOT_IN_HISTORY.of());
            Rows own = rows.apply(warnings);
            Item known = item(key, none, own, true, new ArrayList<>());
            boolean isNew = !isSource(key)
                    && known.onHand().orElse(0) <= 0
                    && known.history().groups().stream().anyMatch(group -> !group.isEmpty());
            Item read = item(
                    key,
                    isNew && known.like().isEmpty() && !known.discontinued() ? timeline.uniform(Double.NaN) : none,
                    own,
                    false,
                    warnings);
            return inputs.apply(read, Optional.empty());
        };
        CatalogueEntry.Reader stockAlone = warnings -> {
            warnings.add(NOT_IN_HISTORY.of());
            return item(key, none, rows.apply(warnings), true, warnings).toBuilder()
                    .minStock(0)
                    .like(List.of())
                    .build();
        };
        CatalogueEntry.Reader keyAlone = warnings -> {
            warnings.add(NOT_IN_HISTORY.of());
            return Item.builder(key)
                    .history(none)
                    .holdingCost(1)
                    .shortageCost(1)
                    .build();
        };
        return List.of(whole, stockAlone, keyAlone);
    }

    private Item item(List<String> key, History history, Rows own, boolean idle, List<Diagnostic> warnings) {
        warnings.addAll(doubts.between(own.listed(), own.others()));
        List<ItemRow> rows = new ArrayList<>(locations
                .map(rules -> rules.rowsOf(key, own.all(), warnings::add))
                .orElseGet(own::all));
        List<String> source = tree().map(tree -> tree.source(key)).orElse(List.of());
        boolean bought = source.isEmpty();
        String named = sources.text(Attribute.SUPPLIER, rows);
        List<Diagnostic> ofBuying = new ArrayList<>(0);
        Optional<SupplierRows.Listed> supplier = suppliers.flatMap(file -> file.find(named, ofBuying::add));
        supplier.ifPresent(
                listed -> rows.add(bought ? listed.row() : listed.row().forTransfers()));
        doubts.ofRate(rows).ifPresent(warnings::add);
        Optional<Receipts.Learned> learned =
                receipts.filter(file -> bought).flatMap(file -> file.learn(key, named, ofBuying::add));
        ItemAssembler.Needs needs = idle
                ? ItemAssembler.Needs.NOTHING
                : receipts.isPresent() || !bought ? ItemAssembler.Needs.COSTS : ItemAssembler.Needs.EVERYTHING;
        Item.Builder builder = assembler
                .item(
                        key,
                        history,
                        rows,
                        needs,
                        isSource(key) && Arrays.stream(history.observations()).allMatch(units -> units == 0))
                .suppliedBy(source)
                .supplier(
                        bought
                                ? assembler.terms(
                                        supplier.map(SupplierRows.Listed::name).orElse(named), rows)
                                : new SupplierTerms(tree().orElseThrow().sourceName(key), 0, 0));
        date.of(assembler.orderDays(rows), openOrders.isPresent()).ifPresent(builder::today);
        if (hasLinks()) {
            RelatedItems.Link link = linkIn(key, own);
            builder.replacedBy(link.replacedBy()).like(link.like());
        }
        Item item = builder.build();
        if (!idle && !item.discontinued() && item.replacedBy().isEmpty()) {
            warnings.addAll(bought ? ofBuying : List.of());
            item = withLeadTime(item, learned, rows, warnings);
            if (item.supplier().minOrderValue() > 0
                    && !hasCosts()
                    && item.unitCost().isPresent()) {
                warnings.add(MINIMUM_AT_PRICE.of());
            }
        }
        String status = sources.text(Attribute.ITEM_STATUS, rows);
        if (item.discontinued()
                && sources.text(Attribute.DISCONTINUED, rows).isEmpty()
                && status.matches("(?i)inactive|archived")
                && soldLately(history)) {
            warnings.add(INACTIVE_BUT_SELLING.of(status));
        }
        if (openOrders.isPresent()
                && (bought || openOrders.get().hasKeyPart(tree().orElseThrow().part()))) {
            item = openOrders.get().addTo(item, sources.text(Attribute.UOM, rows), severalLocations, warnings::add);
            if (!item.openOrders().isEmpty()) {
                date.doubt().ifPresent(warnings::add);
            }
        }
        return item;
    }

    private Item withLeadTime(
            Item item, Optional<Receipts.Learned> learned, List<ItemRow> rows, List<Diagnostic> warnings) {
        boolean bought = item.suppliedBy().isEmpty();
        if (receipts.isEmpty() && bought) {
            return item;
        }
        boolean stated = options.defaults().containsKey(Attribute.LEAD_TIME)
                || !sources.text(Attribute.LEAD_TIME, rows).isEmpty();
        if (!bought) {
            if (!stated && (receipts.isPresent() || sources.hasColumn(Attribute.LEAD_TIME))) {
                throw locations.orElseThrow().noTransferTime();
            }
            return item;
        }
        if (learned.isEmpty() && !stated) {
            throw new InvalidInputException(NO_LEAD_TIME_KNOWN.of());
        }
        return learned.map(found -> receipts.orElseThrow().apply(found, item, stated, warnings::add))
                .orElse(item);
    }

    private boolean isSource(List<String> key) {
        return tree().filter(tree -> tree.isSource(key)).isPresent();
    }

    private List<String> named(List<String> key, String product) {
        if (product.isEmpty()) {
            return List.of();
        }
        List<String> other = new ArrayList<>(key);
        other.set(itemPart, product);
        return List.copyOf(other);
    }

    private static boolean soldLately(History history) {
        double[] known = history.observations();
        return Arrays.stream(known).skip(Math.max(0, known.length - LATELY)).anyMatch(units -> units > 0);
    }
}

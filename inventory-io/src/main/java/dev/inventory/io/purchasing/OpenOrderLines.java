package dev.inventory.io.purchasing;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeDoubts;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Item;
import dev.inventory.planning.OpenOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of purchase lines, by item. Thread-safe once it is {@linkplain #match matched}. */
public final class OpenOrderLines {

    private static final DiagnosticType ORDERS_FOR_NO_ITEM = DiagnosticType.warning(
            "orders-for-no-item",
            "{place} has open lines for items that are in no other file, and so not planned: {keys:quoted}.",
            "Write the keys alike, or add those items.");
    private static final DiagnosticType ORDER_MAY_BE_MISSED = DiagnosticType.warning(
            "order-may-be-missed",
            "{place} has lines that match no item and may be this one's: {keys:quoted}. They do not count.",
            "Write the keys alike.");
    private static final DiagnosticType KEYLESS_LINES = DiagnosticType.warning(
            "keyless-lines",
            "{place}: {count:#line} with no item are left out.",
            "If they are orders of stock, fill in their item.");
    private static final DiagnosticType PACKS_WITHOUT_SIZE = DiagnosticType.error(
            "packs-without-size", "{place}: {value:quoted} counts packs.", "Give a pack_size in units.");
    private static final DiagnosticType ORDER_IN_PACKS = DiagnosticType.warning(
            "order-in-packs",
            "{place}: the order is in {value:quoted}, and each counts as one unit.",
            "Give its quantity in the unit that the item is sold in.");
    private static final DiagnosticType ORDERS_SHARED = DiagnosticType.warning(
            "orders-shared",
            "{place} does not say which location an order is for, so each counts all of it.",
            "Add that column.");
    private static final DiagnosticType LOCATION_NOT_READ = DiagnosticType.error(
            "location-not-read",
            "{place}: {value:quoted} is a location, in a column that is not read.",
            "Head the column of destinations as the history's locations are, or remove this one.");
    private static final DiagnosticType ON_ORDER_DIFFERS = DiagnosticType.warning(
            "on-order-differs",
            "Its stock row has {column:9} on order, and {place} has {lines:9}. The difference counts as coming within the lead time.",
            "Export both at the same time.");

    /** If so many items' lines all match nothing, the file names its items in another way. */
    private static final int ENOUGH_ITEMS = 3;

    /** One item's lines. */
    private static final class Listing {
        final List<String> key;
        final List<PurchaseLines.Line> lines = new ArrayList<>(1);
        final Set<Diagnostic> doubts = new LinkedHashSet<>(0);

        @Nullable
        Diagnostic fault;

        Listing(List<String> key) {
            this.key = key;
        }
    }

    private final Table table;
    private final PurchaseLines reader;
    private final LinesByItem<Listing> items;
    private final int itemPart;
    private final List<Integer> keyParts;
    private final boolean lacksLocation;

    /** The keys that no item has, by their product without its leading zeros. */
    private final Map<String, List<String>> strays = new HashMap<>();

    private List<String> allStray = List.of();

    /** Reads the whole table, or throws {@link UnusableException}. */
    public OpenOrderLines(Table table, List<String> keyNames) {
        this.table = table;
        KeyColumns key = KeyColumns.require(table, keyNames).requireItem(table, keyNames);
        itemPart = KeyColumns.itemPart(keyNames);
        lacksLocation = IntStream.range(0, keyNames.size())
                .anyMatch(part -> !keyNames.get(part).isEmpty() && !key.parts().contains(part));
        keyParts = key.parts();
        items = new LinesByItem<>(table, key);
        reader = new PurchaseLines(table, key.columns());
        long keyless = 0;
        for (Row row : reader.columns.rows) {
            if (Keys.lacksItem(table, row, key.columns())) {
                keyless += row.isBlank(reader.quantity) ? 0 : 1;
                continue;
            }
            Supplier<Listing> listing = () -> items.of(row, () -> new Listing(key.whole(row)));
            try {
                reader.read(row, doubt -> listing.get().doubts.add(doubt))
                        .ifPresent(line -> listing.get().lines.add(line));
            } catch (InvalidInputException broken) {
                listing.get().fault = Objects.requireNonNullElse(listing.get().fault, broken.diagnostic());
            }
        }
        if (keyless > 0) {
            table.log().add(KEYLESS_LINES.at(table.place(), keyless));
        }
    }

    /** Returns whether a heading is one that such a file has. */
    public static boolean isKnown(String heading) {
        return KeyColumns.ofLine(Header.of(heading))
                .name()
                .matches(String.join(
                        "|",
                        PurchaseLines.QUANTITY,
                        PurchaseLines.LEFT,
                        PurchaseLines.EXPECTED,
                        PurchaseLines.DUE,
                        LineColumns.REFERENCE,
                        ".*received.*"));
    }

    /** Returns whether a sheet has such lines, and not past deliveries, an item's other facts or its sales. */
    public static boolean fits(Table table) {
        String title = table.place().sheet().orElse("").toLowerCase(Locale.ROOT);
        String coming = String.join("|", PurchaseLines.LEFT, PurchaseLines.EXPECTED, PurchaseLines.DUE);
        return !title.matches(".*(sale|receipt).*")
                && (title.contains("open") || !Receipts.fits(table))
                && table.columns()
                        .anyMatch(column -> table.meaning(column).name().matches(coming));
    }

    /** Returns whether the lines have a part of the key, such as the location. */
    public boolean hasKeyPart(int part) {
        return keyParts.contains(part);
    }

    /** Throws {@link UnusableException} if the lines would all be the buyer's, though a column that is not read names its stores. */
    public void requireLocationsRead(int part, Predicate<String> isStore) {
        for (int column : hasKeyPart(part) ? List.<Integer>of() : reader.columns.unused()) {
            // A store's number could be any count.
            Optional<Row> naming = reader.columns.rows.stream()
                    .filter(row ->
                            isStore.test(row.cell(column)) && !row.cell(column).matches("\\d+"))
                    .findFirst();
            if (naming.isPresent()) {
                throw new UnusableException(table.cell(naming.get(), column).diagnose(LOCATION_NOT_READ));
            }
        }
    }

    /** Matches the lines with the catalogue's keys, before any item asks, and warns of those that no item has. */
    public void match(Stream<List<String>> catalogue) {
        List<Listing> others = items.claim(catalogue);
        others.forEach(listing -> strays.computeIfAbsent(product(listing.key), unused -> new ArrayList<>())
                .add(name(listing)));
        List<String> names = others.stream().map(OpenOrderLines::name).toList();
        allStray = others.size() >= ENOUGH_ITEMS && others.size() == items.size() ? names : List.of();
        if (!others.isEmpty()) {
            table.log().add(ORDERS_FOR_NO_ITEM.at(table.place(), names));
        }
    }

    /**
     * Returns an item with its lines, which replace what its own row has on order unless that is more. Throws an
     * {@link InvalidInputException} if one is broken.
     *
     * @param stockUnit the item's unit of measure, or empty
     */
    public Item addTo(Item item, String stockUnit, boolean severalLocations, Consumer<Diagnostic> warnings) {
        List<PurchaseLines.Line> lines = linesOf(item.key(), warnings);
        List<OpenOrder> dated = new ArrayList<>();
        double total = 0;
        double undated = 0;
        for (PurchaseLines.Line line : lines) {
            double units = units(line, item, stockUnit, warnings);
            Optional<LocalDate> due = Optional.ofNullable(line.due()).or(() -> afterLeadTime(line.ordered(), item));
            due.ifPresent(day -> dated.add(new OpenOrder(line.reference(), units, day)));
            undated += due.isPresent() ? 0 : units;
            total += units;
        }
        double inRow = item.onOrder() + Arrays.stream(item.arrivals()).sum();
        if (inRow > total * (1 + 1e-9)) {
            warnings.accept(ON_ORDER_DIFFERS.at(table.place(), inRow, total));
        }
        if (lines.isEmpty()) {
            return item;
        } else if (lacksLocation && severalLocations) {
            warnings.accept(ORDERS_SHARED.at(table.place()));
        }
        return item.toBuilder()
                .arrivals()
                .onOrder(undated + Math.max(0, inRow - total))
                .openOrders(dated)
                .build();
    }

    private List<PurchaseLines.Line> linesOf(List<String> key, Consumer<Diagnostic> warnings) {
        List<String> missed = strays.isEmpty() ? List.of() : strays.getOrDefault(product(key), allStray);
        if (!missed.isEmpty()) {
            warnings.accept(ORDER_MAY_BE_MISSED.at(table.place(), missed));
        }
        List<PurchaseLines.Line> lines = new ArrayList<>();
        for (Listing listing : items.get(key, warnings)) {
            if (listing.fault != null) {
                throw new InvalidInputException(listing.fault);
            }
            listing.doubts.forEach(warnings);
            lines.addAll(listing.lines);
        }
        return lines;
    }

    private double units(PurchaseLines.Line line, Item item, String stockUnit, Consumer<Diagnostic> warnings) {
        if (reader.inPacks) {
            return line.units()
                    * item.packSize()
                            .orElseThrow(() ->
                                    table.cell(line.row(), reader.quantity).refusal(PACKS_WITHOUT_SIZE));
        } else if (AttributeDoubts.isPack(LineColumns.cell(line.row(), reader.unit))
                && !AttributeDoubts.isPack(stockUnit)) {
            warnings.accept(table.cell(line.row(), reader.unit).diagnose(ORDER_IN_PACKS));
        }
        return line.units();
    }

    private String product(List<String> key) {
        return Keys.loose(key.get(itemPart)).replaceFirst("^0+", "");
    }

    private static String name(Listing listing) {
        return String.join(" ", listing.key).strip();
    }

    private static Optional<LocalDate> afterLeadTime(@Nullable LocalDate ordered, Item item) {
        return Optional.ofNullable(ordered)
                .flatMap(day -> item.history()
                        .periodLength()
                        .map(period -> day.plusDays(Math.round(item.leadTime() * period.days()))));
    }
}

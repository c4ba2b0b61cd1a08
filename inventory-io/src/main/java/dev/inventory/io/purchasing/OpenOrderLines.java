package dev.inventory.io.purchasing;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.attribute.AttributeDoubts;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Item;
import dev.inventory.planning.OpenOrder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of purchase lines, with what is still to come of each. Thread-safe. */
public final class OpenOrderLines {

    private static final DiagnosticType OPEN_ORDERS_READ = DiagnosticType.note(
            "open-orders-read",
            "From {place}: {count:#open line}, with quantities from {quantities:quoted} and dates from {due:quoted}.",
            "");
    private static final DiagnosticType NO_DUE_DATES = DiagnosticType.warning(
            "no-due-dates",
            "{place} has no column of due dates, so its orders are taken to come within their lead times.",
            "Head one \"Due date\".");
    private static final DiagnosticType ORDERS_FOR_NO_ITEM = DiagnosticType.warning(
            "orders-for-no-item",
            "{place} has open lines for items that are in no other file, and so not planned: {keys:quoted}.",
            "Write the keys alike, or add those items.");
    private static final DiagnosticType KEYLESS_LINES = DiagnosticType.warning(
            "keyless-lines",
            "{place}: {count:#line} with no item are left out.",
            "If they are orders of stock, fill in their item.");
    private static final DiagnosticType NO_QUANTITY = DiagnosticType.error(
            "no-quantity", "{place} is blank.", "Give the units that were ordered, or delete the line.");
    private static final DiagnosticType NEGATIVE_ORDER = DiagnosticType.error(
            "negative-order",
            "{place}: {value:quoted} is below zero.",
            "Give the units that were ordered or received.");
    private static final DiagnosticType PACKS_WITHOUT_SIZE = DiagnosticType.error(
            "packs-without-size", "{place}: {value:quoted} counts packs.", "Give a pack_size in units.");
    private static final DiagnosticType DRAFT_ORDER = DiagnosticType.warning(
            "draft-order",
            "{place}: the order is {value:quoted}, so it does not count as coming.",
            "Confirm or delete it before ordering again.");
    private static final DiagnosticType ORDER_IN_PACKS = DiagnosticType.warning(
            "order-in-packs",
            "{place}: the order is in {value:quoted}, and each counts as one unit.",
            "Give its quantity in the unit that the item is sold in.");
    private static final DiagnosticType ORDERS_SHARED = DiagnosticType.warning(
            "orders-shared",
            "{place} does not say which location an order is for, so each counts all of it.",
            "Add that column.");
    private static final DiagnosticType ON_ORDER_DIFFERS = DiagnosticType.warning(
            "on-order-differs",
            "Its stock row has {column:9} on order, and {place} has {lines:9}. The difference counts as coming within the lead time.",
            "Export both at the same time.");

    private static final Pattern ENDED = Pattern.compile(
            "(?i)cancel.*|closed|void(ed)?|rejected|deleted|complete(d)?|(fully )?(received|delivered)");
    private static final Pattern DRAFT = Pattern.compile("(?i)draft.*|rfq.*|request for quotation|quotation.*");
    private static final String QUANTITY = "(order(ed)?|po|product)?(quantity|qty|units)(ordered)?|menge";

    /** One item's lines. */
    private static final class Listing {
        final List<Line> lines = new ArrayList<>(1);
        final List<Diagnostic> doubts = new ArrayList<>(0);

        @Nullable
        Diagnostic fault;
    }

    private record Line(
            Row row,
            String reference,
            double units,
            @Nullable LocalDate due,
            @Nullable LocalDate ordered) {}

    private final Table table;
    private final LinesByItem<Listing> items;
    private final boolean lacksLocation;
    private final int quantity;
    private final int unit;
    private final boolean inPacks;

    /** Reads the whole table, or throws {@link UnusableException}. */
    public OpenOrderLines(Table table, List<String> keyNames) {
        this.table = table;
        KeyColumns key = KeyColumns.require(table, keyNames);
        lacksLocation = IntStream.range(0, keyNames.size())
                .anyMatch(part -> !keyNames.get(part).isEmpty() && !key.parts().contains(part));
        items = new LinesByItem<>(table, key);
        var columns = new LineColumns(table, key.columns());
        int left = columns.find(
                "(qty|quantity)?(pending|outstanding|remaining|open|backordered|toreceive|stilltobedelivered)(qty|quantity)?|(qty|quantity)(due|left)|balance(qty|quantity)");
        quantity = left >= 0 ? left : columns.require("the quantity", "Quantity", QUANTITY, "ordered|onorder|incoming");
        int received = left >= 0
                ? -1
                : columns.find("(qty|quantity|units)?(received|delivered|recd|rcvd)(qty|quantity|units|sofar|todate)?");
        int due = columns.find(
                "(date)?(expected|confirmed)(arrival|delivery|receipt)?(date|on)?|eta|arrival(date)?|arrives",
                "due(date|on)?|datedue|(promised?|delivery|scheduled?|planned|required)(date|by|on)?|dateplanned|reqdbydate|liefertermin");
        int ordered = columns.find(LineColumns.ORDERED, "date");
        int reference = columns.find(LineColumns.REFERENCE);
        int status = columns.find("(line|order|po)?(status|state)");
        unit = columns.find("uom|um|unit|unitofmeasure|orderunit");
        inPacks = table.meaning(quantity).unit().matches("(in )?(cases|packs|boxes|cartons)");
        columns.fillDown(reference, Set.copyOf(List.of(status, ordered, columns.find("supplier|vendor"))));
        read(columns, key, received, due, ordered, reference, status);
    }

    /** Returns whether a heading is one that such a file has. */
    public static boolean isKnown(String heading) {
        return Header.of(heading)
                .name()
                .matches(QUANTITY + "|" + LineColumns.REFERENCE + "|due(date)?|eta|expected.*|.*received.*|pending.*");
    }

    /** Returns whether a sheet has such lines, and not an item's other facts or its sales. */
    public static boolean fits(Table table) {
        return table.columns()
                .anyMatch(column -> table.meaning(column)
                        .name()
                        .matches("due(date)?|eta|expected.*|requiredby|pending.*|outstanding.*"));
    }

    /** Matches the lines with the catalogue's keys, before any item asks, and warns of those that no item has. */
    public void match(Stream<List<String>> catalogue) {
        List<String> others = items.claim(catalogue);
        if (!others.isEmpty()) {
            table.log().add(ORDERS_FOR_NO_ITEM.at(table.place(), others));
        }
    }

    /**
     * Returns an item with its lines, which replace what its own row has on order unless that is more. Throws an
     * {@link InvalidInputException} if one is broken.
     *
     * @param stockUnit the item's unit of measure, or empty
     */
    public Item addTo(Item item, String stockUnit, boolean severalLocations, Consumer<Diagnostic> warnings) {
        List<Line> lines = new ArrayList<>();
        for (Listing listing : items.get(item.key(), warnings)) {
            if (listing.fault != null) {
                throw new InvalidInputException(listing.fault);
            }
            listing.doubts.forEach(warnings);
            lines.addAll(listing.lines);
        }
        List<OpenOrder> dated = new ArrayList<>();
        double total = 0;
        double undated = 0;
        for (Line line : lines) {
            double units = line.units()
                    * (inPacks
                            ? item.packSize()
                                    .orElseThrow(() ->
                                            table.cell(line.row(), quantity).refusal(PACKS_WITHOUT_SIZE))
                            : 1);
            if (!inPacks
                    && AttributeDoubts.isPack(LineColumns.cell(line.row(), unit))
                    && !AttributeDoubts.isPack(stockUnit)) {
                warnings.accept(table.cell(line.row(), unit).diagnose(ORDER_IN_PACKS));
            }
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

    private static Optional<LocalDate> afterLeadTime(@Nullable LocalDate ordered, Item item) {
        return Optional.ofNullable(ordered)
                .flatMap(day -> item.history()
                        .periodLength()
                        .map(period -> day.plusDays(Math.round(item.leadTime() * period.days()))));
    }

    private void read(
            LineColumns columns, KeyColumns key, int received, int due, int ordered, int reference, int status) {
        ToDoubleFunction<Row> asked = columns.numbers(quantity);
        ToDoubleFunction<Row> come = columns.numbers(received);
        BiFunction<Row, Integer, Optional<LocalDate>> dates = columns.dates(due, ordered);
        long open = 0;
        long keyless = 0;
        for (Row row : columns.rows) {
            if (Keys.lacksItem(table, row, key.columns())) {
                keyless += row.isBlank(quantity) ? 0 : 1;
                continue;
            }
            try {
                table.checkWidth(row);
                String state = LineColumns.cell(row, status);
                double units = ENDED.matcher(state).matches() ? 0 : stillToCome(row, asked, come, received);
                if (units > 0 && DRAFT.matcher(state).matches()) {
                    items.of(row, Listing::new)
                            .doubts
                            .add(table.cell(row, status).diagnose(DRAFT_ORDER));
                } else if (units > 0) {
                    LocalDate day = dates.apply(row, due).orElse(null);
                    var line = new Line(
                            row,
                            LineColumns.cell(row, reference),
                            units,
                            day,
                            day == null ? dates.apply(row, ordered).orElse(null) : null);
                    items.of(row, Listing::new).lines.add(line);
                    open++;
                }
            } catch (InvalidInputException broken) {
                Listing listing = items.of(row, Listing::new);
                listing.fault = Objects.requireNonNullElse(listing.fault, broken.diagnostic());
            }
        }
        table.log()
                .add(
                        due < 0
                                ? NO_DUE_DATES.at(table.place())
                                : OPEN_ORDERS_READ.at(
                                        table.place(),
                                        open,
                                        Stream.of(quantity, received)
                                                .filter(column -> column >= 0)
                                                .map(table.header()::get)
                                                .toList(),
                                        table.header().get(due)));
        if (keyless > 0) {
            table.log().add(KEYLESS_LINES.at(table.place(), keyless));
        }
    }

    /** A line that came with more than was ordered has nothing to come. */
    private double stillToCome(Row row, ToDoubleFunction<Row> asked, ToDoubleFunction<Row> come, int received) {
        double units = asked.applyAsDouble(row);
        double arrived = come.applyAsDouble(row);
        if (row.isBlank(quantity) && arrived == 0) {
            throw new InvalidInputException(
                    NO_QUANTITY.at(table.cell(row, quantity).place()));
        } else if (units < 0 || arrived < 0) {
            throw table.cell(row, units < 0 ? quantity : received).refusal(NEGATIVE_ORDER);
        }
        return units - arrived > 1e-9 * units
                ? BigDecimal.valueOf(units)
                        .subtract(BigDecimal.valueOf(arrived))
                        .doubleValue()
                : 0;
    }
}

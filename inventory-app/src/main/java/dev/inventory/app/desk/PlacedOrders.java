package dev.inventory.app.desk;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.OrderLine;
import dev.inventory.app.workspace.RunWriter;
import dev.inventory.app.workspace.Supply;
import dev.inventory.io.catalogue.Amendment;
import dev.inventory.io.catalogue.Catalogue;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.location.LocationTree;
import dev.inventory.planning.Item;
import dev.inventory.planning.OpenOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts the approved orders as on order, until the files show them. Thread-safe. */
final class PlacedOrders implements Amendment {
    private static final DiagnosticType ORDER_COUNTED =
            DiagnosticType.note("order-counted", "The {units:9} approved in order {order} count as on order.", "");
    private static final DiagnosticType APPROVED_ITEMS_MISSING = DiagnosticType.warning(
            "approved-items-missing",
            "Approved orders have lines for items that cannot be read from the files: {items:quoted}.",
            "If their keys have changed, they may be ordered twice: check them.");

    private final Map<Long, String> references;
    private final Reconciliation reconciliation;
    private final Map<String, List<OrderLine>> counted;
    private final List<String> missing;
    private final Times times;
    private final Optional<LocationTree> locations;

    /** The units of approved transfers that the files still have in stock at their source, by its identity. */
    private final Map<String, Double> leaving = new HashMap<>();

    /**
     * Takes a pass over the catalogue, if any line is open.
     *
     * @param afterCount whether an order was approved after the stock in the files was counted
     */
    PlacedOrders(
            RunWriter.Start start,
            long round,
            List<OrderLine> shownInRound,
            Catalogue catalogue,
            Supplier<Set<String>> named,
            Predicate<Order> afterCount) {
        locations = catalogue.locations();
        times = new Times(catalogue.timeline());
        references = start.orders().stream().collect(Collectors.toMap(Order::id, Order::reference));
        Set<String> wanted = Stream.concat(start.openLines().stream(), shownInRound.stream())
                .map(line -> ItemCode.of(line.key()))
                .collect(Collectors.toSet());
        Map<String, List<Supply>> present = new HashMap<>();
        if (!wanted.isEmpty()) {
            try (Stream<CatalogueEntry> entries = catalogue.entries()) {
                entries.filter(entry -> wanted.contains(ItemCode.of(entry.key())))
                        .flatMap(entry -> entry.itemIfReadable().stream())
                        .forEach(item -> present.put(ItemCode.of(item.key()), supply(item, Set.of(), 0)));
            }
        }
        reconciliation = new Reconciliation(
                start.orders(), start.openLines(), present, wanted.isEmpty() ? Set.of() : named.get(), round);
        shownInRound.forEach(line -> reconciliation.recheck(line, referenceOf(line)));
        List<OrderLine> open = reconciliation.lines().stream()
                .filter(line -> line.shownAs() == null)
                .toList();
        counted = open.stream().collect(Collectors.groupingBy(line -> ItemCode.of(line.key())));
        Set<Long> unsent = start.orders().stream()
                .filter(order -> order.transfer() && order.status().equals(Order.OPEN))
                .filter(afterCount)
                .map(Order::id)
                .collect(Collectors.toSet());
        locations.ifPresent(tree -> open.stream()
                .filter(line -> unsent.contains(line.orderId())
                        && present.containsKey(ItemCode.of(line.key()))
                        && !tree.source(line.key()).isEmpty())
                .forEach(line -> leaving.merge(tree.identity(tree.source(line.key())), line.quantity(), Double::sum)));
        missing = open.stream()
                .filter(line -> !present.containsKey(ItemCode.of(line.key())))
                .map(line -> String.join(" ", line.key()))
                .distinct()
                .toList();
    }

    List<OrderLine> compared() {
        return reconciliation.lines();
    }

    List<Diagnostic> diagnostics() {
        return missing.isEmpty() ? List.of() : List.of(APPROVED_ITEMS_MISSING.of(missing));
    }

    @Override
    public Item apply(Item read, List<Diagnostic> remarks) {
        Item item = locations
                .map(tree -> leaving.get(tree.identity(read.key())))
                .map(units -> read.toBuilder().reserved(read.reserved() + units).build())
                .orElse(read);
        remarks.addAll(reconciliation.doubts(item.key()));
        List<OrderLine> lines = linesOf(item);
        if (lines.isEmpty()) {
            return item;
        }
        List<OpenOrder> dated = new ArrayList<>(item.openOrders());
        for (OrderLine line : lines) {
            remarks.add(ORDER_COUNTED.of(line.quantity(), referenceOf(line)));
            if (isDated(line)) {
                dated.add(new OpenOrder(referenceOf(line), line.quantity(), LocalDate.parse(line.arrives())));
            }
        }
        return item.toBuilder()
                .openOrders(dated)
                .onOrder(item.onOrder() + undated(lines))
                .build();
    }

    /** Returns what the files alone have on order for an item that has been amended. */
    List<Supply> fromFiles(Item item) {
        List<OrderLine> lines = linesOf(item);
        return supply(item, lines.stream().map(this::referenceOf).collect(Collectors.toSet()), undated(lines));
    }

    private static List<Supply> supply(Item item, Set<String> ownReferences, double ownUndated) {
        double undated = item.onOrder() + Arrays.stream(item.arrivals()).sum() - ownUndated;
        return Stream.concat(
                        item.openOrders().stream()
                                .filter(line -> !ownReferences.contains(line.reference()))
                                .map(line -> new Supply(
                                        line.reference(),
                                        line.units(),
                                        line.due().toString())),
                        undated > 0 ? Stream.of(new Supply("", undated, null)) : Stream.empty())
                .toList();
    }

    private List<OrderLine> linesOf(Item item) {
        return counted.getOrDefault(ItemCode.of(item.key()), List.of());
    }

    private double undated(List<OrderLine> lines) {
        return lines.stream()
                .filter(line -> !isDated(line))
                .mapToDouble(OrderLine::quantity)
                .sum();
    }

    private boolean isDated(OrderLine line) {
        return times.isDated() && Times.isDate(line.arrives());
    }

    private String referenceOf(OrderLine line) {
        return Objects.requireNonNull(references.get(line.orderId()));
    }
}

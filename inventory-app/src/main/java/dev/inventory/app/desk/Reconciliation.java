package dev.inventory.app.desk;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.OrderLine;
import dev.inventory.app.workspace.Supply;
import dev.inventory.io.history.Keys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides which approved lines the files now show. From then on the files alone say what is on order, so that a line is
 * counted by the workspace or by the files, and never by both.
 */
final class Reconciliation {
    private static final DiagnosticType ORDER_SHOWN_OTHERWISE = DiagnosticType.warning(
            "order-shown-otherwise",
            "Order {order} was for {units:9}, and the files have a new line for {shown:9}, which is taken to be it.",
            "If that is another order, count this one as on order again.");
    private static final DiagnosticType ORDER_MAY_BE_SHOWN = DiagnosticType.warning(
            "order-may-be-shown",
            "Order {order} counts as on order, besides the {units:9} that the files have with no date or number.",
            "If those include it, close it.");

    private static final DiagnosticType ORDER_PARTLY_SHOWN = DiagnosticType.warning(
            "order-partly-shown",
            "Your files have other lines of order {order}, and not this one of {units:9}, which counts as on order.",
            "If it has come, close the order.");
    private static final DiagnosticType ORDER_NOT_MATCHED = DiagnosticType.warning(
            "order-not-matched",
            "Order {order} for {units:9} counts as on order, besides a new line for {shown:9} in the files.",
            "If that is what is left of it, close the order.");

    /** A new line under another number is taken for an order's only if it is within this factor of its units. */
    private static final double NEAR = 2;

    private final List<OrderLine> lines = new ArrayList<>();
    private final Map<String, List<Diagnostic>> doubts = new HashMap<>();
    private final Map<String, List<Supply>> present;
    private final Set<String> ownReferences;

    /** The units of each item's new lines that an earlier order has been matched with. */
    private final Map<List<Object>, Double> claimed = new HashMap<>();

    /** The last match with each new line, if that left the two unequal. A later order may yet account for the rest. */
    private final Map<List<Object>, Mismatch> mismatches = new LinkedHashMap<>();

    private record Mismatch(OrderLine line, Diagnostic doubt) {}

    /**
     * Compares the orders with the files, the earliest first.
     *
     * @param present what the files have on order for each of the lines' items that can be read, by {@link ItemCode}
     * @param named the orders that the open-orders file names, without case or spaces
     * @param round that of the run
     */
    Reconciliation(
            List<Order> orders,
            List<OrderLine> open,
            Map<String, List<Supply>> present,
            Set<String> named,
            long round) {
        this.present = present;
        ownReferences =
                orders.stream().map(order -> Keys.loose(order.reference())).collect(Collectors.toSet());
        Map<Long, List<OrderLine>> byOrder = open.stream().collect(Collectors.groupingBy(OrderLine::orderId));
        for (Order order : orders) {
            List<OrderLine> own = byOrder.getOrDefault(order.id(), List.of());
            if (named.contains(Keys.loose(order.reference()))) {
                own.forEach(line ->
                        settle(line, match(order, line).map(Supply::reference).orElse(order.reference())));
            } else {
                compare(order, own, order.round() != round);
            }
        }
        mismatches.values().forEach(each -> doubt(each.line(), each.doubt()));
    }

    /** Repeats the doubt about a line that an earlier run of the same round took for one with other units. */
    void recheck(OrderLine shown, String reference) {
        List<Supply> theirs = supply(shown).stream()
                .filter(supply -> supply.reference().equals(shown.shownAs()))
                .toList();
        double units = theirs.stream().mapToDouble(Supply::units).sum();
        if (units > 0
                && !NewSupply.isEqual(units, shown.quantity())
                && !Objects.requireNonNull(shown.shownAs()).isEmpty()
                && !ownReferences.contains(Keys.loose(shown.shownAs()))) {
            doubt(shown, ORDER_SHOWN_OTHERWISE.of(reference, shown.quantity(), units));
        }
    }

    /** Returns every line, with {@code shownAs} set on those that no longer count. */
    List<OrderLine> lines() {
        return lines;
    }

    /** Returns what the buyer should check of an item. */
    List<Diagnostic> doubts(List<String> key) {
        return doubts.getOrDefault(ItemCode.of(key), List.of());
    }

    private void compare(Order order, List<OrderLine> own, boolean earlierRound) {
        Map<OrderLine, Supply> candidates = new LinkedHashMap<>();
        own.forEach(line -> nearest(order, line).ifPresent(supply -> candidates.put(line, supply)));
        Map<String, Long> exact = candidates.entrySet().stream()
                .filter(each -> !each.getValue().reference().isEmpty()
                        && NewSupply.isEqual(
                                each.getValue().units(), each.getKey().quantity()))
                .collect(Collectors.groupingBy(each -> each.getValue().reference(), Collectors.counting()));
        Map<OrderLine, Supply> matches = new LinkedHashMap<>(candidates);
        matches.entrySet()
                .removeIf(each -> !exact.containsKey(each.getValue().reference())
                        && NEAR * each.getValue().units() < each.getKey().quantity());
        matches.forEach((line, supply) -> claim(order, line, supply));
        // Once most of an order is there under one number, the rest has come or been struck off.
        Optional<String> whole = exact.entrySet().stream()
                .filter(number -> 2 * number.getValue() > order.lineCount())
                .map(Map.Entry::getKey)
                .findFirst();
        for (OrderLine line : own) {
            Supply match = matches.get(line);
            String shownAs = match == null ? whole.orElse(null) : match.reference();
            Supply small = shownAs == null ? candidates.get(line) : null;
            if (small != null) {
                // It is not remembered, so the doubt comes up in every run until the line or the order is gone.
                lines.add(line);
                doubt(line, ORDER_NOT_MATCHED.of(order.reference(), line.quantity(), small.units()));
                continue;
            }
            settle(line, shownAs);
            if (shownAs == null && (!matches.isEmpty() || order.shownAs() != null)) {
                doubt(line, ORDER_PARTLY_SHOWN.of(order.reference(), line.quantity()));
            } else if (shownAs == null && earlierRound) {
                supply(line).stream()
                        .filter(supply -> supply.due() == null && supply.units() >= line.quantity())
                        .forEach(supply -> doubt(line, ORDER_MAY_BE_SHOWN.of(order.reference(), supply.units())));
            }
        }
    }

    private Optional<Supply> match(Order order, OrderLine line) {
        Optional<Supply> nearest = nearest(order, line);
        nearest.ifPresent(supply -> claim(order, line, supply));
        return nearest;
    }

    /** Returns the new line that is nearest in quantity, with the units that no other order has claimed. */
    private Optional<Supply> nearest(Order order, OrderLine line) {
        return NewSupply.besides(line, supply(line)).stream()
                .filter(supply -> !ownReferences.contains(Keys.loose(supply.reference())) || isOf(order, supply))
                .map(supply -> new Supply(
                        supply.reference(),
                        supply.units() - claimed.getOrDefault(place(line, supply), 0.0),
                        supply.due()))
                .filter(supply -> supply.units() > 0 && !NewSupply.isEqual(supply.units(), 0))
                .min(Comparator.comparingDouble(supply -> Math.abs(supply.units() - line.quantity())));
    }

    private void claim(Order order, OrderLine line, Supply supply) {
        List<Object> place = place(line, supply);
        claimed.merge(place, line.quantity(), Double::sum);
        if (NewSupply.isEqual(supply.units(), line.quantity()) || isOf(order, supply)) {
            mismatches.remove(place);
        } else {
            mismatches.put(
                    place,
                    new Mismatch(line, ORDER_SHOWN_OTHERWISE.of(order.reference(), line.quantity(), supply.units())));
        }
    }

    private static boolean isOf(Order order, Supply supply) {
        return Keys.loose(supply.reference()).equals(Keys.loose(order.reference()));
    }

    /** An item that is missing this week keeps what it knew. */
    private void settle(OrderLine line, @Nullable String shownAs) {
        boolean read = present.containsKey(ItemCode.of(line.key()));
        lines.add(line.compared(read ? NewSupply.remembered(line, supply(line)) : line.known(), shownAs));
    }

    private List<Supply> supply(OrderLine line) {
        return present.getOrDefault(ItemCode.of(line.key()), List.of());
    }

    private void doubt(OrderLine line, Diagnostic doubt) {
        doubts.computeIfAbsent(ItemCode.of(line.key()), unused -> new ArrayList<>())
                .add(doubt);
    }

    private static List<Object> place(OrderLine line, Supply supply) {
        return List.of(ItemCode.of(line.key()), supply.reference(), Objects.toString(supply.due(), ""));
    }
}

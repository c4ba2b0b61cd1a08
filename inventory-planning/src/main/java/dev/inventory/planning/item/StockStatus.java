package dev.inventory.planning.item;

import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An item's stock on hand and on its way.
 *
 * @param onHand free to sell; negative for a backlog; null if it is not known
 * @param undated units on order whose time of arrival is not known
 * @param deliveries the other units on order, which are put in order of time
 */
public record StockStatus(@Nullable Double onHand, double undated, List<Delivery> deliveries) {

    public StockStatus {
        deliveries = deliveries.size() < 2
                ? List.copyOf(deliveries)
                : deliveries.stream()
                        .sorted(Comparator.comparingDouble(Delivery::time))
                        .toList();
    }

    /** Returns all the units on order. */
    public double onOrder() {
        return undated + deliveries.stream().mapToDouble(Delivery::units).sum();
    }

    /** Returns the inventory position, or null when the stock on hand is unknown. */
    public @Nullable Double position() {
        return onHand == null ? null : onHand + onOrder();
    }

    /** Returns what could be sent on this morning, or null if that is not known. What is only assumed to come does not count. */
    public @Nullable Double shippable() {
        double received = deliveries.stream()
                .filter(due -> due.isDueBy(0) && !due.overdue())
                .mapToDouble(Delivery::units)
                .sum();
        return onHand == null ? null : Math.max(0, onHand + received);
    }

    /** Returns this stock and another's together. It stays unknown if this one is. */
    public StockStatus plus(StockStatus other) {
        return new StockStatus(
                onHand == null ? null : onHand + Objects.requireNonNullElse(other.onHand, 0.0),
                undated + other.undated,
                Stream.concat(deliveries.stream(), other.deliveries.stream()).toList());
    }

    /** Returns this stock without the deliveries that come after a time. */
    public StockStatus dueBy(double time) {
        return new StockStatus(
                onHand,
                undated,
                deliveries.stream().filter(due -> due.isDueBy(time)).toList());
    }

    /** Returns this stock with its times counted in a unit of the given number of periods. */
    public StockStatus inUnitsOf(double periods) {
        return new StockStatus(
                onHand,
                undated,
                deliveries.stream()
                        .map(due -> new Delivery(due.units(), due.time() / periods, due.name(), due.overdue()))
                        .toList());
    }

    /** Returns this stock with an order placed today, and with what has no date spread evenly over the lead time. */
    public StockStatus scheduled(double leadTime, double order) {
        int slots = undated == 0 ? 0 : (int) Math.max(1, Math.min(1000, Math.ceil(leadTime)));
        boolean whole = undated == Math.rint(undated);
        double[] spread = new double[slots];
        double placed = 0;
        for (int ahead = 0; ahead < slots; ahead++) {
            double share = undated * (ahead + 1) / slots;
            double soFar = whole ? Math.rint(share) : share;
            spread[ahead] = soFar - placed;
            placed = soFar;
        }
        List<Delivery> all = new ArrayList<>(deliveries);
        all.addAll(Delivery.byPeriod(spread));
        if (order > 0) {
            all.add(new Delivery(order, leadTime, "", false));
        }
        return new StockStatus(onHand, 0, all);
    }

    /**
     * Returns the units that become available in each period up to the one in which today's order arrives, or nothing when
     * the stock on hand is unknown. What is due later is left out. A backlog is served first, so the last value may be negative.
     */
    public Optional<double[]> supply(ProtectionInterval protection) {
        if (onHand == null) {
            return Optional.empty();
        }
        int arrival = protection.arrivalPeriod();
        double leadTime = protection.leadTime();
        double[] supply = new double[arrival + 1];
        for (Delivery due : dueBy(leadTime).scheduled(leadTime, 0).deliveries) {
            supply[due.isDueBefore(leadTime) ? (int) OrderCalendar.periodAt(due.time()) - 1 : arrival] += due.units();
        }
        supply[0] += onHand;
        for (int ahead = 0; ahead < arrival && supply[ahead] < 0; ahead++) {
            supply[ahead + 1] += supply[ahead];
            supply[ahead] = 0;
        }
        return Optional.of(supply);
    }
}

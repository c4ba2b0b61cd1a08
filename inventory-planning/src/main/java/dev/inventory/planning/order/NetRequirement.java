package dev.inventory.planning.order;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.planning.item.Delivery;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.Expiry;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.OrderConstraints;
import dev.inventory.planning.item.StockLimits;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a rule needs today, given when each delivery comes. Stock must reach the rule's level for every moment that today's
 * order can still help, so a delivery counts only from its own time on. It keeps no history, so a supplier's can all be held.
 */
public final class NetRequirement {

    /** Half a unit short is no reason for an order or an alarm. */
    private static final double HALF_A_UNIT = 0.5;

    private final boolean counted;
    private final ProtectionInterval protection;
    private final OrderConstraints constraints;
    private final StockLimits limits;
    private final boolean hasFixedCost;
    private final boolean ordersToday;
    private final DemandCurve curve;
    private final MinMax rule;

    /** What is on hand or comes by the time that today's order would, less what expires. */
    private final double early;

    /** The deliveries after that. */
    private final List<Delivery> late;

    /** Takes an item whose stock on hand is known. */
    public NetRequirement(ItemSpec item, ProtectionInterval protection, DemandCurve curve, MinMax rule) {
        this.protection = protection;
        this.curve = curve;
        this.rule = rule;
        counted = item.counted();
        constraints = item.constraints();
        limits = item.limits();
        hasFixedCost = item.costs().fixedCost() > 0;
        ordersToday = item.lifeCycle() == LifeCycle.LIVE && item.calendar().untilOrderDay() == 0;
        double expired = expiring(item, protection, curve, protection.periods());
        early = Objects.requireNonNull(item.stock().dueBy(protection.leadTime()).position())
                - (counted ? Math.rint(expired) : expired);
        late = item.stock().deliveries().stream()
                .filter(due -> !due.isDueBy(protection.leadTime()))
                .toList();
    }

    /** Returns the units on hand or on order that are expected to expire unsold before a time. */
    static double expiring(ItemSpec item, ProtectionInterval protection, DemandCurve curve, double horizon) {
        return item.limits().expires()
                ? Expiry.of(item, item.stock(), protection, curve, horizon).expired()
                : 0;
    }

    /** Returns the stock that counts against the levels: what is on hand or comes within the protection interval, and keeps. */
    public double position() {
        double position = early;
        for (Delivery due : late) {
            position += due.isDueBefore(protection.periods()) ? due.units() : 0;
        }
        return position;
    }

    /** Returns whether the item may be ordered today. */
    public boolean ordersToday() {
        return ordersToday;
    }

    /** Returns the most that may be ordered. */
    public double room() {
        return limits.maxStock() - position();
    }

    /** Returns how long the stock stays above a level after the protection interval, with some units more and the deliveries in that time. */
    public double timeAbove(double level, double order) {
        double span = protection.periods();
        double sellable = curve.mean(span) + position() + order - level;
        for (Delivery due : late) {
            sellable += !due.isDueBefore(span) && due.isDueBy(curve.timeToSell(sellable)) ? due.units() : 0;
        }
        return Math.max(0, curve.timeToSell(sellable) - span);
    }

    /** Returns the deliveries that come after today's order would. */
    List<Delivery> late() {
        return late;
    }

    /** Returns the shortage that is too small to matter. */
    double negligible() {
        return counted ? HALF_A_UNIT : 1e-6 * Math.abs(rule.max());
    }

    /** Returns today's order. */
    public OrderQuantity order() {
        return order(rule);
    }

    /** Returns today's order under other levels. */
    public OrderQuantity order(MinMax levels) {
        return ordersToday ? lacking(levels) : OrderQuantity.NOTHING;
    }

    /** Returns what would be ordered if today were an order day. */
    public OrderQuantity lacking() {
        return lacking(rule);
    }

    private OrderQuantity lacking(MinMax levels) {
        double position = position();
        double slack = OrderConstraints.TOLERANCE * Math.max(Math.abs(position), Math.abs(levels.max()));
        double need = need(levels, position <= levels.min() + slack);
        if (need <= slack) {
            return OrderQuantity.NOTHING;
        }
        double units = constraints.fit(need, room(), counted, slack);
        boolean capped = units < constraints.fit(need, Double.POSITIVE_INFINITY, counted, slack);
        return new OrderQuantity(units, need, Math.abs(units - need) > slack ? cause(need, units, capped) : null);
    }

    /** Returns the most that the supply falls short of the level: before each late delivery, and at the end of the order's cycle. */
    private double need(MinMax levels, boolean atReorderPoint) {
        // Until a delivery comes only the item's own rule need hold, however far the levels are raised.
        double lowest = rule.min() + (counted ? 1 : 0);
        double supply = early;
        double need = 0;
        boolean due = atReorderPoint;
        for (Delivery delivery : late) {
            boolean inSpan = delivery.isDueBefore(protection.periods());
            double level = levelAt(delivery.time(), lowest);
            if (!inSpan && level >= levels.max()) {
                break;
            }
            // An order that costs something to place is not placed merely to restore a little of the safety stock.
            double tolerated = hasFixedCost ? Math.max(0, level - curve.mean(delivery.time())) / 2 : 0;
            due |= inSpan && level - supply > tolerated + negligible();
            need = Math.max(need, counted ? Math.ceil(level - supply - 1e-6) : level - supply);
            supply += delivery.units();
        }
        return due ? Math.max(need, levels.max() - supply) : 0;
    }

    /** Returns the level that protects until a time as the given one does for the whole interval. */
    private double levelAt(double time, double level) {
        double span = protection.periods();
        double safety = Math.max(0, level - curve.mean(span));
        double risk =
                time < span && curve.variance(span) > 0 ? Math.sqrt(curve.variance(time) / curve.variance(span)) : 1;
        return level + curve.mean(time) - curve.mean(span) - safety * (1 - risk);
    }

    private @Nullable DiagnosticType cause(double need, double units, boolean capped) {
        if (units < need) {
            double lasting = Math.min(rule.max(), curve.mean(protection.periods()));
            boolean gap = !late.isEmpty()
                    && early + units < Math.min(lasting, curve.mean(late.get(0).time())) - negligible();
            return gap || position() + units < lasting - negligible()
                    ? OrderDiagnostics.CUT_SHORT
                    : capped ? OrderDiagnostics.CUT_TO_FIT : OrderDiagnostics.CUT_TO_PACKS;
        } else if (constraints.minOrder() > need) {
            return OrderDiagnostics.RAISED_TO_MINIMUM;
        }
        return constraints.packSize() == 0 ? null : OrderDiagnostics.RAISED_TO_PACKS;
    }
}

package dev.inventory.planning.order;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.text.internal.Words;
import dev.inventory.planning.item.Delivery;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.StockStatus;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** What becomes of an item's stock if demand is as expected, and what a buyer should do about the orders that are open. */
public final class StockOutlook {

    /** Stock is in excess, or a delivery early, only by at least this many days' demand, and two reviews'. */
    private static final double MARGIN_DAYS = 28;

    private final ItemSpec item;
    private final ProtectionInterval protection;
    private final DemandCurve curve;
    private final MinMax rule;
    private final NetRequirement requirement;
    private final OrderCalendar calendar;
    private final double onHand;
    private final double margin;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final OptionalDouble runsOut;
    private boolean expedites;
    private boolean postpones;

    /**
     * Looks ahead for an item whose stock on hand is known.
     *
     * @param supplierCycle how long before it is needed a unit may have been bought on purpose
     */
    public StockOutlook(
            ItemSpec item,
            ProtectionInterval protection,
            DemandCurve curve,
            MinMax rule,
            double order,
            double supplierCycle) {
        this.item = item;
        this.protection = protection;
        this.curve = curve;
        this.rule = rule;
        requirement = new NetRequirement(item, protection, curve, rule);
        calendar = item.calendar();
        onHand = Objects.requireNonNull(item.stock().onHand());
        margin = Math.max(calendar.periodsIn(MARGIN_DAYS), 2 * protection.review()) + supplierCycle;
        double wait = calendar.untilOrderDay();
        runsOut = firstShortage(order, wait > 0 ? wait + protection.leadTime() : protection.periods());
        if (item.lifeCycle() == LifeCycle.DISCONTINUED) {
            double owed = -Objects.requireNonNull(item.stock().position());
            diagnostics.add(
                    owed > 0 ? OrderDiagnostics.DISCONTINUED_OWED.of(owed) : OrderDiagnostics.DISCONTINUED.of());
        } else if (wait > 0) {
            diagnostics.add(
                    runsOut.isEmpty()
                            ? OrderDiagnostics.NOT_ORDER_DAY.of(calendar.describe(wait))
                            : OrderDiagnostics.WILL_NOT_LAST.of(
                                    calendar.describe(runsOut.getAsDouble()), calendar.describe(wait)));
        }
        double expiring = NetRequirement.expiring(item, protection, curve, Double.POSITIVE_INFINITY);
        if (expiring > requirement.negligible()) {
            diagnostics.add(OrderDiagnostics.STOCK_EXPIRES.of(expiring));
        }
        adviseExpediting(order);
        if (order == 0 && !expedites) {
            advisePostponing();
        }
    }

    /** Returns when the stock runs out, if that is before the next order after today's can arrive. */
    public OptionalDouble runsOut() {
        return runsOut;
    }

    public boolean expedites() {
        return expedites;
    }

    public boolean postpones() {
        return postpones;
    }

    /** Returns the units above all that the rule could have ordered, if they are many. A discontinued item may keep a year's. */
    public double excess() {
        double highest = item.lifeCycle() == LifeCycle.LIVE
                ? Math.max(0, rule.max()) + item.constraints().smallest(item.counted()) - item.unit()
                : curve.mean(calendar.year());
        double ceiling =
                Math.min(item.limits().maxStock(), curve.mean(calendar.year()) > 0 ? highest : Math.max(0, rule.max()));
        double above = requirement.position() - ceiling;
        boolean many = above > 0 && above >= Math.max(item.unit(), curve.mean(margin));
        return runsOut.isEmpty() && many ? (item.counted() ? Math.floor(above) : above) : 0;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private OptionalDouble firstShortage(double order, double horizon) {
        double supply = onHand;
        double until = horizon;
        for (Delivery due : item.stock().scheduled(protection.leadTime(), order).deliveries()) {
            if (!due.isDueBefore(horizon) || (due.time() > 0 && isShort(supply, due.time()))) {
                until = Math.min(horizon, due.time());
                break;
            }
            supply += due.units();
        }
        return isShort(supply, until)
                ? OptionalDouble.of(curve.timeToSell(supply - NetRequirement.expiring(item, protection, curve, until)))
                : OptionalDouble.empty();
    }

    private boolean isShort(double supply, double time) {
        return curve.mean(time) - supply + NetRequirement.expiring(item, protection, curve, time)
                >= Math.max(requirement.negligible(), Double.MIN_NORMAL);
    }

    /** Names the first late delivery that would do in place of today's order, or else the one that a shortage waits for. */
    private void adviseExpediting(double order) {
        Optional<Delivery> instead = requirement.late().stream()
                .filter(due -> order > 0 && suffices(due))
                .findFirst();
        Optional<Delivery> awaited = item.stock().deliveries().stream()
                .filter(due -> runsOut.isPresent() && !due.isDueBy(runsOut.getAsDouble()))
                .findFirst();
        if (instead.isPresent()) {
            double needed = Math.min(
                    protection.leadTime(),
                    firstShortage(0, protection.periods()).orElse(Double.POSITIVE_INFINITY));
            advise(OrderDiagnostics.EXPEDITE_INSTEAD, instead.get(), needed);
        } else if (awaited.isPresent()) {
            advise(OrderDiagnostics.EXPEDITE, awaited.get(), runsOut.getAsDouble());
        }
        expedites = instead.isPresent() || awaited.isPresent();
        double tooLate = requirement.late().stream()
                .filter(due -> !due.isDueBefore(protection.periods()))
                .mapToDouble(Delivery::units)
                .sum();
        if (order > 0 && tooLate > 0 && instead.isEmpty()) {
            diagnostics.add(OrderDiagnostics.DELIVERY_TOO_LATE.of(tooLate));
        }
    }

    private boolean suffices(Delivery late) {
        List<Delivery> moved = new ArrayList<>(item.stock().deliveries());
        moved.set(moved.indexOf(late), new Delivery(late.units(), protection.leadTime(), late.name(), false));
        ItemSpec expedited = item.withStock(new StockStatus(onHand, item.stock().undated(), moved));
        return new NetRequirement(expedited, protection, curve, rule).order().need() == 0
                && requirement.order().need() > 0;
    }

    /** A delivery is early if what comes before it would still hold the safety stock long after an order placed today arrived. */
    private void advisePostponing() {
        double safety = Math.max(0, rule.min() + item.unit() - curve.mean(protection.periods()));
        double supply = onHand + item.stock().undated();
        for (Delivery due : item.stock().deliveries()) {
            double needed = Math.min(
                    curve.timeToSell(supply - safety),
                    due.time() + item.limits().shelfLife());
            if (needed >= Math.max(due.time(), protection.periods()) + margin) {
                postpones = true;
                if (needed > calendar.year()) {
                    diagnostics.add(OrderDiagnostics.CANCEL.of(name(due), when(due)));
                } else {
                    advise(OrderDiagnostics.POSTPONE, due, needed);
                }
            }
            supply += due.units();
        }
    }

    private void advise(DiagnosticType advice, Delivery due, double needed) {
        diagnostics.add(advice.of(name(due), when(due), calendar.describe(needed)));
    }

    private String when(Delivery due) {
        return due.overdue() ? "already" : calendar.describe(due.time());
    }

    private static String name(Delivery due) {
        return "the " + Words.number(due.units(), 9) + (due.name().isEmpty() ? " on order" : " of order " + due.name());
    }
}

package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.goal.Aim;
import dev.inventory.planning.item.ClosedArrival;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.Expiry;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.time.ProtectionInterval;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One item's policy: its model's levels, moved for the supplier's lots, the shelf life and the limits on stock in turn. The
 * measures are those of what will really be ordered.
 */
public final class ItemPolicy {
    private static final ReorderRule NOT_STOCKED =
            new ReorderRule(-1, 0, 0, 0, 0, 0, 0, List.of(), ReorderRule.Basis.STATIONARY);

    private final ItemSpec item;

    /** Whether the maximum stock is that of the maximum cover. */
    private final boolean byCover;

    /** Whether a fill rate counts as a service level, since no demand is expected when the order arrives. */
    private final boolean nothingToFill;

    private final Forecast forecast;
    private final List<Diagnostic> ofProtection;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final ProtectionInterval protection;
    private final DemandCurve curve;
    private final UnconstrainedPolicy model;
    private final OrderEffects effects;
    private final Aim aim;

    /** The rule as its forecast measures it, and as it is expected to turn out. */
    private final ReorderRule predicted;

    private final ReorderRule rule;

    /** Finds the policy that reaches an aim, or throws an {@link InvalidInputException} that says why there is none. */
    public static ItemPolicy of(ItemSpec item, Forecast forecast, Aim aim) {
        var policy = new ItemPolicy(item.withGoal(aim.goal()), forecast, aim);
        return policy.predicted.fillRate() < aim.floor()
                        && item.lifeCycle() == LifeCycle.LIVE
                        && policy.meanDemand() > 0
                ? new ItemPolicy(item.withGoal(new ServiceGoal(ServiceGoal.Kind.FILL_RATE, aim.floor())), forecast, aim)
                : policy;
    }

    private ItemPolicy(ItemSpec asked, Forecast forecast, Aim aim) {
        this.aim = aim;
        this.forecast = forecast;
        var usable = UsableProtection.of(asked, forecast);
        protection = usable.interval();
        ofProtection = usable.diagnostics();
        nothingToFill = ClosedArrival.hasNothingToFill(asked, protection, forecast);
        ItemSpec given = nothingToFill
                ? asked.withGoal(new ServiceGoal(
                        ServiceGoal.Kind.SERVICE_LEVEL, asked.costs().goal().value()))
                : asked;
        curve = new DemandCurve(forecast, protection, given.calendar());
        // What expires cannot prevent a lost sale.
        boolean spoils = given.costs().lostSales()
                && given.limits().expires()
                && given.stock().onHand() != null;
        model = new UnconstrainedPolicy(
                spoils ? given.withStock(Expiry.lasting(given, protection, curve, protection.periods())) : given,
                forecast,
                protection);
        double most = given.limits().maximumAt(model.meanDemand());
        byCover = most < given.limits().maxStock();
        item = byCover ? given.withLimits(given.limits().withMaxStock(most)) : given;
        boolean live = item.lifeCycle() == LifeCycle.LIVE;
        effects = new OrderEffects(item, forecast, protection, curve, model, aim);
        predicted = live ? constrained(0) : NOT_STOCKED;
        rule = live ? expected(predicted) : predicted;
    }

    /** Takes another policy's model, and a function that gives the rule. */
    private ItemPolicy(ItemPolicy other, Function<ItemPolicy, ReorderRule> found) {
        item = other.item;
        byCover = other.byCover;
        nothingToFill = other.nothingToFill;
        ofProtection = other.ofProtection;
        forecast = other.forecast;
        protection = other.protection;
        curve = other.curve;
        model = other.model;
        effects = other.effects;
        aim = other.aim;
        predicted = found.apply(this);
        rule = expected(predicted);
    }

    /** Returns this policy with its levels lowered, but not below zero, before its limits on stock apply. */
    public ItemPolicy loweredBy(double units) {
        return item.lifeCycle() == LifeCycle.LIVE ? new ItemPolicy(this, copy -> copy.constrained(units)) : this;
    }

    /** Returns this policy without any warning about its own service, for a location whose customers are other locations. */
    public ItemPolicy asSource() {
        return new ItemPolicy(this, copy -> {
            diagnostics.stream()
                    .filter(said -> !said.code().equals(PolicyDiagnostics.SERVICE_LIMITED.code()))
                    .forEach(copy.diagnostics::add);
            return predicted;
        });
    }

    /** Returns this policy with measures that allow for more than its own model knows. */
    public ItemPolicy measuredAs(double averageStock, double fillRate, double cost) {
        return new ItemPolicy(this, copy -> {
            copy.diagnostics.addAll(diagnostics);
            return predicted.measuring(averageStock, fillRate, predicted.serviceLevel(), cost);
        });
    }

    /** Returns the item with the goal that was solved for, and with its maximum cover as a maximum stock. */
    public ItemSpec item() {
        return item;
    }

    /** Returns whether its aim lets it be stocked at all. */
    public boolean isStocked() {
        return aim.isStocked();
    }

    public Aim aim() {
        return aim;
    }

    /** Returns the rule as its forecast measures it, before any calibration. */
    public ReorderRule predicted() {
        return predicted;
    }

    /** Returns the rule, measured likewise, that its goal would give if any quantity could be ordered and kept. */
    public ReorderRule unconstrained() {
        return isStocked() ? model.rule() : NOT_STOCKED;
    }

    public ReorderRule rule() {
        return rule;
    }

    /** Measures other levels as the item's own were measured. Without a fixed cost only the upper level counts. */
    public ReorderRule evaluate(double reorderPoint, double orderUpTo) {
        if (reorderPoint == rule.reorderPoint()
                && Math.abs(orderUpTo - rule.orderUpTo()) <= 1e-12 * Math.abs(orderUpTo)) {
            return rule;
        }
        return expected(
                effects.evaluate(item.costs().fixedCost() > 0 ? reorderPoint : orderUpTo - item.unit(), orderUpTo));
    }

    /** Returns the interval that the levels protect, which is rounded up if the demand has no part periods, and may pass a closed day. */
    public ProtectionInterval protection() {
        return protection;
    }

    /** Returns the forecast's total over the protection interval. */
    public Demand protectedDemand() {
        return forecast.total(protection.periods());
    }

    public DemandCurve curve() {
        return curve;
    }

    /** Returns the units expected in an average period of those that today's order is for. */
    public double meanDemand() {
        return model.meanDemand();
    }

    /** Returns the units expected to be lost before today's order can arrive; zero if customers wait. */
    public double lostOnTheWay() {
        return model.lostOnTheWay();
    }

    public List<Diagnostic> diagnostics() {
        return Stream.concat(ofProtection.stream(), diagnostics.stream()).toList();
    }

    /** Says in short why the level is what it is, unless the plan's own columns already show that. */
    public Optional<Diagnostic> reason() {
        double expected = forecast.isStationary() || rule.orderUpTo() == 0
                ? 0
                : protectedDemand().mean();
        DiagnosticType reason =
                protection.review() == 1 ? PolicyDiagnostics.LEVEL_REASON : PolicyDiagnostics.REVIEW_LEVEL_REASON;
        return expected == 0 ? Optional.empty() : Optional.of(reason.of(expected, rule.safetyStock()));
    }

    private ReorderRule constrained(double lowering) {
        diagnostics.addAll(aim.diagnostics());
        diagnostics.addAll(model.diagnostics());
        ReorderRule fresh = effects.best();
        ReorderRule capped = underCeiling(lowering == 0 ? fresh : lowered(fresh, lowering));
        ServiceGoal goal = item.costs().goal();
        boolean heldDown = !capped.equals(fresh);
        boolean excused = heldDown || meanDemand() == 0;
        ReorderRule within = withinLimits(capped);
        // A shelf life has had its own search, and packs that round down are the user's choice of less.
        ReorderRule limited = goal.isTarget()
                        && !excused
                        && !effects.perishes()
                        && item.constraints().roundsUp()
                ? EarlierOrders.meetingTarget(item, within, aim.ceiling().level(), effects)
                : within;
        if (limited.reorderPoint() > within.reorderPoint() + 1) {
            diagnostics.add(PolicyDiagnostics.ORDERS_EARLIER.of(within.reorderPoint()));
        }
        diagnostics.addAll(effects.diagnostics(limited));
        // A shortage cost has weighed the shelf life, and packs that round up, against the service that they cost.
        boolean weighed =
                !goal.isTarget() && (effects.perishes() || item.constraints().packRounding() == RoundingMode.CEILING);
        ServiceCheck.of(goal, limited, heldDown || weighed ? capped : model.rule(), excused)
                .map(miss -> ServiceCheck.describe(miss, item, expected(limited), byCover))
                .ifPresent(diagnostics::add);
        if (nothingToFill && isStocked() && protectedDemand().mean() > 0) {
            diagnostics.add(PolicyDiagnostics.NOTHING_TO_FILL.of(100 * Math.min(goal.value(), limited.serviceLevel())));
        }
        return limited;
    }

    private ReorderRule lowered(ReorderRule found, double units) {
        double by = Math.min(found.reorderPoint() + item.unit(), item.counted() ? Math.rint(units) : units);
        return found.at(found.reorderPoint() - by, found.orderUpTo() - by);
    }

    /** A ceiling of zero orders only what is owed. Any other holds down the reorder point, and keeps the batch. */
    private ReorderRule underCeiling(ReorderRule free) {
        double ceiling = aim.ceiling().level();
        double excess = free.reorderPoint() + item.unit() - ceiling;
        if (ceiling == 0 || excess > 0) {
            aim.ceiling().reason().ifPresent(diagnostics::add);
        }
        if (ceiling == 0) {
            return effects.owedInLots()
                    .map(left -> NOT_STOCKED.measuring(
                            left.averageStock(), left.fillRate(), left.serviceLevel(), left.cost()))
                    .orElseGet(
                            () -> NOT_STOCKED.measuring(0, 0, protectedDemand().cdf(0), 0));
        }
        return excess > 0 ? effects.evaluate(free.reorderPoint() - excess, free.orderUpTo() - excess) : free;
    }

    /** Calibrates the fill rate. A buyer reads the safety stock as part of the reorder point. */
    private ReorderRule expected(ReorderRule found) {
        return found.measuring(found.averageStock(), aim.expected(found.fillRate()), found.serviceLevel(), found.cost())
                .withSafetyStock(Math.min(found.safetyStock(), Math.max(0, found.reorderPoint())));
    }

    private ReorderRule withinLimits(ReorderRule free) {
        if (item.limits().minStock() == 0 && Double.isInfinite(item.limits().maxStock())) {
            return free;
        }
        var limited = LimitedLevels.of(item, free, curve.mean(protection.periods()) - model.lostOnTheWay(), byCover);
        diagnostics.addAll(limited.diagnostics());
        return limited.reorderPoint() == free.reorderPoint() && limited.orderUpTo() == free.orderUpTo()
                ? free
                : effects.evaluate(limited.reorderPoint(), limited.orderUpTo());
    }
}

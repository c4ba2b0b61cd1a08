package dev.inventory.planning.policy;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One item's policy: the model that suits it, the levels that the model gives, and the measures of any others. */
public final class ItemPolicy {
    /** Sales lost before an order can arrive get a note from this share of the lead time's demand up. */
    private static final double NOTABLE_LOSS = 0.25;

    private final ItemSpec item;
    private final Forecast forecast;
    private final Demand demand;
    private final ProtectionInterval protection;
    private final StationaryPolicy stationary;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Choice choice;

    private record Choice(ReorderRule rule, LevelEvaluator evaluator, double lostOnTheWay) {}

    /** Finds the policy, or throws an {@link InvalidInputException} that says why there is none. */
    public ItemPolicy(ItemSpec item, Forecast forecast) {
        this.item = item;
        this.forecast = forecast;
        demand = ForecastDemand.of(item, forecast);
        demand.warnings().forEach(warning -> diagnostics.add(PolicyDiagnostics.DEMAND_WARNING.of(warning)));
        protection = usableProtection();
        stationary = new StationaryPolicy(item, demand, protection);
        choice = item.costs().lostSales() && demand.mean() > 0
                ? withLostSales()
                : new Choice(lookingAhead(stationary.find()), stationary::evaluate, 0);
        diagnostics.addAll(rule().diagnostics());
        if (rule().basis() == ReorderRule.Basis.FINITE_HORIZON) {
            diagnostics.add(PolicyDiagnostics.CHANGING_DEMAND.of());
        }
    }

    public ReorderRule rule() {
        return choice.rule();
    }

    /** Measures other levels as the item's own were measured. Without a fixed cost only the upper level counts. */
    public ReorderRule evaluate(double reorderPoint, double orderUpTo) {
        boolean own = reorderPoint == rule().reorderPoint() && orderUpTo == rule().orderUpTo();
        return own ? rule() : choice.evaluator().evaluate(reorderPoint, orderUpTo);
    }

    /** Returns the interval that the levels protect, whose lead time is rounded up if the demand has no part periods. */
    public ProtectionInterval protection() {
        return protection;
    }

    /** Returns the forecast's total over the protection interval. */
    public Demand protectedDemand() {
        return forecast.total(protection.periods());
    }

    /** Returns the units expected in an average period of those that today's order is for. */
    public double meanDemand() {
        return demand.mean();
    }

    /** Returns the units expected to be lost before today's order can arrive; zero if customers wait. */
    public double lostOnTheWay() {
        return choice.lostOnTheWay();
    }

    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** Says in short why the level is what it is, unless the plan's own columns already show that. */
    public Optional<Diagnostic> reason() {
        double expected = forecast.isStationary() || rule().orderUpTo() == 0
                ? 0
                : protectedDemand().mean();
        return expected == 0
                ? Optional.empty()
                : Optional.of(PolicyDiagnostics.LEVEL_REASON.of(expected, rule().safetyStock()));
    }

    private Choice withLostSales() {
        if (protection.leadTime() > IndependentPeriods.LONGEST_LEAD_TIME) {
            diagnostics.add(PolicyDiagnostics.TOO_LONG_TO_PROJECT.of());
            return new Choice(stationary.find(), stationary::evaluate, 0);
        }
        var lostSales = new LostSalesPolicy(item, forecast, protection);
        double lost = lostSales.lostOnTheWay();
        if (item.stock().onHand() != null
                && lost >= Math.max(1, NOTABLE_LOSS * demand.mean() * protection.leadTime())) {
            diagnostics.add(PolicyDiagnostics.LOST_BEFORE_ARRIVAL.of(lost));
        }
        if (item.costs().fixedCost() == 0) {
            return new Choice(lostSales.everyPeriod(), (reorderPoint, level) -> lostSales.evaluate(level), lost);
        }
        if (item.costs().goal().isTarget()) {
            return fromBackorders(lostSales, stationary.find());
        }
        var batches = new LostSalesBatches(item, lostSales, stationary, demand, protection);
        if (!batches.pays()) {
            double losingAll = item.costs().goal().shortageCost() * demand.mean();
            var notStocked = new ReorderRule(
                    -1,
                    0,
                    0,
                    0,
                    0,
                    losingAll,
                    List.of(PolicyDiagnostics.NOT_STOCKED.of()),
                    ReorderRule.Basis.STATIONARY);
            return new Choice(notStocked, stationary::evaluate, lost);
        }
        ReorderRule steady = batches.find();
        ReorderRule ahead = lookingAhead(steady);
        return ahead.basis() == ReorderRule.Basis.FINITE_HORIZON
                ? fromBackorders(lostSales, ahead)
                : new Choice(steady, batches.evaluator(steady), lost);
    }

    private Choice fromBackorders(LostSalesPolicy lostSales, ReorderRule unshifted) {
        double shift = lostSales.shift(unshifted);
        return new Choice(
                LostSalesPolicy.lowered(unshifted, shift),
                (reorderPoint, level) ->
                        LostSalesPolicy.lowered(stationary.evaluate(reorderPoint + shift, level + shift), shift),
                lostSales.lostOnTheWay());
    }

    private ReorderRule lookingAhead(ReorderRule steady) {
        if (!protection.equals(item.protection())) {
            return steady;
        }
        return new FiniteHorizonLevels(item, forecast, steady, demand.mean())
                .find()
                .map(levels -> stationary
                        .evaluate(levels.reorderPoint(), levels.orderUpTo())
                        .withBasis(ReorderRule.Basis.FINITE_HORIZON))
                .orElse(steady);
    }

    private ProtectionInterval usableProtection() {
        if (demand.isDivisible() || item.protection().hasWholeLeadTime()) {
            return item.protection();
        }
        ProtectionInterval rounded = item.protection().roundedUp();
        diagnostics.add(PolicyDiagnostics.LEAD_TIME_ROUNDED.of(rounded.leadTime(), forecast.distribution()));
        return rounded;
    }
}

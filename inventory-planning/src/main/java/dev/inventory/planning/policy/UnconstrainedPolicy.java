package dev.inventory.planning.policy;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.List;

/**
 * The model that suits an item, the levels that it gives if any quantity can be ordered and kept, and the measures of any others.
 * A review period is the model's unit of time, unless the solvers can count the backorders of each period within it.
 */
final class UnconstrainedPolicy {
    /** Sales lost before an order can arrive get a note from this share of the lead time's demand up. */
    private static final double NOTABLE_LOSS = 0.25;

    private final ItemSpec item;
    private final Forecast forecast;
    private final Demand demand;
    private final ProtectionInterval protection;
    private final StationaryPolicy stationary;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Choice choice;

    /** The periods in the model's unit of time, which is that of the fields above. */
    private final double periodsPerUnit;

    private record Choice(ReorderRule rule, LevelEvaluator evaluator, double lostOnTheWay) {}

    /** Finds the policy, or throws an {@link InvalidInputException} that says why there is none. */
    UnconstrainedPolicy(ItemSpec given, Forecast byPeriod, ProtectionInterval usable) {
        periodsPerUnit = countsEachPeriod(given, usable) ? 1 : usable.review();
        item = periodsPerUnit == 1 ? given : given.inReviews(usable);
        forecast = periodsPerUnit == 1 ? byPeriod : new ReviewForecast(byPeriod, usable, given.counted());
        protection = periodsPerUnit == 1 ? usable : item.protection();
        demand = ForecastDemand.of(item, forecast);
        demand.warnings().forEach(warning -> diagnostics.add(PolicyDiagnostics.DEMAND_WARNING.of(warning)));
        stationary = new StationaryPolicy(item, demand, protection);
        choice = item.costs().lostSales() && demand.mean() > 0
                ? withLostSales()
                : new Choice(lookingAhead(stationary.find()), stationary::evaluate, 0);
        diagnostics.addAll(choice.rule().diagnostics());
        if (choice.rule().basis() == ReorderRule.Basis.FINITE_HORIZON) {
            diagnostics.add(PolicyDiagnostics.CHANGING_DEMAND.of());
        }
    }

    /** Returns whether a backorder is charged at the end of each period of a review, and not only at the review's end. */
    static boolean countsEachPeriod(ItemSpec item, ProtectionInterval protection) {
        return protection.hasWholeReview()
                && !item.costs().goal().isTarget()
                && !item.costs().lostSales();
    }

    ReorderRule rule() {
        return perPeriod(choice.rule());
    }

    /** Measures other levels as the item's own were measured. Without a fixed cost only the upper level counts. */
    ReorderRule evaluate(double reorderPoint, double orderUpTo) {
        boolean own = reorderPoint == choice.rule().reorderPoint()
                && orderUpTo == choice.rule().orderUpTo();
        return perPeriod(own ? choice.rule() : choice.evaluator().evaluate(reorderPoint, orderUpTo));
    }

    /** Returns the units expected in an average period of those that today's order is for. */
    double meanDemand() {
        return demand.mean() / periodsPerUnit;
    }

    /** Returns the units expected to be lost before today's order can arrive; zero if customers wait. */
    double lostOnTheWay() {
        return choice.lostOnTheWay();
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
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
        LostSalesPolicy.Shift shift = lostSales.shift(unshifted);
        return new Choice(
                LostSalesPolicy.lowered(unshifted, shift),
                (reorderPoint, level) -> LostSalesPolicy.lowered(
                        stationary.evaluate(
                                Math.min(reorderPoint + shift.reorderPoint(), level + shift.orderUpTo() - item.unit()),
                                level + shift.orderUpTo()),
                        shift),
                lostSales.lostOnTheWay());
    }

    private ReorderRule lookingAhead(ReorderRule steady) {
        if (!protection.equals(item.protection()) || protection.review() != 1) {
            return steady;
        }
        return new FiniteHorizonLevels(item, forecast, steady, demand.mean())
                .find()
                .map(levels -> stationary
                        .evaluate(levels.reorderPoint(), levels.orderUpTo())
                        .withBasis(ReorderRule.Basis.FINITE_HORIZON))
                .orElse(steady);
    }

    /** At the period ends within a review, the stock still holds what the rest of the review will sell. It falls along a triangle, which a shortage makes both lower and shorter. */
    private ReorderRule perPeriod(ReorderRule rule) {
        if (periodsPerUnit == 1) {
            return rule;
        }
        double cycleStock = rule.fillRate() * rule.fillRate() * meanDemand() * Math.max(0, periodsPerUnit - 1) / 2;
        return rule.measuring(
                rule.averageStock() + cycleStock,
                rule.fillRate(),
                rule.serviceLevel(),
                (rule.cost() + item.costs().holdingCost() * cycleStock) / periodsPerUnit);
    }
}

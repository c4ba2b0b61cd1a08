package dev.inventory.planning.policy;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.goal.Aim;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.List;
import java.util.Optional;

/** What an item's lots, shelf life and maximum stock do to its model's rule, each measured in the one way that suits the item. */
final class OrderEffects implements LevelEvaluator {
    private final ItemSpec item;
    private final UnconstrainedPolicy model;
    private final boolean bought;
    private final Optional<LotSizeEffect> lots;
    private final Optional<PerishableLevels> perishable;
    private final Optional<SimulatedMeasures> simulated;

    OrderEffects(
            ItemSpec item,
            Forecast forecast,
            ProtectionInterval protection,
            DemandCurve curve,
            UnconstrainedPolicy model,
            Aim aim) {
        this.item = item;
        this.model = model;
        ReorderRule free = model.rule();
        boolean sells = item.lifeCycle() == LifeCycle.LIVE && model.meanDemand() > 0;
        boolean lostSales = item.costs().lostSales();
        bought = sells && aim.isStocked() && (free.orderUpTo() > 0 || !lostSales);
        // What customers wait for comes in whole lots, even if the item is not stocked.
        boolean owed = sells && aim.leavesOut() && !lostSales;
        boolean trimmed = bought
                && Double.isFinite(item.limits().maxStock())
                && LimitedLevels.mayTrimOrders(item, free, curve.mean(protection.periods()) - model.lostOnTheWay());
        double span = trimmed || owed ? item.unit() : free.orderUpTo() - free.reorderPoint();
        lots = bought || owed ? LotSizeEffect.of(item, forecast, protection, model, span) : Optional.empty();
        perishable = bought ? PerishableLevels.of(item, protection, curve, model) : Optional.empty();
        // The models of lots and batches let demand wait, which is far out once a maximum keeps the shelf short.
        boolean unmodelled = bought
                && trimmed
                && lostSales
                && (lots.isPresent() || item.costs().fixedCost() > 0)
                && SimulatedMeasures.suit(item, protection, curve);
        simulated = perishable.isEmpty() && unmodelled
                ? Optional.of(new SimulatedMeasures(
                        item.withLimits(item.limits().withoutShelfLife()), protection, curve, model))
                : perishable.map(levels -> levels.measures);
    }

    /** Returns the model's rule, moved for the lots and the shelf life. */
    ReorderRule best() {
        ReorderRule inLots =
                lots.filter(effect -> bought).map(LotSizeEffect::best).orElse(model.rule());
        return perishable
                .map(levels -> levels.best(inLots))
                .or(() -> simulated.map(measures -> measures.evaluate(inLots.reorderPoint(), inLots.orderUpTo())))
                .orElse(inLots);
    }

    @Override
    public ReorderRule evaluate(double reorderPoint, double orderUpTo) {
        return simulated
                .map(measures -> measures.evaluate(reorderPoint, orderUpTo))
                .or(() -> lots.map(effect -> effect.evaluate(reorderPoint, orderUpTo)))
                .orElseGet(() -> model.evaluate(reorderPoint, orderUpTo));
    }

    /** Measures the ordering of only what is owed, if that leaves part of a lot on the shelf. */
    Optional<ReorderRule> owedInLots() {
        return lots.map(effect -> effect.evaluate(-item.unit(), 0));
    }

    /** Returns whether enough would expire to move its levels. */
    boolean perishes() {
        return perishable.isPresent();
    }

    /** Says what a rule wastes, or how its measures are approximate. */
    List<Diagnostic> diagnostics(ReorderRule rule) {
        if (!bought && lots.isPresent()) {
            return List.of(PolicyDiagnostics.OWED_IN_LOTS.of());
        }
        return perishable
                .map(levels -> levels.diagnostics(rule))
                .or(() -> simulated.map(measures -> List.of(PolicyDiagnostics.SIMULATED.of())))
                .orElseGet(() -> lots.flatMap(effect -> effect.approximation(rule)).stream()
                        .toList());
    }
}

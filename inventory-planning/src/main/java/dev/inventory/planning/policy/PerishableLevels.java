package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/**
 * The levels of an item whose stock may expire. As in the {@code perishable} model, a unit is worth buying only if the sales
 * that it saves outweigh its price when it is thrown away. The exact model is too slow for a catalogue, so the levels are
 * searched by simulation.
 */
final class PerishableLevels {

    /** A shelf life is ignored if less than this share of a full stock would outlast it. */
    private static final double NEGLIGIBLE = 1e-3;

    /** Waste above this share of what is bought is a warning. */
    private static final double MUCH_WASTE = 0.1;

    /** The batches that are tried, as shares of the demand of a shelf life. */
    private static final double[] BATCHES = {1, 0.7, 0.4};

    /** The search reaches this many sds above the level that ignores expiry. */
    private static final double REACH = 3;

    private final ItemSpec item;
    private final UnconstrainedPolicy model;
    private final double sd;

    final SimulatedMeasures measures;

    private PerishableLevels(
            ItemSpec item, ProtectionInterval protection, DemandCurve curve, UnconstrainedPolicy model) {
        this.item = item;
        this.model = model;
        sd = Math.sqrt(curve.variance(protection.periods()));
        measures = new SimulatedMeasures(item, protection, curve, model);
    }

    /** Returns the search, unless next to nothing would expire. */
    static Optional<PerishableLevels> of(
            ItemSpec item, ProtectionInterval protection, DemandCurve curve, UnconstrainedPolicy model) {
        if (!item.limits().expires()) {
            return Optional.empty();
        }
        double gone = protection.leadTime() + item.limits().shelfLife();
        double full = Math.max(
                        model.rule().orderUpTo() + model.lostOnTheWay(),
                        item.limits().minStock() + curve.mean(protection.periods()))
                + item.constraints().smallest(item.counted())
                - item.unit();
        Demand sold = new AutoFitter(item.counted())
                .fit(curve.mean(gone), curve.variance(gone))
                .demand();
        return sold.expectedExcess(full) > NEGLIGIBLE * full
                ? Optional.of(new PerishableLevels(item, protection, curve, model))
                : Optional.empty();
    }

    /** Returns the cheapest rule that meets the goal, starting from one that ignores expiry. */
    ReorderRule best(ReorderRule lasting) {
        double span = lasting.orderUpTo() - lasting.reorderPoint();
        ServiceGoal goal = item.costs().goal();
        return Arrays.stream(BATCHES)
                .map(share -> Math.min(
                        span, share * model.meanDemand() * item.limits().shelfLife()))
                .map(batch -> item.counted() ? Math.max(1, Math.floor(batch)) : batch)
                .distinct()
                .mapToObj(batch -> withBatch(batch, lasting.reorderPoint(), span - batch))
                .min(Comparator.comparingDouble((ReorderRule rule) ->
                                goal.isTarget() ? Math.max(0, goal.value() - rule.service(goal)) : 0)
                        .thenComparingDouble(ReorderRule::cost))
                .orElseThrow();
    }

    /** Says how much a rule wastes. */
    List<Diagnostic> diagnostics(ReorderRule rule) {
        double waste = measures.waste(rule);
        double sold = model.meanDemand() * (item.costs().lostSales() ? rule.fillRate() : 1);
        double share = waste > 0 ? waste / (waste + sold) : 0;
        Diagnostic expected = (share > MUCH_WASTE ? PolicyDiagnostics.MUCH_WASTE : PolicyDiagnostics.EXPECTED_WASTE)
                .of(waste, 100 * share);
        return waste > 0 && item.costs().unitCost() == 0 && !item.costs().goal().isTarget()
                ? List.of(expected, PolicyDiagnostics.WASTE_UNPRICED.of())
                : List.of(expected);
    }

    /** A batch that was cut no longer gives its service, so the point may rise by as much. */
    private ReorderRule withBatch(double batch, double start, double cut) {
        double stride =
                item.counted() ? Math.max(1, Math.floor(sd / 16)) : Math.max(sd / 16, 1e-3 * model.meanDemand());
        // With lost sales, a level that the lead time's demand uses up orders nothing, and all such levels cost the
        // same.
        double floor = item.costs().lostSales() ? Math.max(0, measures.usedUp()) : -batch;
        double lowest = Math.ceil((floor - start) / stride);
        double highest = Math.max(lowest, 0) + Math.ceil((REACH * sd + cut) / stride);
        LongFunction<ReorderRule> moved = strides ->
                measures.evaluate(start + stride * (double) strides, start + stride * (double) strides + batch);
        ServiceGoal goal = item.costs().goal();
        // A life shorter than the review puts a target out of reach. The aim is then that share of what can be served
        // at all.
        ReorderRule most = moved.apply((long) highest);
        Predicate<ReorderRule> suffices = most.service(goal) >= goal.value()
                ? rule -> rule.service(goal) >= goal.value()
                : rule -> rule.fillRate() >= goal.value() * most.fillRate();
        return moved.apply(Search.firstWhole(
                strides -> (double) strides >= lowest
                        && ((double) strides >= highest
                                || (goal.isTarget()
                                        ? suffices.test(moved.apply(strides))
                                        : moved.apply(strides + 1).cost()
                                                >= moved.apply(strides).cost())),
                0,
                Math.max(1, sd / stride / 2)));
    }
}

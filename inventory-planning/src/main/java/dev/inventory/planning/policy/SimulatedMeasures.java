package dev.inventory.planning.policy;

import dev.inventory.planning.item.DemandCurve;
import dev.inventory.planning.item.Expiry;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.HashMap;
import java.util.Map;

/** Measures today's levels by simulation, where no model does: if stock expires, or a maximum trims the lots of an item that loses sales. */
final class SimulatedMeasures implements LevelEvaluator {
    /** Bound: at fewer counted units a step, the simulation has too few sales to give a fill rate to about a point. */
    private static final double LEAST_RATE = 0.3;

    private final ItemSpec item;
    private final ReorderRule own;
    private final RuleSimulation simulation;

    /** What turns today's levels into the simulation's, whose demand is steady and which has lost nothing yet. */
    private final double toSteady;

    private final Map<MinMax, RuleSimulation.Result> played = new HashMap<>();

    SimulatedMeasures(ItemSpec item, ProtectionInterval protection, DemandCurve curve, UnconstrainedPolicy model) {
        this.item = item;
        own = model.rule();
        double span = protection.periods();
        // A maximum binds over the whole interval, and what expires turns on the sales that follow it.
        double rate = item.limits().expires() ? model.meanDemand() : curve.mean(span) / span;
        simulation = new RuleSimulation(item, protection, rate, curve.variance(span) / span);
        double leadTime = protection.leadTime();
        double lost = item.stock().onHand() == null || !item.limits().expires()
                ? 0
                : Expiry.of(item, item.stock().dueBy(leadTime), protection, curve, span)
                        .lostBy(leadTime);
        toSteady = lost + simulation.protectedMean() - curve.mean(span);
    }

    /** Returns whether the simulation does better than a model in which demand waits. Its lead time does not vary. */
    static boolean suit(ItemSpec item, ProtectionInterval protection, DemandCurve curve) {
        double step = protection.hasWholeLeadTime() && protection.hasWholeReview()
                ? 1
                : item.calendar().periodsIn(1);
        return protection.leadTimeSd() == 0
                && (!item.counted() || step * curve.mean(protection.periods()) >= LEAST_RATE * protection.periods());
    }

    @Override
    public ReorderRule evaluate(double reorderPoint, double orderUpTo) {
        RuleSimulation.Result result = play(reorderPoint, orderUpTo);
        return own.at(reorderPoint, orderUpTo)
                .measuring(result.stock(), result.fillRate(), result.serviceLevel(), result.cost());
    }

    /** Returns the units that expire in a period. */
    double waste(ReorderRule rule) {
        return play(rule.reorderPoint(), rule.orderUpTo()).waste();
    }

    /** Returns the level of today that the lead time's demand uses up. */
    double usedUp() {
        return simulation.leadTimeMean() - toSteady;
    }

    private RuleSimulation.Result play(double reorderPoint, double orderUpTo) {
        double shift = item.counted() ? Math.rint(toSteady) : toSteady;
        return played.computeIfAbsent(
                new MinMax(reorderPoint, orderUpTo),
                unused -> simulation.play(
                        reorderPoint + shift, orderUpTo + shift, item.limits().maxStock()));
    }
}

package dev.inventory.policies.markov;

import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.policies.montecarlo.BatchedRun;
import dev.inventory.policies.montecarlo.PeriodProcess;
import dev.inventory.policies.montecarlo.Totals;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Plays a rule: receive, order, meet demand, discard, pay. Demand below zero counts as none. */
public final class StockProcess implements PeriodProcess {
    private final StockSystem system;
    private final OrderRule rule;
    private final DoubleSupplier demands;
    private final double[] state;

    /** The delivery that is already on the shelf when the period begins. */
    private double received;

    StockProcess(StockSystem system, OrderRule rule, DoubleSupplier demands) {
        this.system = system;
        this.rule = rule;
        this.demands = demands;
        state = new double[system.slots()];
    }

    /** Plays a run. An opening stock has its whole life ahead of it. */
    public static BatchedRun run(StockSystem system, OrderRule rule, SimulationSettings settings) {
        var random = new SplittableRandom(settings.seed());
        var process = new StockProcess(system, rule, () -> system.demand().sample(random));
        process.state[system.shelfSlots() - 1] = BatchedRun.openingStockOnHand(settings);
        return new BatchedRun(process, settings, system.slots());
    }

    @Override
    public void play(long period, Totals totals, @Nullable Consumer<TraceStep> listener) {
        boolean atOnce = system.leadTime() == 0;
        double order = rule.order(state);
        if (atOnce) {
            state[state.length - 1] += order;
            received = order;
        }
        double demand = Math.max(0, demands.getAsDouble());
        double onHand = system.onHand(state);
        double due = atOnce ? 0 : system.leadTime() == 1 ? order : state[system.shelfSlots()];
        double wasted = system.sellAndAge(state, demand);
        state[state.length - 1] += atOnce ? 0 : order;
        double left = onHand > demand ? onHand - demand - wasted : 0;
        boolean served = demand - onHand <= LevelRule.ROUNDING * demand;
        totals.time++;
        totals.timeWithoutShortage += served ? 1 : 0;
        totals.orders += order > 0 ? 1 : 0;
        totals.bought += order;
        totals.onHand += left;
        totals.demand += demand;
        totals.unserved += served ? 0 : demand - onHand;
        totals.wasted += wasted;
        if (listener != null) {
            listener.accept(
                    new TraceStep((double) period, "", received, order, demand, left, StockSystem.position(state)));
        }
        received = due;
    }

    @Override
    public double stepsPerPeriod() {
        return state.length;
    }
}

package dev.inventory.policies.disruptions;

import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.policies.montecarlo.PeriodProcess;
import dev.inventory.policies.montecarlo.Totals;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Plays a base-stock level: receive, order if the supplier is up, meet demand, pay. */
final class DisruptedBaseStock implements PeriodProcess {
    /** Fractions that should cancel leave noise of up to this share of the level, which is no backorder. */
    private static final double ROUNDING = 1e-9;

    private final BaseStockDisruptionsProblem problem;
    private final double level;
    private final RandomGenerator random;

    /** The units due in each period, by its remainder. */
    private final double[] due;

    private boolean up = true;
    private double netStock;
    private double position;

    DisruptedBaseStock(BaseStockDisruptionsProblem problem, double level, SimulationSettings settings) {
        this.problem = problem;
        this.level = level;
        random = new SplittableRandom(settings.seed());
        due = new double[problem.leadTime() + 1];
        netStock = settings.openingStock().orElse(level);
        position = netStock;
    }

    @Override
    public void play(long period, Totals totals, @Nullable Consumer<TraceStep> listener) {
        double order = up && position < level ? level - position : 0;
        position = order > 0 ? level : position;
        due[(int) ((period + problem.leadTime()) % due.length)] = order;
        double received = due[(int) (period % due.length)];
        netStock += received;
        double demand = problem.demand().sample(random);
        double owed = Math.max(0, -netStock);
        netStock -= demand;
        position -= demand;
        totals.time++;
        totals.timeWithoutShortage += netStock >= -ROUNDING * Math.abs(level) ? 1 : 0;
        totals.orders += order > 0 ? 1 : 0;
        totals.onHand += Math.max(0, netStock);
        totals.backorders += Math.max(0, -netStock);
        totals.demand += demand;
        totals.unserved += Math.max(0, -netStock) - owed;
        if (listener != null) {
            listener.accept(new TraceStep((double) period, "", received, order, demand, netStock, position));
        }
        double chance = random.nextDouble();
        up = up ? chance >= problem.disruptionProbability() : chance < problem.recoveryProbability();
    }
}

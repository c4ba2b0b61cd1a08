package dev.inventory.policies.markov;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.policies.montecarlo.Totals;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A system on a grid with bounded states, and the work that its transitions would take. */
final class DecisionProcess {
    final StockSystem system;
    final SteppedDemand demand;
    final StateSpace space;

    /** The steps that demand can take, rising. */
    final int[] values;

    private long transitions;
    private double work;

    private DecisionProcess(StockSystem system, SteppedDemand demand, StateSpace space) {
        this.system = system;
        this.demand = demand;
        this.space = space;
        ProbabilityTable table = demand.table();
        values = IntStream.rangeClosed((int) table.first(), (int) table.last())
                .filter(k -> table.probability(k) > 0)
                .toArray();
        space.forEach((state, index) -> {
            int outcomes = outcomes(system.onHand(state));
            double orders = space.mostOrder(state) + 1;
            transitions += outcomes;
            work += system.leadTime() == 0 ? outcomes + orders : outcomes * orders;
        });
    }

    /** Returns the process, or nothing if it has too many states. */
    static Optional<DecisionProcess> of(StockSystem system, SteppedDemand demand, StateBounds bounds) {
        return StateSpace.of(system, bounds).map(space -> new DecisionProcess(system, demand, space));
    }

    /** Returns the pairs of a state and an outcome of demand. */
    long transitions() {
        return transitions;
    }

    /** Returns the products in one pass over every state, order and outcome. */
    double work() {
        return work;
    }

    /** Rounds a point of a grid to whole units if demand is a count. */
    double wholeIfCounted(double units) {
        return !demand.exact() && system.demand().isDiscrete() ? Math.rint(units) : units;
    }

    /** Returns how many outcomes differ: each value below the stock, and then all the rest as one. */
    int outcomes(double onHand) {
        int found = Arrays.binarySearch(values, (int) onHand);
        return Math.min(values.length, 1 + (found >= 0 ? found : -found - 1));
    }

    /** Adds what is expected of a period that meets demand from the given state, in units and times a weight. */
    void addPeriod(double[] state, double weight, Totals totals) {
        ProbabilityTable table = demand.table();
        double onHand = system.onHand(state);
        double left = table.expectedExcess(onHand);
        double wasted = !system.perishes()
                ? 0
                : system.newestFirst()
                        ? left - table.expectedExcess(onHand - state[0])
                        : table.expectedExcess(state[0]);
        double units = weight * demand.step();
        totals.time += weight;
        totals.timeWithoutShortage += weight * table.cdf(onHand);
        totals.onHand += units * (left - wasted);
        totals.demand += units * demand.mean();
        totals.unserved += units * demand.expectedShortage(onHand);
        totals.wasted += units * wasted;
    }
}

package dev.inventory.policies.markov;

import dev.inventory.api.demand.internal.Grids;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Finds a table of orders: on the demand's own lattice if that is small enough, and otherwise on a coarser grid. */
public final class TableSearch {
    /** Says what the limit is, for a refusal. */
    public static final String LIMIT =
            "The stock, by age and on order, can be in too many states to search: the limits are 1,500,000 states, 16,000,000 transitions, and 2e8 products in a pass.";

    private static final long MOST_TRANSITIONS = 16_000_000;
    private static final double MOST_WORK = 2e8;

    /** A grid is refined only while a pass takes fewer products than this. */
    private static final double MOST_WORK_WHEN_REFINED = 4e6;

    /** Rounding to half the demand's spread adds about 2% to its deviation. */
    private static final double FEWEST_STEPS_PER_SPREAD = 2;

    private static final double MOST_STEPS_PER_SPREAD = 32;
    private static final double REFINEMENT = Math.sqrt(2);

    private final StockSystem system;
    private final double[] asked;
    private final double maxOrder;
    private final Function<SteppedDemand, StateBounds> bounds;

    /**
     * Creates the search.
     *
     * @param states those whose orders are wanted, which the table must hold
     * @param maxOrder the limit on an order, which the grid must hold; infinite for none
     * @param bounds the states and orders to search on a grid
     */
    public TableSearch(
            StockSystem system,
            List<List<Double>> states,
            double maxOrder,
            Function<SteppedDemand, StateBounds> bounds) {
        this.system = system;
        this.maxOrder = maxOrder;
        this.bounds = bounds;
        asked = states.stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Returns the orders with the least long-run cost, or nothing if the problem is past the {@link #LIMIT}. */
    public Optional<Evaluation> optimal() {
        return process().flatMap(this::confirmedOptimum).map(Evaluation::of);
    }

    /** Returns the myopic orders, or nothing if the problem is past the {@link #LIMIT}. */
    public Optional<Evaluation> myopic() {
        return process().map(Transitions::new).map(OrderTable::myopic).map(Evaluation::of);
    }

    private Optional<OrderTable> confirmedOptimum(DecisionProcess process) {
        OrderTable table = ValueIteration.optimum(new Transitions(process));
        StateBounds tried = process.space.bounds();
        if (tried.proven() || !table.reachesBound()) {
            return Optional.of(table);
        }
        return within(process.demand, StateBounds.tentative(tried.position() * 5 / 4 + 1), MOST_WORK)
                .flatMap(this::confirmedOptimum);
    }

    private Optional<DecisionProcess> process() {
        return SteppedDemand.onLattice(
                        system.demand(), DoubleStream.concat(Arrays.stream(asked), DoubleStream.of(maxOrder)))
                .flatMap(demand -> on(demand, MOST_WORK))
                .or(this::onFinestGrid);
    }

    private Optional<DecisionProcess> onFinestGrid() {
        double spread = Grids.spread(system.demand());
        Optional<DecisionProcess> finest = Optional.empty();
        for (double steps = FEWEST_STEPS_PER_SPREAD; steps <= MOST_STEPS_PER_SPREAD; steps *= REFINEMENT) {
            double step = gridStep(spread / steps);
            Optional<DecisionProcess> finer = step > 0
                    ? on(
                            SteppedDemand.rounded(system.demand(), step),
                            finest.isEmpty() ? MOST_WORK : MOST_WORK_WHEN_REFINED)
                    : Optional.empty();
            if (finer.isEmpty()) {
                break;
            }
            finest = finer;
        }
        return finest;
    }

    /** Returns a step up to the one wanted that keeps whole units whole, or else divides the limit on an order. */
    private double gridStep(double wanted) {
        if (system.demand().isDiscrete()) {
            return Math.floor(wanted);
        }
        return maxOrder > 0 && Double.isFinite(maxOrder) ? maxOrder / Math.ceil(maxOrder / wanted) : wanted;
    }

    private Optional<DecisionProcess> on(SteppedDemand demand, double mostWork) {
        StateBounds needed = bounds.apply(demand);
        int largest = demand.stepsIn(Arrays.stream(asked).max().orElse(0));
        return within(demand, needed.withSlotsOf(Math.min(largest, needed.position())), mostWork);
    }

    private Optional<DecisionProcess> within(SteppedDemand demand, StateBounds limits, double mostWork) {
        return DecisionProcess.of(system, demand, limits)
                .filter(process -> process.transitions() <= MOST_TRANSITIONS && process.work() <= mostWork);
    }
}

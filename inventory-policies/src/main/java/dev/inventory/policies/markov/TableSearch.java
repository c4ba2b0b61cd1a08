package dev.inventory.policies.markov;

import dev.inventory.api.demand.internal.Grids;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
    private final List<List<Double>> states;
    private final Function<SteppedDemand, StateBounds> bounds;

    /**
     * Creates the search.
     *
     * @param states those whose orders are wanted, which the table holds if that keeps it exact
     * @param bounds the states and orders to search on a grid; an order past the system's limit says that the limit binds
     */
    public TableSearch(StockSystem system, List<List<Double>> states, Function<SteppedDemand, StateBounds> bounds) {
        this.system = system;
        this.states = states;
        this.bounds = bounds;
    }

    /**
     * Returns the orders with the least long-run cost, or nothing if the problem is past the {@link #LIMIT}.
     *
     * @param rivals rules with levels, which are priced only if the table is not proven best, and replace it if cheaper
     */
    public Optional<Evaluation> optimal(Supplier<List<LevelRule>> rivals) {
        return first(this::confirmedOptimum).map(table -> {
            Evaluation found = Evaluation.of(table, states);
            return table.transitions.process.demand.exact() && table.unsettled == null
                    ? found
                    : found.orCheaper(rivals.get());
        });
    }

    /** Returns the myopic orders, or nothing if the problem is past the {@link #LIMIT}. */
    public Optional<Evaluation> myopic() {
        return first(process -> Optional.of(OrderTable.myopic(new Transitions(process))))
                .map(table -> Evaluation.of(table, states));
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

    /** Gives up the states that were asked for before it gives up the demand's lattice, so that they never change the cost. */
    private Optional<OrderTable> first(Function<DecisionProcess, Optional<OrderTable>> solve) {
        double[] asked = states.stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
        double largest = Arrays.stream(asked).max().orElse(0);
        Optional<SteppedDemand> own = lattice();
        Optional<SteppedDemand> finer = lattice(asked)
                .filter(demand -> own.isEmpty() || demand.step() < own.get().step());
        return finer.flatMap(demand -> on(demand, largest, MOST_WORK))
                .flatMap(solve)
                .or(() -> own.filter(demand -> largest > 0)
                        .flatMap(demand -> on(demand, largest, MOST_WORK))
                        .flatMap(solve))
                .or(() -> own.flatMap(demand -> on(demand, 0, MOST_WORK))
                        .or(this::onFinestGrid)
                        .flatMap(solve));
    }

    /** Returns demand on a lattice through some quantities, and through the limit on an order if that can bind. */
    private Optional<SteppedDemand> lattice(double... quantities) {
        return SteppedDemand.onLattice(system.demand(), Arrays.stream(quantities))
                .filter(demand -> Double.isInfinite(system.maxOrder())
                        || bounds.apply(demand).order() <= demand.stepsIn(system.maxOrder()))
                .or(() -> SteppedDemand.onLattice(
                        system.demand(),
                        DoubleStream.concat(Arrays.stream(quantities), DoubleStream.of(system.maxOrder()))));
    }

    private Optional<DecisionProcess> onFinestGrid() {
        double spread = system.demand().sd() > 0
                ? Grids.spread(system.demand())
                : system.demand().mean();
        Optional<DecisionProcess> finest = Optional.empty();
        for (double steps = FEWEST_STEPS_PER_SPREAD; steps <= MOST_STEPS_PER_SPREAD; steps *= REFINEMENT) {
            double step = gridStep(spread / steps);
            Optional<DecisionProcess> finer = step > 0
                    ? on(
                            SteppedDemand.rounded(system.demand(), step),
                            0,
                            finest.isEmpty() ? MOST_WORK : MOST_WORK_WHEN_REFINED)
                    : Optional.empty();
            if (finer.isEmpty()) {
                break;
            }
            finest = finer;
        }
        return finest;
    }

    /** Returns a step near the one wanted that divides the limit on an order. For counts it is at least one unit. */
    private double gridStep(double wanted) {
        double limit = system.maxOrder();
        boolean counted = system.demand().isDiscrete();
        double step = counted ? Math.max(1, Math.floor(wanted)) : wanted;
        double parts = Math.min(Math.ceil(limit / step), counted ? Math.floor(limit) : Double.POSITIVE_INFINITY);
        return parts > 0 && Double.isFinite(parts) ? limit / parts : step;
    }

    private Optional<DecisionProcess> on(SteppedDemand demand, double unitsInSlot, double mostWork) {
        StateBounds needed = bounds.apply(demand).withOrdersUpTo(demand.stepsIn(system.maxOrder()));
        int slot = demand.stepsIn(unitsInSlot + demand.step() / 2);
        return within(demand, needed.withSlotsOf(Math.min(slot, needed.position())), mostWork);
    }

    private Optional<DecisionProcess> within(SteppedDemand demand, StateBounds limits, double mostWork) {
        return DecisionProcess.of(system, demand, limits)
                .filter(process -> process.transitions() <= MOST_TRANSITIONS && process.work() <= mostWork);
    }
}

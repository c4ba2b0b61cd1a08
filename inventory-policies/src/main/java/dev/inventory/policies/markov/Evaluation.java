package dev.inventory.policies.markov;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Range;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.StateOrder;
import dev.inventory.policies.montecarlo.BatchedRun;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.montecarlo.Totals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule with its long-run measures: exact from its Markov chain where that is in reach, and otherwise simulated. */
public final class Evaluation {
    private static final int SIMULATED_PERIODS = 1_000_000;

    /** Not the default seed of a simulation, so that one is an independent check. */
    private static final long SEED = 0x5eed;

    /** The most transitions in the chain of a rule with levels, which a search builds many times. */
    private static final long MOST_TRANSITIONS = 4_000_000;

    private static final int STATES_SHOWN = 10;

    /** Exact costs that differ by less than this share tie. */
    private static final double TIE = 1e-9;

    private final StockSystem system;
    private final OrderRule rule;
    private final Caveats caveats;
    private final Totals perPeriod;
    private final List<double[]> likeliest;

    private Evaluation(
            StockSystem system, OrderRule rule, @Nullable Totals exact, List<double[]> likeliest, Caveats caveats) {
        this.system = system;
        this.rule = rule;
        this.caveats = caveats.from(system.demand());
        this.likeliest = likeliest;
        perPeriod = exact != null ? exact : simulate();
    }

    /** Evaluates a rule with levels. */
    public static Evaluation of(StockSystem system, LevelRule rule) {
        Totals exact = chain(system, rule)
                .flatMap(process -> exactTotals(process, rule))
                .orElse(null);
        return new Evaluation(system, rule, exact, List.of(), new Caveats());
    }

    /** Evaluates a stock that starts every period at the same level, and expires at its end. */
    public static Evaluation ofSinglePeriods(StockSystem system, double stock) {
        Demand demand = system.demand();
        var period = new Totals();
        period.time = 1;
        period.timeWithoutShortage = demand.cdf(stock);
        period.orders = stock > 0 ? 1 : 0;
        period.bought = stock;
        period.demand = demand.expectedShortage(0);
        period.unserved = demand.expectedShortage(stock);
        period.wasted = Math.max(0, demand.expectedExcess(stock) - demand.expectedExcess(0));
        boolean atOnce = system.leadTime() == 0;
        double[] steady = new double[system.slots()];
        Arrays.fill(steady, atOnce ? 0 : stock);
        return new Evaluation(
                system,
                state -> atOnce ? Math.max(0, stock - state[0]) : stock,
                period,
                stock > 0 ? List.of(steady) : List.of(),
                new Caveats());
    }

    /** Evaluates a table. One that was found for rounded demand is simulated against the demand itself. */
    static Evaluation of(OrderTable table, List<List<Double>> states) {
        DecisionProcess process = table.transitions.process;
        var caveats = new Caveats();
        if (!process.demand.exact()) {
            caveats.approximate(
                    "The orders are found for demand rounded to a grid of " + Words.number(process.demand.step(), 3)
                            + " units. Finer ones may cost less, and much less if demand has a few far-apart values.");
        }
        IntStream.range(0, states.size())
                .filter(i -> !table.holds(process.system.state(states.get(i))))
                .forEach(i -> caveats.approximate("states[" + i
                        + "] is too large or too finely divided to search, so its order is estimated from the nearest state."
                        + " The cost is not affected."));
        Range unsettled = table.unsettled;
        if (unsettled != null) {
            caveats.approximate("The search stopped at its limit of work, with the least cost between "
                    + Words.number(unsettled.lower(), 10) + " and " + Words.number(unsettled.upper(), 10) + ".");
        }
        Optional<StationaryDistribution> shares = StationaryDistribution.of(table);
        Totals exact = shares.filter(unused -> process.demand.exact())
                .map(StationaryDistribution::perPeriod)
                .orElse(null);
        List<double[]> likeliest =
                shares.map(found -> found.likeliestOrdering(STATES_SHOWN)).orElse(List.of());
        return new Evaluation(process.system, table, exact, likeliest, caveats);
    }

    /** Returns the chain of a rule with levels, if they share a lattice with the demand and it is small enough. */
    static Optional<DecisionProcess> chain(StockSystem system, LevelRule rule) {
        return SteppedDemand.onLattice(system.demand(), rule.quantities())
                .filter(demand -> demand.stepsIn(rule.level()) < SteppedDemand.MOST_STEPS)
                .flatMap(demand -> DecisionProcess.of(
                        system,
                        demand,
                        StateBounds.of(
                                demand.stepsIn(rule.level()), demand.stepsIn(Math.min(rule.level(), rule.cap())))))
                .filter(process -> process.transitions() <= MOST_TRANSITIONS);
    }

    static Optional<Totals> exactTotals(DecisionProcess process, LevelRule rule) {
        return StationaryDistribution.of(OrderTable.of(process, rule)).map(StationaryDistribution::perPeriod);
    }

    /** Returns this table's evaluation, or that of the cheapest rule that beats it. */
    Evaluation orCheaper(List<LevelRule> rivals) {
        Evaluation best = this;
        for (LevelRule rival : rivals) {
            Evaluation other = of(system, rival);
            best = other.cost() < best.cost() * (1 - TIE) ? other : best;
        }
        if (best.rule instanceof LevelRule) {
            best.caveats.approximate(
                    "This level is priced below the table of orders that an approximate search found. It need not be optimal.");
        }
        return best;
    }

    /** Returns the rule. */
    public OrderRule rule() {
        return rule;
    }

    /** Returns the totals of an average period. */
    public Totals perPeriod() {
        return perPeriod;
    }

    /** Returns the cost per period. */
    public double cost() {
        return system.costs().of(perPeriod);
    }

    /** Returns what makes the answer approximate, for the caller to add to. */
    public Caveats caveats() {
        return caveats;
    }

    /** Marks the rule as a heuristic, and returns its gap to the optimum, or null if that is out of reach. */
    public @Nullable Gap gapTo(Optional<Evaluation> optimum) {
        caveats.approximate("This kind of policy need not be optimal. The cost shown is its true cost.");
        if (optimum.isEmpty()) {
            caveats.warn("The optimum is past the exact method's limit, so there is no gap.");
            return null;
        }
        if (!optimum.get().caveats.exact()) {
            caveats.warn("The optimal cost in the gap is approximate.");
        }
        double least = optimum.get().cost();
        ProcessCosts costs = system.costs();
        double noise = LevelRule.ROUNDING * (costs.holding() + costs.waste()) * perPeriod.demand;
        if (Math.abs(cost() - least) <= TIE * least + noise) {
            return new Gap(least, 0);
        }
        if (cost() < least) {
            caveats.warn("The gap is below zero, because one of its two costs is approximate.");
        }
        return Gap.between(cost(), least);
    }

    /** Returns the rule's order in the given states. If there are none, a table shows its likeliest. */
    public List<StateOrder> orders(List<List<Double>> states) {
        Stream<double[]> shown =
                states.isEmpty() ? likeliest.stream() : states.stream().map(system::state);
        return shown.map(state -> new StateOrder(
                        Arrays.stream(state, 0, system.visibleSlots())
                                .mapToObj(Lattice::rounded)
                                .toList(),
                        Lattice.rounded(rule.order(state))))
                .toList();
    }

    private Totals simulate() {
        BatchedRun run = StockProcess.run(
                system,
                rule,
                SimulationSettings.defaults().withPeriods(SIMULATED_PERIODS).withSeed(SEED));
        caveats.approximate("The measures are simulated over " + SIMULATED_PERIODS
                + " periods. With 95% confidence the cost is within "
                + Words.number(run.estimate(system.costs()::of).halfWidth(), 2) + " of the policy's true cost.");
        return run.perPeriod();
    }
}

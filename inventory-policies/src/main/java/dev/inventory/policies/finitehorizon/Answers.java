package dev.inventory.policies.finitehorizon;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Words;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Range;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Writes up the answers of the three methods. */
final class Answers {
    private Answers() {}

    static FiniteHorizonSolution optimal(Horizon horizon) {
        var program = new DynamicProgram(horizon);
        DynamicProgram.Optimum optimum = program.solve();
        Caveats caveats = horizon.caveats;
        if (!program.isExact()) {
            caveats.approximate("The levels were found on a grid of "
                    + Words.number(optimum.range().step(), 3) + " units.");
        }
        if (horizon.discrete && horizon.problem.initialInventory() % 1 != 0) {
            caveats.approximate(
                    "Demand is in whole units and initialInventory is not, so a reorder point may be up to a unit low.");
        }
        FiniteHorizonMeasures measures = Evaluation.of(horizon, optimum.policy(), caveats);
        Gap gap = Gap.between(measures.totalCost(), optimum.cost().orElse(measures.totalCost()));
        boolean beaten = gap.share() > (program.isExact() ? 1e-10 : 1e-3);
        if (beaten) {
            caveats.approximate(
                    "A fixed cost that rises, or a terminal refund above the terminal shortage cost, makes the best policy more intricate than one (s, S) pair a period. The gap shows what the pairs cost beyond it.");
        }
        return solution(horizon, optimum.policy(), measures, optimum.range(), beaten ? gap : null);
    }

    static FiniteHorizonSolution evaluated(Horizon horizon, FiniteHorizonPolicy policy) {
        return solution(horizon, policy, Evaluation.of(horizon, policy, horizon.caveats), null, null);
    }

    static FiniteHorizonSolution heuristic(Horizon horizon, String method, IntToDoubleFunction rule) {
        DynamicProgram.Optimum optimum = new DynamicProgram(horizon).solve();
        double optimalCost =
                Evaluation.of(horizon, optimum.policy(), new Caveats()).totalCost();
        FiniteHorizonPolicy policy = horizon.problem.policy();
        if (policy == null) {
            policy = baseStock(horizon, method, rule);
            horizon.caveats.approximate("The " + method
                    + " levels look one period ahead and disregard fixed costs. The cost shown is their true cost.");
        }
        FiniteHorizonMeasures measures = Evaluation.of(horizon, policy, horizon.caveats);
        double least = Math.min(
                measures.totalCost(), Math.min(optimalCost, optimum.cost().orElse(optimalCost)));
        return solution(horizon, policy, measures, null, Gap.between(measures.totalCost(), least));
    }

    static FiniteHorizonPolicy policy(double[] levels, double[] reorderPoints) {
        return new FiniteHorizonPolicy(
                Arrays.stream(levels).boxed().toList(),
                Arrays.stream(reorderPoints).boxed().toList());
    }

    private static FiniteHorizonPolicy baseStock(Horizon horizon, String method, IntToDoubleFunction rule) {
        double[] levels = new double[horizon.periods];
        double unreachable = horizon.unreachable();
        for (int t = 0; t < levels.length; t++) {
            levels[t] = Math.max(unreachable, rule.applyAsDouble(t));
            if (Double.isInfinite(levels[t])) {
                throw new InvalidInputException(
                        "method",
                        "Buying early in period " + (t + 1) + " saves at least its holding cost, so the " + method
                                + " level is infinite. Use the method \"exact\".");
            }
        }
        boolean whole = horizon.discrete
                && horizon.problem.initialInventory() % 1 == 0
                && Arrays.stream(levels).allMatch(level -> level % 1 == 0);
        return policy(
                levels,
                Arrays.stream(levels)
                        .map(level -> whole && level > unreachable ? level - 1 : level)
                        .toArray());
    }

    private static FiniteHorizonSolution solution(
            Horizon horizon,
            FiniteHorizonPolicy policy,
            FiniteHorizonMeasures measures,
            @Nullable StateRange range,
            @Nullable Gap gap) {
        Caveats caveats = horizon.caveats;
        double unreachable = horizon.unreachable();
        long idle = policy.orderUpToLevels().stream()
                .filter(level -> level == unreachable)
                .count();
        if (idle > 0) {
            caveats.warn("No order pays in " + idle + " of the periods. Their levels are " + Words.number(unreachable)
                    + ", below any position that can occur.");
        }
        List<Range> bounds = new MyopicLevels(horizon).bounds();
        return new FiniteHorizonSolution(
                caveats.exact(), policy, measures.totalCost(), measures, bounds, range, gap, caveats.warnings());
    }
}

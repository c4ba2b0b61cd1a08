package dev.inventory.policies.finitehorizon;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.Range;
import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the solutions of the exact method, the heuristics and a given policy. */
final class FiniteHorizonSolutions {
    private FiniteHorizonSolutions() {}

    static FiniteHorizonSolution optimal(Horizon horizon) {
        var program = new DynamicProgram(horizon);
        DynamicProgram.Optimum optimum = program.solve();
        Caveats caveats = horizon.caveats;
        if (!program.isExact()) {
            caveats.approximate("The levels were found on a grid of "
                    + Words.number(optimum.range().step(), 3) + " units.");
            if (horizon.problem.demands().stream()
                    .anyMatch(demand -> demand.mean() > 0
                            && demand.upperQuantile(0.01) < optimum.range().step())) {
                caveats.warn("That step is more than some periods' whole demand, so a much cheaper policy may exist.");
            }
        }
        if (program.isExact() && horizon.lattice.toSteps(horizon.problem.initialInventory()) % 1 != 0) {
            caveats.approximate(
                    "initialInventory lies between the positions that were searched, so a reorder point may be up to "
                            + Words.number(horizon.lattice.step(), 3) + " units low.");
        }
        FiniteHorizonPolicy policy = PolicyEvaluation.simplified(horizon, optimum.policy());
        if (policy.bands() != null) {
            caveats.warn(
                    "The best policy is not one (s, S) pair a period. It also orders at the positions in policy.bands.");
        }
        return solution(horizon, policy, PolicyEvaluation.of(horizon, policy, caveats), optimum.range(), null);
    }

    static FiniteHorizonSolution evaluated(Horizon horizon, FiniteHorizonPolicy policy) {
        return solution(horizon, policy, PolicyEvaluation.of(horizon, policy, horizon.caveats), null, null);
    }

    static FiniteHorizonSolution heuristic(Horizon horizon, String method, IntToDoubleFunction rule) {
        DynamicProgram.Optimum optimum = new DynamicProgram(horizon).solve();
        double optimalCost =
                PolicyEvaluation.of(horizon, optimum.policy(), new Caveats()).totalCost();
        FiniteHorizonPolicy policy = horizon.problem.policy();
        if (policy == null) {
            policy = baseStock(horizon, method, rule);
            horizon.caveats.approximate("The " + method
                    + " levels look one period ahead and disregard fixed costs. The cost shown is their true cost.");
        }
        FiniteHorizonMeasures measures = PolicyEvaluation.of(horizon, policy, horizon.caveats);
        double least = Math.min(measures.totalCost(), optimalCost);
        return solution(horizon, policy, measures, null, Gap.between(measures.totalCost(), least));
    }

    private static FiniteHorizonPolicy policy(double[] levels, double[] reorderPoints) {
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
        boolean whole = horizon.whole && Arrays.stream(levels).allMatch(level -> level % 1 == 0);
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
        long idle = IntStream.range(0, horizon.periods)
                .filter(t -> policy.orderUpToLevels().get(t) == unreachable
                        && policy.bandsIn(t).isEmpty())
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

package dev.inventory.echelon.serial;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.solver.PolicySolver;
import java.util.Arrays;

/**
 * The heuristic of Shang and Song: each echelon level is the midpoint of its two newsvendor bounds. For discrete demand the midpoints are all rounded down or all rounded up, whichever costs less. The answer gives the policy's true cost and its gap to the optimum.
 */
public final class ShangSong implements PolicySolver<SerialProblem, SerialSolution> {

    /** Creates the solver, which holds no state. */
    public ShangSong() {}

    @Override
    public String model() {
        return "serial";
    }

    @Override
    public String method() {
        return "shang-song";
    }

    @Override
    public String description() {
        return "Each level midway between its two newsvendor bounds, with its gap to the optimum.";
    }

    @Override
    public Class<SerialProblem> problemType() {
        return SerialProblem.class;
    }

    @Override
    public Class<SerialSolution> solutionType() {
        return SerialSolution.class;
    }

    @Override
    public SerialSolution solve(SerialProblem problem) {
        SerialSolution best = new ClarkScarf()
                .solve(new SerialProblem(problem.demand(), problem.shortageCost(), problem.stages(), null));
        var chain = new SerialChain(problem);
        Caveats caveats = chain.caveats();
        SerialPolicy policy = problem.policy();
        if (policy == null) {
            policy = midpoints(chain);
            caveats.approximate("The levels come from the Shang-Song heuristic. The cost is that policy's true cost.");
        }
        best.warnings().forEach(caveats::warn);
        SerialMeasures measures = PolicyEvaluation.of(chain, policy, problem.policy() != null, caveats);
        double cost = measures.totalCost();
        Gap gap = Gap.between(cost, Math.min(cost, best.expectedCost()));
        return new SerialSolution(caveats.exact(), policy, cost, measures, best.bounds(), gap, caveats.warnings());
    }

    private static SerialPolicy midpoints(SerialChain chain) {
        double[] midpoints = new NewsvendorBounds(chain).midpoints();
        if (!chain.isDiscrete()) {
            return SerialPolicy.ofEchelon(midpoints);
        }
        SerialPolicy down =
                SerialPolicy.ofEchelon(Arrays.stream(midpoints).map(Math::floor).toArray());
        SerialPolicy up =
                SerialPolicy.ofEchelon(Arrays.stream(midpoints).map(Math::ceil).toArray());
        return cost(chain, down) <= cost(chain, up) ? down : up;
    }

    private static double cost(SerialChain chain, SerialPolicy policy) {
        return PolicyEvaluation.of(chain, policy, false, new Caveats()).totalCost();
    }
}

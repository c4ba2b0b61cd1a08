package dev.inventory.policies.disruptions;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Measures;
import dev.inventory.policies.basestock.BaseStockProblem;
import dev.inventory.policies.basestock.BaseStockSolution;
import dev.inventory.policies.basestock.BaseStockSolver;
import java.util.Arrays;

/**
 * The base-stock level under disruptions. If the supplier has been down for the last N periods, stock has to cover N more
 * periods than usual, so this is the base-stock model with the random lead time L + N. With α the probability of a disruption
 * and β of a recovery, P(N = 0) = β / (α + β), and P(N = n) = P(N = 0) α (1 − β)ⁿ⁻¹.
 */
public final class BaseStockDisruptionsSolver implements PolicySolver<BaseStockDisruptionsProblem, BaseStockSolution> {
    /** The share of disruptions that are too long to count. */
    private static final double TAIL_MASS = 1e-13;

    /** Creates the solver, which holds no state. */
    public BaseStockDisruptionsSolver() {}

    @Override
    public String model() {
        return "base-stock-disruptions";
    }

    @Override
    public String description() {
        return "The best base-stock level when the supplier is sometimes down.";
    }

    @Override
    public Class<BaseStockDisruptionsProblem> problemType() {
        return BaseStockDisruptionsProblem.class;
    }

    @Override
    public Class<BaseStockSolution> solutionType() {
        return BaseStockSolution.class;
    }

    @Override
    public BaseStockSolution solve(BaseStockDisruptionsProblem problem) {
        BaseStockProblem.Builder equivalent = BaseStockProblem.builder()
                .demand(problem.demand())
                .holdingCost(problem.holdingCost())
                .shortageCost(problem.shortageCost())
                .leadTime(LeadTime.of(periodsToCover(problem)));
        if (problem.policy() != null) {
            equivalent.policy(problem.policy());
        }
        BaseStockSolution solved = new BaseStockSolver().solve(equivalent.build());
        Measures m = solved.measures();
        var measures = new Measures(
                m.orderingCost(),
                m.holdingCost(),
                m.shortageCost(),
                m.serviceLevel(),
                m.fillRate(),
                m.safetyStock(),
                m.onHand(),
                m.backorders(),
                orderFrequency(problem),
                m.leadTimeDemandMean(),
                m.leadTimeDemandSd());
        return new BaseStockSolution(
                solved.exact(), solved.policy(), solved.expectedCost(), measures, solved.warnings());
    }

    private static ProbabilityTable periodsToCover(BaseStockDisruptionsProblem problem) {
        double staysDown = 1 - problem.recoveryProbability();
        double[] weights = new double[2 + (int) (Math.log(TAIL_MASS) / Math.log(staysDown))];
        Arrays.setAll(weights, n -> n == 0 ? 1 : problem.disruptionProbability() * Math.pow(staysDown, n - 1));
        return ProbabilityTable.of(problem.leadTime(), weights);
    }

    /** An order is placed when the supplier is up, unless there has been no demand since it last was. */
    private static double orderFrequency(BaseStockDisruptionsProblem problem) {
        double alpha = problem.disruptionProbability();
        double beta = problem.recoveryProbability();
        double none = problem.demand().cdf(0);
        double noneSinceUp = (1 - alpha) * none + alpha * beta * none * none / (1 - (1 - beta) * none);
        return beta / (alpha + beta) * Math.max(0, 1 - noneSinceUp);
    }
}

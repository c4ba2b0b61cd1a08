package dev.inventory.policies.basestock;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Quantiles;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.Measures;
import dev.inventory.policies.Review;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The optimal base-stock level: the smallest S with P(D &gt; S) ≤ (h + c(1 − α)) / (h + p), where D is the demand that
 * an order protects against, c the unit cost and α the discount factor. Under a service target it is the smallest S that
 * meets it.
 */
public final class BaseStockSolver implements PolicySolver<BaseStockProblem, BaseStockSolution> {

    /** Creates the solver, which holds no state. */
    public BaseStockSolver() {}

    @Override
    public String model() {
        return "base-stock";
    }

    @Override
    public String description() {
        return "The level to keep stock topped up to, when orders have no fixed cost.";
    }

    @Override
    public Class<BaseStockProblem> problemType() {
        return BaseStockProblem.class;
    }

    @Override
    public Class<BaseStockSolution> solutionType() {
        return BaseStockSolution.class;
    }

    @Override
    public BaseStockSolution solve(BaseStockProblem problem) {
        var caveats = new Caveats();
        ServiceGoal goal = ServiceGoal.of(
                problem.shortageCost(), problem.serviceLevel(), problem.fillRate(), problem.policy() != null);
        ProtectionInterval interval =
                ProtectionInterval.of(problem.demand(), problem.leadTime(), problem.review(), caveats);
        BaseStockPolicy policy = Objects.requireNonNullElseGet(
                problem.policy(), () -> new BaseStockPolicy(bestLevel(problem, goal, interval)));
        var position = new PositionDistribution.Single(policy.baseStockLevel(), orderFrequency(problem));
        Measures measures = interval.measures(position, 0, problem.holdingCost(), goal.shortageCost());
        goal.warnIfMissed(measures, caveats);
        return new BaseStockSolution(caveats.exact(), policy, measures.totalCost(), measures, caveats.warnings());
    }

    private static double bestLevel(BaseStockProblem problem, ServiceGoal goal, ProtectionInterval interval) {
        if (goal.isTarget()) {
            return interval.lowestMeeting(goal);
        }
        double interest = problem.unitCost() * (1 - problem.discountFactor());
        return Quantiles.ofOdds(interval.demand(), goal.shortageCost() - interest, problem.holdingCost() + interest);
    }

    private static @Nullable Double orderFrequency(BaseStockProblem problem) {
        Demand demand = problem.demand();
        if (problem.review() == Review.PERIODIC) {
            return demand.survival(0);
        }
        return demand.isDiscrete() ? demand.customers().map(Customers::rate).orElse(demand.mean()) : null;
    }
}

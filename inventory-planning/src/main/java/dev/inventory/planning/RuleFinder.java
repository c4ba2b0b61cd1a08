package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Measures;
import dev.inventory.policies.basestock.BaseStockPolicy;
import dev.inventory.policies.basestock.BaseStockProblem;
import dev.inventory.policies.basestock.BaseStockSolution;
import dev.inventory.policies.basestock.BaseStockSolver;
import dev.inventory.policies.ss.SsPolicy;
import dev.inventory.policies.ss.SsProblem;
import dev.inventory.policies.ss.SsSolution;
import dev.inventory.policies.ss.ZhengFedergruen;
import java.util.List;

/** Solves (s, S) for an item, or base-stock when its orders have no fixed cost. A counted item gets whole levels. */
final class RuleFinder {
    private final Item item;
    private final Demand demand;
    private final LeadTime leadTime;
    private final boolean counted;

    RuleFinder(Item item, Demand demand, LeadTime leadTime) {
        this.item = item;
        this.demand = demand;
        this.leadTime = leadTime;
        counted = item.history.isInWholeUnits();
    }

    ReorderRule find() {
        return item.fixedCost == 0 || demand.mean() == 0 ? baseStock() : withFixedCost();
    }

    /** Returns the rule with the given levels, measured as if demand were steady. */
    ReorderRule evaluate(double reorderPoint, double orderUpTo) {
        Measures measures = item.fixedCost == 0
                ? new BaseStockSolver()
                        .solve(baseStockProblem()
                                .policy(new BaseStockPolicy(orderUpTo))
                                .build())
                        .measures()
                : new ZhengFedergruen()
                        .solve(ssProblem()
                                .policy(new SsPolicy(reorderPoint, orderUpTo))
                                .build())
                        .measures();
        return ReorderRule.steady(reorderPoint, orderUpTo, measures, List.of());
    }

    private BaseStockProblem.Builder baseStockProblem() {
        var problem =
                BaseStockProblem.builder().demand(demand).leadTime(leadTime).holdingCost(item.holdingCost);
        item.goal.applyTo(problem::shortageCost, problem::serviceLevel, problem::fillRate);
        return problem;
    }

    private SsProblem.Builder ssProblem() {
        var problem = SsProblem.builder()
                .demand(demand)
                .leadTime(leadTime)
                .holdingCost(item.holdingCost)
                .fixedCost(item.fixedCost);
        item.goal.applyTo(problem::shortageCost, problem::serviceLevel, problem::fillRate);
        return problem;
    }

    private ReorderRule baseStock() {
        BaseStockProblem.Builder problem = baseStockProblem();
        BaseStockSolution solution = new BaseStockSolver().solve(problem.build());
        double level = rounded(solution.policy().baseStockLevel());
        if (level != solution.policy().baseStockLevel()) {
            solution = new BaseStockSolver()
                    .solve(problem.policy(new BaseStockPolicy(level)).build());
        }
        return ReorderRule.steady(counted ? level - 1 : level, level, solution.measures(), solution.warnings());
    }

    private ReorderRule withFixedCost() {
        SsProblem.Builder problem = ssProblem();
        SsSolution best = new ZhengFedergruen().solve(problem.build());
        double level = rounded(best.policy().orderUpToLevel());
        double reorderPoint = rounded(best.policy().reorderPoint());
        var policy = new SsPolicy(counted ? Math.min(reorderPoint, level - 1) : reorderPoint, level);
        Measures measures = policy.equals(best.policy())
                ? best.measures()
                : new ZhengFedergruen().solve(problem.policy(policy).build()).measures();
        return ReorderRule.steady(policy.reorderPoint(), level, measures, best.warnings());
    }

    private double rounded(double level) {
        return item.wholeLevel(level, counted);
    }
}

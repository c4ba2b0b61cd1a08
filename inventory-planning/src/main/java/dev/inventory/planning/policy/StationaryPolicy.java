package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.solver.Solution;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.ProtectionInterval;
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
final class StationaryPolicy {
    /** Bound: a forecast is not known nearly so well. */
    private static final ZhengFedergruen SOLVER = ZhengFedergruen.within(1e-3);

    private final ItemSpec item;
    private final Demand demand;
    private final LeadTime leadTime;
    private final int review;
    private final boolean counted;

    StationaryPolicy(ItemSpec item, Demand demand, ProtectionInterval protection) {
        this.item = item;
        this.demand = demand;
        leadTime = protection.leadTimeSd() == 0
                ? LeadTime.of(protection.leadTime())
                : LeadTime.of(protection.leadTime(), protection.leadTimeSd());
        review = (int) protection.review();
        counted = item.counted();
    }

    ReorderRule find() {
        return isBaseStock() ? baseStock() : withFixedCost();
    }

    /** Returns the rule with the given levels, measured as if demand were steady. */
    ReorderRule evaluate(double reorderPoint, double orderUpTo) {
        return ReorderRule.stationary(reorderPoint, orderUpTo, measures(reorderPoint, orderUpTo), List.of());
    }

    Measures measures(double reorderPoint, double orderUpTo) {
        return isBaseStock()
                ? new BaseStockSolver()
                        .solve(baseStockProblem()
                                .policy(new BaseStockPolicy(orderUpTo))
                                .build())
                        .measures()
                : SOLVER.solve(ssProblem()
                                .policy(new SsPolicy(reorderPoint, orderUpTo))
                                .build())
                        .measures();
    }

    private BaseStockProblem.Builder baseStockProblem() {
        var problem = BaseStockProblem.builder()
                .demand(demand)
                .leadTime(leadTime)
                .reviewPeriod(review)
                .holdingCost(item.costs().holdingCost());
        item.costs().goal().applyTo(problem::shortageCost, problem::serviceLevel, problem::fillRate);
        return problem;
    }

    private SsProblem.Builder ssProblem() {
        var problem = SsProblem.builder()
                .demand(demand)
                .leadTime(leadTime)
                .reviewPeriod(review)
                .holdingCost(item.costs().holdingCost())
                .fixedCost(item.costs().fixedCost());
        item.costs().goal().applyTo(problem::shortageCost, problem::serviceLevel, problem::fillRate);
        return problem;
    }

    private ReorderRule baseStock() {
        BaseStockProblem.Builder problem = baseStockProblem();
        BaseStockSolution solution = new BaseStockSolver().solve(problem.build());
        double level = item.wholeLevel(solution.policy().baseStockLevel());
        if (level != solution.policy().baseStockLevel()) {
            solution = new BaseStockSolver()
                    .solve(problem.policy(new BaseStockPolicy(level)).build());
        }
        return ReorderRule.stationary(counted ? level - 1 : level, level, solution.measures(), notes(solution));
    }

    private ReorderRule withFixedCost() {
        SsSolution best = SOLVER.solve(ssProblem().build());
        double level = item.wholeLevel(best.policy().orderUpToLevel());
        double reorderPoint = item.wholeLevel(best.policy().reorderPoint());
        var policy = new SsPolicy(counted ? Math.min(reorderPoint, level - 1) : reorderPoint, level);
        Measures measures = policy.equals(best.policy()) ? best.measures() : measures(policy.reorderPoint(), level);
        return ReorderRule.stationary(policy.reorderPoint(), level, measures, notes(best));
    }

    private boolean isBaseStock() {
        return item.costs().fixedCost() == 0 || demand.mean() == 0;
    }

    /** A solver repeats its demand's warnings, which the item already has. */
    private List<Diagnostic> notes(Solution solution) {
        return solution.warnings().stream()
                .filter(warning -> !demand.warnings().contains(warning))
                .map(PolicyDiagnostics.SOLVER_NOTE::of)
                .toList();
    }
}

package dev.inventory.policies.eoq;

import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.Measures;
import java.util.List;
import java.util.Objects;

/**
 * The economic order quantity Q = √(2 K λ / H), where K is the fixed cost and λ the demand rate. H is the holding cost h,
 * or h p / (h + p) if demand may wait at a cost p. Each order then arrives when Q h / (h + p) units are owed.
 */
public final class EoqSolver implements PolicySolver<EoqProblem, EoqSolution> {

    /** Creates the solver, which holds no state. */
    public EoqSolver() {}

    @Override
    public String model() {
        return "eoq";
    }

    @Override
    public String description() {
        return "The best batch size for steady demand, with or without backorders.";
    }

    @Override
    public Class<EoqProblem> problemType() {
        return EoqProblem.class;
    }

    @Override
    public Class<EoqSolution> solutionType() {
        return EoqSolution.class;
    }

    @Override
    public EoqSolution solve(EoqProblem problem) {
        Double shortageCost = problem.shortageCost();
        double holdingCost = problem.holdingCost();
        double inStock = shortageCost == null ? 1 : shortageCost / (holdingCost + shortageCost);
        double waiting = shortageCost == null ? 0 : holdingCost / (holdingCost + shortageCost);
        EoqPolicy policy = Objects.requireNonNullElseGet(
                problem.policy(),
                () -> new EoqPolicy(
                        Math.sqrt(2 * problem.fixedCost() * problem.demandRate() / (holdingCost * inStock))));
        double quantity = policy.orderQuantity();
        double orders = quantity == 0 ? 0 : problem.demandRate() / quantity;
        double onHand = quantity * inStock * inStock / 2;
        double backorders = quantity * waiting * waiting / 2;
        double served = quantity == 0 ? 1 : inStock;
        boolean flows = quantity == 0 && problem.demandRate() > 0;
        var measures = new Measures(
                problem.fixedCost() * orders,
                holdingCost * onHand,
                shortageCost == null ? 0 : shortageCost * backorders,
                served,
                served,
                0 - quantity * waiting,
                onHand,
                backorders,
                flows ? null : orders,
                0,
                0);
        return new EoqSolution(true, policy, measures.totalCost(), measures, List.of());
    }
}

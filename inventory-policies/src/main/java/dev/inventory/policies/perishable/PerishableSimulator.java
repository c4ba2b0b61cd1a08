package dev.inventory.policies.perishable;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.markov.Evaluation;
import dev.inventory.policies.markov.StockProcess;

/** Plays a policy period by period, keeping stock by age. */
public final class PerishableSimulator implements Simulator<PerishableProblem> {

    /** Creates the simulator, which holds no state. */
    public PerishableSimulator() {}

    @Override
    public String model() {
        return "perishable";
    }

    @Override
    public String description() {
        return "Plays a policy period by period, keeping stock by age.";
    }

    @Override
    public Class<PerishableProblem> problemType() {
        return PerishableProblem.class;
    }

    @Override
    public Simulation simulate(PerishableProblem problem, SimulationSettings settings) {
        var model = new PerishableModel(problem);
        Evaluation evaluation = model.evaluate(model.policy());
        PerishableSolution solved = model.solution(model.policy(), evaluation, null);
        PerishableMeasures analytic = solved.measures();
        return StockProcess.run(model.system, evaluation.rule(), settings)
                .amount("expectedCost", solved.expectedCost(), model.system.costs()::of)
                .amount("purchaseCost", analytic.purchaseCost(), totals -> problem.unitCost() * totals.bought)
                .amount("wasteCost", analytic.wasteCost(), totals -> problem.wasteCost() * totals.wasted)
                .amount("holdingCost", analytic.holdingCost(), totals -> problem.holdingCost() * totals.onHand)
                .amount("shortageCost", analytic.shortageCost(), totals -> problem.shortageCost() * totals.unserved)
                .service(analytic.serviceLevel(), analytic.fillRate())
                .amount("onHand", analytic.onHand(), totals -> totals.onHand)
                .amount("lostSales", analytic.lostSales(), totals -> totals.unserved)
                .amount("waste", analytic.waste(), totals -> totals.wasted)
                .report(solved.policy(), solved);
    }
}

package dev.inventory.policies.lostsales;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.markov.Evaluation;
import dev.inventory.policies.markov.StockProcess;

/** Plays a policy period by period, with unmet demand lost. */
public final class LostSalesSimulator implements Simulator<LostSalesProblem> {

    /** Creates the simulator, which holds no state. */
    public LostSalesSimulator() {}

    @Override
    public String model() {
        return "lost-sales";
    }

    @Override
    public String description() {
        return "Plays a policy period by period, with unmet demand lost.";
    }

    @Override
    public Class<LostSalesProblem> problemType() {
        return LostSalesProblem.class;
    }

    @Override
    public Simulation simulate(LostSalesProblem problem, SimulationSettings settings) {
        var model = new LostSalesModel(problem);
        Evaluation evaluation = model.evaluate(model.policy());
        LostSalesSolution solved = model.solution(model.policy(), evaluation, null);
        LostSalesMeasures analytic = solved.measures();
        return StockProcess.run(model.system, evaluation.rule(), settings)
                .amount("expectedCost", solved.expectedCost(), model.system.costs()::of)
                .amount("orderingCost", analytic.orderingCost(), totals -> problem.fixedCost() * totals.orders)
                .amount("holdingCost", analytic.holdingCost(), totals -> problem.holdingCost() * totals.onHand)
                .amount("shortageCost", analytic.shortageCost(), totals -> problem.shortageCost() * totals.unserved)
                .service(analytic.serviceLevel(), analytic.fillRate())
                .amount("onHand", analytic.onHand(), totals -> totals.onHand)
                .amount("lostSales", analytic.lostSales(), totals -> totals.unserved)
                .amount("orderFrequency", analytic.orderFrequency(), totals -> totals.orders)
                .report(solved.policy(), solved);
    }
}

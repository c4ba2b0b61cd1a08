package dev.inventory.policies.simulation;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.eoq.EoqProblem;
import dev.inventory.policies.eoq.EoqSolution;
import dev.inventory.policies.eoq.EoqSolver;
import dev.inventory.policies.montecarlo.BatchedRun;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.montecarlo.SteadyFlow;
import java.util.Objects;

/** Plays a batch size against steady demand. */
public final class EoqSimulator implements Simulator<EoqProblem> {
    /** Creates the simulator, which holds no state. */
    public EoqSimulator() {}

    @Override
    public String model() {
        return "eoq";
    }

    @Override
    public String description() {
        return "Plays a batch size against steady demand.";
    }

    @Override
    public Class<EoqProblem> problemType() {
        return EoqProblem.class;
    }

    @Override
    public Simulation simulate(EoqProblem problem, SimulationSettings settings) {
        EoqSolution solved = new EoqSolver().solve(problem);
        if (problem.productionRate() != null || !problem.priceBreaks().isEmpty()) {
            return withProductionOrPrices(problem, solved, settings);
        }
        double quantity = solved.policy().orderQuantity();
        var run = new SteadyStateRun(
                settings,
                CostRates.of(problem.fixedCost(), problem.holdingCost(), problem.shortageCost()),
                solved.measures().safetyStock() + quantity);
        run.steady(problem.demandRate(), LeadTime.of(0), quantity);
        return run.report(solved.policy(), solved, solved.measures());
    }

    private static Simulation withProductionOrPrices(
            EoqProblem problem, EoqSolution solved, SimulationSettings settings) {
        if (problem.shortageCost() != null) {
            BatchedRun.requireBackorders(settings, "eoq with a shortageCost and a productionRate or priceBreaks");
        }
        double quantity = solved.policy().orderQuantity();
        double batches = SteadyFlow.requireBatches(problem.demandRate(), quantity);
        double reorderPoint = solved.measures().safetyStock();
        double opening = problem.shortageCost() == null
                ? BatchedRun.openingStockOnHand(settings)
                : settings.openingStock().orElse(reorderPoint);
        var flow = new SteadyFlow(
                problem.demandRate(),
                Objects.requireNonNullElse(problem.productionRate(), Double.POSITIVE_INFINITY),
                reorderPoint,
                () -> quantity,
                opening,
                3 * batches);
        double price = Objects.requireNonNullElse(solved.purchaseCost(), 0.0) / problem.demandRate();
        var costs = new ProcessCosts(
                problem.fixedCost(),
                price,
                problem.holdingCost() + price * Objects.requireNonNullElse(problem.holdingRate(), 0.0),
                0,
                Objects.requireNonNullElse(problem.shortageCost(), 0.0),
                0);
        BatchedRun run = new BatchedRun(flow, settings, 0).stationary(solved, solved.measures(), costs);
        if (solved.purchaseCost() != null) {
            run.amount("purchaseCost", solved.purchaseCost(), totals -> price * totals.bought);
        }
        return run.report(solved.policy(), solved);
    }
}

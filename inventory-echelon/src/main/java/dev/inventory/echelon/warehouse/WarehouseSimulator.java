package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.echelon.StageMeasures;
import dev.inventory.echelon.internal.EventSimulation;
import dev.inventory.echelon.internal.InputChecks;
import dev.inventory.echelon.internal.SimulationReport;
import dev.inventory.echelon.internal.Site;
import dev.inventory.echelon.internal.SiteStatistics;
import java.util.ArrayList;
import java.util.List;

/** Plays a warehouse and its retailers in continuous time, first come, first served. Where the exact method does not apply, the two-moment method gives the analytic values, and the policy if the problem has none. Lost sales are refused. */
public final class WarehouseSimulator implements Simulator<WarehouseProblem> {

    /** Creates the simulator, which holds no state. */
    public WarehouseSimulator() {}

    @Override
    public String model() {
        return "warehouse-retailers";
    }

    @Override
    public String description() {
        return "A warehouse and its retailers in continuous time.";
    }

    @Override
    public Class<WarehouseProblem> problemType() {
        return WarehouseProblem.class;
    }

    @Override
    public Simulation simulate(WarehouseProblem problem, SimulationSettings settings) {
        InputChecks.backordersOnly(settings, model());
        boolean exact = PoissonModel.costsAtMost(problem, PoissonModel.MOST_STEPS);
        WarehouseSolution solution = exact ? new WarehouseSolver().solve(problem) : new TwoMoment().solve(problem);
        WarehouseMeasures analytic = solution.measures();
        var caveats = new Caveats();
        if (!exact) {
            caveats.warn("The analytic values" + (problem.policy() == null ? " and the policy" : "")
                    + " come from the two-moment method, which is approximate.");
        }
        List<SiteStatistics> tallies = EventSimulation.play(sites(problem, solution.policy()), settings, caveats);

        var report = new SimulationReport(tallies)
                .costs(analytic.holdingCost(), analytic.transitCost(), analytic.shortageCost());
        report.stock(tallies.get(0), analytic.warehouse());
        for (int i = 0; i < analytic.retailers().size(); i++) {
            RetailerMeasures retailer = analytic.retailers().get(i);
            SiteStatistics tally = tallies.get(i + 1);
            report.stock(tally, new StageMeasures(retailer.onHand(), retailer.backorders(), retailer.inTransit()));
            report.service(tally.name() + ".", tally, retailer.serviceLevel(), retailer.fillRate());
        }
        return report.of(solution.policy(), caveats);
    }

    private static List<Site> sites(WarehouseProblem problem, WarehousePolicy policy) {
        Warehouse warehouse = problem.warehouse();
        List<Site> sites = new ArrayList<>();
        sites.add(new Site(
                "warehouse",
                Site.OUTSIDE,
                warehouse.leadTime(),
                policy.warehouseLevel(),
                warehouse.holdingCost(),
                0,
                null));
        for (int i = 0; i < problem.retailers().size(); i++) {
            Retailer retailer = problem.retailers().get(i);
            sites.add(new Site(
                    "retailers[" + i + "]",
                    0,
                    retailer.leadTime(),
                    policy.retailerLevels().get(i),
                    retailer.holdingCost(),
                    retailer.shortageCost(),
                    retailer.demand()));
        }
        return sites;
    }
}

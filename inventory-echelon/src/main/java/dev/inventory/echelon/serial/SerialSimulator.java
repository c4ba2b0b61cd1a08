package dev.inventory.echelon.serial;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.echelon.internal.EventSimulation;
import dev.inventory.echelon.internal.InputChecks;
import dev.inventory.echelon.internal.SimulationReport;
import dev.inventory.echelon.internal.Site;
import dev.inventory.echelon.internal.SiteStatistics;
import java.util.ArrayList;
import java.util.List;

/** Plays a serial chain in continuous time, shipment by shipment. Lost sales are refused. */
public final class SerialSimulator implements Simulator<SerialProblem> {

    /** Creates the simulator, which holds no state. */
    public SerialSimulator() {}

    @Override
    public String model() {
        return "serial";
    }

    @Override
    public String description() {
        return "A chain of stages in continuous time.";
    }

    @Override
    public Class<SerialProblem> problemType() {
        return SerialProblem.class;
    }

    @Override
    public Simulation simulate(SerialProblem problem, SimulationSettings settings) {
        InputChecks.backordersOnly(settings, model());
        SerialSolution solution = new ClarkScarf().solve(problem);
        SerialMeasures analytic = solution.measures();
        var caveats = new Caveats();
        solution.warnings().forEach(caveats::warn);
        List<SiteStatistics> tallies = EventSimulation.play(sites(problem, solution.policy()), settings, caveats);

        var report = new SimulationReport(tallies)
                .costs(analytic.holdingCost(), analytic.transitCost(), analytic.shortageCost());
        report.service("", tallies.get(tallies.size() - 1), analytic.serviceLevel(), analytic.fillRate());
        for (int j = 0; j < tallies.size(); j++) {
            report.stock(tallies.get(j), analytic.stages().get(j));
        }
        return report.of(solution.policy(), caveats);
    }

    private static List<Site> sites(SerialProblem problem, SerialPolicy policy) {
        List<Site> sites = new ArrayList<>();
        for (SerialStage stage : problem.stages()) {
            int j = sites.size();
            boolean last = j == problem.stages().size() - 1;
            sites.add(new Site(
                    "stages[" + j + "]",
                    j - 1,
                    stage.leadTime(),
                    policy.localLevels().get(j),
                    stage.holdingCost(),
                    last ? problem.shortageCost() : 0,
                    last ? problem.demand() : null));
        }
        return sites;
    }
}

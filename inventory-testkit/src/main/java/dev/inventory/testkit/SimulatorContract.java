package dev.inventory.testkit;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import java.util.LinkedHashMap;
import java.util.Map;

/** What every {@link Simulator} must satisfy. It needs no test framework. */
public final class SimulatorContract {
    private static final SimulationSettings SHORT_RUN =
            SimulationSettings.defaults().withPeriods(2000);

    private SimulatorContract() {}

    /** Returns the checks on one problem, by name. One that fails throws an {@link AssertionError} that gives the values. */
    public static <P extends Record> Map<String, Runnable> checks(Simulator<P> simulator, P problem) {
        var checks = new LinkedHashMap<String, Runnable>();
        checks.put("it is named and described", () -> {
            Checks.isName("model()", simulator.model());
            Checks.isName("description()", simulator.description());
        });
        checks.put("the measures are whole", () -> areWhole(simulator.simulate(problem, SHORT_RUN)));
        checks.put(
                "the same seed gives the same run",
                () -> Checks.same(
                        "simulate",
                        Checks.flatten(simulator.simulate(problem, SHORT_RUN)),
                        Checks.flatten(simulator.simulate(problem, SHORT_RUN))));
        return checks;
    }

    private static void areWhole(Simulation run) {
        Checks.holds(
                run.measures().keySet().stream().limit(1).anyMatch("expectedCost"::equals),
                "the measures are " + run.measures().keySet() + ", and should start with expectedCost");
        run.measures()
                .forEach((name, estimate) -> Checks.holds(
                        Double.isFinite(estimate.mean()) && estimate.halfWidth() >= 0, name + " is " + estimate));
        Checks.areSentences("warnings", run.warnings());
        Checks.noneIsNaN(Checks.flatten(run.policy()));
    }
}

package dev.inventory.app.plugin;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.app.binding.Binder;
import dev.inventory.app.binding.SampleProblems;
import dev.inventory.app.solve.ProblemText;
import dev.inventory.app.solve.SolveService;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import dev.inventory.testkit.DemandContract;
import dev.inventory.testkit.ForecasterContract;
import dev.inventory.testkit.SimulatorContract;
import dev.inventory.testkit.SolverContract;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Holds a provider to the contract of each service that it implements, on examples that are made up and on those given.
 *
 * @param problems those that the user gave, of any model
 * @param hasDemands whether the user gave demands, which stand in when none can be made up
 */
record ProviderChecks(CheckLog log, Binder binder, List<ProblemText> problems, boolean hasDemands) {
    void check(Object provider) {
        if (provider instanceof DemandDistribution family) {
            checkDistribution(family);
        }
        if (provider instanceof PolicySolver<?, ?> solver) {
            checkSolver(solver);
        }
        if (provider instanceof Simulator<?> simulator) {
            checkSimulator(simulator);
        }
        if (provider instanceof Forecaster forecaster) {
            log.run("forecaster " + forecaster.name(), () -> ForecasterContract.checks(forecaster));
            log.run(
                    "plans with " + forecaster.name(),
                    () -> plans((Forecaster) PluginGuard.provider(
                            forecaster, forecaster.getClass().getName(), failure -> {})));
        }
    }

    private void checkDistribution(DemandDistribution family) {
        Map<String, Supplier<Demand>> samples = SampleDemands.of(family);
        if (samples.isEmpty() && !hasDemands) {
            log.fail(family.name() + ": no parameters were found that it accepts. Give an example with --demand.");
        }
        samples.forEach((description, maker) ->
                log.run(family.name() + " " + description, () -> DemandContract.checks(maker.get())));
    }

    private <P extends Record> void checkSolver(PolicySolver<P, ?> solver) {
        checkOnProblems(
                "solver " + solver.model() + ", " + solver.method(),
                solver.model(),
                solver.problemType(),
                solver::solve,
                problem -> SolverContract.checks(solver, problem));
    }

    private <P extends Record> void checkSimulator(Simulator<P> simulator) {
        SimulationSettings brief = SimulationSettings.defaults().withPeriods(1000);
        checkOnProblems(
                "simulator " + simulator.model(),
                simulator.model(),
                simulator.problemType(),
                problem -> simulator.simulate(problem, brief),
                problem -> SimulatorContract.checks(simulator, problem));
    }

    private <P> void checkOnProblems(
            String subject, String model, Class<P> type, Consumer<P> use, Function<P, Map<String, Runnable>> contract) {
        Optional<P> madeUp = SampleProblems.of(type, binder, use);
        madeUp.ifPresent(problem -> log.run(subject + " on a made-up problem", () -> contract.apply(problem)));
        List<ProblemText> given = problems.stream()
                .filter(problem -> problem.json().get().path("model").asText().equals(model))
                .toList();
        given.forEach(problem -> log.run(
                subject + " on " + problem.place(),
                () -> contract.apply(binder.bind(problem.json().get(), type, SolveService.ENVELOPE))));
        if (madeUp.isEmpty() && given.isEmpty()) {
            log.fail(subject + ": no problem was found that it accepts. Give an example with --problems.");
        }
    }

    /** The planner's own fitters, lead times and policies ask more of a forecast than the contract can. */
    private static Map<String, Runnable> plans(Forecaster forecaster) {
        Planner planner = Planner.builder().forecaster(forecaster).build();
        List<Item> items = ForecasterContract.histories().entrySet().stream()
                .map(sample -> Item.builder(sample.getKey())
                        .history(sample.getValue())
                        .leadTime(1.5)
                        .holdingCost(1)
                        .fillRate(0.95)
                        .onHand(0)
                        .build())
                .toList();
        CatalogueSample sample = planner.sample();
        items.forEach(sample::offer);
        Forecaster.Model model = planner.learn(sample);
        Map<String, Runnable> checks = new LinkedHashMap<>();
        items.forEach(item -> checks.put(item.key().get(0), () -> {
            requireNoFailure(planner.explain(item, model, 8).plan());
            requireNoFailure(planner.plan(
                    item.toBuilder()
                            .fixedCost(20)
                            .shortageCost(9)
                            .lostSales(true)
                            .build(),
                    model));
        }));
        return checks;
    }

    /** A forecaster may refuse a history, but not fail on it. */
    private static void requireNoFailure(ItemPlan plan) {
        plan.diagnostics().stream().filter(PluginGuard::isFailure).findFirst().ifPresent(failure -> {
            throw new AssertionError(failure.values().get("reason"));
        });
    }
}

package dev.inventory.app.list;

import dev.inventory.api.Providers;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.app.binding.Field;
import dev.inventory.app.binding.Shapes;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.plugin.InstalledProviders;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Lists the installed providers. */
@Command(
        name = "list",
        description = "List the installed distributions, solvers and forecasters.",
        footer = "  inventory list")
public final class ListCommand implements Callable<Integer> {
    private final Console console;
    private final Providers providers;
    private final InstalledProviders installed;

    @Inject
    ListCommand(Console console, Providers providers, InstalledProviders installed) {
        this.installed = installed;
        this.console = console;
        this.providers = providers;
    }

    @Override
    public Integer call() {
        console.print("Distributions (\"type\" in a problem, --distribution in a plan)\n");
        for (DemandDistribution family : providers.distributions()) {
            entry(family, family.name(), family.description());
            family.parameters().forEach(parameter -> input(parameter.name(), parameter.description()));
        }
        console.print("\nSolvers (\"model\" and \"method\" in a problem)\n");
        Set<Class<?>> described = new HashSet<>();
        var exactFirst = Comparator.<PolicySolver<?, ?>, String>comparing(PolicySolver::model)
                .thenComparing(solver -> !solver.method().equals("exact"));
        for (PolicySolver<?, ?> solver :
                providers.solvers().stream().sorted(exactFirst).toList()) {
            entry(solver, solver.model() + ", " + solver.method(), solver.description());
            inputs(solver.problemType(), described);
        }
        console.print("\nSimulators (\"model\" in a problem)\n");
        for (Simulator<?> simulator : providers.simulators()) {
            entry(simulator, simulator.model(), simulator.description());
            inputs(simulator.problemType(), described);
        }
        console.print("\nForecasters (--forecast in a plan)\n");
        providers.forecasters().forEach(forecaster -> entry(forecaster, forecaster.name(), forecaster.description()));
        console.flush();
        return ExitStatus.DONE;
    }

    private void inputs(Class<?> problemType, Set<Class<?>> described) {
        if (described.add(problemType)) {
            Field.of(problemType).forEach(field -> input(field.name(), describe(field)));
        }
    }

    private static String describe(Field field) {
        String need = field.isRequired() ? "required" : field.nullable() ? "optional" : "default " + field.orElse();
        return (field.description() + " (" + Shapes.describe(field.type()) + "; " + need + ")").strip();
    }

    private void entry(Object provider, String name, String description) {
        console.print("  " + name + " [" + installed.origin(provider) + "]: " + description + "\n");
    }

    private void input(String name, String description) {
        console.print("      %-17s %s\n".formatted(name, description));
    }
}

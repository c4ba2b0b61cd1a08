package dev.inventory.app.plugin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.demand.Demand;
import dev.inventory.app.binding.Binder;
import dev.inventory.app.binding.JsonTrees;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.solve.ProblemReader;
import dev.inventory.io.UnusableException;
import dev.inventory.io.text.Text;
import dev.inventory.testkit.DemandContract;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Loads one jar and runs the contracts on what it provides. */
@Command(
        name = "check-plugin",
        description = "Check that a plugin loads and that all that it provides keeps its contract.",
        footer = "  inventory check-plugin target/my-plugin-1.0.jar")
public final class CheckPluginCommand implements Callable<Integer> {
    @Parameters(paramLabel = "JAR", description = "The plugin.")
    private Path file = Path.of("");

    @Option(
            names = "--demand",
            paramLabel = "JSON",
            description = "A demand to check as well, written as in a problem file.")
    private List<String> demands = new ArrayList<>();

    @Option(
            names = "--problems",
            paramLabel = "FILE",
            description = "Problems to check its solvers and simulators on as well.")
    private List<String> problemFiles = new ArrayList<>();

    private final Console console;
    private final ProblemReader reader;
    private final CheckLog log;
    private final Consumer<Throwable> traces;

    @Inject
    CheckPluginCommand(Console console, ProblemReader reader, InstalledProviders loaded) {
        this.console = console;
        this.reader = reader;
        traces = loaded.traces();
        log = new CheckLog(console, traces);
    }

    @Override
    public Integer call() {
        PluginJar jar = PluginJar.load(file, traces);
        if (jar.providers().isEmpty()) {
            throw PluginJar.refusal(file, "it registers nothing. List its providers in META-INF/services.");
        }
        // Without the other plugins, among which this jar may be.
        InstalledProviders installed = InstalledProviders.load(List.of(), console.err()::println, traces);
        installed.add(jar);
        var binder = new Binder(installed.providers());
        Map<String, Demand> given = new LinkedHashMap<>();
        demands.forEach(json -> given.put(json, binder.demand(parse(json))));
        var checks = new ProviderChecks(
                log,
                binder,
                problemFiles.stream()
                        .flatMap(name -> reader.read(name).stream())
                        .toList(),
                !given.isEmpty());
        for (Object provider : jar.providers()) {
            console.print("loads   " + provider.getClass().getName() + "\n");
            checks.check(provider);
        }
        given.forEach((json, demand) -> log.run(json, () -> DemandContract.checks(demand)));
        console.print(log.failures() == 0 ? "No check failed.\n" : Text.count(log.failures(), "check") + " failed.\n");
        console.flush();
        return log.failures() == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private static JsonNode parse(String json) {
        try {
            return JsonTrees.one(json);
        } catch (IOException malformed) {
            throw new UnusableException(
                    "--demand " + json + " is not JSON. Write it as {\"type\":\"poisson\",\"mean\":6}.");
        }
    }
}

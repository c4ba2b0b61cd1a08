package dev.inventory.app.plugin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.app.binding.Binder;
import dev.inventory.app.binding.JsonTrees;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.ExitStatus;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.testkit.DemandContract;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Loads one jar and runs the distribution contract on what it provides. */
@Command(
        name = "check-plugin",
        description = "Check that a plugin loads and that its distributions keep the contract.",
        footer = "  inventory check-plugin target/my-plugin-1.0.jar")
public final class CheckPluginCommand implements Callable<Integer> {
    @Parameters(paramLabel = "JAR", description = "The plugin.")
    private Path file = Path.of("");

    @Option(
            names = "--demand",
            paramLabel = "JSON",
            description = "A demand to check as well, written as in a problem file.")
    private List<String> demands = new ArrayList<>();

    private final Console console;
    private int failures;

    @Inject
    CheckPluginCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        PluginJar jar = PluginJar.load(file);
        if (jar.providers().isEmpty()) {
            throw PluginJar.refusal(file, "it registers nothing. List its providers in META-INF/services.");
        }
        Installed installed = Installed.load(List.of(), console.err()::println);
        installed.add(jar);
        var binder = new Binder(installed.providers());
        Map<String, Demand> given = new LinkedHashMap<>();
        demands.forEach(json -> given.put(json, binder.demand(parse(json))));
        for (Object provider : jar.providers()) {
            console.print("loads   " + provider.getClass().getName() + "\n");
            if (provider instanceof DemandDistribution family) {
                check(family);
            }
        }
        given.forEach((json, demand) -> check(json, () -> demand));
        console.print(failures == 0 ? "No check failed.\n" : Text.count(failures, "check") + " failed.\n");
        console.flush();
        return failures == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private void check(DemandDistribution family) {
        Map<String, Supplier<Demand>> specimens = Specimens.of(family);
        if (specimens.isEmpty() && demands.isEmpty()) {
            fail(family.name() + ": no parameters were found that it accepts. Give an example with --demand.");
        }
        specimens.forEach((description, maker) -> check(family.name() + " " + description, maker));
    }

    private void check(String description, Supplier<Demand> maker) {
        int before = failures;
        attempt(
                description,
                () -> DemandContract.checks(maker.get())
                        .forEach((name, check) -> attempt(description + ": " + name, check)));
        if (failures == before) {
            console.print("passes  " + Text.printable(description) + "\n");
        }
    }

    private void attempt(String description, Runnable check) {
        try {
            check.run();
        } catch (AssertionError | InvalidInputException broken) {
            fail(description + ": " + broken.getMessage());
        } catch (RuntimeException | LinkageError | StackOverflowError crashed) {
            fail(description + ": it threw " + crashed);
        }
    }

    private void fail(String message) {
        failures++;
        console.print("FAILS   " + Text.printable(message) + "\n");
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

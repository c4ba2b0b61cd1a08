package dev.inventory.app;

import com.google.inject.Module;
import dev.inventory.api.InvalidInputException;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.plugin.InstalledProviders;
import dev.inventory.app.plugin.PluginOptions;
import dev.inventory.app.workspace.WorkspaceException;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;

/** The entry point. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        // Both save start-up time: Guice need not generate classes, nor picocli load converters that no flag uses.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(Console.system(), arguments));
    }

    /** Runs one command and returns its exit status. */
    public static int run(Console console, String... arguments) {
        return run(console, List.of(), arguments);
    }

    /** Runs one command with some of the seams bound otherwise. */
    static int run(Console console, List<Module> overrides, String... arguments) {
        PluginOptions plugins = PluginOptions.of(arguments);
        Consumer<Throwable> traces = plugins.stackTraces(console.err());
        InstalledProviders installed;
        try {
            installed = InstalledProviders.load(
                    plugins.folders(System.getenv(PluginOptions.VARIABLE)), console.err()::println, traces);
        } catch (UnusableException unusable) {
            return explain(unusable, console);
        }

        var commandLine = InventoryCommand.forArguments(new CompositionRoot(console, installed, overrides), arguments)
                .setOut(new PrintWriter(console.out(), true))
                .setErr(console.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::explainUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, console));
        int status;
        try {
            status = commandLine.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            status = explain(Failures.outOfMemory("The job"), console);
        }
        commandLine.getOut().flush();
        console.err().flush();
        return status;
    }

    private static int explainUsage(CommandLine.ParameterException mistake, String[] arguments) {
        PrintWriter err = mistake.getCommandLine().getErr();
        err.println(mistake.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.UNUSABLE;
    }

    private static int explain(Exception failure, Console console) {
        if (failure instanceof UnusableException
                || failure instanceof InvalidInputException
                || failure instanceof WorkspaceException) {
            console.err().println(failure.getMessage());
            return ExitStatus.UNUSABLE;
        }
        console.err().println("Inventory failed, through no fault of yours. Please report this:");
        failure.printStackTrace(console.err());
        return ExitStatus.OUR_FAULT;
    }
}

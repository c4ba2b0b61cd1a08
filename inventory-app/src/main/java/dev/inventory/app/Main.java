package dev.inventory.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.inventory.api.InvalidInputException;
import dev.inventory.app.plugin.Installed;
import dev.inventory.app.plugin.PluginOptions;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.ExitStatus;
import dev.inventory.app.run.UnusableException;
import java.io.PrintWriter;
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
        Installed installed;
        try {
            installed = Installed.load(
                    PluginOptions.folders(System.getenv(PluginOptions.VARIABLE), arguments), console.err()::println);
        } catch (UnusableException unusable) {
            return explain(unusable, console);
        }
        Injector injector = Guice.createInjector(new AppModule(console, installed));
        var commandLine = InventoryCommand.forArguments(factory(injector), arguments)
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
            status = explain(UnusableException.outOfMemory("The job"), console);
        }
        commandLine.getOut().flush();
        console.err().flush();
        return status;
    }

    /** Guice makes the commands; picocli makes its own helpers, such as the lists behind options. */
    private static CommandLine.IFactory factory(Injector injector) {
        return new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                return type.isAnnotationPresent(CommandLine.Command.class)
                        ? injector.getInstance(type)
                        : CommandLine.defaultFactory().create(type);
            }
        };
    }

    private static int explainUsage(CommandLine.ParameterException mistake, String[] arguments) {
        PrintWriter err = mistake.getCommandLine().getErr();
        err.println(mistake.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.UNUSABLE;
    }

    private static int explain(Exception failure, Console console) {
        if (failure instanceof UnusableException || failure instanceof InvalidInputException) {
            console.err().println(failure.getMessage());
            return ExitStatus.UNUSABLE;
        }
        console.err().println("Inventory failed, through no fault of yours. Please report this:");
        failure.printStackTrace(console.err());
        return ExitStatus.OUR_FAULT;
    }
}

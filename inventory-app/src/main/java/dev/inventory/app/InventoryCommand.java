package dev.inventory.app;

import dev.inventory.app.backtest.BacktestCommand;
import dev.inventory.app.explain.ExplainCommand;
import dev.inventory.app.forecast.ForecastCommand;
import dev.inventory.app.list.ListCommand;
import dev.inventory.app.list.SchemaCommand;
import dev.inventory.app.plan.PlanCommand;
import dev.inventory.app.plugin.CheckPluginCommand;
import dev.inventory.app.plugin.PluginOptions;
import dev.inventory.app.serve.ServeCommand;
import dev.inventory.app.simulate.SimulateCommand;
import dev.inventory.app.solve.SolveCommand;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The root of the command line. */
@Command(
        name = "inventory",
        description = "How much stock to hold and when to reorder under uncertain demand.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = InventoryCommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExample:%n",
        footer =
                "  inventory plan examples/shop/sales.csv --items examples/shop/items.csv \\%n      --holding-rate 0.25 --fill-rate 0.98")
final class InventoryCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            PlanCommand.class,
            ExplainCommand.class,
            ForecastCommand.class,
            BacktestCommand.class,
            SolveCommand.class,
            SimulateCommand.class,
            ServeCommand.class,
            ListCommand.class,
            SchemaCommand.class,
            CheckPluginCommand.class,
            CompletionCommand.class);

    @CommandLine.Mixin
    PluginOptions plugins = new PluginOptions();

    /** Returns the command line. Describing a command takes time, so when the arguments start with one it has only that. */
    static CommandLine forArguments(CommandLine.IFactory factory, String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .filter(type -> type != CompletionCommand.class)
                .toList();
        var commandLine = new CommandLine(InventoryCommand.class, factory);
        (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = InventoryCommand.class.getPackage().getImplementationVersion();
            return new String[] {"inventory " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}

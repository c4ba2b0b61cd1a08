package dev.inventory.app;

import dev.inventory.app.console.Console;
import jakarta.inject.Inject;
import java.util.Comparator;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Prints the shell completion script. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and flags in bash and zsh.",
        footer = "  source <(inventory completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    private final Console console;

    @Inject
    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        spec.root().subcommands().values().forEach(command -> sortOptions(command.getCommandSpec()));
        console.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        console.flush();
    }

    /** Reflection lists a class's methods in no fixed order, and the archive's script must be the same in every build. */
    private static void sortOptions(CommandSpec command) {
        command.options().stream()
                .filter(option -> option.scopeType() == ScopeType.LOCAL && !option.inherited())
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .toList()
                .forEach(option -> command.remove(option).addOption(option));
    }
}

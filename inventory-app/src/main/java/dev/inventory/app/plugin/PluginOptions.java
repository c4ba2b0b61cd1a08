package dev.inventory.app.plugin;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where plugins come from. They are needed to wire the commands, so this flag is read before the others. */
public final class PluginOptions {
    public static final String VARIABLE = "INVENTORY_PLUGINS";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            order = 1000,
            description = "Load the plugin jars in a folder, besides those in " + VARIABLE + ".")
    private List<Path> folders = new ArrayList<>();

    /** Returns the folders that the variable and the arguments name. An empty name never means the working directory. */
    public static List<Path> folders(@Nullable String variable, String... arguments) {
        var options = new PluginOptions();
        if (Arrays.stream(arguments).anyMatch(argument -> argument.startsWith("--plugins"))) {
            var parser =
                    new CommandLine(options).setUnmatchedArgumentsAllowed(true).setExpandAtFiles(false);
            // The command's own parse reports mistakes.
            parser.getCommandSpec().parser().collectErrors(true);
            parser.parseArgs(arguments);
        }
        Stream<Path> inherited = Pattern.compile(File.pathSeparator)
                .splitAsStream(variable == null ? "" : variable)
                .map(Path::of);
        return Stream.concat(inherited, options.folders.stream())
                .filter(folder -> !folder.toString().isBlank())
                .toList();
    }
}

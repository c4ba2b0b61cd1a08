package dev.inventory.app.plugin;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where plugins come from, and how their failures are told. They are needed to wire the commands, so these flags are read before the others. */
public final class PluginOptions {
    public static final String VARIABLE = "INVENTORY_PLUGINS";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            order = 1000,
            description = "Load the plugin jars in a folder, besides those in " + VARIABLE + ".")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--stack-trace",
            scope = CommandLine.ScopeType.INHERIT,
            order = 1001,
            description = "Print the stack trace when a plugin fails.")
    private boolean stackTrace;

    /** Picks these flags out of a command's arguments. */
    public static PluginOptions of(String... arguments) {
        var options = new PluginOptions();
        if (Arrays.stream(arguments)
                .anyMatch(argument -> argument.startsWith("--plugins") || argument.startsWith("--stack-trace"))) {
            var parser =
                    new CommandLine(options).setUnmatchedArgumentsAllowed(true).setExpandAtFiles(false);
            // The command's own parse reports mistakes.
            parser.getCommandSpec().parser().collectErrors(true);
            parser.parseArgs(arguments);
        }
        return options;
    }

    /** Returns the folders that the variable and the flags name. An empty name never means the working directory. */
    public List<Path> folders(@Nullable String variable) {
        Stream<Path> inherited = Pattern.compile(File.pathSeparator)
                .splitAsStream(variable == null ? "" : variable)
                .map(Path::of);
        return Stream.concat(inherited, folders.stream())
                .filter(folder -> !folder.toString().isBlank())
                .toList();
    }

    /** Returns what hears of a plugin's failures. It prints one trace for each place that throws, however many items fail there. */
    public Consumer<Throwable> stackTraces(PrintWriter err) {
        Set<List<StackTraceElement>> printed = ConcurrentHashMap.newKeySet();
        return failure -> {
            if (stackTrace
                    && printed.add(Arrays.stream(failure.getStackTrace())
                            .filter(frame -> frame.getModuleName() == null)
                            .limit(1)
                            .toList())) {
                failure.printStackTrace(err);
            }
        };
    }
}

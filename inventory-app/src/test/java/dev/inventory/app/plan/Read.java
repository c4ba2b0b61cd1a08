package dev.inventory.app.plan;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Providers;
import dev.inventory.api.forecast.History;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.Text;
import dev.inventory.app.table.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What the plan's reader makes of a history, before any planning. */
record Read(PlanJob job) {
    private static final Providers PROVIDERS = Providers.discover();

    static Read of(Path history, String flags) {
        String[] arguments = Stream.concat(
                        Stream.of(history.toString()),
                        Pattern.compile(" +").splitAsStream("--holding-cost 1 --fill-rate 0.9 " + flags))
                .toArray(String[]::new);
        var options = new PlanOptions();
        new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(arguments);
        var console = new Console(
                InputStream.nullInputStream(), new StringWriter(), new PrintWriter(new StringWriter()), false, false);
        return new Read(new PlanService(PROVIDERS, new TableReader(console)).prepare(options, share -> {}));
    }

    /** Reads text in which "¶" ends a line. */
    static Read of(Path folder, String text, String flags) throws IOException {
        return of(Files.writeString(folder.resolve("sales.csv"), text.replace('¶', '\n')), Objects.toString(flags, ""));
    }

    /** Returns each item as "key: 1 2 3", or "key: " and its error. */
    List<String> items() {
        try (Stream<PlanJob.Entry> entries = job.entries()) {
            return entries.map(entry -> String.join("/", entry.key()) + ": " + demand(entry))
                    .toList();
        }
    }

    String remarks() {
        return String.join("\n", job.describe());
    }

    private static String demand(PlanJob.Entry entry) {
        try {
            History history = entry.item().get().history();
            return IntStream.range(0, history.length())
                    .mapToDouble(history::demand)
                    .mapToObj(units -> Double.isNaN(units) ? "?" : Text.number(units, 15))
                    .collect(Collectors.joining(" "));
        } catch (InvalidInputException fault) {
            return fault.getMessage();
        }
    }
}

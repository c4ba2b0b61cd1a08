package dev.inventory.app.plan;

import dev.inventory.app.facts.FactOptions;
import dev.inventory.app.history.HistoryOptions;
import dev.inventory.app.table.TableOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to plan and how, apart from where the plan goes. */
public final class PlanOptions {
    @Parameters(
            paramLabel = "HISTORY",
            description =
                    "Sales: a column per period, or a row per sale. CSV, TSV, gzip, .xlsx or .xls; - is standard input.")
    Path history = Path.of("");

    @Mixin
    FactOptions facts = new FactOptions();

    @Mixin
    HistoryOptions layout = new HistoryOptions();

    @Mixin
    TableOptions styles = new TableOptions();

    @Option(names = "--forecast", paramLabel = "NAME", description = "See 'inventory list'. Default: auto.")
    @Nullable
    String forecast;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "See 'inventory list'. Default: auto, one that suits each item.")
    String distribution = "auto";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The plan is the same with any number. Default: every core.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** Returns the files that are read, which no output may replace. */
    public List<Path> inputs() {
        return Stream.of(Optional.of(history), facts.itemsFile(), facts.inStockFile())
                .flatMap(Optional::stream)
                .toList();
    }
}

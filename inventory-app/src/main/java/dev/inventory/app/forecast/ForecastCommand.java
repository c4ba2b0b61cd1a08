package dev.inventory.app.forecast;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.console.Progress;
import dev.inventory.app.plan.JobRunner;
import dev.inventory.app.plan.RequestFlags;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.run.ForecastOutput;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.text.Text;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes the forecasts that a plan rests on. */
@Command(
        name = "forecast",
        description = "Write each item's expected demand, and its quantiles, for the coming periods.",
        footer = "  inventory forecast examples/shop/sales.csv --periods 13 --output forecast.xlsx")
public final class ForecastCommand implements Callable<Integer> {
    private static final int MOST_PERIODS = 1000;

    /** A forecast needs no costs. Without any, its spread is fitted as for these. */
    private static final PlanRequest NO_COSTS = PlanRequest.EMPTY
            .with(Setting.HOLDING_COST, 1)
            .with(Setting.SERVICE_LEVEL, 0.9)
            .with(Setting.LEAD_TIME, 0);

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 100,
            description = "A .csv, .tsv, .jsonl, .xlsx or .parquet file. Default: CSV on standard output.")
    private @Nullable Path output;

    @Option(
            names = "--periods",
            paramLabel = "N",
            order = 101,
            description = "How many periods to forecast. Default: 13.")
    private int periods = 13;

    private final RequestFlags flags = new RequestFlags(NO_COSTS);
    private final Console console;
    private final JobRunner runner;
    private final Pipeline pipeline;

    @Inject
    ForecastCommand(Console console, JobRunner runner, Pipeline pipeline) {
        this.console = console;
        this.runner = runner;
        this.pipeline = pipeline;
    }

    @Spec
    void addFlags(CommandSpec command) {
        flags.addTo(command);
    }

    @Override
    public Integer call() {
        if (periods < 1 || periods > MOST_PERIODS) {
            throw new UnusableException("--periods is " + periods + ". Give 1 to " + MOST_PERIODS + ".");
        }
        return runner.run(flags, Stream.ofNullable(output).toList(), this::forecast);
    }

    private int forecast(PlanJob job) {
        PlanSummary summary;
        try (ForecastOutput table = pipeline.forecastOutput(job, output, periods);
                var progress = new Progress(console, "Forecasting")) {
            summary = job.run(List.of(table), progress);
            table.commit();
        }
        List<Diagnostic> said = summary.diagnostics().stream()
                .filter(each ->
                        each.severity() == Severity.ERROR || each.place().file().isPresent())
                .toList();
        console.tell(said);
        console.err()
                .println(Text.count(summary.items(), "item") + " for " + Text.count(periods, "period") + "."
                        + (output == null || output.toString().equals("-")
                                ? ""
                                : " The forecast is in " + output + "."));
        return said.stream().anyMatch(each -> each.severity() == Severity.ERROR)
                ? ExitStatus.SOME_FAILED
                : ExitStatus.DONE;
    }
}

package dev.inventory.app.backtest;

import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.console.Progress;
import dev.inventory.app.plan.JobRunner;
import dev.inventory.app.plan.RequestFlags;
import dev.inventory.app.report.BacktestReport;
import dev.inventory.app.report.ReportFile;
import dev.inventory.app.report.ReportHeader;
import dev.inventory.io.Setting;
import dev.inventory.io.output.BacktestTable;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.run.BacktestJob;
import dev.inventory.io.run.BacktestTotals;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.text.Text;
import dev.inventory.planning.ItemBacktest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows what the plan's orders would have cost. */
@Command(
        name = "backtest",
        description = "Replay the last periods, and compare the plan's orders with rules of thumb and your own.",
        footer = {
            "  inventory backtest examples/shop/sales.csv --items examples/shop/items.csv \\",
            "      --holding-rate 0.25 --fill-rate 0.98 --output backtest.csv"
        })
public final class BacktestCommand implements Callable<Integer> {
    // These two are not settings, so that a backtest on the plan's settings file cannot replace the plan.
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 100,
            description = "Where each item's results go; - for standard output, in place of the totals.")
    private @Nullable Path output;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            order = 101,
            description = "Also write a report for a browser: one .html file.")
    private @Nullable Path report;

    private final RequestFlags flags = new RequestFlags();
    private final Console console;
    private final JobRunner runner;
    private final Pipeline pipeline;

    @Inject
    BacktestCommand(Console console, JobRunner runner, Pipeline pipeline) {
        this.console = console;
        this.runner = runner;
        this.pipeline = pipeline;
    }

    @Spec
    void addFlags(CommandSpec command) {
        flags.addTo(command, Setting.Scope.BACKTEST);
    }

    @Override
    public Integer call() {
        return runner.run(
                flags, Stream.of(output, report).filter(Objects::nonNull).toList(), this::backtest);
    }

    private int backtest(PlanJob job) {
        BacktestTotals totals = output == null ? run(job, item -> {}) : runInto(job, output);
        if (output != null && output.toString().equals("-")) {
            console.err().print(BacktestText.of(totals));
        } else {
            console.print(BacktestText.of(totals));
            console.flush();
            console.err()
                    .println(
                            output == null
                                    ? "Add --output backtest.csv for each item's results."
                                    : "Each item's results are in " + output + ".");
        }
        totals.firstFailure()
                .ifPresent(first -> console.err()
                        .println(Text.printable(Text.count(totals.failures(), "item")
                                + " could not be replayed. The first is " + first.message())));
        return totals.failures() == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private BacktestTotals runInto(PlanJob job, Path file) {
        try (TableOutput table = pipeline.backtestOutput(job, file)) {
            BacktestTotals totals = run(job, item -> table.row(BacktestTable.row(item)));
            table.commit();
            return totals;
        }
    }

    private BacktestTotals run(PlanJob job, Consumer<ItemBacktest> results) {
        try (var progress = new Progress(console, "Replaying")) {
            if (report == null) {
                return BacktestJob.run(job, results, progress);
            }
            try (var file = new ReportFile(report, job.request().inputs(), output)) {
                var page = new BacktestReport(ReportHeader.of(job, SettingNames.FLAGS));
                BacktestTotals totals = BacktestJob.run(job, results.andThen(page::add), progress);
                file.commit(page.json(totals));
                return totals;
            }
        }
    }
}

package dev.inventory.app.backtest;

import dev.inventory.app.output.TableOutput;
import dev.inventory.app.plan.PlanJob;
import dev.inventory.app.plan.PlanOptions;
import dev.inventory.app.plan.PlanService;
import dev.inventory.app.report.BacktestReport;
import dev.inventory.app.report.ReportFile;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.ExitStatus;
import dev.inventory.app.run.Progress;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.planning.ItemBacktest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what the plan's orders would have cost. */
@Command(
        name = "backtest",
        description = "Replay the last periods, and compare the plan's orders with rules of thumb and your own.",
        footer = {
            "  inventory backtest examples/shop/sales.csv --items examples/shop/items.csv \\",
            "      --holding-rate 0.25 --fill-rate 0.98 --output backtest.csv"
        })
public final class BacktestCommand implements Callable<Integer> {
    @Mixin
    PlanOptions options = new PlanOptions();

    @Option(
            names = "--periods",
            paramLabel = "N",
            description =
                    "How many to replay. Default: 12 months, 26 weeks or 56 days, or twice the longest lead time; at most half the history.")
    private @Nullable Integer periods;

    @Option(
            names = "--cover",
            paramLabel = "PERIODS",
            description = "What the periods-of-cover rule keeps on hand and on order. Default: the lead time plus 2.")
    private @Nullable Double cover;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where each item's results go; - for standard output, in place of the totals.")
    private @Nullable Path output;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a report for a browser: one .html file.")
    private @Nullable Path report;

    private final Console console;
    private final PlanService plans;
    private final BacktestService backtests;

    @Inject
    BacktestCommand(Console console, PlanService plans, BacktestService backtests) {
        this.console = console;
        this.plans = plans;
        this.backtests = backtests;
    }

    @Override
    public Integer call() {
        PlanJob job = plans.prepareAloud(options, console);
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
        if (totals.failures() > 0) {
            console.err()
                    .println(Text.printable(Text.count(totals.failures(), "item")
                            + " could not be replayed. The first is " + totals.firstFailure()));
        }
        console.err().flush();
        return totals.failures() == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private BacktestTotals runInto(PlanJob job, Path file) {
        try (var table = TableOutput.open(console, file, options.inputs(), BacktestRows.header(job.keyNames()))) {
            BacktestTotals totals = run(job, item -> table.row(BacktestRows.row(item)));
            table.commit();
            return totals;
        }
    }

    private BacktestTotals run(PlanJob job, Consumer<ItemBacktest> results) {
        try (var progress = new Progress(console, "Replaying");
                var file = report == null ? null : new ReportFile(report, options.inputs(), output)) {
            var page = new BacktestReport(job.subject());
            BacktestTotals totals =
                    backtests.run(job, periods, cover, file == null ? results : results.andThen(page::add), progress);
            if (totals.failures() == totals.items()) {
                throw new UnusableException("No item could be replayed. The first is " + totals.firstFailure());
            }
            if (file != null) {
                file.commit(totals.finish(page));
            }
            return totals;
        }
    }
}

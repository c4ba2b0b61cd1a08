package dev.inventory.app.serve.upload;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.Closer;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.app.console.Console;
import dev.inventory.app.report.BacktestReport;
import dev.inventory.app.report.ReportHeader;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.PlanSummary;
import dev.inventory.io.output.BacktestTable;
import dev.inventory.io.output.TableOutput;
import dev.inventory.io.run.BacktestJob;
import dev.inventory.io.run.BacktestTotals;
import dev.inventory.io.run.OrdersOutput;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import dev.inventory.io.run.PlanOutput;
import dev.inventory.io.run.PlanSink;
import dev.inventory.planning.Backtest;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.Outcome;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Plans or backtests files that were sent, on the pipeline that the command line uses. */
public final class UploadRunner {
    /** The share of the progress that goes to reading. */
    private static final double READING = 0.2;

    /** A finished run: what the API says besides its rows, and the report's data if that was asked for. */
    public record Result(ObjectNode summary, Optional<ObjectNode> report) {}

    /**
     * What a run is to produce.
     *
     * @param tables each in the format of its extension
     * @param orders likewise for purchase orders, which a backtest does not have
     * @param report what a backtest's report is to call the settings, if one is wanted
     * @param diagnostics hears those of the run, and then those of each item
     */
    public record Wanted(
            List<Path> tables, List<Path> orders, Optional<SettingNames> report, Consumer<Diagnostic> diagnostics) {}

    /** {@link #plan} or {@link #backtest}. */
    public interface Run {
        Result apply(PlanRequest request, Wanted wanted, DoubleConsumer progress) throws IOException;
    }

    private final Pipeline pipeline;

    @Inject
    UploadRunner(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    public Result plan(PlanRequest request, Wanted wanted, DoubleConsumer progress) throws IOException {
        PlanJob job = open(request, wanted, progress);

        try (var closer = Closer.create()) {
            List<PlanOutput> outputs = wanted.tables().stream()
                    .map(file -> closer.register(pipeline.output(job, file)))
                    .toList();
            List<OrdersOutput> orders = wanted.orders().stream()
                    .map(file -> closer.register(pipeline.ordersOutput(job, file, SettingNames.FLAGS)))
                    .toList();
            List<PlanSink> sinks = new ArrayList<>(outputs);
            sinks.addAll(orders);
            sinks.add(PlanSink.ofRows(plan -> plan.diagnostics().forEach(wanted.diagnostics())));

            PlanSummary summary = job.run(sinks, afterReading(progress));
            outputs.forEach(PlanOutput::commit);
            orders.forEach(OrdersOutput::commit);
            summary.diagnostics().forEach(wanted.diagnostics());
            ObjectNode json = summary(job, summary.errors());
            summary.diagnostics().stream().map(Console::line).forEach(json.withArrayProperty("notes")::add);
            return new Result(json, Optional.empty());
        }
    }

    public Result backtest(PlanRequest request, Wanted wanted, DoubleConsumer progress) throws IOException {
        PlanJob job = open(request, wanted, progress);
        Optional<BacktestReport> report = wanted.report().map(names -> new BacktestReport(ReportHeader.of(job, names)));
        try (var closer = Closer.create()) {
            List<TableOutput> tables = wanted.tables().stream()
                    .map(file -> closer.register(pipeline.backtestOutput(job, file)))
                    .toList();
            Consumer<ItemBacktest> results = item -> {
                tables.forEach(table -> table.row(BacktestTable.row(item)));
                item.diagnostics().forEach(wanted.diagnostics());
                report.ifPresent(page -> page.add(item));
            };
            BacktestTotals totals = BacktestJob.run(job, results, afterReading(progress));
            tables.forEach(TableOutput::commit);
            return new Result(summary(job, totals), report.map(page -> page.json(totals)));
        }
    }

    private PlanJob open(PlanRequest request, Wanted wanted, DoubleConsumer progress) {
        PlanJob job = pipeline.open(request, share -> progress.accept(READING * share));
        job.diagnostics().forEach(wanted.diagnostics());
        return job;
    }

    private static DoubleConsumer afterReading(DoubleConsumer progress) {
        return share -> progress.accept(READING + (1 - READING) * share);
    }

    private static ObjectNode summary(PlanJob job, long errors) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("errors", errors);
        job.diagnostics().stream().map(Console::line).forEach(json.putArray("notes")::add);
        return json;
    }

    private static ObjectNode summary(PlanJob job, BacktestTotals totals) {
        ObjectNode json = summary(job, totals.failures()).put("periods", totals.periods());
        totals.accuracy().bias().ifPresent(bias -> json.put("bias", bias));
        totals.accuracy().scaledPinballLoss().ifPresent(loss -> json.put("scaled_pinball_loss", loss));
        totals.remarks().stream().map(Console::line).forEach(json.withArrayProperty("notes")::add);
        ArrayNode rules = json.putArray("rules");
        for (BacktestTotals.Comparison comparison : totals.comparisons()) {
            Outcome outcome = comparison.outcome();
            ObjectNode rule = rules.addObject()
                    .put("rule", comparison.rule().name().toLowerCase(Locale.ROOT))
                    .put("items", comparison.items())
                    .put("cost", outcome.cost())
                    .put("fill_rate", outcome.fillRate())
                    .put("service_level", outcome.serviceLevel())
                    .put("average_stock", outcome.averageStock())
                    .put("orders", outcome.orders());
            totals.curves().all().stream()
                    .filter(curve -> curve.rule() == comparison.rule() && curve.rule() != Backtest.Rule.PLAN)
                    .forEach(curve -> curve.stock().stream()
                            .filter(stock -> stock > 0)
                            .forEach(stock ->
                                    rule.put("plan_stock_share", curve.plan().stock() / stock)));
        }
        return json;
    }
}

package dev.inventory.app.serve;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.app.backtest.BacktestRows;
import dev.inventory.app.backtest.BacktestService;
import dev.inventory.app.backtest.BacktestTotals;
import dev.inventory.app.plan.PlanJob;
import dev.inventory.app.plan.PlanOptions;
import dev.inventory.app.plan.PlanService;
import dev.inventory.app.plan.PlanTable;
import dev.inventory.app.plan.Tally;
import dev.inventory.app.report.BacktestReport;
import dev.inventory.app.report.PlanReport;
import dev.inventory.app.run.UnusableException;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.Outcome;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Plans and backtests an upload, with the services of the command line. */
final class Catalogues {
    /** The share of the progress that goes to reading. */
    private static final double READING = 0.2;

    /** A finished run: what the API says besides its rows, and the report's data if that was asked for. */
    record Result(ObjectNode summary, Optional<ObjectNode> report) {}

    /** What a run is to produce: tables, each in the format of its extension, and perhaps a report. */
    record Wanted(List<Path> tables, boolean report) {}

    private final PlanService plans;
    private final BacktestService backtests;

    @Inject
    Catalogues(PlanService plans, BacktestService backtests) {
        this.plans = plans;
        this.backtests = backtests;
    }

    Result plan(Form form, Wanted wanted, DoubleConsumer progress) throws IOException {
        PlanJob job = read(form, progress);
        PlanReport report = wanted.report() ? job.newReport() : null;
        try (var files = new ResultFiles()) {
            for (Path table : wanted.tables()) {
                files.add(table, PlanTable.header(job.keyNames()));
            }
            Tally tally = job.run(plan -> files.row(PlanTable.row(plan)), report, afterReading(progress));
            files.finish();
            return new Result(
                    summary(job, tally.errors()), Optional.ofNullable(report).map(PlanReport::json));
        }
    }

    Result backtest(Form form, Wanted wanted, DoubleConsumer progress) throws IOException {
        Integer periods =
                form.value("periods", Integer::valueOf, "a whole number").orElse(null);
        Double cover =
                form.value("cover", Double::valueOf, "a number of periods").orElse(null);
        PlanJob job = read(form, progress);
        var report = new BacktestReport(job.subject());
        try (var files = new ResultFiles()) {
            for (Path table : wanted.tables()) {
                files.add(table, BacktestRows.header(job.keyNames()));
            }
            Consumer<ItemBacktest> rows = item -> files.row(BacktestRows.row(item));
            BacktestTotals totals = backtests.run(
                    job, periods, cover, wanted.report() ? rows.andThen(report::add) : rows, afterReading(progress));
            if (totals.failures() == totals.items()) {
                throw new UnusableException("No item could be replayed. The first is " + totals.firstFailure());
            }
            files.finish();
            return new Result(
                    summary(job, totals), wanted.report() ? Optional.of(totals.finish(report)) : Optional.empty());
        }
    }

    PlanJob read(Form form, DoubleConsumer progress) {
        try {
            return plans.prepare(form.fill(new PlanOptions()), share -> progress.accept(READING * share));
        } catch (InvalidInputException invalid) {
            // A family is "type" in a problem, and "distribution" here.
            String field = invalid.field().equals("type") ? "distribution" : invalid.field();
            throw Form.FLAGS.contains(field) ? Refusal.badRequest(field, invalid.getMessage()) : form.refusal(invalid);
        }
    }

    private static DoubleConsumer afterReading(DoubleConsumer progress) {
        return share -> progress.accept(READING + (1 - READING) * share);
    }

    private static ObjectNode summary(PlanJob job, long errors) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("errors", errors);
        job.describe().forEach(json.putArray("notes")::add);
        return json;
    }

    private static ObjectNode summary(PlanJob job, BacktestTotals totals) {
        ObjectNode json = summary(job, totals.failures()).put("periods", totals.periods());
        ArrayNode rules = json.putArray("rules");
        for (BacktestTotals.Comparison comparison : totals.comparisons()) {
            Outcome outcome = comparison.outcome();
            rules.addObject()
                    .put("rule", comparison.rule().name().toLowerCase(Locale.ROOT))
                    .put("items", comparison.items())
                    .put("cost", outcome.cost())
                    .put("fill_rate", outcome.fillRate())
                    .put("service_level", outcome.serviceLevel())
                    .put("average_stock", outcome.averageStock())
                    .put("orders", outcome.orders());
        }
        return json;
    }

    /** {@link #plan} or {@link #backtest}. */
    interface Run {
        Result apply(Form form, Wanted wanted, DoubleConsumer progress) throws IOException;
    }
}

package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.run.BacktestTotals;
import dev.inventory.io.run.ServiceCurves;
import dev.inventory.planning.Backtest;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.Outcome;
import java.util.Optional;

/** Gathers a backtest's report. Its memory does not grow with the catalogue. */
public final class BacktestReport {
    private final ReportHeader header;
    private final Shortlist items = new Shortlist();

    public BacktestReport(ReportHeader header) {
        this.header = header;
    }

    /** Adds the next item. Those that failed matter most, and then those that cost most under the plan. */
    public void add(ItemBacktest item) {
        Outcome plan = item.outcomes().get(Backtest.Rule.PLAN);
        ObjectNode row = Figures.object().put("note", Diagnostic.join(item.diagnostics(), header.names()));
        item.key().forEach(row.putArray("key")::add);
        ObjectNode outcomes = row.putObject("outcomes");
        for (Backtest.Rule rule : Backtest.Rule.values()) {
            Optional.ofNullable(item.outcomes().get(rule)).ifPresent(outcome -> outcomes.set(rule.name(), of(outcome)));
        }
        item.diagnostics().forEach(diagnostic -> row.withArrayProperty("codes").add(diagnostic.code()));
        items.offer(new Shortlist.Row(plan == null ? 1 : 0, plan == null ? 0 : plan.cost(), row.toString()));
    }

    /** Returns what the report's scripts draw. */
    public ObjectNode json(BacktestTotals totals) {
        ObjectNode json =
                header.json("backtest").put("periods", totals.periods()).put("errors", totals.failures());
        ArrayNode rules = json.putArray("rules");
        totals.comparisons()
                .forEach(each -> rules.add(of(each.outcome())
                        .put("rule", each.rule().name())
                        .put("label", each.label())
                        .put("items", each.items())
                        .put("planCost", Figures.of(each.plan().cost()))));
        ArrayNode promises = json.putArray("promises");
        totals.promises()
                .forEach(each -> promises.addObject()
                        .put("measure", each.measure())
                        .put("promised", Figures.of(each.promised()))
                        .put("achieved", Figures.of(each.achieved())));
        json.put("measure", totals.curves().measure())
                .put("byValue", totals.isByValue())
                .put("priced", totals.isPriced());
        totals.accuracy().bias().ifPresent(bias -> json.put("bias", Figures.of(bias)));
        totals.accuracy().scaledPinballLoss().ifPresent(loss -> json.put("scaledPinballLoss", Figures.of(loss)));
        ArrayNode curves = json.putArray("curves");
        for (ServiceCurves.Curve curve : totals.curves().all()) {
            ObjectNode own = curves.addObject()
                    .put("rule", curve.rule().name())
                    .put("label", BacktestTotals.label(curve.rule()))
                    .put("service", Figures.of(curve.plan().service()))
                    .put("planStock", Figures.of(curve.plan().stock()))
                    .put("stock", Figures.of(curve.stock().orElse(Double.NaN)));
            curve.points()
                    .forEach(point -> own.withArrayProperty("points")
                            .addArray()
                            .add(Figures.of(point.service()))
                            .add(Figures.of(point.stock())));
        }
        json.withArrayProperty("diagnostics").addAll(DiagnosticJson.of(totals.remarks(), header.names()));
        items.addTo(json);
        return json;
    }

    private static ObjectNode of(Outcome outcome) {
        return Figures.object()
                .put("cost", Figures.of(outcome.cost()))
                .put("demand", Figures.of(outcome.demand()))
                .put("fillRate", Figures.of(outcome.fillRate()))
                .put("serviceLevel", Figures.of(outcome.serviceLevel()))
                .put("averageStock", Figures.of(outcome.averageStock()))
                .put("orders", outcome.orders());
    }
}

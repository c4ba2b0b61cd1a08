package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.planning.Backtest;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.Outcome;
import java.util.Optional;

/** Gathers a backtest's report. Its memory does not grow with the catalogue. */
public final class BacktestReport {
    private final ObjectNode json;
    private final Shortlist items = new Shortlist();
    private long errors;

    public BacktestReport(Subject subject) {
        json = subject.json("backtest");
        json.putArray("rules");
        json.putArray("promises");
    }

    /** Adds the next item. Those that failed matter most, and then those that cost most under the plan. */
    public void add(ItemBacktest item) {
        Outcome plan = item.outcomes().get(Backtest.Rule.PLAN);
        ObjectNode row = Figures.object().put("note", item.note());
        item.key().forEach(row.putArray("key")::add);
        ObjectNode outcomes = row.putObject("outcomes");
        for (Backtest.Rule rule : Backtest.Rule.values()) {
            Optional.ofNullable(item.outcomes().get(rule)).ifPresent(outcome -> outcomes.set(rule.name(), of(outcome)));
        }
        errors += plan == null ? 1 : 0;
        items.offer(new Shortlist.Row(plan == null ? 1 : 0, plan == null ? 0 : plan.cost(), row.toString()));
    }

    /** Adds a rule's totals, with what the plan achieved on the same items. */
    public void addRule(Backtest.Rule rule, String label, long count, Outcome outcome, Outcome plan) {
        json.withArrayProperty("rules")
                .add(of(outcome)
                        .put("rule", rule.name())
                        .put("label", label)
                        .put("items", count)
                        .put("planCost", Figures.of(plan.cost())));
    }

    /** Adds a service target beside what the plan achieved. Both are shares. */
    public void addPromise(String measure, double promised, double achieved) {
        json.withArrayProperty("promises")
                .addObject()
                .put("measure", measure)
                .put("promised", Figures.of(promised))
                .put("achieved", Figures.of(achieved));
    }

    /** Returns what the report's scripts draw, given the number of periods replayed. */
    public ObjectNode json(int periods) {
        items.addTo(json);
        return json.put("periods", periods).put("errors", errors);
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

package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Writes one item of a plan's report. */
final class ItemJson {
    private static final int MOST_PAST_PERIODS = 180;

    private ItemJson() {}

    static Shortlist.Row row(ReportItem item, SettingNames names) {
        Advice advice = item.plan().advice();
        double demand = advice == null ? 0 : advice.meanDemand();
        double atStake = Math.max(Math.max(item.order(), item.excess()), demand);
        double weight = item.unitCost() == null ? atStake : item.value(atStake);
        return new Shortlist.Row(urgency(item), weight, of(item, names).toString());
    }

    private static int urgency(ReportItem item) {
        ItemPlan.Status status = item.plan().status();
        List<Boolean> leastFirst = List.of(
                status == ItemPlan.Status.WARNING,
                item.excess() > 0 || item.plan().details().action() == OrderDetails.Action.POSTPONE,
                item.order() > 0,
                item.plan().details().runsOut() != null
                        || item.plan().details().action() == OrderDetails.Action.EXPEDITE,
                status == ItemPlan.Status.ERROR);
        return leastFirst.lastIndexOf(true);
    }

    private static ObjectNode of(ReportItem item, SettingNames names) {
        ItemPlan plan = item.plan();
        Explanation explanation = item.explanation();
        OrderDetails details = plan.details();
        OrderDetails.Moment runsOut = details.runsOut();
        ObjectNode json = Figures.object()
                .put("status", plan.status().name().toLowerCase(Locale.ROOT))
                .put("note", Diagnostic.join(plan.diagnostics(), names))
                .put(
                        "warning",
                        Diagnostic.join(
                                plan.diagnostics().stream()
                                        .filter(each -> each.severity() != Severity.NOTE)
                                        .toList(),
                                names))
                .put("unitCost", Figures.of(item.unitCost()))
                .put("position", Figures.of(explanation.position()))
                .put("description", details.description())
                .put("supplier", details.supplier())
                .put("action", details.action().name().toLowerCase(Locale.ROOT))
                .put("onHand", Figures.of(details.available()))
                .put("leadTime", Figures.of(explanation.leadTime()))
                .put("excess", Figures.of(item.excess()))
                .put("runsOut", runsOut == null ? null : runsOut.period())
                .put("runsOutOn", runsOut == null ? null : Objects.toString(runsOut.date(), null));
        plan.key().forEach(json.putArray("key")::add);
        plan.diagnostics().forEach(diagnostic -> json.withArrayProperty("codes").add(diagnostic.code()));
        explanation.sentences().forEach(json.putArray("reasons")::add);
        if (plan.advice() != null) {
            addAdvice(json, plan.advice());
        }
        if (item.item() != null) {
            addPast(json.putObject("past"), item.item().history());
        }
        explanation.periods().forEach(period -> addComing(json.withObjectProperty("coming"), period));
        return json;
    }

    private static void addAdvice(ObjectNode json, Advice advice) {
        json.put("reorderPoint", Figures.of(advice.reorderPoint()))
                .put("orderUpTo", Figures.of(advice.orderUpTo()))
                .put("orderNow", Figures.of(advice.orderNow()))
                .put("safetyStock", Figures.of(advice.safetyStock()))
                .put("meanDemand", Figures.of(advice.meanDemand()))
                .put("fillRate", Figures.of(advice.fillRate()));
    }

    private static void addPast(ObjectNode json, History history) {
        int first = Math.max(0, history.length() - MOST_PAST_PERIODS);
        json.put("first", first);
        history.start().ifPresent(start -> json.put("start", start.toString()));
        ArrayNode sales = json.putArray("sales");
        ArrayNode stockouts = json.putArray("stockouts");
        for (int period = first; period < history.length(); period++) {
            sales.add(Figures.of(history.demand(period)));
            if (history.isOutOfStock(period)) {
                stockouts.add(period - first);
            }
        }
    }

    private static void addComing(ObjectNode json, Explanation.ComingPeriod period) {
        json.withArrayProperty("mean").add(Figures.of(period.mean()));
        json.withArrayProperty("low").add(Figures.of(period.low()));
        json.withArrayProperty("high").add(Figures.of(period.high()));
        if (period.stock() != null) {
            json.withArrayProperty("stock").add(Figures.of(period.stock()));
            json.withArrayProperty("position").add(Figures.of(period.position()));
        }
    }
}

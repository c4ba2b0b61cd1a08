package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.api.forecast.History;
import dev.inventory.io.output.PurchaseOrder;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes one item of a plan's report. */
final class ItemJson {
    private static final int MOST_PAST_PERIODS = 180;
    private static final int MOST_LOCATIONS = 50;
    private static final double PRICE_CUT = 0.95;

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
        if (details.transfer() != null) {
            json.put("transfer", PurchaseOrder.transfersFrom(details.supplier()));
        }
        plan.key().forEach(json.putArray("key")::add);
        plan.diagnostics().forEach(diagnostic -> json.withArrayProperty("codes").add(diagnostic.code()));
        explanation.sentences().forEach(json.putArray("reasons")::add);
        if (plan.advice() != null) {
            addAdvice(json, plan.advice());
        }
        addLocations(json, item.supplied());
        if (item.item() != null) {
            addPast(json.putObject("past"), item.item().history());
            addDrivers(
                    json.withObjectProperty("past"),
                    item.item().history(),
                    explanation.periods().size());
        }
        explanation.periods().forEach(period -> addComing(json.withObjectProperty("coming"), period));
        List<String> parts = explanation.notableComponents();
        parts.forEach(name -> {
            ArrayNode units = json.withObjectProperty("coming")
                    .withArrayProperty("parts")
                    .addObject()
                    .put("name", name)
                    .putArray("units");
            explanation
                    .periods()
                    .forEach(period -> units.add(Figures.of(period.components().getOrDefault(name, 0.0))));
        });
        return json;
    }

    /** Of many locations, those that get least of what they need are shown. */
    private static void addLocations(ObjectNode json, List<ItemPlan> supplied) {
        ToDoubleFunction<ItemPlan> lacking = plan -> needed(plan).orElse(0.0)
                - Optional.ofNullable(plan.advice()).map(Advice::orderNow).orElse(0.0);
        supplied.stream()
                .sorted(Comparator.comparingDouble(lacking).reversed())
                .limit(MOST_LOCATIONS)
                .forEach(plan -> {
                    ObjectNode row = json.put("locationCount", supplied.size())
                            .withArrayProperty("locations")
                            .addObject()
                            .put("name", String.join(" ", plan.key()))
                            .put("onHand", Figures.of(plan.details().available()))
                            .put("onOrder", Figures.of(plan.details().onOrder()))
                            .put("needed", Figures.of(needed(plan).orElse(null)));
                    Optional.ofNullable(plan.advice()).ifPresent(advice -> addAdvice(row, advice));
                });
    }

    private static Optional<Double> needed(ItemPlan plan) {
        return Optional.ofNullable(plan.details().transfer()).map(OrderDetails.Transfer::needed);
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

    /** Marks the periods shown, past and coming, in which each driver is on. A price is on when it is well below its median. */
    private static void addDrivers(ObjectNode json, History history, int coming) {
        for (String name : history.drivers().names()) {
            double[] values = history.drivers()
                    .values(name, Math.max(0, history.length() - MOST_PAST_PERIODS), history.length() + coming);
            double usual = Arrays.stream(values)
                    .sorted()
                    .skip(values.length / 2)
                    .findFirst()
                    .orElse(0);
            boolean price = name.equals(Drivers.PRICE);
            int[] on = IntStream.range(0, values.length)
                    .filter(t -> price ? values[t] < PRICE_CUT * usual : values[t] != 0)
                    .toArray();
            if (!name.contains("=") && on.length > 0 && on.length < values.length) {
                Arrays.stream(on)
                        .forEach(json.withArrayProperty("marks")
                                .addObject()
                                .put("name", price ? "price cut" : name)
                                .putArray("periods")::add);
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

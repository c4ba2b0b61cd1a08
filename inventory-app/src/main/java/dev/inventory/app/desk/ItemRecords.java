package dev.inventory.app.desk;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.app.workspace.Json;
import dev.inventory.app.workspace.Outlook;
import dev.inventory.app.workspace.PlannedItem;
import dev.inventory.io.history.Keys;
import dev.inventory.io.output.PlanColumn;
import dev.inventory.io.output.PlanTable;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an item's analysis into what the workspace keeps of it. Thread-safe. */
final class ItemRecords {
    /** The report rounds its figures, so their differences carry noise below this. */
    private static final double NOISE = 1e-4;

    private final Times times;
    private final Adjuster adjuster;
    private final PlacedOrders orders;
    private final Map<String, Double> orderedInRound;

    /** {@code orderedInRound} has the units approved in the run's round, by {@link ItemCode}. */
    ItemRecords(Times times, Adjuster adjuster, PlacedOrders orders, Map<String, Double> orderedInRound) {
        this.times = times;
        this.adjuster = adjuster;
        this.orders = orders;
        this.orderedInRound = orderedInRound;
    }

    /** {@code detail} is the item's part of the report. */
    PlannedItem of(ItemAnalysis analysis, String detail) {
        ItemPlan plan = analysis.plan();
        Advice advice = plan.advice();
        JsonNode explained = Json.parse(detail);
        Item item = analysis.item().orElse(null);
        List<@Nullable Object> cells = PlanTable.row(plan);
        cells.replaceAll(cell -> cell instanceof LocalDate date ? date.toString() : cell);
        return new PlannedItem(
                index(plan, item),
                new PlannedItem.Plan(
                        plan.key(),
                        plan.details().description(),
                        explained.path("warning").asText(),
                        item == null ? null : item.leadTime(),
                        advice == null ? null : advice.fillRate(),
                        plan.details().packSize(),
                        item == null ? null : item.minOrder(),
                        item == null ? null : arrival(plan, item),
                        item == null
                                ? new Outlook(List.of(), List.of(), 0, false, 0, List.of(), null, false)
                                : outlook(analysis, item, explained),
                        Json.text(cells)),
                new PlannedItem.Detail(detail));
    }

    private PlannedItem.Index index(ItemPlan plan, @Nullable Item item) {
        Advice advice = plan.advice();
        OrderDetails details = plan.details();
        boolean transfer = details.transfer() != null;
        String words = Stream.of(
                        plan.key(),
                        List.of(details.description(), details.supplier()),
                        plan.diagnostics().stream().map(Diagnostic::code).toList())
                .flatMap(List::stream)
                .collect(Collectors.joining(" "));
        return new PlannedItem.Index(
                Keys.join(plan.key()),
                words.toLowerCase(Locale.ROOT),
                details.supplier(),
                transfer,
                urgency(plan),
                Math.max(details.excess(), advice == null ? 0 : advice.meanDemand())
                        * Objects.requireNonNullElse(details.unitCost(), 1.0),
                advice == null ? null : advice.orderNow(),
                transfer ? null : details.unitCost(),
                item == null || transfer ? 0 : item.supplier().minOrderValue(),
                PlanColumn.STATUS.text(plan, 0),
                PlanColumn.ACTION.text(plan, 0),
                details.runsOut() == null ? null : time(details.runsOut()),
                details.excess(),
                adjuster.adjusts(plan.key()),
                details.available(),
                details.onOrder(),
                advice == null ? null : advice.meanDemand(),
                advice == null ? null : advice.reorderPoint(),
                advice == null ? null : advice.orderUpTo());
    }

    private static int urgency(ItemPlan plan) {
        OrderDetails details = plan.details();
        if (plan.status() == ItemPlan.Status.ERROR) {
            return PlannedItem.Index.ERROR;
        }
        boolean routine = details.action() == OrderDetails.Action.NONE || details.action() == OrderDetails.Action.ORDER;
        if (plan.status() == ItemPlan.Status.WARNING || details.runsOut() != null || !routine) {
            return PlannedItem.Index.EXCEPTION;
        }
        return details.action() == OrderDetails.Action.ORDER ? PlannedItem.Index.ORDER : 0;
    }

    /** The buyer may order an item that the plan does not, so every item has a time of arrival. */
    private String arrival(ItemPlan plan, Item item) {
        OrderDetails.Moment planned = plan.details().arrives();
        if (planned != null) {
            return time(planned);
        } else if (!times.isDated()) {
            return times.startOf(times.now() + (int) item.leadTime());
        }
        double days = item.leadTime() * times.timeline().period().orElseThrow().days();
        return item.today()
                .orElse(LocalDate.parse(times.startOf(times.now())))
                .plusDays((long) (days + NOISE))
                .toString();
    }

    private String time(OrderDetails.Moment moment) {
        return moment.date() != null && times.isDated()
                ? moment.toString()
                : times.startOf(times.now() + (int) moment.period() - 1);
    }

    /** What is on order is the position less the stock, and a delivery is a fall in that. */
    private Outlook outlook(ItemAnalysis analysis, Item item, JsonNode explained) {
        JsonNode coming = explained.path("coming");
        int arrival = (int) Math.ceil(item.leadTime());
        double order = explained.path("orderNow").asDouble();
        double onOrder = explained.path("position").asDouble()
                + order
                - explained.path("onHand").asDouble();
        List<Double> deliveries = new ArrayList<>();
        for (int period = 0; period < coming.path("stock").size(); period++) {
            double position = coming.path("position").get(period).asDouble();
            double left = position - coming.path("stock").get(period).asDouble();
            double units = onOrder - left - (period == arrival ? order : 0);
            deliveries.add(units < NOISE * Math.max(1, Math.abs(position)) ? 0 : units);
            onOrder = left;
        }
        return new Outlook(
                coming.path("mean").valueStream().map(JsonNode::asDouble).toList(),
                deliveries,
                arrival,
                item.lostSales(),
                orderedInRound.getOrDefault(ItemCode.of(item.key()), 0.0),
                orders.fromFiles(item),
                analysis.plan().details().unitCost(),
                !analysis.supplied().isEmpty());
    }
}

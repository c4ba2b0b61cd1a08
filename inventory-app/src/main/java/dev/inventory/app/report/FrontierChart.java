package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.io.run.PlanJob;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Frontier;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.OrderDetails;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The least stock for each fill rate, with the plan and today's stock beside it. Its memory does not grow with the catalogue. */
final class FrontierChart {
    /** Bound: the curve runs from this many times the plan's shortfall to as many times less, in about so many points. */
    private static final double REACH = 6;

    private static final int POINTS = 60;

    private final Frontier frontier;

    /** Whether the items have yet to be added, as when the catalogue has no goal. */
    private final boolean gathers;

    private double demand;
    private double served;
    private double stock;
    private double onHand;
    private boolean anyOnHand;

    FrontierChart(PlanJob job) {
        frontier = job.frontier().orElseGet(job::emptyFrontier);
        gathers = job.frontier().isEmpty();
    }

    /** As {@link PlanSink#prepare}. */
    Runnable prepare(ItemAnalysis analysis) {
        Advice advice = analysis.plan().advice();
        OrderDetails details = analysis.plan().details();
        if (advice == null
                || analysis.item()
                        .filter(item ->
                                item.discontinued() || !item.replacedBy().isEmpty())
                        .isPresent()) {
            return () -> {};
        }
        double held;
        try {
            held = analysis.evaluate(advice.reorderPoint(), advice.orderUpTo()).averageStock();
            if (gathers) {
                frontier.add(analysis);
            }
        } catch (InvalidInputException unmeasurable) {
            return () -> {};
        }
        double value = frontier.isPriced() ? Objects.requireNonNullElse(details.unitCost(), 0.0) : 1;
        // A source's demand is its stores' again.
        double weight = analysis.supplied().isEmpty() ? (frontier.isByValue() ? value : 1) * advice.meanDemand() : 0;
        return () -> {
            demand += weight;
            served += weight * advice.fillRate();
            stock += value * held;
            onHand += value * Math.max(0, Objects.requireNonNullElse(details.available(), 0.0));
            anyOnHand |= details.available() != null;
        };
    }

    /** Returns nothing if no demand is expected. */
    Optional<ObjectNode> json() {
        if (demand == 0) {
            return Optional.empty();
        }
        Frontier.Point plan = frontier.chosen().orElseGet(() -> new Frontier.Point(served / demand, stock));
        ObjectNode json = Figures.object()
                .put("priced", frontier.isPriced())
                .put("byValue", frontier.isByValue())
                .put("fillRate", Figures.of(plan.fillRate()))
                .put("stock", Figures.of(plan.stock()))
                .put("onHand", anyOnHand ? Figures.of(onHand) : null);
        double shortfall = Math.max(0.01, 1 - plan.fillRate());
        List<Frontier.Point> all = frontier.points();
        List<Frontier.Point> near = all.stream()
                .filter(point -> 1 - point.fillRate() <= Math.min(0.9, REACH * shortfall)
                        || (anyOnHand && point.stock() >= onHand && point.fillRate() > 0.5))
                .filter(point -> 1 - point.fillRate() >= (1 - plan.fillRate()) / REACH || point.stock() <= onHand)
                .toList();
        List<Frontier.Point> shown = near.size() < 2 ? all : near;
        ArrayNode points = json.putArray("points");
        IntStream.range(0, shown.size())
                .filter(i -> i % (1 + shown.size() / POINTS) == 0 || i == shown.size() - 1)
                .mapToObj(shown::get)
                .forEach(point ->
                        points.addArray().add(Figures.of(point.fillRate())).add(Figures.of(point.stock())));
        return Optional.of(json);
    }
}

package dev.inventory.planning.explain;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.text.internal.Words;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.order.NetRequirement;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.policy.ReorderRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Puts one item's forecast, policy and order into words. */
public final class Explainer {
    /** A loss below this share of a period's demand is not worth a figure. */
    private static final double NEGLIGIBLE = 0.01;

    private final ItemSpec item;
    private final Forecast forecast;
    private final ItemPolicy policy;
    private final ReorderRule rule;
    private final double order;
    private final List<String> sentences = new ArrayList<>();

    private Explainer(ItemSpec item, Forecast forecast, ItemPolicy policy, double order) {
        this.item = item;
        this.forecast = forecast;
        this.policy = policy;
        this.order = order;
        rule = policy.rule();
    }

    /** Returns why an item gets its order, starting with what to do. A source has no goal but its stores'. */
    public static List<String> sentences(
            ItemSpec item,
            Forecast forecast,
            ItemPolicy policy,
            Optional<NetRequirement> requirement,
            double order,
            boolean isSource) {
        var explainer = new Explainer(item, forecast, policy, order);
        if (item.lifeCycle() != LifeCycle.LIVE) {
            return List.of("Order nothing: this item is no longer bought.");
        }
        explainer.describeOrder(requirement);
        explainer.sentences.addAll(forecast.explanation());
        explainer.describeDemand();
        if (!isSource) {
            explainer.describeGoal();
            explainer.describeMethod();
        }
        return explainer.sentences;
    }

    private void describeOrder(Optional<NetRequirement> requirement) {
        String point = units(rule.reorderPoint());
        if (requirement.isEmpty()) {
            sentences.add("When stock on hand and on order is " + point + " or less, order up to "
                    + units(rule.orderUpTo()) + ".");
            sentences.add("There is no order for today, as the stock on hand is not given.");
            return;
        }
        double position = requirement.get().position();
        boolean all = Math.abs(position - Objects.requireNonNull(item.stock().position())) <= 1e-9 * Math.abs(position);
        sentences.add("Order " + (order > 0 ? units(order) : "nothing")
                + (order > 0 && position > rule.reorderPoint() ? " now, though" : " now:")
                + " stock on hand and on order"
                + (all ? "" : " that can be sold in time") + " is " + units(position)
                + (position > rule.reorderPoint()
                        ? ", above the reorder point of " + point + "."
                        : ", at or below the reorder point of " + point + ", and the level to reach is "
                                + units(rule.orderUpTo()) + "."));
    }

    private void describeDemand() {
        double span = policy.protection().periods();
        Demand total = policy.protectedDemand();
        double review = policy.protection().review();
        String cover = policy.protection().leadTime() == 0 && review == 1
                ? "An order arrives at once and must cover one period."
                : "An order must cover " + Words.rough(span) + " periods: the lead time and "
                        + (review == 1 ? "one more." : Words.rough(review) + " until the next order.");
        String range = total.variance() == 0
                ? ""
                : ", and between " + Words.rough(Projection.low(total)) + " and " + Words.rough(Projection.high(total))
                        + " four times in five";
        sentences.add(cover + " Demand in that time is expected to be " + Words.rough(total.mean()) + range + ".");
    }

    private void describeGoal() {
        String value = Words.number(100 * item.costs().goal().value(), 6) + "%";
        sentences.add(
                policy.aim().curve().isPresent()
                        ? "It shares the catalogue's goal, so it is stocked until a further unit would serve more demand in another item."
                        : switch (item.costs().goal().kind()) {
                            case SHORTAGE_COST ->
                                "A unit " + (item.costs().lostSales() ? "lost" : "short for a period") + " costs "
                                        + Words.rough(item.costs().goal().value())
                                        + " and a unit held for a period costs "
                                        + Words.rough(item.costs().holdingCost()) + "; the levels balance the two.";
                            case SERVICE_LEVEL ->
                                "The aim is that " + value + " of "
                                        + (policy.protection().review() == 1 ? "periods" : "order cycles")
                                        + " end with no shortage.";
                            case FILL_RATE -> "The aim is to serve " + value + " of units from stock.";
                        });
        sentences.add("That means a safety stock of " + Words.rough(rule.safetyStock()) + ", and "
                + Words.rough(100 * rule.fillRate()) + "% of units served from stock.");
        if (item.costs().fixedCost() > 0 && rule.orderUpTo() > 0) {
            sentences.add("Each order costs " + Words.rough(item.costs().fixedCost())
                    + " to place, so it is for at least " + Words.rough(rule.orderUpTo() - rule.reorderPoint()) + ".");
        }
    }

    private void describeMethod() {
        if (rule.basis() == ReorderRule.Basis.PROJECTED && item.stock().onHand() == null) {
            sentences.add("Unmet demand is lost. The levels assume that deliveries on the way match demand.");
        } else if (item.costs().lostSales() && item.stock().onHand() != null) {
            double lost = policy.lostOnTheWay();
            sentences.add(
                    lost < NEGLIGIBLE * forecast.mean(0) || lost == 0
                            ? "Unmet demand is lost, but next to none is expected to be before an order can arrive."
                            : "Unmet demand is lost, so no order replaces the " + Words.number(lost, 2)
                                    + " expected to be lost before one can arrive.");
        }
    }

    private static String units(double value) {
        return value == Math.rint(value) ? Words.number(value) : Words.number(value, 6);
    }
}

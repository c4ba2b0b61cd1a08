package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Puts one item's planning into words, and projects its stock. */
final class Explainer {
    /** A loss below this share of a period's demand is not worth a figure. */
    private static final double NEGLIGIBLE = 0.01;

    private final ItemPlanning planning;
    private final Item item;
    private final ReorderRule rule;
    private final ItemPlan plan;
    private final double order;
    private final Set<String> sentences = new LinkedHashSet<>();

    Explainer(ItemPlanning planning) {
        this.planning = planning;
        item = planning.item;
        rule = planning.rule;
        plan = planning.plan();
        order = Objects.requireNonNullElse(Objects.requireNonNull(plan.advice()).orderNow(), 0.0);
    }

    Explanation explain(int periods) {
        tellOfOrder();
        sentences.addAll(planning.forecast.explanation());
        tellOfDemand();
        tellOfGoal();
        tellOfMethod();
        sentences.addAll(planning.remarks());
        return new Explanation(plan, List.copyOf(sentences), project(periods), item.position(), planning.leadTime);
    }

    private void tellOfOrder() {
        Double position = item.position();
        String point = units(rule.reorderPoint());
        if (position == null) {
            sentences.add("When stock on hand and on order is " + point + " or less, order up to "
                    + units(rule.orderUpTo()) + ".");
            sentences.add("There is no order for today, as the stock on hand is not given.");
        } else if (position > rule.reorderPoint()) {
            sentences.add("Order nothing now: stock on hand and on order is " + units(position)
                    + ", above the reorder point of " + point + ".");
        } else {
            sentences.add("Order " + (order > 0 ? units(order) : "nothing") + " now: stock on hand and on order is "
                    + units(position) + ", at or below the reorder point of " + point + ", and the level to reach is "
                    + units(rule.orderUpTo()) + ".");
        }
    }

    private void tellOfDemand() {
        double span = planning.leadTime + 1;
        Demand total = planning.forecast.total(span);
        String cover = planning.leadTime == 0
                ? "An order arrives at once and must cover one period."
                : "An order must cover " + rough(span) + " periods: the lead time and one more.";
        String range = total.variance() == 0
                ? ""
                : ", and between " + rough(low(total)) + " and " + rough(high(total)) + " four times in five";
        sentences.add(cover + " Demand in that time is expected to be " + rough(total.mean()) + range + ".");
    }

    private void tellOfGoal() {
        String value = Words.number(100 * item.goal.value(), 6) + "%";
        sentences.add(
                switch (item.goal.kind()) {
                    case SHORTAGE_COST ->
                        "A unit " + (item.lostSales ? "lost" : "short for a period") + " costs "
                                + rough(item.goal.value()) + " and a unit held for a period costs "
                                + rough(item.holdingCost) + "; the levels balance the two.";
                    case SERVICE_LEVEL -> "The aim is that " + value + " of periods end with no shortage.";
                    case FILL_RATE -> "The aim is to serve " + value + " of units from stock.";
                });
        sentences.add("That means a safety stock of " + rough(rule.safetyStock()) + ", and "
                + rough(100 * rule.fillRate()) + "% of units served from stock.");
        if (item.fixedCost > 0 && rule.orderUpTo() > 0) {
            sentences.add("Each order costs " + rough(item.fixedCost) + " to place, so it is for at least "
                    + rough(rule.orderUpTo() - rule.reorderPoint()) + ".");
        }
    }

    private void tellOfMethod() {
        if (rule.basis() == ReorderRule.Basis.PROJECTED && item.onHand == null) {
            sentences.add("Unmet demand is lost. The levels assume that deliveries on the way match demand.");
        } else if (item.lostSales && item.onHand != null) {
            double lost = planning.lostOnTheWay();
            sentences.add(
                    lost < NEGLIGIBLE * planning.forecast.mean(0) || lost == 0
                            ? "Unmet demand is lost, but next to none is expected to be before an order can arrive."
                            : "Unmet demand is lost, so no order replaces the " + Words.number(lost, 2)
                                    + " expected to be lost before one can arrive.");
        }
    }

    private List<Explanation.ComingPeriod> project(int periods) {
        double[] due = Pipeline.deliveries(item, (int) Math.min(periods, Math.ceil(planning.leadTime)), order);
        double onOrder = Arrays.stream(due).sum();
        double stock = Objects.requireNonNullElse(item.onHand, 0.0);
        List<Explanation.ComingPeriod> coming = new ArrayList<>();
        for (int ahead = 0; ahead < periods; ahead++) {
            Demand demand = planning.forecast.period(ahead);
            double arriving = ahead < due.length ? due[ahead] : 0;
            onOrder -= arriving;
            // A backlog from before is still owed, but lost sales add nothing to it.
            double floor = item.lostSales ? Math.min(0, stock + arriving) : Double.NEGATIVE_INFINITY;
            stock = Math.max(floor, stock + arriving - demand.mean());
            boolean known = item.onHand != null;
            coming.add(new Explanation.ComingPeriod(
                    demand.mean(),
                    low(demand),
                    high(demand),
                    arriving,
                    known ? stock : null,
                    known ? stock + onOrder : null));
        }
        return coming;
    }

    private static double low(Demand demand) {
        return Math.max(0, demand.quantile((1 - Explanation.BAND) / 2));
    }

    private static double high(Demand demand) {
        return demand.upperQuantile((1 - Explanation.BAND) / 2);
    }

    private static String units(double value) {
        return value == Math.rint(value) ? Words.number(value) : Words.number(value, 6);
    }

    /** Writes a quantity to three digits, or to the unit if it has more. */
    static String rough(double value) {
        return Math.abs(value) >= 100 ? Words.number(Math.rint(value)) : Words.number(value, 3);
    }
}

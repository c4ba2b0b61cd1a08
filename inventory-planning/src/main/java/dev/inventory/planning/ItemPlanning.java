package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Words;
import dev.inventory.policies.LeadTime;
import java.util.List;

/** Turns one item's forecast into its plan. */
final class ItemPlanning {
    /** Demand is averaged over no more periods than this. */
    private static final int LONGEST_AVERAGE = 60;

    final Item item;
    final Forecast forecast;
    /** In periods, as the demand can take it. */
    final double leadTime;

    final ReorderRule rule;

    private final Demand demand;
    private final RuleFinder finder;
    private final Notes notes = new Notes();
    private double lostOnTheWay;

    ItemPlanning(Item item, Forecast forecast) {
        this.item = item;
        this.forecast = forecast;
        demand = new ComingDemand(forecast, usualPeriod());
        remarkOnThinHistory();
        forecast.notes().forEach(notes::add);
        demand.warnings().forEach(notes::warn);
        leadTime = usableLeadTime();
        finder = new RuleFinder(
                item, demand, item.leadTimeSd == 0 ? LeadTime.of(leadTime) : LeadTime.of(leadTime, item.leadTimeSd));
        rule = findRule();
        rule.caveats().forEach(notes::add);
        if (rule.basis() == ReorderRule.Basis.CHANGING) {
            notes.add("The levels look ahead to changing demand; they are approximate and hold for today.");
        }
    }

    ItemPlan plan() {
        var advice = new Advice(
                rule.reorderPoint(),
                rule.orderUpTo(),
                TodaysOrder.of(item, rule.reorderPoint(), rule.orderUpTo(), notes),
                rule.safetyStock(),
                demand.mean(),
                demand.mean() > 0 ? rule.orderUpTo() / demand.mean() : null,
                rule.fillRate(),
                rule.cost(),
                forecast.distribution());
        return new ItemPlan(
                item.key,
                notes.status(),
                advice,
                forecast.isStationary() ? notes.text() : (notes.text() + " " + reason()).strip());
    }

    /** Returns the short of why the level is what it is. */
    private String reason() {
        double expected = forecast.total(leadTime + 1).mean();
        if (expected == 0 || rule.orderUpTo() == 0) {
            return "";
        }
        return "Expects " + Explainer.rough(expected) + " over the lead time and one period; safety stock "
                + Explainer.rough(rule.safetyStock()) + ".";
    }

    /** Returns the units expected to be lost before today's order can arrive; zero if customers wait. */
    double lostOnTheWay() {
        return lostOnTheWay;
    }

    /** Returns the sentences of the note that are not the forecast's. */
    List<String> remarks() {
        List<String> forecasts = forecast.notes();
        return notes.sentences().stream()
                .filter(sentence -> !forecasts.contains(sentence))
                .toList();
    }

    private ReorderRule findRule() {
        if (!item.lostSales || demand.mean() == 0) {
            return lookingAhead(finder.find());
        }
        if (leadTime > ComingPeriods.LONGEST_LEAD_TIME) {
            notes.warn("The lead time is too long to project lost sales through, so customers are taken to wait.");
            return finder.find();
        }
        var lostSales = new LostSales(item, forecast, leadTime);
        lostOnTheWay = lostSales.lostOnTheWay();
        if (item.onHand != null && lostOnTheWay >= Math.max(1, demand.mean() * leadTime / 4)) {
            notes.add("About " + Words.number(lostOnTheWay, 2) + " will be lost before an order can arrive.");
        }
        if (item.fixedCost == 0) {
            return lostSales.everyPeriod();
        }
        ReorderRule steady = finder.find();
        double losingAll = item.goal.shortageCost() * demand.mean();
        if (!item.goal.isTarget() && steady.cost() >= losingAll) {
            notes.warn(
                    "Not stocked: ordering and holding would cost more than losing every sale. Check the shortage cost.");
            return new ReorderRule(-1, 0, 0, 0, losingAll, List.of(), ReorderRule.Basis.STEADY);
        }
        return lostSales.adapt(lookingAhead(steady));
    }

    private ReorderRule lookingAhead(ReorderRule steady) {
        if (leadTime != item.leadTime) {
            return steady;
        }
        return new ChangingLevels(item, forecast, steady, demand.mean())
                .find()
                .map(levels -> finder.evaluate(levels.reorderPoint(), levels.orderUpTo())
                        .on(ReorderRule.Basis.CHANGING))
                .orElse(steady);
    }

    /** Returns an average period of those that today's order is for: the protection interval and an order cycle. */
    private Demand usualPeriod() {
        if (forecast.isStationary()) {
            return forecast.period(0);
        }
        double sum = 0;
        int count = 0;
        int busiest = 0;
        double peak = 0;
        while (count < LONGEST_AVERAGE && (count < item.leadTime + 1 || isWithinCycle(count, sum / count))) {
            double mean = forecast.mean(count);
            busiest = mean > peak ? count : busiest;
            peak = Math.max(peak, mean);
            sum += mean;
            count++;
        }
        Demand shape = forecast.period(busiest);
        if (sum == 0 || count == 1) {
            return shape;
        }
        double mean = sum / count;
        return shape.withMoments(mean, shape.variance() * mean / peak).orElse(shape);
    }

    private boolean isWithinCycle(int ahead, double rate) {
        return rate > 0 && ahead - item.leadTime < item.economicOrder(rate) / rate;
    }

    private void remarkOnThinHistory() {
        double[] observations = item.history.observations();
        int sales = 0;
        for (double units : observations) {
            sales += units > 0 ? 1 : 0;
        }
        if (sales <= 1) {
            String periods = observations.length + (observations.length == 1 ? " period." : " periods.");
            notes.warn(sales == 0 ? "No sales in " + periods : "Only one period with sales in " + periods);
        }
    }

    private double usableLeadTime() {
        if (demand.isDivisible() || item.leadTime == Math.rint(item.leadTime)) {
            return item.leadTime;
        }
        double periods = Math.ceil(item.leadTime);
        notes.warn("The lead time is rounded up to " + Words.number(periods) + ", as " + forecast.distribution()
                + " demand has no part periods.");
        return periods;
    }
}

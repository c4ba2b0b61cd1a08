package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Words;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Measures;

/** Turns one item's forecast into its plan. */
final class ItemPlanning {
    private final Item item;
    private final Forecast forecast;
    private final Notes notes = new Notes();

    ItemPlanning(Item item, Forecast forecast) {
        this.item = item;
        this.forecast = forecast;
    }

    ItemPlan plan() {
        Demand demand = new ComingDemand(forecast);
        remarkOnThinHistory();
        forecast.notes().forEach(notes::add);
        demand.warnings().forEach(notes::warn);
        ReorderRule rule = new RuleFinder(item, demand, leadTime(demand)).find();
        rule.caveats().forEach(notes::add);
        Measures measures = rule.measures();
        var advice = new Advice(
                rule.reorderPoint(),
                rule.orderUpTo(),
                TodaysOrder.of(item, rule, notes),
                measures.safetyStock(),
                demand.mean(),
                demand.mean() > 0 ? rule.orderUpTo() / demand.mean() : null,
                measures.fillRate(),
                measures.totalCost(),
                forecast.distribution());
        return new ItemPlan(item.key, notes.status(), advice, notes.text());
    }

    private void remarkOnThinHistory() {
        double[] observations = item.history.observations();
        int sales = 0;
        for (double units : observations) {
            sales += units > 0 ? 1 : 0;
        }
        String periods = observations.length + (observations.length == 1 ? " period." : " periods.");
        if (sales <= 1) {
            notes.warn(sales == 0 ? "No sales in " + periods : "Only one period with sales in " + periods);
        }
    }

    private LeadTime leadTime(Demand demand) {
        double periods = item.leadTime;
        if (!demand.isDivisible() && periods != Math.rint(periods)) {
            periods = Math.ceil(periods);
            notes.warn("The lead time is rounded up to " + Words.number(periods) + ", as " + forecast.distribution()
                    + " demand has no part periods.");
        }
        return item.leadTimeSd == 0 ? LeadTime.of(periods) : LeadTime.of(periods, item.leadTimeSd);
    }
}

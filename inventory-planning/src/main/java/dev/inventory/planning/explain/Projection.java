package dev.inventory.planning.explain;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.Delivery;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.StockStatus;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Projects an item's stock as if demand were its mean and only today's order were placed. */
public final class Projection {
    /** The chance that demand lies between its {@link #low} and its {@link #high}. */
    public static final double BAND = 0.8;

    /**
     * One coming period.
     *
     * @param arriving deliveries at its start
     * @param stock on hand at its end, counted from zero if today's is unknown
     * @param onOrder what is still to come after it
     */
    public record Step(Demand demand, Map<String, Double> components, double arriving, double stock, double onOrder) {}

    private Projection() {}

    public static List<Step> of(
            ItemSpec item, Forecast forecast, ProtectionInterval protection, double order, int periods) {
        double[] due = new double[periods];
        StockStatus supply = item.stock().scheduled(protection.arrivalPeriod(), order);
        for (Delivery delivery : supply.deliveries()) {
            long ahead = OrderCalendar.periodAt(delivery.time()) - 1;
            if (ahead < periods) {
                due[(int) ahead] += delivery.units();
            }
        }
        double onOrder = supply.onOrder();
        double stock = Objects.requireNonNullElse(item.stock().onHand(), 0.0);
        List<Step> steps = new ArrayList<>();
        for (int ahead = 0; ahead < periods; ahead++) {
            Demand demand = forecast.period(ahead);
            double arriving = due[ahead];
            onOrder -= arriving;
            // A backlog from before is still owed, but lost sales add nothing to it.
            double floor = item.costs().lostSales() ? Math.min(0, stock + arriving) : Double.NEGATIVE_INFINITY;
            stock = Math.max(floor, stock + arriving - demand.mean());
            steps.add(new Step(demand, forecast.components(ahead), arriving, stock, onOrder));
        }
        return steps;
    }

    public static double low(Demand demand) {
        return Math.max(0, demand.quantile((1 - BAND) / 2));
    }

    public static double high(Demand demand) {
        return demand.upperQuantile((1 - BAND) / 2);
    }
}

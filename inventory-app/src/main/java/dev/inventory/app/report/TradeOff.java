package dev.inventory.app.report;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.Advice;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Average stock and unfilled demand, as reorder levels are moved up or down and order sizes are kept.
 *
 * <p>It is an estimate. With position y, demand X over the lead time and Y over one period more, stock is E(y − Y)⁺ and
 * unfilled demand is E(Y − y)⁺ − E(X − y)⁺. Positions are taken as even between the two levels, and unfilled demand is
 * scaled so that the plan's own point has the plan's fill rate.
 *
 * @param stock units at each shift
 * @param unfilled units per period at each shift
 */
record TradeOff(List<Double> stock, List<Double> unfilled) {
    /** In standard deviations of Y. */
    static final List<Double> SHIFTS = List.of(-1.5, -1.0, -0.6, -0.3, 0.0, 0.3, 0.6, 1.0, 1.5, 2.0, 3.0);

    static final int PLAN = SHIFTS.indexOf(0.0);
    private static final int POSITIONS = 6;

    static TradeOff of(Advice advice, Forecast forecast, double leadTime) {
        var exposure = new Exposure(forecast.total(leadTime), forecast.total(leadTime + 1));
        double planned = exposure.mean(advice, 0, exposure::unfilled);
        double scale = planned > 0 ? (1 - advice.fillRate()) * advice.meanDemand() / planned : 1;
        return new TradeOff(
                SHIFTS.stream()
                        .map(shift -> exposure.mean(advice, shift, exposure::stock))
                        .toList(),
                SHIFTS.stream()
                        .map(shift -> scale * exposure.mean(advice, shift, exposure::unfilled))
                        .map(units -> Math.min(units, advice.meanDemand()))
                        .toList());
    }

    private record Exposure(Demand beforeArrival, Demand covered) {
        double stock(double position) {
            return Math.max(0, position - covered.mean() + covered.expectedShortage(position));
        }

        double unfilled(double position) {
            return Math.max(0, covered.expectedShortage(position) - beforeArrival.expectedShortage(position));
        }

        /** Averages a measure over the positions of an order cycle. */
        double mean(Advice advice, double shift, DoubleUnaryOperator measure) {
            double top = advice.orderUpTo() + shift * covered.sd();
            double range = Math.max(0, advice.orderUpTo() - advice.reorderPoint() - (covered.isDiscrete() ? 1 : 0));
            int count = range == 0 ? 1 : POSITIONS;
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += measure.applyAsDouble(Math.max(0, top - range * (i + 0.5) / count));
            }
            return sum / count;
        }
    }
}

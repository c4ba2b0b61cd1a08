package dev.inventory.io.history;

import dev.inventory.api.forecast.History;
import dev.inventory.planning.time.OpenDays;
import dev.inventory.planning.time.PeriodGrid;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;

/** Estimates the demand of weeks or months that had some days out of stock, from their other days. */
final class StockoutDays {
    /** With less than this share of its days in stock, a period's sales are only a floor under its demand. */
    private static final double LEAST_SHARE = 0.25;

    private StockoutDays() {}

    /** {@code out} counts days from the start of the first period. */
    static History history(Timeline timeline, double[] cells, BitSet out) {
        double[] sales = timeline.byPeriod(cells).clone();
        boolean counted = Arrays.stream(sales).allMatch(units -> Double.isNaN(units) || units == Math.rint(units));
        OpenDays open = timeline.daily().orElse(new OpenDays(Set.of(DayOfWeek.values())));
        PeriodGrid grid = timeline.grid();
        int[] daysOut = new int[sales.length];
        double[] soldWhileOut = new double[sales.length];
        out.stream().filter(day -> open.isOpen(grid.origin().plusDays(day))).forEach(day -> {
            int period = (int) grid.periodOf(grid.origin().plusDays(day));
            daysOut[period]++;
            soldWhileOut[period] += timeline.daily().isPresent() ? cells[day] : 0;
        });
        var censored = new BitSet();
        for (int period = 0; period < sales.length; period++) {
            double share = daysOut[period] == 0
                    ? 1
                    : 1 - daysOut[period] / (double) open.between(grid.start(period), grid.start(period + 1));
            if (share < LEAST_SHARE) {
                censored.set(period);
            } else if (share < 1) {
                double scaled = (sales[period] - soldWhileOut[period]) / share;
                sales[period] = Math.max(sales[period], counted ? Math.rint(scaled) : scaled);
            }
        }
        return timeline.historyOfPeriods(sales).withOutOfStock(censored);
    }
}

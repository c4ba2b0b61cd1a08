package dev.inventory.planning.standing;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.item.ClosedArrival;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.PlanningCalendar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An item's demand as a daily review meets it: steady from week to week, and whatever day the history ends on. With no
 * calendar, each period counts as a day.
 */
final class ReviewDays {
    /** The rate is averaged over no more days than this beyond the lead time. */
    private static final int LONGEST_CYCLE = 91;

    /**
     * The demand of a day, and over the lead time that ends as it begins, without it and with it.
     *
     * @param review the weekday of the last review whose order arrives in time for it
     */
    record Day(int review, Demand own, Demand before, Demand through) {}

    private final DemandFitter fitter;

    /** Demand with mean m has the variance noise × m + levelError × m². */
    private final double noise;

    private final double levelError;
    private final double[] means;
    private final List<Day> all = new ArrayList<>();
    private final List<Day> open = new ArrayList<>();
    private final double daysPerPeriod;

    ReviewDays(ItemSpec item, ItemForecaster forecaster) {
        fitter = forecaster.fitter(item);
        daysPerPeriod = item.history().periodLength().map(PeriodLength::days).orElse(1.0);
        int week = PlanningCalendar.isDaily(item.history()) ? 7 : 1;
        // A forecast is made for its protection interval, whose spread depends on the weekday unless it is whole weeks.
        Forecast forecast =
                forecaster.forecast(item, week * Math.ceil(item.protection().periods() / week));
        int periods = horizon(item, forecast, week);
        means = new double[week];
        for (int ahead = 0; ahead < periods; ahead++) {
            means[ahead % week] += forecast.mean(ahead) * week / (periods * daysPerPeriod);
        }

        Demand shorter = forecast.total(week);
        Demand longer = forecast.total(Math.max(periods, 2 * week));
        double rise = shorter.mean() > 0 && longer.mean() > shorter.mean()
                ? (dispersion(longer) - dispersion(shorter)) / (longer.mean() - shorter.mean())
                : 0;
        levelError = rise > 0 ? Math.min(rise, dispersion(shorter) / shorter.mean()) : 0;
        noise = Math.max(0, dispersion(shorter) - levelError * shorter.mean());

        double leadDays = item.protection().leadTime() * daysPerPeriod;
        double leadVariance = Math.pow(item.protection().leadTimeSd() * daysPerPeriod * dailyMean(), 2);
        for (int day = 0; day < week; day++) {
            double before = meanBefore(day, leadDays);
            all.add(new Day(
                    Math.floorMod(day - (long) Math.ceil(leadDays - 1e-9), week),
                    demand(means[day], 0),
                    demand(before, leadVariance),
                    demand(before + means[day], leadVariance)));
            if (means[day] > ClosedArrival.CLOSED_SHARE * dailyMean()) {
                open.add(all.get(day));
            }
        }
    }

    /** Returns the days of the week in order, or one day if they are all alike. */
    List<Day> all() {
        return all;
    }

    /** Returns the days on which anything sells, which are none if no demand is expected. */
    List<Day> open() {
        return open;
    }

    double daysPerPeriod() {
        return daysPerPeriod;
    }

    double dailyMean() {
        return Arrays.stream(means).average().orElseThrow();
    }

    /** Returns the whole weeks, or periods, that cover the lead time and one order cycle. */
    private int horizon(ItemSpec item, Forecast forecast, int week) {
        double rate = forecast.total(week).mean() / week;
        double cycle = rate > 0 ? Math.min(item.costs().economicOrder(rate) / rate, LONGEST_CYCLE / daysPerPeriod) : 0;
        return week * (int) Math.ceil((item.protection().periods() + cycle) / week);
    }

    private double meanBefore(int day, double days) {
        double weeks = Math.floor(days / means.length);
        double sum = weeks * means.length * dailyMean();
        double rest = days - weeks * means.length;
        for (int back = 0; back < rest; back++) {
            sum += Math.min(1, rest - back) * means[Math.floorMod(day - 1 - back, means.length)];
        }
        return sum;
    }

    private Demand demand(double mean, double extraVariance) {
        double variance = mean > 0 ? noise * mean + levelError * mean * mean + extraVariance : 0;
        return Grids.tabulatedIfShort(fitter.fit(mean, variance).demand());
    }

    private static double dispersion(Demand demand) {
        return demand.mean() > 0 ? demand.variance() / demand.mean() : 0;
    }
}

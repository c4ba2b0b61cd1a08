package dev.inventory.planning.forecast.series;

import dev.inventory.api.forecast.Drivers;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.time.PlanningCalendar;
import java.util.Arrays;
import java.util.List;

/** A history made ready to forecast from: what counts as demand in it, and where it lies on the calendar. */
public final class DemandSeries {

    /** Bound: the periods that are read, which is four years of days. */
    private static final int LONGEST = 1500;

    /** Tuned: opening zeros that are less likely than this to be chance are the time before the launch. */
    private static final double LAUNCH_P_VALUE = 0.1;

    public final History history;
    /** Units sold, or zero where there is no record. */
    public final double[] units;
    /** Whether a period's sales were its demand: it has a record, was in stock, and is not before the launch. */
    public final boolean[] known;
    /** The period of the first sale if the item was launched within the history, and otherwise zero. */
    public final int launch;
    /** The calendar's number for the first period. */
    public final long start;

    public final boolean counted;

    /** The groups whose seasons it shares, from coarse to fine. */
    public final List<String> groups;

    /** The periods at the start of the history that are not read. */
    private final int skipped;

    private final double[] closed;

    /**
     * Prepares a history.
     *
     * @param saleShare the share of periods in which the catalogue's items sell
     * @param usualLength the length of the catalogue's histories; a shorter one without dates ends when they do
     */
    public DemandSeries(History history, List<String> groups, double saleShare, int usualLength) {
        this.history = history;
        this.groups = groups;
        skipped = Math.max(0, history.length() - LONGEST);
        closed = driver(Drivers.CLOSED, 0, driverLength(Drivers.CLOSED));
        units = new double[history.length() - skipped];
        known = new boolean[units.length];
        for (int t = 0; t < units.length; t++) {
            double sold = isClosed(t) ? Double.NaN : history.demand(skipped + t);
            units[t] = Double.isNaN(sold) ? 0 : sold;
            known[t] = !Double.isNaN(sold) && !history.isOutOfStock(skipped + t);
        }
        launch = findLaunch(saleShare);
        Arrays.fill(known, 0, launch, false);
        start = skipped + firstPeriodNumber(history, usualLength);
        counted = history.isInWholeUnits();
    }

    public int length() {
        return units.length;
    }

    /** Returns the share of the year that a history has not seen twice, so that its season there is untested; zero with no calendar. */
    public static double untestedShare(History history) {
        return history.periodLength()
                .map(period -> Math.max(0, Math.min(1, 2 - history.length() / period.perYear())))
                .orElse(0.0);
    }

    /** Returns a driver's values in a run of periods, which may go on past the end. */
    public double[] driver(String name, int from, int to) {
        return history.drivers().values(name, skipped + from, skipped + to);
    }
    /** Returns the number of this series' periods, past and coming, for which a driver was given. */
    public int driverLength(String name) {
        return Math.max(0, history.drivers().length(name) - skipped);
    }

    /** Returns whether nothing can sell in a period. */
    public boolean isClosed(int period) {
        return period < closed.length && closed[period] != 0;
    }

    /** Returns the mean of the known periods, or zero if there are none. */
    public double mean() {
        double sum = 0;
        int count = 0;
        for (int t = launch; t < units.length; t++) {
            if (known[t]) {
                sum += units[t];
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** Returns the demand in a run of periods, or NaN unless all of them are known. */
    public double total(int from, int periods) {
        double sum = 0;
        for (int t = from; t < from + periods; t++) {
            sum += known[t] || isClosed(t) ? units[t] : Double.NaN;
        }
        return sum;
    }

    /** Weighs the opening zeros against how often the item sold afterwards, with a beta prior worth two periods. */
    private int findLaunch(double saleShare) {
        int first = 0;
        while (first < units.length && units[first] == 0) {
            first++;
        }
        if (first == 0 || first == units.length) {
            return 0;
        }
        double sales = 2 * saleShare;
        double blanks = 2 - sales;
        for (int t = first + 1; t < units.length; t++) {
            sales += units[t] > 0 ? 1 : 0;
            blanks += known[t] && units[t] == 0 ? 1 : 0;
        }
        double chance = 1;
        for (int t = 0; t < first; t++) {
            if (known[t]) {
                chance *= blanks / (sales + blanks);
                blanks++;
            }
        }
        return chance < LAUNCH_P_VALUE ? first : 0;
    }

    private static long firstPeriodNumber(History history, int usualLength) {
        if (history.start().isEmpty()) {
            return Math.max(0, usualLength - history.length());
        }
        return PlanningCalendar.number(
                history.start().orElseThrow(), history.period().orElseThrow());
    }
}

package dev.inventory.api.forecast;

import dev.inventory.api.Require;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An item's sales in consecutive periods, oldest first, and what else is known that bears on its demand. Immutable. */
public final class History implements Serializable {
    private static final long serialVersionUID = 3L;

    private final double[] demand;
    private final BitSet outOfStock;
    private final @Nullable PeriodLength period;

    /** The sales before returns came off earlier periods; null if none did. */
    private final double @Nullable [] net;

    private final @Nullable LocalDate start;
    private final String[] groups;
    private final Drivers drivers;

    private History(
            double[] demand,
            double @Nullable [] net,
            BitSet outOfStock,
            @Nullable PeriodLength period,
            @Nullable LocalDate start,
            String[] groups,
            Drivers drivers) {
        this.demand = demand;
        this.net = net;
        this.outOfStock = outOfStock;
        this.period = period;
        this.start = start;
        this.groups = groups;
        this.drivers = drivers;
    }

    /** Creates a history from the units in each period, each zero or more, or NaN for a period with no record. */
    public static History of(double... demand) {
        double[] copy = demand.clone();
        for (double units : copy) {
            if (!Double.isNaN(units)) {
                Require.nonNegative("demand", units);
            }
        }
        return new History(copy, null, new BitSet(0), null, null, new String[0], Drivers.NONE);
    }

    /**
     * Creates a history from sales net of returns, to nine decimals. Returns beyond a period's own sales come off the latest
     * earlier period that sold as many, or else are dropped. {@link #first} knows nothing of the returns that came later.
     */
    public static History ofNetSales(double... sales) {
        boolean returns = false;
        for (double units : sales) {
            returns |= !Double.isNaN(units) && Require.finite("demand", units) < 0;
        }
        return new History(
                NetSales.toDemand(sales),
                returns ? sales.clone() : null,
                new BitSet(0),
                null,
                null,
                new String[0],
                Drivers.NONE);
    }

    /** Returns this history with the length of its periods, which are numbered but not dated. */
    public History withPeriod(Period period) {
        return withPeriodLength(PeriodLength.of(period));
    }

    /** Returns this history with periods that are numbered but not dated, and may be fortnights or the like. */
    public History withPeriodLength(PeriodLength length) {
        return new History(demand, net, outOfStock, length, null, groups, drivers);
    }

    /** Returns this history with the length of its periods and a day in the first one. */
    public History withCalendar(Period period, LocalDate start) {
        return new History(demand, net, outOfStock, PeriodLength.of(period), start, groups, drivers);
    }

    /** Returns this history with the periods, counted from zero, in which sales may have been below demand. */
    public History withOutOfStock(BitSet periods) {
        return new History(demand, net, periods.get(0, demand.length), period, start, groups, drivers);
    }

    /** Returns this history with the groups whose pattern the item shares, from coarse to fine. */
    public History withGroups(List<String> groups) {
        return new History(demand, net, outOfStock, period, start, groups.toArray(String[]::new), drivers);
    }

    /** Returns this history with what explains its sales and those to come. {@link #first} keeps them all. */
    public History withDrivers(Drivers drivers) {
        return new History(demand, net, outOfStock, period, start, groups, drivers);
    }

    /** Returns this history as it stood after the given number of periods, from zero up to its length. */
    public History first(int periods) {
        Objects.checkIndex(periods, demand.length + 1);
        double[] netThen = net == null ? null : Arrays.copyOf(net, periods);
        return new History(
                netThen == null ? Arrays.copyOf(demand, periods) : NetSales.toDemand(netThen),
                netThen,
                outOfStock.get(0, periods),
                period,
                start,
                groups,
                drivers);
    }

    /**
     * Returns this history with another's sales added, as when one item replaces another. The two end in the same period, and
     * the longer one gives the calendar. A period is out of stock if it is for one and the other sold nothing in it.
     */
    public History plus(History other) {
        return combine(
                other,
                (own, theirs, launched) -> Double.isNaN(own) ? theirs : Double.isNaN(theirs) ? own : own + theirs);
    }

    /** Returns this history with another's sales in place of its own before its first sale. The two are aligned as for {@link #plus}. */
    public History precededBy(History other) {
        return combine(other, (own, theirs, launched) -> launched ? own : theirs);
    }

    /** Returns the number of periods. */
    public int length() {
        return demand.length;
    }

    /** Returns the units sold in a period, counted from zero, or NaN if it has no record. */
    public double demand(int period) {
        return demand[period];
    }

    /** Returns whether a period's sales may have been below its demand. */
    public boolean isOutOfStock(int period) {
        return outOfStock.get(period);
    }

    /** Returns the length of a period, if it is known to be a day, a week or a month. */
    public Optional<Period> period() {
        return periodLength().filter(length -> length.count() == 1).map(PeriodLength::unit);
    }

    /** Returns the length of a period, if it is known. */
    public Optional<PeriodLength> periodLength() {
        return Optional.ofNullable(period);
    }

    /** Returns a day in the first period, if the periods are dated. */
    public Optional<LocalDate> start() {
        return Optional.ofNullable(start);
    }

    /** Returns the groups whose pattern the item shares, from coarse to fine. */
    public List<String> groups() {
        return List.of(groups);
    }

    /** Returns what explains its sales and those to come. */
    public Drivers drivers() {
        return drivers;
    }

    /** Returns the units in each period that has a record and was in stock. */
    public double[] observations() {
        double[] known = new double[demand.length];
        int count = 0;
        for (int i = 0; i < demand.length; i++) {
            if (!Double.isNaN(demand[i]) && !outOfStock.get(i)) {
                known[count++] = demand[i];
            }
        }
        return count == known.length ? known : Arrays.copyOf(known, count);
    }

    /** Returns whether the item is counted, not weighed or measured: every record is a whole number. */
    public boolean isInWholeUnits() {
        for (double units : demand) {
            if (!Double.isNaN(units) && units != Math.rint(units)) {
                return false;
            }
        }
        return true;
    }

    private interface Combination {
        double of(double own, double theirs, boolean launched);
    }

    private History combine(History other, Combination combination) {
        History longer = other.length() > length() ? other : this;
        double[] sales = new double[longer.length()];
        var stockouts = new BitSet();
        int beforeLaunch = 0;
        boolean launched = false;
        for (int back = sales.length; back > 0; back--) {
            double own = netSales(back);
            double theirs = other.netSales(back);
            launched |= own > 0;
            beforeLaunch += launched ? 0 : 1;
            sales[sales.length - back] = combination.of(own, theirs, launched);
            boolean censored = combination.of(wasOut(back) ? 1 : 0, other.wasOut(back) ? 1 : 0, launched) > 0;
            boolean sold = combination.of(
                            own > 0 && !wasOut(back) ? 1 : 0, theirs > 0 && !other.wasOut(back) ? 1 : 0, launched)
                    > 0;
            stockouts.set(sales.length - back, censored && !sold);
        }
        History both = ofNetSales(sales);
        return new History(
                both.demand,
                both.net,
                stockouts,
                longer.period,
                longer.start,
                groups,
                drivers.delayed(sales.length - length())
                        .precededBy(other.drivers.delayed(sales.length - other.length()), beforeLaunch));
    }

    /** Returns the sales of the period that is some periods from the end, or NaN. */
    private double netSales(int back) {
        return back > demand.length ? Double.NaN : (net == null ? demand : net)[demand.length - back];
    }

    private boolean wasOut(int back) {
        return back <= demand.length && outOfStock.get(demand.length - back);
    }
}

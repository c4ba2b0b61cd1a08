package dev.inventory.io.history;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.planning.time.OpenDays;
import dev.inventory.planning.time.PeriodGrid;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The consecutive periods that a history covers, and then any that have no record until the day of the order. */
public final class Timeline {
    private final @Nullable PeriodLength periodLength;

    /** Null if the periods are only numbered. */
    private final @Nullable PeriodGrid grid;

    private final PeriodLabel first;
    private final PeriodLabel last;
    private final int length;
    private final int gap;

    /** The days that trade, if sales are kept by the day so that days out of stock can be left out; otherwise null. */
    private final @Nullable OpenDays daily;

    Timeline(
            @Nullable PeriodLength periodLength,
            @Nullable PeriodGrid grid,
            PeriodLabel first,
            PeriodLabel last,
            int length,
            int gap,
            @Nullable OpenDays daily) {
        this.periodLength = periodLength;
        this.grid = grid;
        this.first = first;
        this.last = last;
        this.length = length;
        this.gap = gap;
        this.daily = daily;
    }

    /** Returns the length of a period, which is unknown for bare counters. */
    public Optional<PeriodLength> period() {
        return Optional.ofNullable(periodLength);
    }

    /** Returns the number of periods on record. */
    public int length() {
        return length;
    }

    /** Returns the number of periods between the last on record and that of the order. */
    public int gap() {
        return gap;
    }

    /** Returns the first day of the period in which the order is placed, or of one some periods later, if the periods have dates. */
    public Optional<LocalDate> orderPeriodStart(int later) {
        return Optional.ofNullable(grid).map(periods -> periods.start((long) length + gap + later));
    }

    /** Returns the history of an item that has the same value in every period: zero, or NaN for no record. */
    public History uniform(double units) {
        double[] sales = new double[length];
        Arrays.fill(sales, units);
        return historyOfPeriods(sales);
    }

    /** Returns the earliest label that is used. */
    public PeriodLabel first() {
        return first;
    }

    /** Returns the latest label that is used. */
    public PeriodLabel last() {
        return last;
    }

    /** Returns the number of sums that an item's sales are kept in: one a period, or one a day. */
    public int cells() {
        return daily == null ? length : dayOf(grid().start(length));
    }

    /** Returns an item's history from its net sales in each cell. */
    public History history(double[] cells) {
        return historyOfPeriods(byPeriod(cells));
    }

    /** Returns whether a label from another table can be placed on it. */
    public boolean isOfKind(PeriodLabel label) {
        return label.dated() == first.dated() && label.perYear() == first.perYear();
    }

    /** Returns when such a label starts, in periods from the start of the first. It may lie before or after the history. */
    public double timeOf(PeriodLabel label) {
        if (grid == null) {
            return (double) (label.value() - first.value());
        }
        long period = grid.periodOf(label.date());
        double from = (double) grid.start(period).toEpochDay();
        return (double) period
                + Math.max(
                        0,
                        Math.min(
                                1 - 1e-9,
                                ((double) label.value() - from)
                                        / ((double) grid.start(period + 1).toEpochDay() - from)));
    }

    /** Returns the label of the period in which the order is placed, or of one some periods later, if the periods have no dates. */
    public String orderPeriodLabel(int later) {
        return new PeriodLabel(false, first.span(), first.value() + length + gap + later, first.perYear()).toString();
    }

    /** Returns a label's period, from zero, or -1 if it lies outside. */
    int indexOf(PeriodLabel label) {
        long index = grid == null ? label.value() - first.value() : grid.periodOf(label.date());
        return index < 0 || index >= length ? -1 : (int) index;
    }

    /** Returns a label's cell, or -1 if it lies outside. */
    int cellOf(PeriodLabel label) {
        int period = indexOf(label);
        return period < 0 || daily == null ? period : dayOf(label.date());
    }

    /** Returns the period that a cell is in. */
    int periodOfCell(int cell) {
        return daily == null ? cell : (int) grid().periodOf(grid().origin().plusDays(cell));
    }

    /** Returns a date's number of days from the start of the first period. */
    int dayOf(LocalDate date) {
        return (int) (date.toEpochDay() - grid().origin().toEpochDay());
    }

    /** Returns the days that trade, if there is a cell for each day. */
    Optional<OpenDays> daily() {
        return Optional.ofNullable(daily);
    }

    PeriodGrid grid() {
        return Objects.requireNonNull(grid);
    }

    double[] byPeriod(double[] cells) {
        if (daily == null) {
            return cells;
        }
        double[] sums = new double[length];
        for (int cell = 0; cell < cells.length; cell++) {
            sums[periodOfCell(cell)] += cells[cell];
        }
        return sums;
    }

    History historyOfPeriods(double[] netSales) {
        double[] all = gap == 0 ? netSales : Arrays.copyOf(netSales, length + gap);
        Arrays.fill(all, length, all.length, Double.NaN);
        History history = History.ofNetSales(all);
        if (periodLength == null) {
            return history;
        }
        return grid != null && periodLength.count() == 1
                ? history.withCalendar(periodLength.unit(), first.date())
                : history.withPeriodLength(periodLength);
    }
}

package dev.inventory.planning.time;

import dev.inventory.api.forecast.Period;
import dev.inventory.api.forecast.PeriodLength;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;

/**
 * Consecutive periods of one length, numbered from zero.
 *
 * @param origin the first day of period zero
 * @param slips dates that stand for another a few days off, and so count in its period
 */
public record PeriodGrid(PeriodLength length, LocalDate origin, Map<LocalDate, LocalDate> slips) {
    public PeriodGrid {
        slips = Map.copyOf(slips);
    }

    public PeriodGrid(PeriodLength length, LocalDate origin) {
        this(length, origin, Map.of());
    }

    public PeriodGrid withSlips(Map<LocalDate, LocalDate> others) {
        return new PeriodGrid(length, origin, others);
    }

    /** Returns the calendar's own days, weeks or months, from the one that a date is in. */
    public static PeriodGrid containing(LocalDate date, Period period) {
        return new PeriodGrid(PeriodLength.of(period), PlanningCalendar.start(date, period, 0));
    }

    /**
     * Returns the periods that are labelled by one date each, from the given one. A label is taken to end its period if
     * it is a month's last day, or a Friday, Saturday or Sunday.
     *
     * @param ends whether the labels are known to end their periods
     */
    public static PeriodGrid labelled(LocalDate first, PeriodLength length, boolean ends) {
        return new PeriodGrid(
                length,
                switch (length.unit()) {
                    case DAY -> first;
                    case WEEK ->
                        ends || first.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) >= 0
                                ? first.plusDays(1).minusWeeks(length.count())
                                : first;
                    case MONTH ->
                        first.withDayOfMonth(1)
                                .minusMonths(
                                        ends || first.getDayOfMonth() == first.lengthOfMonth()
                                                ? length.count() - 1
                                                : 0);
                });
    }

    /** Returns the period that a date is in, which is negative before the first. */
    public long periodOf(LocalDate written) {
        LocalDate date = slips.getOrDefault(written, written);
        long units = length.unit() == Period.MONTH
                ? PlanningCalendar.number(date, Period.MONTH) - PlanningCalendar.number(origin, Period.MONTH)
                : Math.floorDiv(date.toEpochDay() - origin.toEpochDay(), length.unit() == Period.WEEK ? 7 : 1);
        return Math.floorDiv(units, length.count());
    }

    /** Returns a period's first day. */
    public LocalDate start(long period) {
        long units = period * length.count();
        return switch (length.unit()) {
            case DAY -> origin.plusDays(units);
            case WEEK -> origin.plusWeeks(units);
            case MONTH -> origin.plusMonths(units);
        };
    }
}

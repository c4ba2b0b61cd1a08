package dev.inventory.planning.time;

import dev.inventory.api.forecast.PeriodLength;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When an item's orders are placed. Times are in periods from this morning.
 *
 * @param today null if the periods have no dates
 * @param period null if their length is not known
 * @param reviewPeriod the least time between orders, or zero for the default: the next order day, or else one period
 * @param orderDays empty if any day will do
 */
public record OrderCalendar(
        @Nullable LocalDate today, @Nullable PeriodLength period, double reviewPeriod, Set<DayOfWeek> orderDays) {

    public static final double DAYS_A_YEAR = 365.25;

    /** Times that differ by less than this are the same time, apart from rounding error. */
    public static final double TOLERANCE = 1e-9;

    /** Returns the first order day on or after a date. */
    public static LocalDate orderDayFrom(LocalDate date, Set<DayOfWeek> orderDays) {
        LocalDate day = date;
        while (!orderDays.isEmpty() && !orderDays.contains(day.getDayOfWeek())) {
            day = day.plusDays(1);
        }
        return day;
    }

    /** Returns the time until an order can be placed, which is zero on an order day. */
    public double untilOrderDay() {
        return today == null ? 0 : timeOf(orderDayFrom(today, orderDays));
    }

    /** Returns the time from the coming order to the one after it. */
    public double review() {
        if (today == null || orderDays.isEmpty()) {
            return reviewPeriod > 0 ? reviewPeriod : 1;
        }
        LocalDate first = orderDayFrom(today, orderDays);
        LocalDate earliest = first.plusDays(Math.max(1, Math.round(reviewPeriod * daysPerPeriod())));
        return periodsIn((double) ChronoUnit.DAYS.between(first, orderDayFrom(earliest, orderDays)));
    }

    /** Returns the time of a date's morning, which is negative in the past. */
    public double timeOf(LocalDate date) {
        return periodsIn((double) ChronoUnit.DAYS.between(Objects.requireNonNull(today), date));
    }

    /** Returns the day that a time falls on, if the periods have dates. */
    public Optional<LocalDate> dateAt(double time) {
        // Keeps the date of an absurd lead time within the calendar.
        double days = Math.min(1000 * DAYS_A_YEAR, Math.floor(time * daysPerPeriod() + TOLERANCE));
        return Optional.ofNullable(today).map(day -> day.plusDays((long) days));
    }

    /** Returns a time as its date, or else as "period 3", where the coming period is the first. */
    public String describe(double time) {
        return dateAt(time).map(LocalDate::toString).orElseGet(() -> "period " + periodAt(time));
    }

    /** Returns the period that a time falls in, from 1. */
    public static long periodAt(double time) {
        return (long) Math.floor(time + TOLERANCE) + 1;
    }

    /** Converts days to periods. One of unknown length counts as a week, which suits only a rough threshold. */
    public double periodsIn(double days) {
        return days / daysPerPeriod();
    }

    public double year() {
        return periodsIn(DAYS_A_YEAR);
    }

    private double daysPerPeriod() {
        return period == null ? 7 : period.days();
    }
}

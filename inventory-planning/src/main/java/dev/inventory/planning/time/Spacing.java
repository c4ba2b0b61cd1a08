package dev.inventory.planning.time;

import dev.inventory.api.forecast.Period;
import dev.inventory.api.forecast.PeriodLength;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How far apart a history's dates are, where that is more than one week or month. */
public final class Spacing {
    /** Fewer gaps than this between sales lines may be alike by chance. */
    private static final int ENOUGH_GAPS = 4;

    private Spacing() {}

    /**
     * Returns the length that distinct dates, in order, keep to.
     *
     * @param everyPeriod whether each period must have a date, as the columns of a wide table do
     */
    public static PeriodLength of(List<LocalDate> dates, Period unit, boolean everyPeriod) {
        long[] gaps = gaps(dates, unit);
        long least = Arrays.stream(gaps).min().orElse(1);
        boolean regular = unit != Period.DAY
                && least > 1
                && gaps.length >= (everyPeriod ? 2 : ENOUGH_GAPS)
                && Arrays.stream(gaps).allMatch(gap -> gap % least == 0)
                && 2 * Arrays.stream(gaps).filter(gap -> gap == least).count() > gaps.length;
        return new PeriodLength(unit, regular ? (int) least : 1);
    }

    /** Returns the name of the calendar if the dates keep to one whose periods differ in length. */
    public static Optional<String> unevenCalendar(List<LocalDate> dates) {
        long[] days = gaps(dates, Period.DAY);
        if (days.length < ENOUGH_GAPS) {
            return Optional.empty();
        }
        // A year of 53 weeks lengthens one period by a week.
        boolean retail = Arrays.stream(days).allMatch(gap -> gap == 28 || gap == 35 || gap == 42)
                && Arrays.stream(days).anyMatch(gap -> gap == 28)
                && Arrays.stream(days).anyMatch(gap -> gap == 35);
        boolean halves = Arrays.stream(days).allMatch(gap -> gap >= 13 && gap <= 17)
                && Arrays.stream(days).anyMatch(gap -> gap != 14);
        return retail ? Optional.of("4-4-5") : halves ? Optional.of("half-month") : Optional.empty();
    }

    private static long[] gaps(List<LocalDate> dates, Period unit) {
        return IntStream.range(1, dates.size())
                .mapToLong(i ->
                        PlanningCalendar.number(dates.get(i), unit) - PlanningCalendar.number(dates.get(i - 1), unit))
                .toArray();
    }
}

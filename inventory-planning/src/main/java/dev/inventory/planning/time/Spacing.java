package dev.inventory.planning.time;

import dev.inventory.api.forecast.Period;
import dev.inventory.api.forecast.PeriodLength;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far apart a history's dates are, where that is more than one week or month. */
public final class Spacing {
    /** Fewer gaps than this between sales lines may be alike by chance. */
    private static final int ENOUGH_GAPS = 4;

    /** A mean gap in days, between a fortnight's 14 and a half-month's 15.2, which February lowers. */
    private static final double LONGEST_FORTNIGHT = 14.4;
    /** A weekend and a holiday move a date this many days. */
    private static final int MOST_SLIP = 3;

    private Spacing() {}

    /** Returns whether there are so few dates that they may be evenly spaced by chance. */
    public static boolean mayBeChance(List<LocalDate> dates) {
        return dates.size() <= ENOUGH_GAPS;
    }

    /**
     * Returns the dates that miss an otherwise steady weekday or day of the month by a little, each with the date that it
     * stands for. There are none unless moving them makes the whole history regular.
     */
    public static SortedMap<LocalDate, LocalDate> slips(List<LocalDate> dates) {
        if (mayBeChance(dates) || PlanningCalendar.spacing(dates) != Period.DAY) {
            return new TreeMap<>();
        }
        long[] gaps = Arrays.stream(gaps(dates, Period.DAY)).sorted().toArray();
        // Weekly dates leave little room between them: a day is a slip, and more is another day's trade.
        int reach = gaps[gaps.length / 2] > 7 + MOST_SLIP ? MOST_SLIP : 1;
        Stream<Predicate<LocalDate>> weekdays =
                Arrays.stream(DayOfWeek.values()).map(day -> date -> date.getDayOfWeek() == day);
        Stream<Predicate<LocalDate>> monthDays = IntStream.rangeClosed(1, 31)
                .mapToObj(day -> date -> date.getDayOfMonth() == (day == 31 ? date.lengthOfMonth() : day));
        return Stream.concat(weekdays, monthDays)
                .filter(due -> 3 * dates.stream().filter(due).count() >= 2L * dates.size())
                .map(due -> slips(dates, due, reach))
                .filter(slips -> !slips.isEmpty())
                .findFirst()
                .orElseGet(TreeMap::new);
    }

    /** Returns the distinct dates, in order, once each slip is put right. */
    public static List<LocalDate> corrected(List<LocalDate> dates, Map<LocalDate, LocalDate> slips) {
        return dates.stream()
                .map(date -> slips.getOrDefault(date, date))
                .distinct()
                .toList();
    }

    private static SortedMap<LocalDate, LocalDate> slips(List<LocalDate> dates, Predicate<LocalDate> due, int reach) {
        SortedMap<LocalDate, LocalDate> slips = new TreeMap<>();
        for (LocalDate date : dates.stream().filter(due.negate()).toList()) {
            Optional<LocalDate> meant = IntStream.rangeClosed(-reach, reach)
                    .mapToObj(date::plusDays)
                    .filter(due)
                    .findFirst();
            if (meant.isEmpty()) {
                return new TreeMap<>();
            }
            slips.put(date, meant.get());
        }
        List<LocalDate> steady = corrected(dates, slips);
        long[] gaps = gaps(steady, PlanningCalendar.spacing(steady));
        long least = Arrays.stream(gaps).min().orElse(0);
        // Many periods with two dates are days of trade, such as Saturdays with some Sundays.
        boolean regular = dates.size() - steady.size() <= Math.max(1, dates.size() / 10)
                && 2 * Arrays.stream(gaps).filter(gap -> gap == least).count() > gaps.length;
        return regular ? slips : new TreeMap<>();
    }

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
                && gaps.length
                        >= (everyPeriod
                                ? 2
                                : Arrays.stream(gaps).allMatch(gap -> gap == least) ? ENOUGH_GAPS - 1 : ENOUGH_GAPS)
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
                && Arrays.stream(days).average().orElseThrow() > LONGEST_FORTNIGHT;
        return retail ? Optional.of("4-4-5") : halves ? Optional.of("half-month") : Optional.empty();
    }

    private static long[] gaps(List<LocalDate> dates, Period unit) {
        return IntStream.range(1, dates.size())
                .mapToLong(i ->
                        PlanningCalendar.number(dates.get(i), unit) - PlanningCalendar.number(dates.get(i - 1), unit))
                .toArray();
    }
}

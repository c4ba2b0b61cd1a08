package dev.inventory.planning.time;

import dev.inventory.api.forecast.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Whether a history's dates start or end part way through the weeks or months that they are summed into. */
public record PartPeriods(boolean startsLate, boolean endsEarly) {
    /** A run of open days without a sale counts as usual if it is no longer than this share of the others. */
    private static final double USUAL = 0.9;

    /** Judges distinct dates, in order. Closed days do not count, so a business week is whole from Monday to Friday. */
    public static PartPeriods of(List<LocalDate> dates, Period period) {
        OpenDays open = OpenDays.of(dates);
        long[] gaps = IntStream.range(1, dates.size())
                .mapToLong(i -> open.between(dates.get(i - 1).plusDays(1), dates.get(i)))
                .sorted()
                .toArray();
        long usualGap = gaps.length == 0 ? 0 : gaps[(int) (USUAL * gaps.length)];
        LocalDate first = dates.get(0);
        LocalDate last = dates.get(dates.size() - 1);
        return new PartPeriods(
                open.between(PlanningCalendar.start(first, period, 0), first) > usualGap,
                open.between(last.plusDays(1), PlanningCalendar.start(last, period, 1)) > usualGap);
    }
}

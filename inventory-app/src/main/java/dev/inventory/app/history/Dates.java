package dev.inventory.app.history;

import dev.inventory.api.forecast.Period;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The distinct dates of a history, in order, and how they sit in the weeks or months that they are summed into. */
final class Dates {
    /** A quiet spell counts as usual if it is no longer than this share of the others. */
    private static final double USUAL = 0.9;

    private final boolean startsLate;
    private final boolean endsEarly;

    /** Weekdays with no sales at all are days closed, so a business week is whole from Monday to Friday. */
    Dates(List<LocalDate> dates, Period period) {
        Set<DayOfWeek> open = dates.stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet());
        long[] spells = IntStream.range(1, dates.size())
                .mapToLong(i -> openDays(dates.get(i - 1).plusDays(1), dates.get(i), open))
                .sorted()
                .toArray();
        long usualSpell = spells.length == 0 ? 0 : spells[(int) (USUAL * spells.length)];
        LocalDate first = dates.get(0);
        LocalDate last = dates.get(dates.size() - 1);
        startsLate = openDays(start(first, period, 0), first, open) > usualSpell;
        endsEarly = openDays(last.plusDays(1), start(last, period, 1), open) > usualSpell;
    }

    boolean startsLate() {
        return startsLate;
    }

    boolean endsEarly() {
        return endsEarly;
    }

    /** Returns the period that the dates keep to. */
    static Period spacing(List<LocalDate> dates) {
        int day = dates.get(0).getDayOfMonth();
        if (dates.size() == 1) {
            return Period.DAY;
        }
        boolean sameWeekday =
                dates.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1;
        if (dates.stream().allMatch(date -> date.getDayOfMonth() == day)
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth())) {
            return Period.MONTH;
        }
        return sameWeekday ? Period.WEEK : Period.DAY;
    }

    /** Numbers periods consecutively. */
    static long number(LocalDate date, Period period) {
        return switch (period) {
            case DAY -> date.toEpochDay();
            case WEEK -> Math.floorDiv(date.toEpochDay() + 3, 7); // Weeks start on Monday, and day zero was a Thursday.
            case MONTH -> date.getYear() * 12L + date.getMonthValue();
        };
    }

    /** Returns the first day of the period that comes some periods after a date's. */
    static LocalDate start(LocalDate date, Period period, int later) {
        return switch (period) {
            case DAY -> date.plusDays(later);
            case WEEK -> date.with(DayOfWeek.MONDAY).plusWeeks(later);
            case MONTH -> date.withDayOfMonth(1).plusMonths(later);
        };
    }

    private static long openDays(LocalDate from, LocalDate until, Set<DayOfWeek> open) {
        return from.datesUntil(until)
                .filter(day -> open.contains(day.getDayOfWeek()))
                .count();
    }
}

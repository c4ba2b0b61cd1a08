package dev.inventory.planning.time;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Places dates in periods. Weeks start on Monday. */
public final class PlanningCalendar {
    /** Epoch day zero was a Thursday. */
    private static final int DAYS_FROM_MONDAY_TO_EPOCH = 3;

    private PlanningCalendar() {}

    /** Returns the number of a date's period. Consecutive periods have consecutive numbers. */
    public static long number(LocalDate date, Period period) {
        return switch (period) {
            case DAY -> date.toEpochDay();
            case WEEK -> Math.floorDiv(date.toEpochDay() + DAYS_FROM_MONDAY_TO_EPOCH, 7);
            case MONTH -> date.getYear() * 12L + date.getMonthValue();
        };
    }

    /** Returns the first day of the period that comes some periods after a date's. */
    public static LocalDate start(LocalDate date, Period period, int later) {
        return switch (period) {
            case DAY -> date.plusDays(later);
            case WEEK -> date.with(DayOfWeek.MONDAY).plusWeeks(later);
            case MONTH -> date.withDayOfMonth(1).plusMonths(later);
        };
    }

    public static boolean isDaily(History history) {
        return history.period().equals(Optional.of(Period.DAY));
    }

    /** Returns the period that some distinct dates keep to. */
    public static Period spacing(List<LocalDate> dates) {
        if (dates.size() == 1) {
            return Period.DAY;
        }
        int day = dates.get(0).getDayOfMonth();
        if (dates.stream().allMatch(date -> date.getDayOfMonth() == day)
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth())) {
            return Period.MONTH;
        }
        return dates.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1 ? Period.WEEK : Period.DAY;
    }
}

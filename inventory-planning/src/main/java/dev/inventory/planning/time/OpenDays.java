package dev.inventory.planning.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/** The weekdays on which a business trades. One on which it has no record at all is a day closed. */
public record OpenDays(Set<DayOfWeek> weekdays) {
    public OpenDays {
        weekdays = Set.copyOf(weekdays);
    }

    /** Returns the weekdays of the dates that have a record. */
    public static OpenDays of(Collection<LocalDate> dates) {
        return new OpenDays(dates.stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet()));
    }

    public boolean isOpen(LocalDate day) {
        return weekdays.contains(day.getDayOfWeek());
    }

    /** Counts the open days from one date up to, but not including, another. */
    public long between(LocalDate from, LocalDate until) {
        return from.datesUntil(until).filter(this::isOpen).count();
    }
}

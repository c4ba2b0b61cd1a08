package dev.inventory.io.table;

import dev.inventory.api.forecast.Period;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A period's label, read: a date, or a counter.
 *
 * @param span how long the label itself says the period is; null for a bare counter
 * @param value the first day's epoch day, or the counter
 */
public record PeriodLabel(boolean dated, @Nullable Period span, long value) implements Comparable<PeriodLabel> {
    public static PeriodLabel on(Period span, LocalDate date) {
        return new PeriodLabel(true, span, date.toEpochDay());
    }

    public static PeriodLabel counter(@Nullable Period span, long value) {
        return new PeriodLabel(false, span, value);
    }

    public LocalDate date() {
        return LocalDate.ofEpochDay(value);
    }

    @Override
    public int compareTo(PeriodLabel other) {
        return Long.compare(value, other.value);
    }

    @Override
    public String toString() {
        if (!dated) {
            return Long.toString(value);
        }
        return span == Period.MONTH ? YearMonth.from(date()).toString() : date().toString();
    }
}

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
 * @param perYear for a period that is numbered within its year, how many a year has; otherwise zero
 */
public record PeriodLabel(boolean dated, @Nullable Period span, long value, int perYear)
        implements Comparable<PeriodLabel> {
    public static PeriodLabel on(Period span, LocalDate date) {
        return new PeriodLabel(true, span, date.toEpochDay(), 0);
    }

    public static PeriodLabel counter(@Nullable Period span, long value) {
        return new PeriodLabel(false, span, value, 0);
    }

    /** Returns a period, from 1, of a year that has the given number of them. */
    public static PeriodLabel inYear(int year, int period, int perYear) {
        return new PeriodLabel(false, null, (long) year * perYear + period - 1, perYear);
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
        if (perYear > 0) {
            return value / perYear + "-P" + (value % perYear + 1);
        } else if (!dated) {
            return Long.toString(value);
        }
        return span == Period.MONTH ? YearMonth.from(date()).toString() : date().toString();
    }
}

package dev.inventory.app.history;

import dev.inventory.api.forecast.Period;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A period's label, read: a date, or a plain counter.
 *
 * @param span how long the label itself says the period is; null for a counter
 * @param value the first day's epoch day, or the counter
 */
record Stamp(@Nullable Period span, long value) {
    private static final Pattern DATE = Pattern.compile("(\\d{4})[-/](\\d\\d?)(?:[-/](\\d\\d?)(?:[T ].*)?)?");
    private static final Pattern WEEK = Pattern.compile("(\\d{4})-?w(\\d\\d?)", Pattern.CASE_INSENSITIVE);
    private static final Pattern MONTH = Pattern.compile("([a-z]{3,9})[ -]?(\\d{4}|\\d\\d)", Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNTER =
            Pattern.compile("(?:[pwdmt]|period|week|day|month)?[ _-]?(\\d{1,7})", Pattern.CASE_INSENSITIVE);

    /** Two-digit years from this one up are in the 1900s. */
    private static final int PIVOT_YEAR = 70;

    static Optional<Stamp> parse(String label) {
        try {
            Matcher m = DATE.matcher(label);
            if (m.matches()) {
                boolean daily = m.group(3) != null;
                return on(
                        daily ? Period.DAY : Period.MONTH,
                        LocalDate.of(group(m, 1), group(m, 2), daily ? group(m, 3) : 1));
            } else if (m.usePattern(WEEK).matches()) {
                return on(
                        Period.WEEK,
                        LocalDate.of(group(m, 1), 1, 4)
                                .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, group(m, 2))
                                .with(DayOfWeek.MONDAY));
            } else if (m.usePattern(COUNTER).matches()) {
                return Optional.of(new Stamp(null, group(m, 1)));
            }
            return m.usePattern(MONTH).matches() ? month(m.group(1), group(m, 2)) : Optional.empty();
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    LocalDate date() {
        return LocalDate.ofEpochDay(value);
    }

    @Override
    public String toString() {
        return span == null
                ? Long.toString(value)
                : span == Period.MONTH ? YearMonth.from(date()).toString() : date().toString();
    }

    private static Optional<Stamp> month(String name, int year) {
        int fullYear = year >= 100 ? year : year + (year >= PIVOT_YEAR ? 1900 : 2000);
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .flatMap(month -> on(Period.MONTH, LocalDate.of(fullYear, month, 1)));
    }

    private static Optional<Stamp> on(Period span, LocalDate date) {
        return Optional.of(new Stamp(span, date.toEpochDay()));
    }

    private static int group(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}

package dev.inventory.app.history;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;

/** The length of the time unit that demand, costs and lead times share. */
public enum Period {
    DAY(1),
    WEEK(7),
    MONTH(365.25 / 12);

    private static final double DAYS_A_YEAR = 365.25;

    private final double days;

    Period(double days) {
        this.days = days;
    }

    /** Returns the period that a unit such as {@code d}, {@code wk} or {@code months} names. */
    public static Optional<Period> named(String unit) {
        return Optional.ofNullable(
                switch (unit.toLowerCase(Locale.ROOT)) {
                    case "d", "day", "days" -> DAY;
                    case "w", "wk", "wks", "week", "weeks" -> WEEK;
                    case "m", "mo", "month", "months" -> MONTH;
                    default -> null;
                });
    }

    public double perYear() {
        return DAYS_A_YEAR / days;
    }

    /** Converts a count of another period into a count of this one. */
    public double from(double count, Period unit) {
        return unit == this ? count : count * unit.days / days;
    }

    /** Numbers the period that holds a date. Weeks start on Monday. */
    long number(LocalDate date) {
        return switch (this) {
            case DAY -> date.toEpochDay();
            case WEEK -> Math.floorDiv(date.toEpochDay() + 3, 7);
            case MONTH -> date.getYear() * 12L + date.getMonthValue() - 1;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

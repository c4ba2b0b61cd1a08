package dev.inventory.api.forecast;

import java.util.Locale;

/** The length of the time unit that demand, costs and lead times share. */
public enum Period {
    /** A day. */
    DAY(1),
    /** Seven days. */
    WEEK(7),
    /** A calendar month, which counts as a twelfth of 365.25 days. */
    MONTH(365.25 / 12);

    private final double days;

    Period(double days) {
        this.days = days;
    }

    /** Returns how many of these make a year of 365.25 days. */
    public double perYear() {
        return 365.25 / days;
    }

    /** Converts a count of another period into a count of this one. */
    public double from(double count, Period unit) {
        return unit == this ? count : count * unit.days / days;
    }

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

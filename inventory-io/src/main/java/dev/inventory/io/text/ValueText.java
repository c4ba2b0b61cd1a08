package dev.inventory.io.text;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** Writes the typed values of a database or a Parquet file as the cells that a CSV export would have. */
public final class ValueText {
    private ValueText() {}

    /** Returns digits that read back as the same number. NaN is blank, since data frames use it for a missing value. */
    public static String of(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e18) {
            return Long.toString((long) value);
        }
        return Double.isFinite(value)
                ? of(BigDecimal.valueOf(value))
                : Double.isNaN(value) ? "" : String.valueOf(value);
    }

    /** Returns the digits that were meant: 0.1, and not the 0.10000000149 that it widens to. */
    public static String of(float value) {
        return Float.isFinite(value) && value != Math.rint(value)
                ? of(new BigDecimal(Float.toString(value)))
                : of((double) value);
    }

    public static String of(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** Returns the date, and the time to the second unless it is midnight. */
    public static String of(LocalDateTime value) {
        LocalTime time = value.toLocalTime().truncatedTo(ChronoUnit.SECONDS);
        return time.equals(LocalTime.MIDNIGHT)
                ? value.toLocalDate().toString()
                : value.toLocalDate() + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
}

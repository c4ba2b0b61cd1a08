package dev.inventory.api.forecast;

import dev.inventory.api.Require;
import java.io.Serializable;

/**
 * The length of a period that may span several days, weeks or months, such as a fortnight or a quarter.
 *
 * @param count how many of the unit, one or more
 */
public record PeriodLength(Period unit, int count) implements Serializable {
    /** Checks the count. */
    public PeriodLength {
        Require.positive("count", count);
    }

    /** Returns the length of one day, week or month. */
    public static PeriodLength of(Period unit) {
        return new PeriodLength(unit, 1);
    }

    /** Returns it in days. A month counts as a twelfth of 365.25. */
    public double days() {
        return Period.DAY.from(count, unit);
    }

    /** Returns how many of these make a year of 365.25 days. */
    public double perYear() {
        return unit.perYear() / count;
    }

    /** Returns its name: "week", "fortnight", "4-week period", "quarter". */
    @Override
    public String toString() {
        if (count == 1) {
            return unit.toString();
        } else if (unit == Period.WEEK && count == 2) {
            return "fortnight";
        }
        return unit == Period.MONTH && count == 3 ? "quarter" : count + "-" + unit + " period";
    }
}

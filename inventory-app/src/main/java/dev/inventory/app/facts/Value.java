package dev.inventory.app.facts;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.table.Numbers;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fact as it was written.
 *
 * @param unit the unit in its column's heading, or empty
 * @param place names the cell or the flag
 */
record Value(String text, String unit, Supplier<String> place) {
    private static final Pattern DURATION = Pattern.compile("([^a-zA-Z]+?) *([a-zA-Z]*)");

    static Value ofFlag(String flag, String text) {
        return new Value(text.strip(), "", () -> flag);
    }

    double number() {
        boolean percent = text.endsWith("%");
        double number =
                Numbers.parse(percent ? text.substring(0, text.length() - 1).strip() : text);
        if (Double.isNaN(number)) {
            throw refusal("is not a number. Write one value, such as 12 or 0.5.");
        }
        return percent || unit.equals("%") ? number / 100 : number;
    }

    /** Returns a duration in periods. */
    double periods(Optional<Period> period) {
        Matcher parts = DURATION.matcher(text);
        double count = parts.matches() ? Numbers.parse(parts.group(1)) : Double.NaN;
        String named = Double.isNaN(count) || parts.group(2).isEmpty() ? unit : parts.group(2);
        if (!Double.isNaN(count) && (named.isEmpty() || named.startsWith("period"))) {
            return count;
        }
        Period given = periodNamed(named)
                .filter(any -> !Double.isNaN(count))
                .orElseThrow(() -> refusal("is not a duration. Write one value, such as 2.5w or 18d."));
        return period.orElseThrow(() ->
                        refusal("is in " + given + "s, but the history's periods are only numbered. Give --period."))
                .from(count, given);
    }

    /** Hands a number that came from this value to a setter, and puts this value's place on its refusal. */
    void give(double number, DoubleConsumer setter) {
        try {
            setter.accept(number);
        } catch (InvalidInputException outOfRange) {
            String message = outOfRange.getMessage();
            throw refusal("cannot be used. " + message.substring(message.indexOf(". ") + 2));
        }
    }

    InvalidInputException refusal(String complaint) {
        return new InvalidInputException("", place.get() + ": \"" + text + "\" " + complaint);
    }

    private static Optional<Period> periodNamed(String unit) {
        return Optional.ofNullable(
                switch (unit.toLowerCase(Locale.ROOT)) {
                    case "d", "day", "days" -> Period.DAY;
                    case "w", "wk", "wks", "week", "weeks" -> Period.WEEK;
                    case "m", "mo", "month", "months" -> Period.MONTH;
                    default -> null;
                });
    }
}

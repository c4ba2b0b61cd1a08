package dev.inventory.api.text.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Numbers and suggestions as messages show them, the same in every locale. */
public final class Words {
    private Words() {}

    /** Writes a number as a person would type it: 4, 0.25, 1.0E30. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (value == 0 || (size >= 1e-6 && size < 1e15)) {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
        return Double.toString(value);
    }

    /** Writes a number to the given count of significant digits. */
    public static String number(double value, int digits) {
        return number(Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value);
    }

    /** Offers the known name that is nearest to a mistaken one, or else all of them. */
    public static String suggestion(String name, Collection<String> known) {
        return nearest(name, known)
                .map(near -> "Did you mean \"" + near + "\"?")
                .orElse("Choose from: " + String.join(", ", known) + ".");
    }

    /** Returns the known name that a few slips of typing would turn into the given one. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> distance = candidate -> edits(typed, candidate.toLowerCase(Locale.ROOT));
        return known.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(best -> distance.applyAsDouble(best) <= Math.max(2, best.length() * 0.4));
    }

    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }

    /** Writes a quantity to three digits, or to the unit if it has more. */
    public static String rough(double value) {
        return Math.abs(value) >= 100 ? number(Math.rint(value)) : number(value, 3);
    }

    /** Writes a count and its noun: "1 item", "5,000 items". */
    public static String count(long count, String noun) {
        String digits = Math.abs(count) < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
        return digits + " " + noun + (count == 1 ? "" : "s");
    }
}

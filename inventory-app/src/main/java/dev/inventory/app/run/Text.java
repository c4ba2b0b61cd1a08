package dev.inventory.app.run;

import dev.inventory.api.Require;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and users' text as the outputs show them, the same in every locale. */
public final class Text {
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

    private Text() {}

    /** Writes a number in plain digits, rounded to the given significant digits but never to less than a whole number. */
    public static String number(double value, int digits) {
        if (value == Math.rint(value) && Math.abs(value) < 1e18) {
            return Long.toString((long) value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int kept = Math.max(digits, exact.precision() - exact.scale());
        return exact.round(new MathContext(kept)).stripTrailingZeros().toPlainString();
    }

    /** Writes a count and its noun: "1 item", "5,000 items". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns the text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** Says that a name is not of the expected kind, and offers the nearest known name or else all of them. */
    public static String unknown(String name, String kind, Collection<String> known) {
        return Require.unknown("", name, kind, known).getMessage();
    }
}

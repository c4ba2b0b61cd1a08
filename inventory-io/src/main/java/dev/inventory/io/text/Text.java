package dev.inventory.io.text;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.api.text.internal.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.regex.Pattern;

/** Numbers and users' text as the outputs show them, the same in every locale. */
public final class Text {
    private static final DiagnosticType UNKNOWN_NAME =
            DiagnosticType.error("unknown-name", "{place}: \"{name}\" is not {kind}.", "{suggestion}");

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
        return Words.count(count, noun);
    }

    /** Returns the text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** Offers the known name that is nearest to a mistaken one, or else all of them. */
    public static String suggestion(String name, Collection<String> known) {
        return Words.suggestion(name, known);
    }

    /** Returns the diagnostic for a name that is not of the expected kind, with a {@link #suggestion}. */
    public static Diagnostic unknown(Place place, String name, String kind, Collection<String> known) {
        return UNKNOWN_NAME.at(place, name, kind, suggestion(name, known));
    }
}

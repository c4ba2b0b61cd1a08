package dev.inventory.io.table;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which mark is the decimal one. The other may group thousands, as may a space or an apostrophe. */
public enum NumberStyle {
    /** 1,234.5 */
    POINT('.', ','),
    /** 1.234,5 */
    COMMA(',', '.');

    /** Up to this many digits make an exact double, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 64;
    private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

    private final char decimal;
    private final Pattern number;

    NumberStyle(char decimal, char grouping) {
        this.decimal = decimal;
        // Groups of two before the last three are the Indian way: 12,34,567.
        String grouped = "[1-9]\\d{0,2}(?:[" + grouping + " '’]\\d{3})+|[1-9]\\d?(?:[" + grouping + "]\\d\\d)+["
                + grouping + "]\\d{3}";
        number = Pattern.compile(
                "(?=[" + decimal + "]?\\d)(" + grouped + "|\\d*)(?:[" + decimal + "](\\d*))?([eE][+-]?\\d{1,3})?");
    }

    /** Returns the finite number that the text spells, or NaN. {@code (5)} and {@code 5-} are negative. */
    public double parse(String text) {
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        String plain = Row.isAscii(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replace('–', '-');
        String signed = plain.strip();
        if (signed.startsWith("(") && signed.endsWith(")")) {
            return 0 - unsigned(signed.substring(1, signed.length() - 1));
        } else if (signed.startsWith("-")) {
            return 0 - unsigned(signed.substring(1));
        } else if (signed.endsWith("-")) {
            return 0 - unsigned(signed.substring(0, signed.length() - 1));
        }
        return unsigned(signed.startsWith("+") ? signed.substring(1) : signed);
    }

    /** Returns whether the text is a number in either style. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text));
    }

    /** Returns a number with a fraction in this style, for an example in a message. */
    public String example() {
        return "0" + decimal + "5";
    }

    /** The fast path, for digits with at most one decimal mark. Returns NaN for anything else. */
    double parsePlain(String text, int from, int to) {
        if (to - from > EXACT_DIGITS) {
            return Double.NaN;
        }
        long digits = 0;
        long divisor = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                divisor *= 10;
            } else if (c == decimal && divisor == 0 && to - from > 1) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        if (from == to) {
            return Double.NaN;
        }
        return divisor <= 1 ? (double) digits : digits / (double) divisor;
    }

    private double unsigned(String text) {
        String bare = text.strip();
        double plain = parsePlain(bare, 0, bare.length());
        if (!Double.isNaN(plain)) {
            return plain;
        }
        Matcher parts = number.matcher(bare);
        if (!parts.matches()) {
            return Double.NaN;
        }
        String whole = NOT_A_DIGIT.matcher(parts.group(1)).replaceAll("");
        double value = Double.parseDouble(
                whole + "." + Objects.toString(parts.group(2), "") + Objects.toString(parts.group(3), ""));
        return Double.isFinite(value) ? value : Double.NaN;
    }
}

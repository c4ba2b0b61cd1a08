package dev.inventory.io.table;

import java.util.regex.Pattern;

/**
 * Keeps text in a CSV file from running as a formula when a spreadsheet opens it. CSV has no types, so the only guard is
 * to change the text; codes that can compute nothing, such as {@code -A1} or {@code @HOME}, are therefore left exact.
 */
public final class Formulas {
    private static final Pattern PLAIN_CODE = Pattern.compile("[-+@][-\\p{L}\\p{N} ._/#]*+");

    private Formulas() {}

    /** Puts an apostrophe before text that could run. */
    public static String disarm(String text) {
        return couldRun(text) ? "'" + text : text;
    }

    /** Undoes {@link #disarm}, and the {@code ="007"} with which other exports keep a code's zeros. */
    static String restore(String text) {
        if (text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") && couldRun(text.substring(1)) ? text.substring(1) : text;
    }

    private static boolean couldRun(String text) {
        String start = text.stripLeading();
        return !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !PLAIN_CODE.matcher(start).matches();
    }
}

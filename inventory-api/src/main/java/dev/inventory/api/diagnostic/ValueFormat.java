package dev.inventory.api.diagnostic;

import dev.inventory.api.text.internal.Words;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a diagnostic's values in the formats that {@link DiagnosticType} lists, the same in every locale. */
final class ValueFormat {
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_QUOTE = 60;

    private ValueFormat() {}

    static String format(Object value, String format, SettingNames names) {
        if (value instanceof List<?> many) {
            String first = many.stream()
                    .limit(MOST_LISTED)
                    .map(each -> format(each, format, names))
                    .collect(Collectors.joining(", "));
            return many.size() > MOST_LISTED ? first + " and " + (many.size() - MOST_LISTED) + " more" : first;
        } else if (value instanceof Diagnostic part) {
            return part.message(names);
        } else if (value instanceof Place place) {
            return place.describe(names);
        } else if (format.equals("quoted")) {
            return quoted(value.toString());
        }
        return value instanceof Number number ? number(number, format) : value.toString();
    }

    static boolean knows(String format) {
        return format.isEmpty()
                || format.equals("quoted")
                || format.equals("rough")
                || format.startsWith("#")
                || format.matches("[1-9]\\d?");
    }

    static String quoted(String text) {
        boolean tooLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return '"' + (tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text) + '"';
    }

    private static String number(Number number, String format) {
        if (format.startsWith("#")) {
            return Words.count(number.longValue(), format.substring(1));
        }
        return switch (format) {
            case "" -> Words.number(number.doubleValue());
            case "rough" -> Words.rough(number.doubleValue());
            default -> Words.number(number.doubleValue(), Integer.parseInt(format));
        };
    }
}

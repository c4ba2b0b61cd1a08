package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keys as text, for maps and messages. */
public final class Keys {
    private static final DiagnosticType KEY_PARTLY_BLANK = DiagnosticType.warning(
            "key-partly-blank", "Part of the key is blank.", "If it means the same as the row above, fill it in.");
    private static final DiagnosticType MAY_BE_TOTAL =
            DiagnosticType.warning("may-be-total", "This row may be a total and not an item.", "");

    private static final char BETWEEN = '\u001f';

    private static final Pattern CODE_AND_NAME = Pattern.compile("(?<![^\u001f])\\[([^]\u001f]+)] [^\u001f]*");

    private Keys() {}

    public static String join(List<String> key) {
        return key.size() == 1 ? key.get(0) : String.join(String.valueOf(BETWEEN), key);
    }

    public static String display(String joined) {
        return joined.replace(BETWEEN, ' ');
    }

    /** Returns a joined key without its case and spaces. */
    static String fold(String joined) {
        String plain = Normalizer.normalize(joined, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return plain.replace(" ", "");
    }

    /** Returns what is left of a joined key when its name, case and spaces are set aside. */
    public static String loose(String joined) {
        return fold(codes(joined));
    }

    /** Returns whether a row names no item: all of its key is blank, or all but a location. */
    public static boolean lacksItem(Table table, Row row, List<Integer> key) {
        boolean onlyLocations = true;
        for (int column : key) {
            if (!row.isBlank(column) && (key.size() == 1 || !ColumnRole.LOCATION.fits(table.meaning(column)))) {
                return false;
            }
            onlyLocations &= !row.isBlank(column);
        }
        return !onlyLocations;
    }

    /** Returns a joined key with each part of the form "[CODE] name" as its code. */
    public static String codes(String joined) {
        return joined.indexOf('[') < 0 ? joined : CODE_AND_NAME.matcher(joined).replaceAll("$1");
    }

    static boolean isBlank(List<String> key) {
        for (String part : key) {
            if (!part.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a row is a total: its key says so, or it has no key and its first cell says so. */
    public static boolean isTotal(Row row, List<String> key) {
        if (isBlank(key)) {
            return row.cells().stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(Header::isTotal);
        }
        for (String part : key) {
            if (Header.isTotal(part)) {
                return true;
            }
        }
        // A pivot table's subtotal: "North Total", and no item.
        return key.contains("") && key.stream().anyMatch(Keys::mentionsTotal);
    }

    /** Returns a warning for a key that may not be an item's. */
    public static Optional<Diagnostic> warning(List<String> key) {
        if (key.contains("") && !isBlank(key)) {
            return Optional.of(KEY_PARTLY_BLANK.of());
        }
        return mentionsTotal(key.get(0)) ? Optional.of(MAY_BE_TOTAL.of()) : Optional.empty();
    }

    private static boolean mentionsTotal(String text) {
        return text.regionMatches(true, 0, "total ", 0, 6)
                || text.regionMatches(true, text.length() - 6, " total", 0, 6);
    }
}

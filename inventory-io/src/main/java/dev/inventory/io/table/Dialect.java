package dev.inventory.io.table;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a text file divides its cells.
 *
 * @param declared whether the first line is Excel's {@code sep=;}
 * @param spacedQuotes whether spaces stand between a separator and a quote
 */
record Dialect(char separator, boolean declared, boolean spacedQuotes) {
    private static final DiagnosticType UNKNOWN_FORMAT = DiagnosticType.error(
            "unknown-format",
            "{place} begins {start:quoted}, which is neither delimited text nor a workbook.",
            "Save it as CSV or .xlsx.");

    /** In order of preference: a comma is also found in numbers and names, so it loses a tie. */
    private static final String SEPARATORS = "\t;|,";

    private static final int SAMPLE = 1 << 18;
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([^\"\r\n])\"?[,;\t]*[\r\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern OTHER_FORMAT = Pattern.compile(
            "\\s*(<[?!]?(xml|html|table|doctype|meta)|%PDF|PAR1|\\[?\\s*\\{\\s*\")", Pattern.CASE_INSENSITIVE);

    /** Finds the separator that splits the most lines into the same number of cells. */
    static Dialect of(Place file, Reader text) throws IOException {
        String start = start(text);
        if (OTHER_FORMAT.matcher(start).lookingAt() || start.startsWith("PK\3\4")) {
            throw new UnusableException(UNKNOWN_FORMAT.at(file, start.strip()));
        }
        Matcher declaration = DECLARATION.matcher(start);
        boolean declared = declaration.lookingAt();
        char separator = declared ? declaration.group(1).charAt(0) : likeliest(start);
        return new Dialect(
                separator, declared, start.contains(separator + " \"") && !start.contains(separator + " \"\""));
    }

    String separatorName() {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            default -> "separated by " + separator;
        };
    }

    private static String start(Reader text) throws IOException {
        char[] start = new char[SAMPLE];
        int length = 0;
        for (int count = 0; count >= 0 && length < SAMPLE; count = text.read(start, length, SAMPLE - length)) {
            length += count;
        }
        return new String(start, 0, length);
    }

    private static char likeliest(String text) {
        char best = ',';
        int mostLines = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            int lines = text.indexOf(separator) < 0 ? 0 : linesAlike(text, separator);
            if (lines > mostLines) {
                best = separator;
                mostLines = lines;
            }
        }
        return best;
    }

    private static int linesAlike(String text, char separator) {
        Multiset<Integer> widths = HashMultiset.create();
        boolean quoted = false;
        int count = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            if (c == '"') {
                // An inch mark in the middle of a cell opens nothing.
                quoted = !quoted && (i == 0 || (SEPARATORS + "\r\n\"").indexOf(text.charAt(i - 1)) >= 0);
            } else if (!quoted && c == separator) {
                count++;
            } else if (!quoted && (c == '\n' || c == '\r') && count > 0) {
                widths.add(count);
                count = 0;
            }
        }
        return widths.entrySet().stream()
                .mapToInt(Multiset.Entry::getCount)
                .max()
                .orElse(0);
    }
}

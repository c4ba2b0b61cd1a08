package dev.inventory.io.table;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's numbers as the text that their format means: a date, a percentage, a code with zeros, a number. */
final class SheetNumbers {
    private enum Kind {
        NUMBER,
        DATE,
        PERCENT,
        PADDED
    }

    /** Quoted text, escapes, colours and currencies, none of whose letters are format codes. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|general");

    /** Spreadsheets keep 15 digits, and what lies beyond is the noise of their arithmetic. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final int LAST_SERIAL = 2_958_465;

    private final Map<String, Kind> kinds = new HashMap<>();
    private final LocalDate dayZero;

    SheetNumbers(boolean from1904) {
        dayZero = from1904 ? LocalDate.of(1904, 1, 1) : PeriodLabelParser.SERIAL_ZERO;
    }

    void add(Row.Builder row, int column, double value, int formatId, @Nullable String format) {
        String pattern = Objects.requireNonNullElse(format, "");
        Kind kind = isBuiltInDate(formatId) ? Kind.DATE : kinds.computeIfAbsent(pattern, SheetNumbers::kindOf);
        if (!Double.isFinite(value)) {
            row.add(column, "#NUM!", false);
        } else if (kind == Kind.DATE && value >= 1 && value <= LAST_SERIAL) {
            row.add(column, dayZero.plusDays((long) (value + 1e-8)).toString(), false);
        } else if (kind == Kind.PERCENT) {
            row.add(column, digits(value * 100) + "%", true);
        } else {
            String digits = digits(value);
            boolean padded = kind == Kind.PADDED && value >= 0 && value == Math.rint(value);
            row.add(column, padded ? Strings.padStart(digits, pattern.length(), '0') : digits, true);
        }
    }

    private static String digits(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e18) {
            return Long.toString((long) value);
        }
        return Double.isFinite(value)
                ? new BigDecimal(value, PRECISION).stripTrailingZeros().toPlainString()
                : "#NUM!";
    }

    /** These formats have a number but no pattern in the file, as it depends on the locale. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
    }

    private static Kind kindOf(String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Kind.DATE;
        } else if (codes.contains("%")) {
            return Kind.PERCENT;
        }
        return format.matches("0{2,30}") ? Kind.PADDED : Kind.NUMBER;
    }
}

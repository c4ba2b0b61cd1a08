package dev.inventory.io.table;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import java.util.Optional;

/** Decides the style of a column's numbers, or of several columns that hold the same thing, from every cell. */
public final class NumberSurvey {
    private static final DiagnosticType AMBIGUOUS_DECIMAL = DiagnosticType.error(
            "ambiguous-decimal",
            "{place}: {value:quoted} may have a decimal mark or a thousands separator, and the column does not show which.",
            "Give {--decimal point} or {--decimal comma}.");
    private static final DiagnosticType DECIMAL_GUESSED = DiagnosticType.warning(
            "decimal-guessed",
            "{place}: {value:quoted} is read with a point as the decimal mark, as is usual between commas.",
            "If that is wrong, give {--decimal comma}.");

    /** One style must be this many times as common as the other for the other to count as a slip. */
    private static final int CLEAR_MAJORITY = 4;

    private final Table table;
    private long points;
    private long commas;
    private long doubtful;
    private boolean doubtfulPoint;
    private boolean hasHundreds;
    private long blanks;
    private long negatives;
    private CellText firstDoubt = new CellText(Place.NONE, "");

    NumberSurvey(Table table) {
        this.table = table;
    }

    /** Takes a cell into account. */
    public void add(Row row, int column) {
        String text = row.text();
        int from = row.start(column);
        int to = row.end(column);
        int digitsEnd = from;
        while (digitsEnd < to && isDigit(text.charAt(digitsEnd))) {
            digitsEnd++;
        }
        if (from < to && digitsEnd == to) {
            hasHundreds |= to - from == 3;
        } else if (row.isBlank(column)) {
            blanks++;
        } else if (row.isTyped(column)) {
            negatives += text.charAt(from) == '-' ? 1 : 0;
        } else if (to - digitsEnd != 4 && !Double.isNaN(NumberStyle.POINT.parsePlain(text, from, to))) {
            points++;
        } else if (to - digitsEnd != 4 && !Double.isNaN(NumberStyle.COMMA.parsePlain(text, from, to))) {
            commas++;
        } else {
            weigh(row, column);
        }
    }

    public long blanks() {
        return blanks;
    }

    public long negatives() {
        return negatives;
    }

    /** Returns whether {@link #style} has an answer. */
    public boolean isSettled() {
        return settled().isPresent();
    }

    /** Returns the column's style, or throws {@link UnusableException} if it is in doubt. */
    public NumberStyle style() {
        NumberStyle style = settled().orElseThrow(() -> new UnusableException(firstDoubt.diagnose(AMBIGUOUS_DECIMAL)));
        if (points + commas + doubtful > 0) {
            table.log().shown(Setting.DECIMAL, style);
        }
        return style;
    }

    /** The style is the setting's, else the one that the cells show, else that of the other columns or the separator. */
    private Optional<NumberStyle> settled() {
        Optional<NumberStyle> shown = shown(points, commas);
        Optional<NumberStyle> chosen = Optional.ofNullable(table.options().decimal());
        if (doubtful == 0) {
            return shown.or(() -> chosen)
                    .or(() -> Optional.of(commas > points ? NumberStyle.COMMA : NumberStyle.POINT));
        }
        // In a comma-separated file, one 1,5 among many a 1,234 is likelier a slip than the rule.
        boolean outnumbered = table.isCommaSeparated() && points == 0 && commas * CLEAR_MAJORITY < doubtful;
        return chosen.or(() -> shown.filter(style -> !outnumbered))
                .or(() -> points + commas == 0 ? byContext() : Optional.empty());
    }

    private Optional<NumberStyle> byContext() {
        long allPoints =
                table.surveys().stream().mapToLong(survey -> survey.points).sum();
        long allCommas =
                table.surveys().stream().mapToLong(survey -> survey.commas).sum();
        // 1.204 beside 987 may well be a thousand, whatever the separator.
        if (allPoints + allCommas > 0 || !table.isCommaSeparated() || (doubtfulPoint && hasHundreds)) {
            return shown(allPoints, allCommas);
        }
        table.log().add(firstDoubt.diagnose(DECIMAL_GUESSED));
        table.log().guessed(Setting.DECIMAL);
        return Optional.of(NumberStyle.POINT);
    }

    private static Optional<NumberStyle> shown(long points, long commas) {
        if (points > 0 && points >= CLEAR_MAJORITY * commas) {
            return Optional.of(NumberStyle.POINT);
        }
        return commas > 0 && commas >= CLEAR_MAJORITY * points ? Optional.of(NumberStyle.COMMA) : Optional.empty();
    }

    private void weigh(Row row, int column) {
        String cell = row.cell(column);
        String digits = fromFirstToLastDigit(cell);
        double withPoint = NumberStyle.POINT.parse(digits);
        double withComma = NumberStyle.COMMA.parse(digits);
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return;
        }
        negatives += cell.startsWith("-") || cell.startsWith("(") || cell.endsWith("-") ? 1 : 0;
        if (Double.isNaN(withComma)) {
            points++;
        } else if (Double.isNaN(withPoint)) {
            commas++;
        } else if (withPoint != withComma) {
            doubtfulPoint |= digits.contains(".");
            if (doubtful++ == 0) {
                firstDoubt = table.cell(row, column);
            }
        }
    }

    /** Leaves out any sign, currency or unit. */
    private static String fromFirstToLastDigit(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && !Character.isDigit(cell.charAt(from))) {
            from++;
        }
        while (from < to && !Character.isDigit(cell.charAt(to - 1))) {
            to--;
        }
        boolean bareFraction = from == 1 && (cell.charAt(0) == '.' || cell.charAt(0) == ',');
        return cell.substring(bareFraction ? 0 : from, to);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}

package dev.inventory.io.table;

import dev.inventory.api.diagnostic.DiagnosticType;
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
    private final NumberCounts counts;

    NumberSurvey(Table table, NumberCounts counts) {
        this.table = table;
        this.counts = counts;
    }

    /** Returns whether {@link #style} has an answer. */
    public boolean isSettled() {
        return settled().isPresent();
    }

    /** Returns the column's style, or throws {@link UnusableException} if it is in doubt. */
    public NumberStyle style() {
        NumberStyle style =
                settled().orElseThrow(() -> new UnusableException(counts.firstDoubt.diagnose(AMBIGUOUS_DECIMAL)));
        table.log().dependsOn(Setting.DECIMAL, table.place());
        if (counts.points + counts.commas + counts.doubtful > 0) {
            table.log().shown(Setting.DECIMAL, table.place(), style);
        }
        return style;
    }

    /** The style is the setting's, else the one that the cells show, else that of the other columns or the separator. */
    private Optional<NumberStyle> settled() {
        Optional<NumberStyle> shown = shown(counts.points, counts.commas);
        Optional<NumberStyle> chosen = Optional.ofNullable(table.options().decimal());
        if (counts.doubtful == 0) {
            return shown.or(() -> chosen)
                    .or(() -> Optional.of(counts.commas > counts.points ? NumberStyle.COMMA : NumberStyle.POINT));
        }
        // In a comma-separated file, one 1,5 among many a 1,234 is likelier a slip than the rule.
        boolean outnumbered =
                table.isCommaSeparated() && counts.points == 0 && counts.commas * CLEAR_MAJORITY < counts.doubtful;
        return chosen.or(() -> shown.filter(style -> !outnumbered))
                .or(() -> counts.points + counts.commas == 0 ? byContext() : Optional.empty());
    }

    private Optional<NumberStyle> byContext() {
        long allPoints = table.surveys().stream()
                .mapToLong(survey -> survey.counts.points)
                .sum();
        long allCommas = table.surveys().stream()
                .mapToLong(survey -> survey.counts.commas)
                .sum();
        // 1.204 beside 987 may well be a thousand, whatever the separator.
        if (allPoints + allCommas > 0 || !table.isCommaSeparated() || (counts.doubtfulPoint && counts.hasHundreds)) {
            return shown(allPoints, allCommas);
        }
        table.log().add(counts.firstDoubt.diagnose(DECIMAL_GUESSED));
        table.log().guessed(Setting.DECIMAL, table.place());
        return Optional.of(NumberStyle.POINT);
    }

    private static Optional<NumberStyle> shown(long points, long commas) {
        if (points > 0 && points >= CLEAR_MAJORITY * commas) {
            return Optional.of(NumberStyle.POINT);
        }
        return commas > 0 && commas >= CLEAR_MAJORITY * points ? Optional.of(NumberStyle.COMMA) : Optional.empty();
    }
}

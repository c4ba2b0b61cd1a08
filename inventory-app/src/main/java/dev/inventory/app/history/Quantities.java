package dev.inventory.app.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.app.run.Text;
import dev.inventory.app.table.NumberStyle;
import dev.inventory.app.table.NumberSurvey;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.Locale;
import java.util.Set;

/** Reads the cells that hold sales. Thread-safe. */
final class Quantities {
    private static final double LARGEST = 1e15;
    private static final Set<String> NO_RECORD = Set.of("na", "n/a", "#n/a", "nan", "null");
    private static final Set<String> ACCOUNTANTS_ZERO = Set.of("-", "–", "—");

    private final Table table;
    private final NumberStyle style;
    private final boolean blankIsZero;
    private final double[] scales;

    /** Settles the style from a finished survey, and remarks on its blanks and returns. */
    Quantities(Table table, NumberSurvey survey, HistoryOptions options) {
        this.table = table;
        style = survey.style();
        blankIsZero = options.blank != HistoryOptions.Blank.MISSING;
        scales = table.columns().mapToDouble(i -> table.meaning(i).scale()).toArray();
        if (survey.blanks() > 0) {
            table.remarks()
                    .assume(table.name() + " has " + Text.count(survey.blanks(), "blank cell")
                            + (blankIsZero
                                    ? " for sales, read as zero. Give --blank missing if a blank means no record."
                                    : " for sales, read as no record."));
        }
        if (survey.negatives() > 0) {
            table.remarks()
                    .assume(table.name() + " has " + Text.count(survey.negatives(), "negative cell")
                            + " for sales, read as returns and netted against sales.");
        }
        if (style == NumberStyle.COMMA) {
            table.remarks().assume(table.name() + ": quantities have a decimal comma.");
        }
    }

    /** Returns the units in a cell, or NaN for no record. */
    double read(Row row, int column) {
        double units = row.number(column, style) * scales[column];
        if (Math.abs(units) <= LARGEST) {
            return units;
        }
        String text = row.cell(column).toLowerCase(Locale.ROOT);
        if (text.isEmpty() || (!blankIsZero && NO_RECORD.contains(text))) {
            return blankIsZero ? 0 : Double.NaN;
        } else if (ACCOUNTANTS_ZERO.contains(text)) {
            return 0;
        }
        throw new InvalidInputException("", table.quote(row, column) + complaint(units, text));
    }

    private String complaint(double units, String text) {
        if (!Double.isNaN(units)) {
            return " is over the limit of 1e15 units. Check it, or count in larger units.";
        } else if (NO_RECORD.contains(text)) {
            return " is not a quantity. Give --blank missing to read it as no record.";
        } else if (text.startsWith("=")) {
            return " is a formula with no saved value. Open the file in a spreadsheet and save it again.";
        }
        return " is not a quantity. Write a number of units, such as 12 or "
                + (style == NumberStyle.COMMA ? "0,5." : "0.5.");
    }
}

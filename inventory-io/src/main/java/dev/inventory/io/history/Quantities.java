package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.NumberCounts;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Locale;
import java.util.Set;

/** Reads the cells that hold sales. Thread-safe. */
final class Quantities {
    private static final DiagnosticType ISSUES_ARE_NEGATIVE = DiagnosticType.note(
            "issues-are-negative", "{place}: quantities below zero are read as issues, and so as demand.", "");
    private static final DiagnosticType MOSTLY_NEGATIVE = DiagnosticType.warning(
            "mostly-negative",
            "{place} has more below zero than returns explain, as a list of stock movements has, so receipts may have been read as sales.",
            "Export only the issues, or keep them with {--where}.");

    private static final DiagnosticType BLANKS_ARE_ZERO = DiagnosticType.note(
            "blanks-are-zero",
            "{place} has {count:#blank cell} for sales, read as zero.",
            "Give {--blank missing} if a blank means no record.");
    private static final DiagnosticType BLANKS_ARE_MISSING = DiagnosticType.note(
            "blanks-are-missing", "{place} has {count:#blank cell} for sales, read as no record.", "");
    private static final DiagnosticType RETURNS_NETTED = DiagnosticType.note(
            "returns-netted",
            "{place} has {count:#negative cell} for sales, read as returns and netted against sales.",
            "");
    private static final DiagnosticType DECIMAL_COMMA =
            DiagnosticType.note("decimal-comma", "{place}: quantities have a decimal comma.", "");
    private static final DiagnosticType QUANTITY_TOO_LARGE = DiagnosticType.error(
            "quantity-too-large",
            "{place}: {value:quoted} is over the limit of 1e15 units.",
            "Check it, or count in larger units.");
    private static final DiagnosticType QUANTITY_MISSING = DiagnosticType.error(
            "quantity-missing",
            "{place}: {value:quoted} is not a quantity.",
            "Give {--blank missing} to read it as no record.");
    private static final DiagnosticType FORMULA_WITHOUT_VALUE = DiagnosticType.error(
            "formula-without-value",
            "{place}: {value:quoted} is a formula with no saved value.",
            "Open the file in a spreadsheet and save it again.");
    private static final DiagnosticType BAD_QUANTITY = DiagnosticType.error(
            "bad-quantity",
            "{place}: {value:quoted} is not a quantity.",
            "Write a number of units, such as 12 or {example}.");

    private static final double LARGEST = 1e15;
    /** Chosen to lie above the returns of fashion by mail, about half of sales, and below a ledger's issues, about all receipts. */
    private static final double MOST_RETURNED = 0.6;
    /** Fewer returns than this, or than one for so many sales, may be a few large orders called off. */
    private static final int FEWEST_ISSUES = 4;

    private static final int MOST_RECEIPTS_AN_ISSUE = 10;
    private static final Set<String> NO_RECORD = Set.of("na", "n/a", "#n/a", "nan", "null");
    private static final Set<String> ACCOUNTANTS_ZERO = Set.of("-", "–", "—");

    private final Table table;
    private final NumberStyle style;
    private final boolean blankIsZero;
    private final double[] scales;

    /** Settles the style from a finished survey, and remarks on its blanks and returns. */
    Quantities(Table table, SalesSurvey sales, HistoryOptions options) {
        NumberCounts survey = sales.numbers;
        this.table = table;
        style = table.newSurvey(survey).style();
        boolean issues =
                survey.negatives() > survey.positives() && (survey.positives() == 0 || options.issuesAreNegative());
        blankIsZero = options.blank() != HistoryOptions.Blank.MISSING;
        scales = table.columns()
                .mapToDouble(i -> table.meaning(i).scale() * (issues ? -1 : 1))
                .toArray();
        if (survey.blanks() > 0) {
            DiagnosticType blanks = blankIsZero ? BLANKS_ARE_ZERO : BLANKS_ARE_MISSING;
            table.log().add(blanks.at(table.place(), survey.blanks()));
        }
        if (issues) {
            table.log().add(ISSUES_ARE_NEGATIVE.at(table.place()));
        } else if (looksLikeMovements(sales)) {
            table.log().addToEveryItem(MOSTLY_NEGATIVE.at(table.place()));
        } else if (survey.negatives() > 0) {
            table.log().add(RETURNS_NETTED.at(table.place(), survey.negatives()));
        }
        if (style == NumberStyle.COMMA) {
            table.log().add(DECIMAL_COMMA.at(table.place()));
        }
    }

    /** Returns the units in a cell, or NaN for no record. */
    double read(Row row, int column) {
        double units = row.number(column, style) * scales[column] + 0.0;
        if (Math.abs(units) <= LARGEST) {
            return units;
        }
        String text = row.cell(column).toLowerCase(Locale.ROOT);
        if (text.isEmpty() || (!blankIsZero && NO_RECORD.contains(text))) {
            return blankIsZero ? 0 : Double.NaN;
        } else if (ACCOUNTANTS_ZERO.contains(text)) {
            return 0;
        }
        throw refusal(table.cell(row, column), units, text);
    }

    private static boolean looksLikeMovements(SalesSurvey sales) {
        long below = sales.numbers.negatives();
        long above = sales.numbers.positives();
        boolean many = below >= FEWEST_ISSUES && below * MOST_RECEIPTS_AN_ISSUE >= above;
        return below > above
                || (many && (below > MOST_RETURNED * above || sales.unitsBelow > MOST_RETURNED * sales.unitsAbove));
    }

    private InvalidInputException refusal(CellText cell, double units, String text) {
        if (!Double.isNaN(units)) {
            return cell.refusal(QUANTITY_TOO_LARGE);
        } else if (NO_RECORD.contains(text)) {
            return cell.refusal(QUANTITY_MISSING);
        } else if (text.startsWith("=")) {
            return cell.refusal(FORMULA_WITHOUT_VALUE);
        }
        return cell.refusal(BAD_QUANTITY, style.example());
    }

    NumberStyle style() {
        return style;
    }
}

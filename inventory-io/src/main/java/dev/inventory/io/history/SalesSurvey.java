package dev.inventory.io.history;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.NumberCounts;
import java.io.Serializable;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.function.Supplier;

/** What a first pass shows of a sales table, before any of it is read. The surveys of its parts can be merged. */
public final class SalesSurvey implements Serializable {
    private static final DiagnosticType TOO_MANY_DATES = DiagnosticType.error(
            "too-many-dates",
            "{place}: {value:quoted} is over the limit of {limit:#different date}.",
            "Check that this is the date column, or name it with {--date}.");

    private static final long serialVersionUID = 1L;
    private static final int MOST_DATES = 100_000;

    final NumberCounts numbers = new NumberCounts();

    /** Each distinct date of a long table, with a cell that has it. */
    final LinkedHashMap<String, CellText> dates = new LinkedHashMap<>();

    /** The columns of a wide table that are not all blank. */
    final BitSet filled = new BitSet();

    long rows;
    /** The units above and below zero in a long table. They are rough, since its decimal mark is not yet known. */
    double unitsAbove;

    double unitsBelow;

    /** Adds the survey of later rows, and returns this one. */
    public SalesSurvey merge(SalesSurvey other) {
        numbers.merge(other.numbers);
        other.dates.forEach((label, cell) -> addDate(label, () -> cell));
        filled.or(other.filled);
        rows += other.rows;
        unitsAbove += other.unitsAbove;
        unitsBelow += other.unitsBelow;
        return this;
    }

    void addUnits(double units) {
        unitsAbove += units > 0 ? units : 0;
        unitsBelow += units < 0 ? -units : 0;
    }

    void addDate(String label, Supplier<CellText> cell) {
        if (dates.computeIfAbsent(label, unused -> cell.get()) != null && dates.size() > MOST_DATES) {
            throw new UnusableException(cell.get().diagnose(TOO_MANY_DATES, MOST_DATES));
        }
    }
}

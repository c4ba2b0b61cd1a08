package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The unit of measure on each sales line: converted where the line has a factor, and otherwise only compared. */
final class LineUnits {
    private static final DiagnosticType BAD_CONVERSION = DiagnosticType.error(
            "bad-conversion",
            "{place}: {value:quoted} is not a conversion factor.",
            "Write the stock units in one of this line's, such as 12.");
    private static final DiagnosticType MIXED_UNITS = DiagnosticType.error(
            "mixed-units",
            "{place}: {value:quoted} is not the unit of this item's other lines, {other:quoted}.",
            "Export the quantities in one unit, or add a column headed Conversion Factor.");

    private static final Set<String> PIECES = Set.of(
            "ea", "each", "pc", "pcs", "pce", "piece", "pieces", "no", "nos", "unit", "units", "un", "st", "stk",
            "stück", "item", "items");

    private final Table table;
    private final int unit;
    private final int factor;

    LineUnits(Table table, int quantity, List<Integer> key) {
        this.table = table;
        boolean inStockUnits = ColumnRole.STOCK_QUANTITY.fits(table.meaning(quantity));
        unit = ColumnRole.UNIT_OF_MEASURE
                .in(table)
                .filter(column -> !inStockUnits && !key.contains(column))
                .findFirst()
                .orElse(-1);
        factor = ColumnRole.CONVERSION_FACTOR
                .in(table)
                .filter(column -> unit >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Returns the stock units in one of a line's, or throws {@link InvalidInputException}. */
    double factor(Row row, NumberStyle style) {
        if (factor < 0 || row.isBlank(factor)) {
            return 1;
        }
        double units = row.number(factor, style);
        if (!(units > 0)) {
            throw table.cell(row, factor).refusal(BAD_CONVERSION);
        }
        return units;
    }

    /** Returns whether a line names a unit that no factor converts. */
    boolean isUnconverted(Row row) {
        return unit >= 0
                && !row.isBlank(unit)
                && (factor < 0 || row.isBlank(factor))
                && !NumberStyle.isNumber(row.cell(unit));
    }

    /** Throws {@link InvalidInputException} unless two such lines of an item count in the same unit. */
    void checkSame(Row first, Row row) {
        if (!name(first).equals(name(row))) {
            throw table.cell(row, unit).refusal(MIXED_UNITS, first.cell(unit));
        }
    }

    private String name(Row row) {
        String name = row.cell(unit).toLowerCase(Locale.ROOT).replace("(s)", "").replace(".", "");
        return PIECES.contains(name) ? "piece" : name.replaceFirst("(?<=x)es$|s$", "");
    }
}

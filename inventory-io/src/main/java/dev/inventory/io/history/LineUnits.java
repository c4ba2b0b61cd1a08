package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The unit of measure on each sales line: converted where the line has a factor, and otherwise only compared. */
final class LineUnits {
    private static final DiagnosticType BAD_CONVERSION = DiagnosticType.error(
            "bad-conversion",
            "{place}: {value:quoted} is not a conversion factor.",
            "Write the stock units in one of this line's, such as 12.");
    private static final DiagnosticType MIXED_UNITS = DiagnosticType.error(
            "mixed-units",
            "{place}: {value:quoted} is not the unit of this item's other lines, {other:quoted}.",
            "Name a column in one unit with {--quantity}, or add one headed Conversion Factor.");

    private static final Pattern QUANTITY_WORDS = Pattern.compile("qty|quantity");
    private static final Pattern UNIT_WORDS = Pattern.compile("uom|unitofmeasure|unit");
    private static final Pattern OF_ENTRY = Pattern.compile(".*(entry|inune)|eun");

    private final Table table;
    private final int[] units;
    private final int factor;

    LineUnits(Table table, int quantity, List<Integer> key) {
        this.table = table;
        boolean inStockUnits = ColumnRole.STOCK_QUANTITY.fits(table.meaning(quantity));
        units = columns(table)
                .filter(column -> !inStockUnits
                        && column != quantity
                        && !key.contains(column)
                        && !isAnotherQuantitys(table, column, quantity))
                .toArray();
        factor = ColumnRole.CONVERSION_FACTOR
                .in(table)
                .filter(column -> units.length > 0)
                .findFirst()
                .orElse(-1);
    }

    /** Returns the columns that name a line's own unit, by their heading or their cells. */
    static IntStream columns(Table table) {
        return table.columns()
                .filter(column -> ColumnRole.UNIT_OF_MEASURE.fits(table.meaning(column))
                        || (!ColumnRole.STOCK_UNIT.fits(table.meaning(column)) && UnitNames.fill(table, column)));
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

    /** Returns room for the unit that an item's lines have in each column, for {@link #checkSame}. */
    String[] noneSeen() {
        String[] seen = new String[units.length];
        Arrays.fill(seen, "");
        return seen;
    }

    /** Throws {@link InvalidInputException} if a line that no factor converts has another unit than the item's others. */
    void checkSame(Row row, String[] seen) {
        for (int i = 0; i < units.length && (factor < 0 || row.isBlank(factor)); i++) {
            String unit = row.cell(units[i]);
            if (unit.isEmpty() || unit.equals(seen[i]) || NumberStyle.isNumber(unit)) {
                continue;
            }
            if (seen[i].isEmpty()) {
                seen[i] = unit;
            } else if (!UnitNames.plain(unit).equals(UnitNames.plain(seen[i]))) {
                throw table.cell(row, units[i]).refusal(MIXED_UNITS, seen[i]);
            }
        }
    }

    /** "Unit of Entry" goes with "Qty in Un. of Entry", and "Order Unit" with "Order Qty", if the table has that too. */
    private static boolean isAnotherQuantitys(Table table, int unit, int quantity) {
        String kind = kind(table, unit, UNIT_WORDS);
        return !kind.isEmpty()
                && !kind.equals(kind(table, quantity, QUANTITY_WORDS))
                && table.columns()
                        .anyMatch(other -> other != unit
                                && QUANTITY_WORDS
                                        .matcher(table.meaning(other).name())
                                        .find()
                                && kind.equals(kind(table, other, QUANTITY_WORDS)))
                // A table's only unit may serve both "Order Qty" and "Shipped Qty".
                && (kind.equals("entry")
                        || columns(table).count() > 1
                        || ColumnRole.STOCK_UNIT.in(table).findAny().isPresent());
    }

    private static String kind(Table table, int column, Pattern words) {
        String name = table.meaning(column).name();
        return OF_ENTRY.matcher(name).matches() ? "entry" : words.matcher(name).replaceAll("");
    }
}

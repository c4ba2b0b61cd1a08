package dev.inventory.io.history;

import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells whether "Stock Qty" beside a line's own quantity is that sale in stock units, or else a balance. */
final class StockQuantity {
    private static final int MOST_LINES = 10_000;
    /** Exports round to two decimals. */
    private static final double ROUNDING = 0.01;
    /** One reading needs this many lines for each that speaks for the other. */
    private static final int CLEAR_MAJORITY = 4;

    private final Table table;
    private final int own;
    private final int stock;
    private final int unit;
    private final int stockUnit;
    private final int factor;
    private final List<Integer> itemAndUnit;
    private final Map<List<String>, Double> ratios = new HashMap<>();
    private int asSale;
    private int asBalance;

    private StockQuantity(Table table, int own, int stock, int unit) {
        this.table = table;
        this.own = own;
        this.stock = stock;
        this.unit = unit;
        stockUnit = ColumnRole.STOCK_UNIT.in(table).findFirst().orElse(-1);
        factor = ColumnRole.CONVERSION_FACTOR.in(table).findFirst().orElse(-1);
        itemAndUnit = Stream.concat(
                        ColumnRole.bestMatches(ColumnRole.ITEMS, table, column -> true).stream(), Stream.of(unit))
                .toList();
    }

    /** Returns the column that holds the sales, or both if the lines do not show which. */
    static List<Integer> choose(Table table, int own, int stock, int unit) {
        return new StockQuantity(table, own, stock, unit).choose();
    }

    private List<Integer> choose() {
        try (Stream<Row> rows = table.rows()) {
            rows.limit(MOST_LINES).forEach(this::weigh);
        }
        if (asSale > CLEAR_MAJORITY * asBalance || (asSale + asBalance == 0 && (factor >= 0 || stockUnit >= 0))) {
            return List.of(stock);
        }
        return asBalance > CLEAR_MAJORITY * asSale ? List.of(own) : List.of(own, stock);
    }

    private void weigh(Row row) {
        double sold = number(row, own);
        double inStockUnits = number(row, stock);
        if (sold == 0 || Double.isNaN(sold + inStockUnits)) {
            return;
        }
        double ratio = sold == inStockUnits ? 1 : expectedRatio(row, inStockUnits / sold);
        if (Math.abs(inStockUnits - ratio * sold) <= ROUNDING * Math.max(1, Math.abs(sold))) {
            asSale++;
        } else if (!Double.isNaN(ratio)) {
            asBalance++;
        }
    }

    /** Returns the stock units that one of this line's should make, or NaN if nothing says. */
    private double expectedRatio(Row row, double found) {
        String name = UnitNames.plain(row.cell(unit));
        if (factor >= 0 && !row.isBlank(factor)) {
            return number(row, factor);
        } else if (stockUnit >= 0) {
            return name.equals(UnitNames.plain(row.cell(stockUnit))) ? 1 : Double.NaN;
        }
        return name.equals(UnitNames.PIECE)
                ? 1
                : Objects.requireNonNullElse(ratios.put(row.cells(itemAndUnit), found), Double.NaN);
    }

    /** The column's style is not yet known, so a number that the two styles read differently is NaN. */
    private static double number(Row row, int column) {
        double point = row.number(column, NumberStyle.POINT);
        double comma = row.number(column, NumberStyle.COMMA);
        return Double.isNaN(point) ? comma : Double.isNaN(comma) || point == comma ? point : Double.NaN;
    }
}

package dev.inventory.io.table;

import dev.inventory.io.parquet.ParquetOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a query's result, or a folder of Parquet files, as one Parquet file that reads the same. */
final class GridCopy {
    /** A longer number, such as a barcode, may not survive as a double. */
    private static final int MOST_WHOLE_DIGITS = 15;

    private GridCopy() {}

    /** A number in a column of text becomes text, so it needs the decimal mark that text will be read with. */
    static void write(Grid grid, boolean decimalComma, OutputStream out) throws IOException {
        var texts = new BitSet();
        try (Stream<Row> rows = grid.rows()) {
            rows.skip(1)
                    .forEach(row -> IntStream.range(0, row.size())
                            .filter(column -> isText(row, column))
                            .forEach(texts::set));
        }
        try (Stream<Row> rows = grid.rows()) {
            Iterator<Row> each = rows.iterator();
            var file = new ParquetOutput(out, each.next().cells());
            while (each.hasNext()) {
                file.row(values(each.next(), texts, decimalComma));
            }
            file.finish(column -> !texts.get(column));
        }
    }

    private static boolean isText(Row row, int column) {
        String cell = row.raw(column);
        return !cell.isEmpty()
                && (!row.isTyped(column)
                        || Double.isNaN(row.number(column, NumberStyle.POINT))
                        || (cell.length() > MOST_WHOLE_DIGITS && cell.indexOf('.') < 0));
    }

    private static List<@Nullable Object> values(Row row, BitSet texts, boolean decimalComma) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int column = 0; column < row.size(); column++) {
            String cell = decimalComma && texts.get(column) && !isText(row, column)
                    ? row.raw(column).replace('.', ',')
                    : row.raw(column);
            values.add(
                    cell.isEmpty()
                            ? null
                            : texts.get(column) ? cell : Double.valueOf(row.number(column, NumberStyle.POINT)));
        }
        return values;
    }
}

package dev.inventory.io.output;

import dev.inventory.io.parquet.ParquetOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parquet. A column is of doubles if its first value is a number, and otherwise of strings, as in the Spark job's plan. */
final class ParquetWriter implements TableWriter {
    private static final Set<String> NUMERIC_IN_A_PLAN = Arrays.stream(PlanColumn.values())
            .filter(PlanColumn::isNumeric)
            .map(PlanColumn::heading)
            .collect(Collectors.toUnmodifiableSet());

    private final ParquetOutput file;
    private final List<String> header;
    private final BitSet numbers = new BitSet();
    private final BitSet texts = new BitSet();

    private ParquetWriter(ParquetOutput file, List<String> header) {
        this.file = file;
        this.header = header;
    }

    static TableWriter open(OutputStream out, List<String> header) throws IOException {
        return new ParquetWriter(new ParquetOutput(out, header), header);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        List<@Nullable Object> values = new ArrayList<>(cells.size());
        for (Object cell : cells) {
            values.add(cell == null || Cells.isEmpty(cell) ? null : value(values.size(), cell));
        }
        file.row(values);
    }

    /** A plan keeps its types in a week when some column is empty throughout. */
    @Override
    public void finish() throws IOException {
        file.finish(column ->
                numbers.get(column) || (!texts.get(column) && NUMERIC_IN_A_PLAN.contains(header.get(column))));
    }

    private @Nullable Object value(int column, Object cell) throws IOException {
        String text = cell instanceof Number number ? Cells.digits(number) : cell.toString();
        if (text.isEmpty()) {
            return null;
        } else if (cell instanceof Number && !texts.get(column)) {
            numbers.set(column);
            return Double.valueOf(text);
        } else if (numbers.get(column)) {
            throw new IOException(
                    "the column " + header.get(column) + " has both numbers and text, so write it as CSV");
        }
        texts.set(column);
        return text;
    }
}

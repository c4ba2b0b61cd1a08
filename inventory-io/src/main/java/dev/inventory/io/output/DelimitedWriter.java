package dev.inventory.io.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.inventory.io.table.Formulas;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** CSV or TSV. */
final class DelimitedWriter implements TableWriter {
    private final CsvWriter csv;
    private final Writer out;

    DelimitedWriter(Writer out, char separator, List<String> header) throws IOException {
        this.out = out;
        csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(1 << 16)
                .build(out);
        row(header);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        List<String> fields = new ArrayList<>(cells.size());
        for (Object cell : cells) {
            fields.add(field(cell));
        }
        try {
            csv.writeRecord(fields);
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
        out.flush();
    }

    private static String field(@Nullable Object cell) {
        if (cell == null || Cells.isEmpty(cell)) {
            return "";
        }
        return cell instanceof Number number ? Cells.digits(number) : Formulas.disarm(cell.toString());
    }
}

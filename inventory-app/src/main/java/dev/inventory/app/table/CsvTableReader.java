package dev.inventory.app.table;

import com.google.common.io.Closeables;
import com.google.common.io.CountingInputStream;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.inventory.app.run.UnusableException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads comma-separated UTF-8 text. */
public final class CsvTableReader implements TableReader {
    @Inject
    CsvTableReader() {}

    @Override
    public Table open(Path file) {
        try (Stream<Row> rows = read(file)) {
            Row header = rows.findFirst()
                    .orElseThrow(() -> new UnusableException(file + " is empty. Give a header and rows."));
            return new CsvTable(
                    file,
                    header.cells().stream()
                            .map(cell -> cell.replace("\uFEFF", "").strip())
                            .toList());
        }
    }

    private record CsvTable(Path file, List<String> header) implements Table {
        @Override
        public String name() {
            return String.valueOf(file.getFileName());
        }

        @Override
        public Stream<Row> rows() {
            return read(file).skip(1);
        }
    }

    private static Stream<Row> read(Path file) {
        try {
            double size = (double) Files.size(file);
            var bytes = new CountingInputStream(Files.newInputStream(file));
            var records = CsvReader.builder()
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(new InputStreamReader(bytes, StandardCharsets.UTF_8.newDecoder()))
                    .iterator();
            Supplier<@Nullable Row> next = () -> {
                try {
                    var record = records.hasNext() ? records.next() : null;
                    return record == null
                            ? null
                            : new Row(record.getStartingLineNumber(), record.getFields(), bytes.getCount() / size);
                } catch (UncheckedIOException failure) {
                    throw UnusableException.of("read", file, Objects.requireNonNull(failure.getCause()));
                } catch (CsvParseException malformed) {
                    throw new UnusableException(file + " is not CSV: " + malformed.getMessage());
                }
            };
            return Stream.iterate(next.get(), Objects::nonNull, previous -> next.get())
                    .filter(row -> !row.cells().stream().allMatch(String::isBlank))
                    .onClose(() -> Closeables.closeQuietly(bytes));
        } catch (IOException failure) {
            throw UnusableException.of("read", file, failure);
        }
    }
}

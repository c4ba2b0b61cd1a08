package dev.inventory.app.serve;

import com.google.common.io.Closer;
import dev.inventory.app.output.TableFormat;
import dev.inventory.app.output.TableWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that is written to a folder in several formats at once. */
final class ResultFiles implements Closeable {
    private final Closer streams = Closer.create();
    private final List<TableWriter> writers = new ArrayList<>();

    /** Adds a file, in the format of its extension. */
    void add(Path file, List<String> header) throws IOException {
        writers.add(TableFormat.of(file).open(streams.register(Files.newOutputStream(file)), header));
    }

    void row(List<? extends @Nullable Object> cells) {
        try {
            for (TableWriter writer : writers) {
                writer.row(cells);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void finish() throws IOException {
        for (TableWriter writer : writers) {
            writer.finish();
        }
    }

    @Override
    public void close() throws IOException {
        streams.close();
    }
}

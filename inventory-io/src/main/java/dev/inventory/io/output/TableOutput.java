package dev.inventory.io.output;

import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Draft;
import dev.inventory.io.file.Failures;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table on its way to a file or to standard output. Nothing appears in either until {@link #commit}. A failure to
 * write is an {@link UnusableException}.
 *
 * <pre>{@code
 * try (var table = outputs.open(file, inputs, List.of("sku", "cost"))) {
 *     table.row(List.of("007", 12.5));
 *     table.commit();
 * }
 * }</pre>
 */
public final class TableOutput implements Closeable {
    private final String name;
    private final Draft draft;
    private final TableWriter writer;

    TableOutput(String name, Draft draft, TableFormat format, List<String> header) throws IOException {
        this.name = name;
        this.draft = draft;
        try {
            writer = format.open(draft.stream(), header);
        } catch (IOException | RuntimeException failure) {
            draft.close();
            throw failure;
        }
    }

    /** Adds a row. A cell is a {@link Number}, a {@link Boolean}, null for an empty cell, or else text. */
    public void row(List<? extends @Nullable Object> cells) {
        attempt(() -> writer.row(cells));
    }

    /** Makes the whole table appear. */
    public void commit() {
        attempt(writer::finish);
        attempt(draft::commit);
    }

    /** Throws the table away, unless it was committed. */
    @Override
    public void close() {
        attempt(draft::close);
    }

    private void attempt(Step step) {
        try {
            step.run();
        } catch (IOException failure) {
            throw Failures.of("write", name, failure);
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}

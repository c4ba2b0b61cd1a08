package dev.inventory.app.output;

import dev.inventory.app.run.Console;
import dev.inventory.app.run.Draft;
import dev.inventory.app.run.OutputFile;
import dev.inventory.app.run.UnusableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table on its way to a file or to standard output. Nothing appears in either until {@link #commit}. A failure to
 * write is an {@link UnusableException}.
 *
 * <pre>{@code
 * try (var table = TableOutput.open(console, file, inputs, List.of("sku", "cost"))) {
 *     table.row(List.of("007", 12.5));
 *     table.commit();
 * }
 * }</pre>
 */
public final class TableOutput implements AutoCloseable {
    private final Object name;
    private final Draft draft;
    private final TableWriter writer;

    private TableOutput(Object name, Draft draft, TableFormat format, List<String> header) throws IOException {
        this.name = name;
        this.draft = draft;
        writer = format.open(draft.stream(), header);
    }

    /**
     * Starts a table.
     *
     * @param file where it goes, in the format of its extension; null or {@code -} for CSV on standard output
     * @param inputs the files that it must not replace
     */
    public static TableOutput open(Console console, @Nullable Path file, List<Path> inputs, List<String> header) {
        if (file == null || file.toString().equals("-")) {
            return open("to standard output", () -> new HeldOutput(console.out()), TableFormat.CSV, header);
        }
        Opener draft = () -> {
            OutputFile.requireDistinct(file, inputs);
            return new OutputFile(file);
        };
        return open(file, draft, TableFormat.of(file), header);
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

    private static TableOutput open(Object name, Opener opener, TableFormat format, List<String> header) {
        try {
            return new TableOutput(name, opener.open(), format, header);
        } catch (IOException failure) {
            throw UnusableException.of("write", name, failure);
        }
    }

    private void attempt(Step step) {
        try {
            step.run();
        } catch (IOException failure) {
            throw UnusableException.of("write", name, failure);
        }
    }

    private interface Opener {
        Draft open() throws IOException;
    }

    private interface Step {
        void run() throws IOException;
    }
}

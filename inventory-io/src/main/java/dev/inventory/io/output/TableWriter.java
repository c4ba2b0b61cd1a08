package dev.inventory.io.output;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a table in one format. It never closes the stream under it. */
public interface TableWriter {
    /** Writes a row. A cell is a {@link Number}, a {@link Boolean}, null for an empty cell, or else text. */
    void row(List<? extends @Nullable Object> cells) throws IOException;

    /** Writes whatever follows the last row, and flushes. */
    void finish() throws IOException;
}

package dev.inventory.app.table;

import java.nio.file.Path;

/** Opens files as tables. */
public interface TableReader {
    /** Reads the header of a file, or throws {@link dev.inventory.app.run.UnusableException}. */
    Table open(Path file);
}

package dev.inventory.io.export;

import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Table;
import java.util.Optional;

/** Another system's import format for reordering rules. */
public interface ExportLayout {
    /** Returns the name that a request gives it, in lower case. */
    String system();

    /**
     * Starts a file, or throws {@link UnusableException}.
     *
     * @param existing the system's own export of the rules that it has today
     */
    Export start(Site site, Optional<Table> existing);
}

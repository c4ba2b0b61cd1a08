package dev.inventory.io.export;

import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Table;
import java.util.Optional;

/** Another system's import formats for reordering rules and purchase orders. */
public interface ExportLayout {
    /** Returns the name that a request gives it, in lower case. */
    String system();

    /**
     * Starts a file, or throws {@link UnusableException}.
     *
     * @param existing the system's own export of the rules that it has today
     */
    Export start(Site site, Optional<Table> existing);

    /** Returns the layout of its purchase orders. {@code company} may be empty. */
    OrderImport orders(Site site, String company);
}

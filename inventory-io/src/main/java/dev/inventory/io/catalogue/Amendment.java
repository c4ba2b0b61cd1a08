package dev.inventory.io.catalogue;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.Item;
import java.util.List;

/** A change to the items after they are read, from a source that is not a file. It is called on any thread, at every pass. */
public interface Amendment {
    /** Returns the item as it is to be planned, and adds what its row should say of that. */
    Item apply(Item item, List<Diagnostic> remarks);

    /** Returns an entry whose item is amended whenever it is read. */
    default CatalogueEntry applyTo(CatalogueEntry entry) {
        List<CatalogueEntry.Reader> readers = entry.readers().stream()
                .<CatalogueEntry.Reader>map(reader -> remarks -> apply(reader.read(remarks), remarks))
                .toList();
        return new CatalogueEntry(entry.key(), readers);
    }
}

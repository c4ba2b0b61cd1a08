package dev.inventory.io.catalogue;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.Item;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One item of a catalogue. Its cells are parsed only when they are asked for, which may be on any thread.
 *
 * @param item reads it, or throws an {@link InvalidInputException} that names the cell at fault
 * @param warnings finds any doubt about its key, or about how it was joined
 * @param share roughly how many of the items come before it
 */
public record CatalogueEntry(List<String> key, Supplier<Item> item, Supplier<List<Diagnostic>> warnings, double share) {
    /** Returns the item if it can be read, for a pass that leaves the reporting of faults to the item's own row. */
    public Optional<Item> itemIfReadable() {
        try {
            return Optional.of(item.get());
        } catch (InvalidInputException unreadable) {
            return Optional.empty();
        }
    }
}

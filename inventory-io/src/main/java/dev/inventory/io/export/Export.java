package dev.inventory.io.export;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.output.TableOutput;
import dev.inventory.planning.Advice;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file of reordering rules for another system. It has no row for an item that could not be planned. */
public interface Export {
    /**
     * Where a key has its item and its location.
     *
     * @param part the location's place in a key of two parts, or -1 if the key is the item alone
     * @param fixed the location of every item, if the key has none
     */
    record Site(int part, @Nullable String fixed) {
        boolean isKnown() {
            return part >= 0 || fixed != null;
        }

        String item(List<String> key) {
            return key.get(part == 0 ? 1 : 0);
        }

        @Nullable
        String location(List<String> key) {
            return part >= 0 ? key.get(part) : fixed;
        }
    }

    List<String> header();

    /** Adds an item's rule to the table, now or at {@link #finish}. */
    void add(List<String> key, Advice advice, TableOutput table);

    default void finish(TableOutput table) {}

    /** Returns what the user must do before the file will import. */
    default Optional<Diagnostic> warning() {
        return Optional.empty();
    }
}

package dev.inventory.io.table;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Place;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A text file or one sheet of a workbook: rows of cells, before anything is known of a header. */
public interface Grid {
    /** Returns its file, and its sheet if it is one of a workbook's. */
    Place place();

    /** Returns its form in words, such as "UTF-8, semicolons". */
    String format();

    /** Returns the character between cells, or nothing if cells cannot slip into the wrong column. */
    default Optional<Character> separator() {
        return Optional.empty();
    }

    /** Returns whether it is a sheet that its workbook hides. */
    default boolean hidden() {
        return false;
    }

    /** Returns what a whole pass showed that a user should know, such as hidden rows. */
    default List<Diagnostic> findings() {
        return List.of();
    }

    /** Streams every row. The caller closes the stream. */
    Stream<Row> rows();
}

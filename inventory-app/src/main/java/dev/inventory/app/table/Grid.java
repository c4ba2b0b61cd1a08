package dev.inventory.app.table;

import java.util.Optional;
import java.util.stream.Stream;

/** A text file or one sheet of a workbook: rows of cells, before anything is known of a header. */
interface Grid {
    /** Returns what messages call it. */
    String name();

    /** Returns its form in words, such as "UTF-8, semicolons". */
    String format();

    /** Returns the character between cells, or nothing for a sheet. */
    default Optional<Character> separator() {
        return Optional.empty();
    }

    /** Streams every row. The caller closes the stream. */
    Stream<Row> rows();
}

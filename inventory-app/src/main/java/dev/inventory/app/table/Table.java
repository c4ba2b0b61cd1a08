package dev.inventory.app.table;

import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A header and rows of text, which can be read more than once. */
public interface Table {
    /** Returns what messages call it. */
    String name();

    List<String> header();

    /** Streams the rows under the header, without the blank ones. The caller closes the stream. */
    Stream<Row> rows();

    /** Returns the index of a column that the user named, whatever its case and spacing. */
    default OptionalInt find(String column) {
        int exact = header().indexOf(column);
        return exact >= 0
                ? OptionalInt.of(exact)
                : IntStream.range(0, header().size())
                        .filter(i -> Header.of(header().get(i)).equals(Header.of(column)))
                        .findFirst();
    }

    /** Returns the index of the column that a flag names. */
    default int require(String column, String flag) {
        return find(column)
                .orElseThrow(() -> new UnusableException(flag + ": "
                        + Text.unknown(
                                column,
                                "a column of " + name(),
                                header().stream().limit(20).toList())));
    }

    /** Names a cell: {@code items.csv, line 41, column "Lead time"}. */
    default String place(Row row, int column) {
        return name() + ", line " + row.line() + ", column \"" + header().get(column) + "\"";
    }
}

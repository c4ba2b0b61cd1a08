package dev.inventory.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A form that a table can be written in. */
public interface TableFormat {
    /** Returns the endings of the file names that ask for it, the usual one first: {@code .tsv}, {@code .tab}. */
    List<String> extensions();

    /** Starts a table on a stream. */
    TableWriter open(OutputStream out, List<String> header) throws IOException;
}

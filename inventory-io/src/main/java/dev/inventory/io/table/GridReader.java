package dev.inventory.io.table;

import java.io.IOException;
import java.util.List;

/** Reads one kind of file. */
public interface GridReader {
    /** Returns whether a file that starts with the given bytes, in hexadecimal, is of this kind. */
    boolean reads(String signature);

    /** Returns a workbook's sheets, or the one grid of any other file. */
    List<? extends Grid> read(InputFile file) throws IOException;
}

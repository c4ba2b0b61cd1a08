package dev.inventory.io.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Output that no one sees until it is committed. Closing it sooner throws it away. */
public interface Draft extends Closeable {
    OutputStream stream();

    /** Makes all that was written appear. */
    void commit() throws IOException;
}

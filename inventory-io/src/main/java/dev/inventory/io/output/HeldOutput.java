package dev.inventory.io.output;

import com.google.common.io.FileBackedOutputStream;
import dev.inventory.io.file.Draft;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Text for standard output, held back so that a run that fails half way prints no half plan. */
final class HeldOutput implements Draft {
    private static final int BYTES_IN_MEMORY = 4 << 20;

    private final FileBackedOutputStream held = new FileBackedOutputStream(BYTES_IN_MEMORY);
    private final Writer out;

    HeldOutput(Writer out) {
        this.out = out;
    }

    @Override
    public OutputStream stream() {
        return held;
    }

    @Override
    public void commit() throws IOException {
        held.asByteSource().asCharSource(StandardCharsets.UTF_8).copyTo(out);
        out.flush();
    }

    @Override
    public void close() throws IOException {
        held.reset();
    }
}

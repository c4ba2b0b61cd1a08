package dev.inventory.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** An {@link OutputFile} that is written in one go, and whose failures are {@link UnusableException}s. */
public final class DocumentFile implements AutoCloseable {

    private final Path path;
    private final OutputFile draft;

    /** Writes a document to a stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Opens a draft, which may not replace an input. That is done before the work, so that a bad name costs no time. */
    public DocumentFile(Path path, List<Path> inputs) {
        this.path = path;
        try {
            OutputFile.requireDistinct(path, inputs);
            draft = new OutputFile(path);
        } catch (IOException failure) {
            throw Failures.of("write", path, failure);
        }
    }

    public void write(Content content) {
        try {
            content.writeTo(draft.stream());
        } catch (IOException failure) {
            throw Failures.of("write", path, failure);
        }
    }

    /** Makes the file appear. */
    public void commit() {
        write(out -> draft.commit());
    }

    /** Throws the draft away, unless it was committed. */
    @Override
    public void close() {
        write(out -> draft.close());
    }
}

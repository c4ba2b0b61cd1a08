package dev.inventory.app.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.file.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file that {@code --report} names. It is opened before the run, so that a bad name costs no time. */
public final class ReportFile implements AutoCloseable {
    private final Path path;
    private final OutputFile draft;

    /** Opens a draft, which may replace neither an input nor the command's other output. */
    public ReportFile(Path path, List<Path> inputs, @Nullable Path output) {
        if (path.toString().equals("-")) {
            throw new UnusableException("A report cannot go to standard output. Give --report a file.");
        }
        this.path = path;
        try {
            if (output != null && OutputFile.isSame(path, output)) {
                throw new UnusableException("--report and --output are both " + path + ". Give each its own file.");
            }
            OutputFile.requireDistinct(path, inputs);
            draft = new OutputFile(path);
        } catch (IOException failure) {
            throw Failures.of("write", path, failure);
        }
    }

    /** Writes the page, and makes it appear. */
    public void commit(JsonNode report) {
        try {
            ReportPage.write(report, draft.stream());
            draft.commit();
        } catch (IOException failure) {
            throw Failures.of("write", path, failure);
        }
    }

    /** Throws the draft away, unless it was committed. */
    @Override
    public void close() {
        try {
            draft.close();
        } catch (IOException failure) {
            throw Failures.of("write", path, failure);
        }
    }
}

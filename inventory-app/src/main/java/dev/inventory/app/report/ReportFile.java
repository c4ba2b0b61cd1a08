package dev.inventory.app.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.DocumentFile;
import dev.inventory.io.file.OutputFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file that {@code --report} names. It is opened before the run, so that a bad name costs no time. */
public final class ReportFile implements AutoCloseable {

    private final DocumentFile file;

    /** Opens a draft, which may replace neither an input nor the command's other output. */
    public ReportFile(Path path, List<Path> inputs, @Nullable Path output) {
        if (path.toString().equals("-")) {
            throw new UnusableException("A report cannot go to standard output. Give --report a file.");
        } else if (output != null && OutputFile.isSame(path, output)) {
            throw new UnusableException("--report and --output are both " + path + ". Give each its own file.");
        }
        file = new DocumentFile(path, inputs);
    }

    /** Writes the page, and makes it appear. */
    public void commit(JsonNode report) {
        file.write(out -> ReportPage.write(report, out));
        file.commit();
    }

    /** Throws the draft away, unless it was committed. */
    @Override
    public void close() {
        file.close();
    }
}

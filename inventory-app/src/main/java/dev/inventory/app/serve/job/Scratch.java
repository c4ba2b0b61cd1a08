package dev.inventory.app.serve.job;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.inventory.app.console.Console;
import dev.inventory.io.file.Failures;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The server's temporary folder, which only its user can read. */
public final class Scratch {
    private final Console console;
    private final Path root;

    @Inject
    Scratch(Console console) throws IOException {
        this.console = console;
        root = Files.createTempDirectory(
                "inventory-serve-" + ProcessHandle.current().pid() + "-");
    }

    /** Work that needs a folder. */
    public interface InFolder<T> {
        T apply(Path folder) throws IOException;
    }

    /** Does some work in a folder, and then removes that. */
    public <T> T inFolder(InFolder<T> work) throws IOException {
        Path folder = newFolder();
        try {
            return work.apply(folder);
        } finally {
            remove(folder);
        }
    }

    public Path root() {
        return root;
    }

    public Path newFolder() throws IOException {
        // A cleaner of old temporary files may have been by.
        return Files.createTempDirectory(Files.createDirectories(root), "job-");
    }

    public synchronized void remove(Path folder) {
        try {
            if (Files.exists(folder)) {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        } catch (IOException failure) {
            console.err().println(Failures.of("remove", folder, failure).getMessage());
        }
    }
}

package dev.inventory.app.desk;

import dev.inventory.app.console.Console;
import dev.inventory.app.workspace.FileStore;
import dev.inventory.app.workspace.StoredFile;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.table.TableOptions;
import dev.inventory.io.table.TableReader;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies an input into a workspace. Of a query it keeps the result, so that a workspace never names a database. */
final class Copier {
    private final TableReader reader;
    private final Console console;

    @Inject
    Copier(TableReader reader, Console console) {
        this.reader = reader;
        this.console = console;
    }

    /** {@code request} has the queries that a path may stand for. */
    StoredFile copy(FileStore store, Path path, PlanRequest request) {
        String name = String.valueOf(path.getFileName());
        if (path.toString().equals("-")) {
            return store.add("standard input", console.in()::transferTo);
        } else if (request.queries().containsKey(path.toString()) || Files.isDirectory(path)) {
            return store.add(name, out -> {
                if (!reader.copyIfNotAFile(path, TableOptions.of(request), out)) {
                    throw new UnusableException(path + " is a folder. Name a file in it.");
                }
            });
        }
        try (InputStream in = Files.newInputStream(path)) {
            return store.add(name, in::transferTo);
        } catch (IOException failure) {
            throw Failures.of("read", path, failure);
        }
    }
}

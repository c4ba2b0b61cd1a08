package dev.inventory.app.workspace;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Brings a database's schema up to date. SQLite's {@code user_version} counts the scripts that it has had. */
final class Migrations {
    /** A released script never changes. A change to the schema is a further one. */
    static final List<String> SCRIPTS =
            Stream.of("1-desk.sql").map(Migrations::script).toList();

    /** "Invt", which tells a workspace from another program's database. */
    private static final int APPLICATION_ID = 0x496e7674;

    private Migrations() {}

    /** Runs the scripts that are due in one transaction, so that a failure leaves the old schema whole. */
    static void apply(Database database, Path file, List<String> scripts) {
        if (database.read(handle -> version(handle, file, scripts.size())) == scripts.size()) {
            return;
        }
        database.write(handle -> {
            // Another process may have migrated it meanwhile.
            scripts.stream()
                    .skip(version(handle, file, scripts.size()))
                    .forEach(script -> handle.createScript(script).executeAsSeparateStatements());
            handle.execute("PRAGMA application_id = " + APPLICATION_ID);
            return handle.execute("PRAGMA user_version = " + scripts.size());
        });
    }

    private static int version(Handle handle, Path file, int latest) {
        int version = number(handle, "PRAGMA user_version");
        if (number(handle, "PRAGMA application_id") != APPLICATION_ID
                && number(handle, "SELECT count(*) FROM sqlite_schema") > 0) {
            throw WorkspaceException.storage(file + " belongs to another program. Give --workspace another folder.");
        } else if (version > latest) {
            throw WorkspaceException.storage(file + " has schema version " + version + ", and this release knows up to "
                    + latest + ". Use a later release of Inventory.");
        }
        return version;
    }

    private static int number(Handle handle, String query) {
        return handle.createQuery(query).mapTo(Integer.class).one();
    }

    private static String script(String name) {
        try {
            return Resources.toString(Resources.getResource(Migrations.class, name), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

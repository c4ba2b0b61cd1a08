package dev.inventory.app.workspace;

import com.google.common.base.Throwables;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.mapper.ColumnMapperFactory;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/**
 * Runs transactions, each on a connection of its own. The rollback journal is used in place of the write-ahead log, so
 * that between transactions one file holds everything, and a full disk can still be read.
 */
final class Database {
    private static final int BUSY_MILLIS = 60_000;
    private static final int PRIMARY_CODE = 0xff;

    private final Path file;
    private final Jdbi readers;
    private final Jdbi writers;

    Database(Path file) {
        this.file = file;
        readers = connect(SQLiteConfig.TransactionMode.DEFERRED);
        // Taking the write lock first makes a check and the change that follows it one step.
        writers = connect(SQLiteConfig.TransactionMode.IMMEDIATE);
    }

    /** Reads one consistent state. */
    <T> T read(Function<Handle, T> work) {
        return run(readers, work);
    }

    /** Makes all of a change or none of it. It is on the disk when this returns. */
    <T> T write(Function<Handle, T> work) {
        return run(writers, work);
    }

    /** Maps a row to the record that has its columns' names. */
    static <T extends Record> RowMapper<T> rowsOf(Class<T> type) {
        return ConstructorMapper.of(type);
    }

    /** Returns the statement that inserts such a record, and some columns besides. */
    static String insert(String table, Class<? extends Record> type, String... others) {
        List<String> names = Stream.concat(
                        Stream.of(others),
                        Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName))
                .toList();
        return "INSERT INTO %s (%s) VALUES (:%s)"
                .formatted(table, String.join(", ", names).replaceAll("[A-Z]", "_$0"), String.join(", :", names));
    }

    private Jdbi connect(SQLiteConfig.TransactionMode mode) {
        var config = new SQLiteConfig();
        config.setTransactionMode(mode);
        config.setBusyTimeout(BUSY_MILLIS);
        config.enforceForeignKeys(true);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        // EXTRA also syncs the journal's removal, which is the commit.
        config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        var source = new SQLiteDataSource(config);
        // As a URI, so that a question mark in the path is not read as options.
        source.setUrl("jdbc:sqlite:" + file.toUri());
        var json = new JsonColumns();
        return Jdbi.create(source).registerArgument((ArgumentFactory) json).registerColumnMapper((ColumnMapperFactory)
                json);
    }

    private <T> T run(Jdbi jdbi, Function<Handle, T> work) {
        try {
            return jdbi.inTransaction(work::apply);
        } catch (JdbiException failure) {
            if (Throwables.getRootCause(failure) instanceof SQLException cause) {
                throw explain(cause, failure);
            }
            // The driver unpacks its native library there when it first connects.
            throw failure instanceof ConnectionException
                    ? WorkspaceException.storage("SQLite could not be loaded. Check that "
                            + System.getProperty("java.io.tmpdir") + " has room, and lets programs run.")
                    : failure;
        }
    }

    private RuntimeException explain(SQLException cause, JdbiException failure) {
        Path folder = Objects.requireNonNull(file.getParent());
        return switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode() & PRIMARY_CODE)) {
            case SQLITE_FULL -> WorkspaceException.cannotWrite(folder, "the disk is full", failure);
            case SQLITE_IOERR, SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM ->
                WorkspaceException.cannotWrite(folder, "the disk refused it", failure);
            case SQLITE_BUSY ->
                WorkspaceException.conflict("Another program is holding " + file + ". Close it, and try again.");
            case SQLITE_CORRUPT, SQLITE_NOTADB ->
                WorkspaceException.storage(file + " is damaged or is not a database. Restore a copy of the workspace.");
            default -> failure;
        };
    }
}

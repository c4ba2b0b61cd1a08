package dev.inventory.io.database;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.SqlQuery;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs queries with the JDBC drivers of some class loaders. No driver is loaded until there is a query. */
public final class Databases {
    private static final DiagnosticType NO_DRIVER = DiagnosticType.error(
            "no-driver",
            "{place}: there is no driver for {kind:quoted}.",
            "Check the url, or put the driver's jar in a plugin folder.");
    private static final DiagnosticType NO_PASSWORD = DiagnosticType.error(
            "no-password",
            "{place}: the environment variable that password-env names is not set.",
            "Set it to the password. password-env takes the variable's name.");
    private static final DiagnosticType CANNOT_CONNECT = DiagnosticType.error(
            "cannot-connect",
            "{place}: cannot connect to the database: {reason}.",
            "Check its url, user and password, and that it is running.");
    private static final DiagnosticType QUERY_FAILED = DiagnosticType.error(
            "query-failed",
            "{place} failed: {reason}.",
            "Give one query that only reads, and try it in the database's own client.");
    private static final DiagnosticType CONNECTION_LOST = DiagnosticType.error(
            "connection-lost",
            "{place}: the connection to the database was lost: {reason}.",
            "Nothing was written. Run it again.");

    private static final int ROWS_A_FETCH = 2000;

    /** SQLSTATE's connection exceptions, and PostgreSQL's codes for a server that ends a session. */
    private static final Pattern LOST = Pattern.compile("08...|57P0.");

    private final List<ClassLoader> loaders;
    private final Map<String, String> environment;

    /** Takes the rows of a result. */
    public interface Reader {
        void read(ResultCells result) throws SQLException, IOException;
    }

    /** Looks for a driver in the given class loaders, in order, and then in its own. */
    public Databases(List<ClassLoader> loaders, Map<String, String> environment) {
        this.loaders = Stream.concat(loaders.stream(), Stream.of(Databases.class.getClassLoader()))
                .toList();
        this.environment = environment;
    }

    /** Runs a query through a cursor. Any failure of the database's is an {@link UnusableException}. */
    public void run(SqlQuery query, Place place, Reader reader) throws IOException {
        String password = password(query, place);
        try (Connection connection = connect(query, password, place)) {
            begin(connection);
            try (Statement statement = connection.createStatement()) {
                statement.setFetchSize(ROWS_A_FETCH);
                try (ResultSet result = statement.executeQuery(query.sql())) {
                    reader.read(new ResultCells(result));
                }
            }
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        } catch (SQLException failure) {
            boolean lost = LOST.matcher(String.valueOf(failure.getSQLState())).matches();
            throw refusal(lost ? CONNECTION_LOST : QUERY_FAILED, place, failure, password);
        } catch (UnusableException explained) {
            throw explained;
        } catch (RuntimeException | LinkageError failure) {
            throw refusal(QUERY_FAILED, place, failure, password);
        }
    }

    private static void begin(Connection connection) throws SQLException {
        try {
            connection.setReadOnly(true);
        } catch (SQLException refused) {
            // JDBC makes this a hint, and some drivers, such as DuckDB's, take it only in the address.
        }
        if (connection.getMetaData().supportsTransactions()) {
            // Outside a transaction, PostgreSQL's driver holds the whole result in memory.
            connection.setAutoCommit(false);
        }
    }

    private String password(SqlQuery query, Place place) {
        String password = query.passwordVariable() == null ? "" : environment.get(query.passwordVariable());
        if (password == null) {
            // The name is not repeated, in case it is the password itself.
            throw new UnusableException(NO_PASSWORD.at(place));
        }
        return password;
    }

    private Connection connect(SqlQuery query, String password, Place place) {
        try {
            for (ClassLoader loader : loaders) {
                for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
                    if (driver.acceptsURL(query.url())) {
                        return driver.connect(query.url(), properties(query, password));
                    }
                }
            }
        } catch (SQLException | RuntimeException | LinkageError | ServiceConfigurationError failure) {
            throw refusal(CANNOT_CONNECT, place, failure, password);
        }
        throw new UnusableException(NO_DRIVER.at(place, query.url().replaceFirst("(?s)(jdbc:\\w*).*", "$1")));
    }

    private static Properties properties(SqlQuery query, String password) {
        var properties = new Properties();
        if (query.user() != null) {
            properties.setProperty("user", query.user());
        }
        if (!password.isEmpty()) {
            properties.setProperty("password", password);
        }
        if (query.url().startsWith("jdbc:sqlite:")) {
            // SQLITE_OPEN_READONLY, which also keeps a mistyped name from creating a file.
            properties.setProperty("open_mode", "1");
        } else if (query.url().startsWith("jdbc:postgresql:")) {
            properties.setProperty("tcpKeepAlive", "true");
        }
        return properties;
    }

    /** The cause is not kept, since a stack trace would show its message unmasked. */
    private static UnusableException refusal(DiagnosticType type, Place place, Throwable failure, String password) {
        String reason = Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
        String masked = password.isEmpty() ? reason : reason.replace(password, "***");
        return new UnusableException(
                type.at(place, masked.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "")));
    }
}

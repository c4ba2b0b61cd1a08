package dev.inventory.io;

import dev.inventory.api.diagnostic.DiagnosticType;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A query whose result {@linkplain PlanRequest#withQuery stands in for a file}. It never holds a password.
 *
 * @param sql what is sent to the database, as it is
 * @param url the database's JDBC address, such as {@code jdbc:postgresql://db/shop}
 * @param passwordVariable the name of the environment variable that holds the password
 */
public record SqlQuery(
        String sql,
        String url,
        @Nullable String user,
        @Nullable String passwordVariable) implements Serializable {
    private static final DiagnosticType PASSWORD_GIVEN = DiagnosticType.error(
            "password-in-settings",
            "A database's {key} seems to hold a password.",
            "Put the password in an environment variable, and give that variable's name as password-env.");
    private static final DiagnosticType NOT_JDBC = DiagnosticType.error(
            "bad-database-url",
            "A database's url does not start with \"jdbc:\".",
            "Write it as jdbc:postgresql://host/name or jdbc:sqlite:shop.db.");

    /** As a parameter, before the host, or in Oracle's way. */
    private static final Pattern PASSWORD =
            Pattern.compile("(?i)(password\\d?|pwd|secret|token)\\s*=|//[^/@?;:]*:[^?;]*@|^jdbc:oracle:\\w+:[^@]*/.*@");

    private static final Pattern VARIABLE = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern SQLITE_FILE = Pattern.compile("(?is)(jdbc:sqlite:)(?!:|file:)([^?]+)(.*)");

    /** Throws {@link UnusableException} for an address that is not JDBC's, or that has a password in it. */
    public SqlQuery {
        if (!url.startsWith("jdbc:")) {
            throw new UnusableException(NOT_JDBC.of());
        } else if (PASSWORD.matcher(url).find()) {
            throw new UnusableException(PASSWORD_GIVEN.of("url"));
        } else if (passwordVariable != null
                && !VARIABLE.matcher(passwordVariable).matches()) {
            throw new UnusableException(PASSWORD_GIVEN.of("password-env"));
        }
    }

    /** Returns the database's file, if it is SQLite's. */
    public Optional<Path> file() {
        Matcher parts = SQLITE_FILE.matcher(url);
        return parts.matches()
                ? Optional.of(Path.of(SettingValues.checked(Setting.HISTORY, List.of(parts.group(2)))
                        .get(0)))
                : Optional.empty();
    }

    /** Returns this query with another name for its database's {@link #file}, if it has one. */
    public SqlQuery withFile(String file) {
        Matcher parts = SQLITE_FILE.matcher(url);
        return parts.matches()
                ? new SqlQuery(sql, parts.group(1) + file + parts.group(3), user, passwordVariable)
                : this;
    }
}

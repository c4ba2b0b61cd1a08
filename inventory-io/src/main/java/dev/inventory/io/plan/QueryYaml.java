package dev.inventory.io.plan;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.SqlQuery;
import dev.inventory.io.UnusableException;
import dev.inventory.io.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** Reads and writes the queries of a settings file, and the databases that they name. */
final class QueryYaml {
    static final String DATABASE = "database";

    private static final String QUERY = "query";
    private static final String URL = "url";
    private static final String USER = "user";
    private static final String PASSWORD_VARIABLE = "password-env";

    private static final DiagnosticType INCOMPLETE = DiagnosticType.error(
            "incomplete-query",
            "{place} has no {key}.",
            "Give the table a \"query\", and the file a \"database\" with a \"url\".");
    private static final DiagnosticType PASSWORD_GIVEN = DiagnosticType.error(
            "password-in-settings",
            "{place} holds a password.",
            "Put it in an environment variable, and give that variable's name as password-env.");

    private final SettingsParser parser;
    private final Map<String, NodeTuple> shared;

    /** Takes the file's own database, which serves each query that names none. */
    QueryYaml(SettingsParser parser, @Nullable NodeTuple database) {
        this.parser = parser;
        shared = database == null ? Map.of() : database(database);
    }

    SqlQuery read(Node node) {
        Map<String, NodeTuple> entries = entries(node, "a key of a query", List.of(QUERY, DATABASE));
        NodeTuple own = entries.get(DATABASE);
        Map<String, NodeTuple> database = own == null ? shared : database(own);
        String sql = text(entries, QUERY);
        String url = text(database, URL);
        if (sql == null || url == null) {
            throw new UnusableException(INCOMPLETE.at(parser.placeOf(node), sql == null ? QUERY : "database url"));
        }
        return new SqlQuery(sql, url, text(database, USER), text(database, PASSWORD_VARIABLE));
    }

    /** Returns a query's entries, without its database if that is the file's own. */
    static Map<String, Object> write(SqlQuery query, @Nullable Object shared) {
        Map<String, Object> entries = new LinkedHashMap<>(Map.of(QUERY, query.sql()));
        if (!databaseOf(query).equals(shared)) {
            entries.put(DATABASE, databaseOf(query));
        }
        return entries;
    }

    static Map<String, String> databaseOf(SqlQuery query) {
        Map<String, String> entries = new LinkedHashMap<>(Map.of(URL, query.url()));
        Optional.ofNullable(query.user()).ifPresent(user -> entries.put(USER, user));
        Optional.ofNullable(query.passwordVariable()).ifPresent(name -> entries.put(PASSWORD_VARIABLE, name));
        return entries;
    }

    /** An address alone may stand for the whole map. */
    private Map<String, NodeTuple> database(NodeTuple entry) {
        return entry.getValueNode() instanceof ScalarNode
                ? Map.of(URL, entry)
                : entries(entry.getValueNode(), "a key of a database", List.of(URL, USER, PASSWORD_VARIABLE));
    }

    private Map<String, NodeTuple> entries(Node node, String kind, List<String> known) {
        Map<String, NodeTuple> entries = parser.entries(node);
        entries.forEach((key, entry) -> {
            Place place = parser.placeOf(entry.getKeyNode());
            if (!known.contains(key)) {
                // Without a space after the colon, the password would be part of the key.
                throw new UnusableException(
                        key.matches("(?is)password(\\s*[:=].*)?")
                                ? PASSWORD_GIVEN.at(place)
                                : Text.unknown(place, key, kind, known));
            }
        });
        return entries;
    }

    private @Nullable String text(Map<String, NodeTuple> entries, String key) {
        NodeTuple entry = entries.get(key);
        String text = entry == null ? "" : parser.scalar(entry.getValueNode());
        return text.isBlank() ? null : text;
    }
}

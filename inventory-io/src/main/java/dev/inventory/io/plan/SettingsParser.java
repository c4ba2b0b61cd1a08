package dev.inventory.io.plan;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.text.Text;
import java.io.Reader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads the YAML of a settings file. It goes by each value's text, so a heading such as 1.10 or No stays as it is. */
final class SettingsParser {
    private static final DiagnosticType BAD_SETTINGS_VALUE =
            DiagnosticType.error("bad-settings-value", "{place}: {key} is {value:quoted}.", "{remedy}");
    private static final DiagnosticType NO_SETTINGS_VERSION = DiagnosticType.error(
            "no-settings-version", "{place} has no version.", "Start it with the line \"version: {version}\".");
    private static final DiagnosticType UNKNOWN_SETTINGS_VERSION = DiagnosticType.error(
            "unknown-settings-version",
            "{place}: the version is {value:quoted}, and this release reads version {version}.",
            "Correct it, or use the release that wrote the file.");
    private static final DiagnosticType NOT_SETTINGS = DiagnosticType.error(
            "not-settings", "{place} does not hold settings.", "Write a line such as \"fill-rate: 0.98\" for each.");
    private static final DiagnosticType REPEATED_KEY =
            DiagnosticType.error("setting-repeated", "{place}: {key:quoted} is given twice.", "Give it once.");
    private static final DiagnosticType NESTED_SETTING = DiagnosticType.error(
            "nested-setting",
            "{place} has a list or a map where one value belongs.",
            "Put the value in quotes if it is text.");
    private static final DiagnosticType BAD_YAML = DiagnosticType.error(
            "bad-yaml",
            "{place} is not YAML: {reason}.",
            "Indent with spaces, and put single quotes round a value that has a colon, a backslash or a #.");

    private final Place file;

    SettingsParser(Place file) {
        this.file = file;
    }

    PlanRequest parse(Reader text) {
        Map<String, NodeTuple> entries = entries(compose(text));
        checkVersion(entries.remove(SettingsFile.VERSION_KEY));
        var queries = new QueryYaml(this, entries.remove(QueryYaml.DATABASE));
        PlanRequest request = PlanRequest.EMPTY;
        for (var entry : entries.entrySet()) {
            Place place = placeOf(entry.getValue().getKeyNode());
            Setting setting = Setting.withKey(entry.getKey())
                    .orElseThrow(() -> new UnusableException(Text.unknown(
                            place,
                            entry.getKey(),
                            "a setting",
                            Arrays.stream(Setting.values()).map(Setting::key).toList())));
            Node value = entry.getValue().getValueNode();
            List<Node> tables =
                    value instanceof SequenceNode list && setting.isRepeatable() ? list.getValue() : List.of(value);
            request = setting.form() == Setting.Form.FILE && tables.stream().anyMatch(MappingNode.class::isInstance)
                    ? withTables(request, setting, tables, queries)
                    : with(request, setting, value, place);
        }
        return request;
    }

    private PlanRequest withTables(PlanRequest request, Setting setting, List<Node> tables, QueryYaml queries) {
        PlanRequest added = request;
        for (Node table : tables) {
            added = table instanceof MappingNode
                    ? added.withQuery(setting, queries.read(table))
                    : added.with(
                            setting,
                            Stream.concat(added.values(setting).stream(), Stream.of(scalar(table)))
                                    .toList());
        }
        return added;
    }

    private PlanRequest with(PlanRequest request, Setting setting, Node value, Place place) {
        List<String> texts = texts(setting, value);
        try {
            return value instanceof ScalarNode ? request.withTyped(setting, texts) : request.with(setting, texts);
        } catch (UnusableException wrongForm) {
            throw new UnusableException(BAD_SETTINGS_VALUE.at(
                    place, setting.key(), texts, wrongForm.diagnostic().remedy(SettingNames.FLAGS)));
        }
    }

    /** A key with nothing after it counts as absent. */
    private List<String> texts(Setting setting, Node value) {
        if (value instanceof SequenceNode list) {
            return list.getValue().stream().map(this::scalar).toList();
        } else if (value instanceof MappingNode && setting.form() == Setting.Form.PAIRS) {
            return entries(value).entrySet().stream()
                    .map(pair -> pair.getKey() + "=" + scalar(pair.getValue().getValueNode()))
                    .toList();
        }
        String text = scalar(value);
        return text.isEmpty() ? List.of() : List.of(text);
    }

    private void checkVersion(@Nullable NodeTuple entry) {
        if (entry == null) {
            throw new UnusableException(NO_SETTINGS_VERSION.at(file, SettingsFile.VERSION));
        }
        String version = scalar(entry.getValueNode());
        if (!version.equals(String.valueOf(SettingsFile.VERSION))) {
            throw new UnusableException(
                    UNKNOWN_SETTINGS_VERSION.at(placeOf(entry.getKeyNode()), version, SettingsFile.VERSION));
        }
    }

    Map<String, NodeTuple> entries(@Nullable Node node) {
        if (!(node instanceof MappingNode mapping)) {
            throw new UnusableException(NOT_SETTINGS.at(file));
        }
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String key = scalar(entry.getKeyNode());
            if (entries.put(key, entry) != null) {
                throw new UnusableException(REPEATED_KEY.at(placeOf(entry.getKeyNode()), key));
            }
        }
        return entries;
    }

    String scalar(Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw new UnusableException(NESTED_SETTING.at(placeOf(node)));
    }

    private @Nullable Node compose(Reader text) {
        try {
            return new Yaml(new SafeConstructor(new LoaderOptions())).compose(text);
        } catch (MarkedYAMLException malformed) {
            throw new UnusableException(BAD_YAML.at(
                    file.withLine(malformed.getProblemMark().getLine()
                            + 1L), // An unquoted password that starts with an asterisk is read as an alias.
                    String.valueOf(malformed.getProblem()).replaceFirst("(?<=undefined alias).*", "")));
        } catch (YAMLException malformed) {
            throw new UnusableException(BAD_YAML.at(file, String.valueOf(malformed.getMessage())));
        }
    }

    Place placeOf(Node node) {
        return file.withLine(node.getStartMark().getLine() + 1L);
    }
}

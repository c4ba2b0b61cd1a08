package dev.inventory.app.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.api.diagnostic.SettingNames;
import java.util.List;
import java.util.Locale;

/** A diagnostic as the HTTP answers and the report hold it. Its fields are part of the HTTP API. */
public final class DiagnosticJson {
    /** A list of keys may be as long as the catalogue. */
    private static final int MOST_LISTED = 100;

    private DiagnosticJson() {}

    public static ObjectNode of(Diagnostic diagnostic, SettingNames names) {
        ObjectNode json = Figures.object()
                .put("code", diagnostic.code())
                .put("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT))
                .put("message", diagnostic.message(names))
                .put("remedy", diagnostic.remedy(names));
        json.set("place", of(diagnostic.place()));
        ObjectNode values = json.putObject("values");
        diagnostic.values().forEach((name, value) -> values.set(name, value(value, names)));
        diagnostic.settings().forEach(json.putArray("settings")::add);
        return json;
    }

    public static ArrayNode of(List<Diagnostic> diagnostics, SettingNames names) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(diagnostics.stream().map(each -> of(each, names)).toList());
    }

    private static ObjectNode of(Place place) {
        ObjectNode json = Figures.object();
        place.setting().ifPresent(setting -> json.put("setting", setting));
        place.file().ifPresent(file -> json.put("file", file));
        place.sheet().ifPresent(sheet -> json.put("sheet", sheet));
        place.line().ifPresent(line -> json.put("line", line));
        place.column().ifPresent(column -> json.put("column", column));
        if (!place.item().isEmpty()) {
            place.item().forEach(json.putArray("item")::add);
        }
        return json;
    }

    private static JsonNode value(Object value, SettingNames names) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value instanceof List<?> many) {
            return nodes.arrayNode()
                    .addAll(many.stream()
                            .limit(MOST_LISTED)
                            .map(each -> value(each, names))
                            .toList());
        } else if (value instanceof Number number) {
            return nodes.numberNode(Figures.of(number.doubleValue()));
        } else if (value instanceof Place place) {
            return of(place);
        }
        return value instanceof Diagnostic part ? of(part, names) : nodes.textNode(value.toString());
    }
}

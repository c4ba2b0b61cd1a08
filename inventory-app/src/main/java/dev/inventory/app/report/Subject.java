package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.forecast.Period;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a report is about.
 *
 * @param period null when the periods are only numbered
 * @param notes sentences on what was read and assumed
 */
public record Subject(
        String file, List<String> keyNames, @Nullable Period period, List<String> notes) {

    ObjectNode json(String kind) {
        ObjectNode json =
                Figures.object().put("kind", kind).put("file", file).put("period", Objects.toString(period, "period"));
        keyNames.forEach(json.putArray("keyNames")::add);
        notes.forEach(json.putArray("notes")::add);
        return json;
    }
}

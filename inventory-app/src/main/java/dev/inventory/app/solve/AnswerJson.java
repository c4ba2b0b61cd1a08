package dev.inventory.app.solve;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.InvalidInputException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;

/** Writes a solution record as JSON. Whole numbers have no decimal point, nulls are left out, and NaN is refused. */
@Singleton
public final class AnswerJson {
    private final ObjectMapper mapper = JsonMapper.builder()
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new Numbers())
                    .addSerializer(double.class, new Numbers()))
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .build();

    @Inject
    public AnswerJson() {}

    /** Returns the record's components as fields. */
    public ObjectNode of(Record solution) {
        ObjectNode json = mapper.valueToTree(solution);
        requireFinite("answer", json);
        return json;
    }

    private static void requireFinite(String name, JsonNode json) {
        if (json.isDouble() && !Double.isFinite(json.doubleValue())) {
            throw new InvalidInputException(
                    "",
                    "The " + name + " came out as " + json.doubleValue()
                            + ". Check that the inputs are in proportion to each other.");
        }
        json.properties().forEach(field -> requireFinite(field.getKey(), field.getValue()));
        if (json.isArray()) {
            json.forEach(element -> requireFinite(name, element));
        }
    }

    private static final class Numbers extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializerProvider unused) throws IOException {
            if (value == Math.rint(value) && Math.abs(value) < 1e15) {
                json.writeNumber(value.longValue());
            } else {
                json.writeNumber(value);
            }
        }
    }
}

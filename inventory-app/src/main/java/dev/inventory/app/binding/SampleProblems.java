package dev.inventory.app.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.InvalidInputException;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Makes up a problem for a record of which only the fields are known, by changing whichever field is refused. */
public final class SampleProblems {
    /** Between them they pass as a count, a cost, a share and a large cost. */
    private static final double[] GUESSES = {4, 0.9, 30, 1, 0};

    private static final int MOST_TRIES = 100;

    private SampleProblems() {}

    /** Returns a problem that the record and then {@code use} accept, if one is found. */
    public static <P> Optional<P> of(Class<P> type, Binder binder, Consumer<P> use) {
        List<Field> fields = Field.of(type);
        Map<String, Integer> guesses = new HashMap<>();
        fields.stream().filter(Field::isRequired).forEach(field -> guesses.put(field.name(), 0));
        for (int tries = 0; tries < MOST_TRIES && !fields.isEmpty(); tries++) {
            try {
                P problem = binder.bind(object(fields, guesses), type, List.of());
                try {
                    use.accept(problem);
                } catch (InvalidInputException refused) {
                    throw refused;
                } catch (RuntimeException
                        | LinkageError
                        | StackOverflowError crashed) { // The checks will meet the same crash, and report it.
                }
                return Optional.of(problem);
            } catch (InvalidInputException refused) {
                String blamed = refused.field().replaceAll("[.\\[, ].*", "");
                boolean known = fields.stream().anyMatch(field -> field.name().equals(blamed));
                guesses.merge(
                        known ? blamed : fields.get(tries % fields.size()).name(), 0, (guess, unused) -> guess + 1);
            }
        }
        return Optional.empty();
    }

    /** After its last guess a field is left out again. */
    private static ObjectNode object(List<Field> fields, Map<String, Integer> guesses) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (Field field : fields) {
            int guess = guesses.getOrDefault(field.name(), GUESSES.length) % (GUESSES.length + 1);
            if (guess < GUESSES.length) {
                json.set(field.name(), value(field.type(), guess));
            }
        }
        return json;
    }

    private static JsonNode value(Type type, int guess) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return switch (Shapes.kind(type)) {
            case NUMBER, FORMS -> nodes.numberNode(GUESSES[guess]);
            case WHOLE_NUMBER -> nodes.numberNode(Math.round(GUESSES[guess]));
            case BOOLEAN -> nodes.booleanNode(guess % 2 == 1);
            case TEXT -> nodes.textNode("a");
            case CHOICE -> {
                List<String> names =
                        List.copyOf(Shapes.constants(Shapes.raw(type)).keySet());
                yield nodes.textNode(names.get(guess % names.size()));
            }
            case DEMAND ->
                guess % 2 == 0
                        ? nodes.objectNode().put("type", "poisson").put("mean", 6)
                        : nodes.objectNode()
                                .put("type", "normal")
                                .put("mean", 50)
                                .put("sd", 8);
            case LIST -> nodes.arrayNode().add(value(Shapes.element(type), guess));
            case MAP -> nodes.objectNode().set("a", value(Shapes.element(type), guess));
            case RECORD -> {
                List<Field> fields = Field.of(Shapes.raw(type));
                yield object(
                        fields,
                        fields.stream()
                                .filter(Field::isRequired)
                                .collect(Collectors.toMap(Field::name, field -> guess)));
            }
        };
    }
}

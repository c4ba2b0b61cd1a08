package dev.inventory.app.solve;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.inventory.api.InvalidInputException;
import dev.inventory.app.run.Console;
import dev.inventory.app.run.UnusableException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads problem files: one problem or a list in JSON or YAML, or JSON Lines. */
public final class ProblemReader {
    private final Console console;

    // NaN is let through so that the error can name its field.
    private final ObjectMapper json = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    @Inject
    ProblemReader(Console console) {
        this.console = console;
    }

    /** Reads a file, or standard input for "-". In JSON Lines, a malformed line fails alone. */
    public List<ProblemText> read(String file) {
        String name = file.equals("-") ? "standard input" : file;
        try {
            String text = file.equals("-")
                    ? new String(console.in().readAllBytes(), StandardCharsets.UTF_8)
                    : Files.readString(Path.of(file));
            List<ProblemText> problems = parse(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
            if (problems.isEmpty()) {
                throw new UnusableException(name + " holds no problem. See 'inventory solve --help' for an example.");
            }
            return problems;
        } catch (JsonProcessingException malformed) {
            JsonLocation at = malformed.getLocation();
            throw new UnusableException(
                    name + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr()) + ": "
                            + describe(malformed));
        } catch (IOException failure) {
            throw UnusableException.of("read", name, failure);
        }
    }

    private List<ProblemText> parse(String name, String text) throws IOException {
        String first = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("");
        boolean yaml = name.matches("(?i).*\\.ya?ml")
                || !(name.matches("(?i).*\\.jsonl?") || first.startsWith("{") || first.startsWith("["));
        if (!yaml && (name.endsWith(".jsonl") || (first.startsWith("{") && first.endsWith("}") && isBalanced(first)))) {
            List<String> lines = text.lines().toList();
            return IntStream.range(0, lines.size())
                    .filter(i -> !lines.get(i).isBlank())
                    .mapToObj(i -> new ProblemText(name + ", line " + (i + 1), () -> parseLine(lines.get(i), i + 1)))
                    .toList();
        }
        ObjectMapper mapper = yaml
                ? YAMLMapper.builder()
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .build()
                : json;
        List<ProblemText> problems = new ArrayList<>();
        try (var documents = mapper.readerFor(JsonNode.class).<JsonNode>readValues(mapper.createParser(text))) {
            while (documents.hasNextValue()) {
                JsonNode document = documents.nextValue();
                for (JsonNode problem : document.isArray() ? document : List.of(document)) {
                    problems.add(new ProblemText(name + ", problem " + (problems.size() + 1), () -> problem));
                }
            }
        }
        return problems;
    }

    private JsonNode parseLine(String line, int number) {
        try {
            return json.reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(line);
        } catch (JsonProcessingException malformed) {
            throw new InvalidInputException("", "Line " + number + ": " + describe(malformed));
        }
    }

    private static boolean isBalanced(String line) {
        return line.chars().filter(c -> c == '{').count()
                == line.chars().filter(c -> c == '}').count();
    }

    private static String describe(JsonProcessingException malformed) {
        return malformed
                        .getOriginalMessage()
                        .replaceAll("\\s*\\(start marker.*", "")
                        .strip() + ". Correct the syntax.";
    }
}

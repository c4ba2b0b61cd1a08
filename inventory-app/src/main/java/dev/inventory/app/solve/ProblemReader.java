package dev.inventory.app.solve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.app.binding.JsonTrees;
import dev.inventory.app.console.Console;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.table.Encodings;
import dev.inventory.io.table.InputFile;
import dev.inventory.io.text.Text;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads problem files: one problem or a list in JSON or YAML, or JSON Lines. */
public final class ProblemReader {
    static final int DEEPEST = 64;
    static final String TOO_DEEP = "the nesting is over the limit of " + DEEPEST + " levels. No problem needs so many.";

    private static final int MOST_CHARACTERS = 32_000_000;
    private static final int MOST_TOKENS = 2_000_000;

    private final Console console;

    // NaN is let through so that the error can name its field.
    private final JsonFactory json = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxTokenCount(MOST_TOKENS)
                    .build())
            .build();

    @Inject
    ProblemReader(Console console) {
        this.console = console;
    }

    /** Reads a file, or standard input for "-". In JSON Lines, a malformed line fails alone. */
    public List<ProblemText> read(String file) {
        String name = file.equals("-") ? "standard input" : file;
        try {
            List<ProblemText> problems = parse(name, text(name, InputFile.of(Path.of(file), console.in())));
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
            throw Failures.of("read", name, failure);
        } catch (OutOfMemoryError full) {
            throw Failures.outOfMemory(name);
        }
    }

    private static String text(String name, InputFile file) throws IOException {
        var text = new StringBuilder();
        char[] buffer = new char[1 << 13];
        try (Reader reader = Encodings.read(file)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
                    throw new UnusableException(
                            name + " is over the limit of " + Text.count(MOST_CHARACTERS, "character") + ". Split it.");
                }
            }
        }
        return text.toString();
    }

    private List<ProblemText> parse(String name, String text) throws IOException {
        String first = text.lines()
                .filter(line -> !isComment(line))
                .findFirst()
                .orElse("")
                .strip();
        boolean yaml = name.matches("(?i).*\\.ya?ml")
                || !(name.matches("(?i).*\\.jsonl?") || first.matches("(?s)([{\\[]|/\\*).*"));
        if (!yaml
                && (name.matches("(?i).*\\.jsonl")
                        || (first.startsWith("{") && first.endsWith("}") && isBalanced(first)))) {
            return lines(name, text);
        }
        List<ProblemText> problems = new ArrayList<>();
        for (JsonNode document : yaml ? YamlProblems.documents(name, text) : JsonTrees.all(json, text)) {
            for (JsonNode problem : document.isArray() ? document : List.of(document)) {
                problems.add(new ProblemText(name + ", problem " + (problems.size() + 1), () -> problem));
            }
        }
        return problems;
    }

    private List<ProblemText> lines(String name, String text) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> !isComment(lines.get(i)))
                .mapToObj(i -> new ProblemText(name + ", line " + (i + 1), () -> parseLine(lines.get(i), i + 1)))
                .toList();
    }

    private JsonNode parseLine(String line, int number) {
        try {
            return JsonTrees.one(json, line);
        } catch (JsonProcessingException malformed) {
            throw new InvalidInputException("", "Line " + number + ": " + describe(malformed));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static boolean isComment(String line) {
        String text = line.strip();
        return text.isEmpty()
                || text.startsWith("#")
                || text.startsWith("//")
                || (text.startsWith("/*") && text.indexOf("*/") == text.length() - 2);
    }

    private static boolean isBalanced(String line) {
        return line.chars().filter(c -> c == '{').count()
                == line.chars().filter(c -> c == '}').count();
    }

    private static String describe(JsonProcessingException malformed) {
        String reason = malformed.getOriginalMessage();
        if (malformed instanceof StreamConstraintsException) {
            return reason.contains("nesting")
                    ? TOO_DEEP
                    : reason.replaceAll("exceeds the maximum allowed \\((\\d+).*", "is over the limit of $1")
                            + ". Make it smaller, or use JSON Lines.";
        }
        return reason.replaceAll("\\s*\\(start marker.*", "").strip() + ". Correct the syntax.";
    }
}

package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The made-up catalogues under resources/plans, each with its right plan, and each saved in other ways. */
class ReferencePlansTest {
    private static final Path CASES = Path.of("src/test/resources/plans");
    private static final Clock WHEN_THEY_WERE_MADE = Clock.fixed(Instant.parse("2026-12-20T12:00:00Z"), ZoneOffset.UTC);

    static List<String> cases() throws IOException {
        try (Stream<Path> folders = Files.walk(CASES)) {
            return folders.filter(file -> file.endsWith("case.json"))
                    .map(file -> CASES.relativize(file.getParent()).toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void thePlanIsRight(String name) throws IOException {
        JsonNode expected = expected(name);
        Run run = plan(CASES.resolve(name), expected);

        assertThat(run.rows()).as(run.err()).hasSize(expected.get("items").size());
        for (var item : expected.get("items").properties()) {
            NamedCsvRecord row = run.rows().stream()
                    .filter(each -> each.getFields().subList(0, each.getHeader().indexOf("status")).stream()
                            .anyMatch(part -> part.replace("[", "").startsWith(item.getKey())))
                    .findFirst()
                    .orElseThrow();
            if (!expected.has("orWarned") || row.getField("status").equals("ok")) {
                item.getValue().properties().forEach(cell -> check(row.getField(cell.getKey()), cell.getValue()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itIsTheSameInAnotherEncodingSeparatorAndDateSpelling(String name, @TempDir Path folder) throws IOException {
        JsonNode expected = expected(name);
        String plan = plan(CASES.resolve(name), expected).out();

        save(name, folder, StandardCharsets.UTF_16, '\t', "$3.$2.$1");
        assertThat(plan(folder, expected).out()).isEqualTo(plan);
        save(name, folder, Charset.forName("windows-1252"), ';', "$2/$3/$1");
        assertThat(plan(folder, expected).out()).isEqualTo(plan);
    }

    private static void check(String cell, JsonNode wanted) {
        if (wanted.isTextual()) {
            assertThat(cell).isEqualTo(wanted.asText());
        } else {
            assertThat(Double.parseDouble(cell))
                    .isBetween(
                            (wanted.isArray() ? wanted.get(0) : wanted).asDouble(),
                            (wanted.isArray() ? wanted.get(1) : wanted).asDouble());
        }
    }

    private static JsonNode expected(String name) throws IOException {
        return new ObjectMapper()
                .readTree(CASES.resolve(name).resolve("case.json").toFile());
    }

    private static Run plan(Path folder, JsonNode expected) {
        // A path stays one argument, spaces and all.
        Stream<Object> arguments = expected.get("args")
                .valueStream()
                .map(JsonNode::asText)
                .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : Path.of(word));
        return Run.withBindings(
                binder -> binder.bind(Clock.class).toInstance(WHEN_THEY_WERE_MADE),
                Stream.concat(Stream.of("plan"), arguments).toArray());
    }

    private static void save(String name, Path folder, Charset encoding, char separator, String dates)
            throws IOException {
        try (Stream<Path> files = Files.list(CASES.resolve(name))) {
            for (Path file : files.toList()) {
                Path copy = folder.resolve(file.getFileName());
                if (!file.toString().matches(".*\\.(csv|txt)")) {
                    Files.write(copy, Files.readAllBytes(file));
                    continue;
                }
                String text = Files.readString(file)
                        .replaceAll("(\\d\\d)\\.(\\d\\d)\\.(\\d{4})", "$3-$2-$1")
                        .replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", dates);
                try (CsvWriter csv =
                        CsvWriter.builder().fieldSeparator(separator).build(copy, encoding)) {
                    CsvReader.builder()
                            .fieldSeparator(text.contains("\t") ? '\t' : ',')
                            .ofCsvRecord(text)
                            .forEach(line -> csv.writeRecord(line.getFields()));
                }
            }
        }
    }
}

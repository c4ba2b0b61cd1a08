package dev.inventory.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
    private static final String TEXTBOOK =
            "{\"model\":\"s-s\",\"demand\":{\"type\":\"poisson\",\"mean\":6},\"holdingCost\":1,\"shortageCost\":4,\"fixedCost\":5}";
    private static final String OPTIMUM = "\"reorderPoint\":4,\"orderUpToLevel\":10";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void marksAndCommentsAreRead(String charset, @TempDir Path folder) throws IOException {
        for (String text : List.of("// Ours\n" + TEXTBOOK, "/* Two\nlines */\n" + TEXTBOOK.replace(",", ", # why\n"))) {
            Path file = Files.writeString(folder.resolve("problem"), "\uFEFF" + text, Charset.forName(charset));
            assertThat(Run.of("solve --format json", file).out())
                    .contains(OPTIMUM)
                    .hasLineCount(1);
        }
    }

    @Test
    void yamlAliasesAndMergesExpand() {
        String yaml = """
                - &first {id: 007, model: s-s, demand: &sales {type: poisson, mean: 6}, holdingCost: 1, shortageCost: 4, fixedCost: 5}
                - {<<: *first, id: 1.10, demand: *sales}
                """;
        assertThat(Run.withInput(yaml, "solve - --format json").out().lines())
                .hasSize(2)
                .allMatch(line -> line.contains(OPTIMUM))
                .anyMatch(line -> line.contains("\"007\""))
                .anyMatch(line -> line.contains("\"1.10\""));
    }

    @Test
    void deepNestingAndRunawayAliasesAreRefused() {
        String laughs = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 [1]\n", ""));
        for (String text : List.of("[".repeat(5000), "a: " + "[".repeat(5000), "a: &a [*a]", laughs)) {
            Run run = Run.withInput(text, "solve -");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("limit of");
        }
    }

    @Test
    void aProblemPastTheSolversLimitsFailsAlone() throws IOException {
        String problems = String.join("\n", TEXTBOOK.replace("6", "1e300"), TEXTBOOK.replace("5", "1e30"), TEXTBOOK);
        assertThat(Run.withInput(problems, "solve - --format json").answers())
                .extracting(answer -> answer.has("error"))
                .containsExactly(true, true, false);
    }
}

package dev.inventory.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The problems under resources/cases, whose answers come from exhaustive search and quadrature. */
class ReferenceCasesTest {
    @TestFactory
    List<DynamicTest> everyCaseIsRight() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path file : files.sorted().toList()) {
                List<JsonNode> cases = new ObjectMapper()
                        .readerFor(JsonNode.class)
                        .<JsonNode>readValues(file.toFile())
                        .readAll();
                String problems =
                        cases.stream().map(each -> each.get("problem") + "\n").collect(Collectors.joining());
                List<JsonNode> answers =
                        Run.withInput(problems, "solve - --format json").answers();
                IntStream.range(0, cases.size())
                        .forEach(i -> tests.add(DynamicTest.dynamicTest(
                                cases.get(i).at("/problem/id").asText(), () -> check(cases.get(i), answers.get(i)))));
            }
        }
        return tests;
    }

    private static void check(JsonNode reference, JsonNode answer) {
        for (var expected : reference.get("expect").properties()) {
            boolean policy = expected.getKey().startsWith("policy.");
            double relative = policy ? 1e-7 : reference.path("costTolerance").asDouble(1e-7);
            double absolute = policy ? reference.path("policyTolerance").asDouble(1e-9) : 1e-12;
            List<JsonNode> wanted = numbers(expected.getValue());
            List<JsonNode> got = numbers(answer.at("/" + expected.getKey().replace('.', '/')));
            assertThat(got).as(answer.toString()).hasSameSizeAs(wanted).allMatch(JsonNode::isNumber);
            for (int i = 0; i < wanted.size(); i++) {
                double want = wanted.get(i).asDouble();
                double share = policy && wanted.get(i).isIntegralNumber() ? 0 : relative;
                assertThat(got.get(i).asDouble())
                        .as("%s of %s", expected.getKey(), answer)
                        .isCloseTo(want, within(Math.max(absolute, share * Math.abs(want))));
            }
        }
    }

    private static List<JsonNode> numbers(JsonNode json) {
        return json.isArray() ? json.valueStream().toList() : List.of(json);
    }
}

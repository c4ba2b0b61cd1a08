package dev.inventory.app.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** examples/plugin, loaded as a user would load it. */
class ExamplePluginTest {
    private static final String INFLATED = "{'type':'zero-inflated-poisson','zeroProbability':0,'rate':6}";
    private static final String POISSON = "{'type':'poisson','mean':6}";

    @TempDir
    static Path plugins;

    private static Path jar;

    @BeforeAll
    static void build(@TempDir Path scratch) throws IOException {
        jar = Jars.write(
                plugins.resolve("example.jar"), Jars.compile(Run.EXAMPLES.resolve("plugin/src/main"), scratch));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'model':'newsvendor','demand':@,'holdingCost':1,'shortageCost':4",
                "'model':'base-stock','demand':@,'holdingCost':1,'fillRate':0.9,'leadTime':2",
                "'model':'s-s','demand':@,'holdingCost':1,'shortageCost':4,'fixedCost':30,'leadTime':2"
            })
    void withNoInflationEverySolverGivesThePoissonAnswer(String problem) throws IOException {
        List<JsonNode> answers = solve(problem.replace("@", INFLATED), problem.replace("@", POISSON))
                .answers();

        assertThat(answers.get(0).get("policy"))
                .as(answers.toString())
                .isNotNull()
                .isEqualTo(answers.get(1).get("policy"));
        assertThat(answers.get(0).get("expectedCost").asDouble())
                .isCloseTo(answers.get(1).get("expectedCost").asDouble(), within(1e-9));
    }

    @Test
    void itsSolverIsBoundValidatedAndDescribed() throws IOException {
        String problem = "'model':'last-time-buy','demand':{'type':'constant','value':3},'periods':";
        List<JsonNode> answers =
                solve(problem + "12", problem + "0", problem + "1.5").answers();
        JsonNode schema =
                Run.of("schema last-time-buy --plugins", plugins).answers().get(0);

        assertThat(answers.get(0).at("/policy/orderQuantity").asInt()).isEqualTo(36);
        assertThat(answers.subList(1, 3))
                .allMatch(answer -> answer.at("/error/field").asText().equals("periods"));
        assertThat(schema.at("/properties/confidence/default").asDouble()).isEqualTo(0.95);
        assertThat(schema.get("required")).map(JsonNode::asText).containsExactly("model", "demand", "periods");
        assertThat(schema.at("/$defs/demand/oneOf").findValuesAsText("title")).contains("zero-inflated-poisson");
    }

    @Test
    void aPlanFitsIt() {
        Run run = Run.of(
                "--plugins",
                plugins,
                "plan",
                Run.EXAMPLES.resolve("shop/sales.csv"),
                "--holding-cost 1 --fill-rate 0.9 --lead-time 2 --distribution zero-inflated-poisson");

        assertThat(run.status()).isZero();
        assertThat(run.column("distribution")).containsOnly("zero-inflated-poisson");
    }

    @Test
    void listNamesTheJarAndOnlyWhenAsked() throws IOException {
        assertThat(Run.of("list --plugins", plugins).out())
                .contains("zero-inflated-poisson [" + jar.toRealPath() + "]", "poisson [built in]");
        assertThat(Run.of("list").out()).doesNotContain("zero-inflated");
    }

    @Test
    void itKeepsTheContract() {
        Run run = Run.of("check-plugin", jar, "--demand", INFLATED.replace('\'', '"'));

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out())
                .contains(
                        "passes  zero-inflated-poisson fitted to a mean of 1000",
                        "passes  {",
                        "passes  solver last-time-buy",
                        "passes  forecaster moving-average");
    }

    @Test
    void itsForecasterAveragesTheWindowThatSuitsTheCatalogue(@TempDir Path folder) throws IOException {
        // On steadily rising sales the shortest window, of 4, misses least.
        String weeks = IntStream.rangeClosed(1, 40).mapToObj(String::valueOf).collect(Collectors.joining(","));
        Path sales = Files.writeString(
                folder.resolve("sales.csv"), "sku," + weeks.replaceAll("\\d+", "P$0") + "\ntea," + weeks + "\n");

        Run run =
                Run.of("plan", sales, "--holding-cost 1 --fill-rate 0.9 --forecast moving-average --plugins", plugins);

        assertThat(run.column("mean_demand")).containsExactly("38.5");
    }

    private static Run solve(String... problems) {
        String lines = Arrays.stream(problems)
                .map(problem -> "{" + problem.replace('\'', '"') + "}\n")
                .collect(Collectors.joining());
        return Run.withInput(lines, "solve - --format json --plugins", plugins);
    }
}

package dev.inventory.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String GOOD =
            "{'id':'a','model':'s-s','demand':{'type':'poisson','mean':6},'holdingCost':1,'shortageCost':4,'fixedCost':5}";

    @Test
    void everyExampleIsSolved() throws IOException {
        try (Stream<Path> files = Files.list(Run.EXAMPLES.resolve("problems"))) {
            Run run = Run.of(Stream.concat(Stream.of("solve"), files).toArray());

            assertThat(run.status()).as(run.out() + run.err()).isZero();
            assertThat(run.out()).containsSubsequence("filters: s-s, exact", "reorderPoint", "4", "8.03411");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'holdingCost'     | 'holdingCosts'                        | holdingCosts | Did you mean \"holdingCost\"?",
                "'mean':6          | 'mean':-6                             | demand.mean  | mean is -6",
                "'mean':6          | 'mean':NaN                            | demand.mean  | finite",
                "'mean':6          | 'mean':'six'                          | demand.mean  | Give a number",
                "'mean':6          | 'mean':1e300                          | demand.mean  | limit",
                "poisson           | poison                                | demand.type  | Did you mean \"poisson\"?",
                ",'fixedCost':5    | ,'fixedCost':null                     | fixedCost    | missing",
                "'fixedCost':5     | 'fixedCost':5,'leadTime':-1           | leadTime     | leadTime is -1",
                "'fixedCost':5     | 'fixedCost':5,'leadTime':{'mean':1}   | leadTime.sd  | missing",
                "'fixedCost':5     | 'fixedCost':5,'method':'guess'        | method       | exact",
                "'fixedCost':5     | 'fixedCost':5,                        | ``           | Line 1"
            })
    void aBadProblemNamesItsFieldAndTheNextGoesOn(String right, String wrong, String field, String message)
            throws IOException {
        Run run = solve(GOOD.replace(right, wrong) + "\n" + GOOD);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.answers().get(0).at("/error/field").asText()).isEqualTo(field);
        assertThat(run.answers().get(0).at("/error/message").asText()).contains(message);
        assertThat(run.out()).contains("\"exact\":true,\"policy\":{\"reorderPoint\":4,\"orderUpToLevel\":10}");
    }

    @Test
    void aListAndYamlGiveTheSameAnswersAsLines() {
        String lines = solve(GOOD + "\n" + GOOD).out();

        assertThat(lines).hasLineCount(2);
        assertThat(solve("[" + GOOD + ",\n" + GOOD + "]").out()).isEqualTo(lines);
        assertThat(solve("- " + GOOD + "\n- " + GOOD).out()).isEqualTo(lines);
    }

    @Test
    void aLeadTimeHasThreeForms() {
        Function<String, String> with = lead -> solve(GOOD.replace("'id'", "'leadTime':" + lead + ",'id'"))
                .out()
                .replaceAll("(\\.\\d{8})\\d*", "$1");

        assertThat(with.apply("2")).contains("\"leadTimeDemandMean\":18");
        assertThat(with.apply("{'mean':2,'sd':0}")).isEqualTo(with.apply("2"));
        assertThat(with.apply("{'type':'discrete','values':[1,3],'probabilities':[0.5,0.5]}"))
                .contains("\"leadTimeDemandSd\":7.34846922");
    }

    @Test
    void anUnreadableFileStopsTheRunBeforeAnyOutput() {
        Run run = Run.of("solve", Run.EXAMPLES.resolve("problems/s-s.json"), "absent.json");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("absent.json");
    }

    private static Run solve(String problems) {
        return Run.withInput(problems.replace('\'', '"'), "solve - --format json");
    }
}

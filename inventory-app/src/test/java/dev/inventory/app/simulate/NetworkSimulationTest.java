package dev.inventory.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code inventory simulate} on the multi-echelon models. */
class NetworkSimulationTest {
    private static final Path PROBLEMS = Run.EXAMPLES.resolve("problems");
    private static final Path NETWORK = Run.EXAMPLES.resolve("networks/bicycles.yaml");

    @ParameterizedTest
    @CsvSource({
        "serial, exact",
        "serial, shang-song",
        "warehouse-retailers, exact",
        "warehouse-retailers, two-moment",
        "guaranteed-service, exact"
    })
    void eachMethodsPolicyCostsWhatItsSolverSays(String model, String method) throws IOException {
        String problem = Files.readString(PROBLEMS.resolve(model + ".yaml")) + "method: " + method + "\n";
        JsonNode solved =
                Run.withInput(problem, "solve - --format json").answers().get(0);

        JsonNode played = Run.withInput(problem, "simulate - --format json --periods 10000")
                .answers()
                .get(0);

        JsonNode cost = played.at("/measures/expectedCost");
        assertThat(played.get("policy")).isNotNull().isEqualTo(solved.get("policy"));
        assertThat(cost.get("analytic").asDouble())
                .isCloseTo(solved.get("expectedCost").asDouble(), within(1e-9))
                .isCloseTo(
                        cost.get("mean").asDouble(),
                        within(2 * cost.get("halfWidth").asDouble()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"serial", "warehouse-retailers", "guaranteed-service"})
    void lostSalesAreRefusedWhereTheModelHasNone(String model) throws IOException {
        Run run = Run.of("simulate", PROBLEMS.resolve(model + ".yaml"), "--lost-sales --format json");

        assertThat(run.answers().get(0).at("/error/field").asText()).isEqualTo("lostSales");
    }

    @Test
    void aNetworkIsPlayedByPeriodAndTraced(@TempDir Path folder) throws IOException {
        Path trace = folder.resolve("trace.csv");

        Run run = Run.of("simulate", NETWORK, "--periods 200 --trace", trace);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("expectedCost", "north.fillRate", "wheel.onHand");
        assertThat(Files.readAllLines(trace)).hasSize(1 + 5 * 200);
    }

    @Test
    void aCycleIsNamed() throws IOException {
        String problem = Files.readString(NETWORK).replace("{from: bicycle, to: south}", "{from: bicycle, to: frame}");

        JsonNode answer =
                Run.withInput(problem, "simulate - --format json").answers().get(0);

        assertThat(answer.at("/error/message").asText()).contains("frame → bicycle → frame");
    }
}

package dev.inventory.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
    private static final Path PROBLEMS = Run.EXAMPLES.resolve("problems");

    @ParameterizedTest
    @ValueSource(
            strings = {"newsvendor.json", "base-stock.yaml", "s-s.json", "r-q.json", "eoq.json", "finite-horizon.yaml"})
    void eachExampleConfirmsItsSolver(String file) throws IOException {
        JsonNode cost = Run.of("simulate", PROBLEMS.resolve(file), "--format json --periods 20000")
                .answers()
                .get(0)
                .at("/measures/expectedCost");
        double solved = Run.of("solve", PROBLEMS.resolve(file), "--format json")
                .answers()
                .get(0)
                .get("expectedCost")
                .asDouble();
        assertThat(cost.get("analytic").asDouble()).isEqualTo(solved);
        assertThat(cost.get("mean").asDouble())
                .isCloseTo(solved, within(2 * cost.get("halfWidth").asDouble() + 1e-9));
    }

    @Test
    void textShowsTheIntervalBesideTheAnalyticValue() {
        assertThat(Run.of("simulate", PROBLEMS.resolve("s-s.json")).out())
                .containsPattern("expectedCost +8\\.\\d+ +± 0\\.\\d+ +8\\.0341");
    }

    @Test
    void theTraceBalancesFromRowToRow(@TempDir Path folder) throws IOException {
        Path trace = folder.resolve("trace.csv");
        assertThat(Run.of("simulate", PROBLEMS.resolve("s-s.json"), "--periods 200 --trace", trace)
                        .status())
                .isZero();
        List<String[]> rows =
                Files.readAllLines(trace).stream().map(line -> line.split(",")).toList();
        assertThat(rows).hasSize(201).first().isEqualTo(new String[] {
            "time", "stage", "received", "ordered", "demand", "net_stock", "position"
        });
        for (int i = 2; i < rows.size(); i++) {
            int before = Integer.parseInt(rows.get(i - 1)[6]);
            int ordered = Integer.parseInt(rows.get(i)[3]);
            assertThat(ordered).isEqualTo(before <= 4 ? 10 - before : 0);
            assertThat(Integer.parseInt(rows.get(i)[6])).isEqualTo(before + ordered - Integer.parseInt(rows.get(i)[4]));
        }
    }

    @Test
    void lostSalesAreCountedAndHaveNoAnalyticValue() throws IOException {
        JsonNode measures = Run.of("simulate", PROBLEMS.resolve("s-s.json"), "--lost-sales --format json")
                .answers()
                .get(0)
                .get("measures");
        assertThat(measures.at("/lostSales/mean").asDouble()).isPositive();
        assertThat(measures.findValues("analytic")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{model: s-s, method: power, demand: DEMAND, holdingCost: 1, shortageCost: 9, fixedCost: 64}",
                "{model: r-q, method: sqrt2-eoq, demand: DEMAND, holdingCost: 1, shortageCost: 9, fixedCost: 64, leadTime: 1}",
                "{model: newsvendor, method: scarf, demand: DEMAND, holdingCost: 1, shortageCost: 9}",
                "{model: finite-horizon, method: scarf, demands: [DEMAND, DEMAND], holdingCost: 1, shortageCost: 9}"
            })
    void aHeuristicsPolicyIsTheOnePlayed(String problem, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("problem.yaml"), problem.replace("DEMAND", "{type: poisson, mean: 21}"));
        JsonNode solved = Run.of("solve", file, "--format json").answers().get(0);
        JsonNode played = Run.of("simulate", file, "--format json --periods 1000")
                .answers()
                .get(0);
        assertThat(solved.at("/gap/share").asDouble()).isPositive();
        assertThat(played.get("policy")).isEqualTo(solved.get("policy"));
        assertThat(played.at("/measures/expectedCost/analytic")).isEqualTo(solved.get("expectedCost"));
    }
}

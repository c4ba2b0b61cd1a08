package dev.inventory.app.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.Providers;
import dev.inventory.app.Run;
import dev.inventory.testkit.ForecasterContract;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckPluginTest {
    private static final String FORECASTERS = "META-INF/services/dev.inventory.api.forecast.Forecaster";
    private static final String FORECASTER = """
        public class Sample implements Forecaster {
            public String name() { return "odd"; }
            public String description() { return "Under test."; }
            public Model learn(List<ForecastRequest> sample) {
                return (request, fitter) -> {
                    double[] sales = request.history().observations();
                    return Forecast.stationary(fitter.fit(MEAN, 1));
                };
            }
        }
        """;
    private static final String BOTH = """
        public class Sample implements PolicySolver<Sample.Problem, Sample.Answer>, Simulator<Sample.Problem> {
            public record Problem(double share) { public Problem { dev.inventory.api.Require.share("share", share); } }
            public record Policy(double level) {}
            public record Answer(boolean exact, Policy policy, double expectedCost, List<String> warnings) implements Solution {}
            public String model() { return "both"; }
            public String description() { return "Under test."; }
            public Class<Problem> problemType() { return Problem.class; }
            public Class<Answer> solutionType() { return Answer.class; }
            public Answer solve(Problem problem) { return new Answer(true, new Policy(1), SOLVED, List.of()); }
            public Simulation simulate(Problem problem, SimulationSettings settings) {
                return new Simulation(new Policy(1), Map.of("expectedCost", new Estimate(PLAYED, 0.1, null)), List.of());
            }
        }
        """;

    @TempDir
    Path scratch;

    @TempDir
    Path plugins;

    @ParameterizedTest
    @CsvSource({
        "sales[sales.length - 4], one period: it threw",
        "sales[0] - 1, asked to fit a mean of -1",
        "Math.random(), the same sample gives the same forecasts"
    })
    void aBrokenForecasterFails(String mean, String words) throws IOException {
        Run run = Run.of("check-plugin", forecaster(mean));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("FAILS   forecaster odd", words).doesNotContain("No check failed");
    }

    @Test
    void aStackTraceIsPrintedOnceAndOnlyOnRequest() throws IOException {
        Path jar = forecaster("sales[9999]");
        Object[] plan = {
            "plan",
            Run.EXAMPLES.resolve("shop/sales.csv"),
            "--holding-cost 1 --fill-rate 0.9 --forecast odd --plugins",
            plugins
        };

        assertThat(Run.of(plan).err()).doesNotContain("Sample.java");
        assertThat(Run.of(plan).column("note")).allMatch(note -> note.contains("--stack-trace"));
        assertThat(Run.of(Stream.concat(Stream.of(plan), Stream.of("--stack-trace"))
                                .toArray())
                        .err())
                .containsOnlyOnce("Sample.java");
        assertThat(Run.of("check-plugin --stack-trace", jar).err()).contains("Sample.java");
    }

    @Test
    void oneClassMayBeASolverAndASimulator() throws IOException {
        Path jar = solverAndSimulator("2", "3");
        String problem = "{\"model\":\"both\",\"share\":0.5}";

        assertThat(Run.withInput(problem, "solve - --format json --plugins", plugins)
                        .answers()
                        .get(0)
                        .path("expectedCost")
                        .asInt())
                .isEqualTo(2);
        assertThat(Run.withInput(problem, "simulate - --format json --plugins", plugins)
                        .answers()
                        .get(0)
                        .at("/measures/expectedCost/mean")
                        .asInt())
                .isEqualTo(3);
        assertThat(Run.of("check-plugin", jar).out())
                .contains("passes  solver both", "passes  simulator both", "No check failed.");
    }

    @Test
    void aBrokenSolverAndSimulatorFailOnMadeUpAndGivenProblems() throws IOException {
        Path jar = solverAndSimulator("problem.share() < 0.1 ? Double.NaN : 2", "Math.random()");

        Run run = Run.of(
                "check-plugin",
                jar,
                "--problems",
                Files.writeString(scratch.resolve("small.json"), "{\"model\":\"both\",\"share\":0.05}"));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out())
                .contains(
                        "passes  solver both, exact on a made-up problem",
                        "expectedCost is NaN",
                        "made-up problem: the same seed gives the same run");
    }

    /** The contracts must ask nothing that a sound provider does not do. */
    @TestFactory
    Stream<DynamicTest> theBuiltInForecastersKeepTheContract() {
        return Providers.discover().forecasters().stream()
                .flatMap(forecaster -> ForecasterContract.checks(forecaster).entrySet().stream()
                        .map(check -> DynamicTest.dynamicTest(
                                forecaster.name() + ": " + check.getKey(), check.getValue()::run)));
    }

    private Path forecaster(String mean) throws IOException {
        return Jars.write(
                plugins.resolve("odd.jar"), Jars.compile(FORECASTERS, FORECASTER.replace("MEAN", mean), scratch));
    }

    private Path solverAndSimulator(String solved, String played) throws IOException {
        Map<String, byte[]> entries = Jars.compile(
                "META-INF/services/dev.inventory.api.solver.PolicySolver",
                BOTH.replace("SOLVED", solved).replace("PLAYED", played),
                scratch);
        entries.put(
                "META-INF/services/dev.inventory.api.simulation.Simulator", "Sample".getBytes(StandardCharsets.UTF_8));
        return Jars.write(plugins.resolve("both.jar"), entries);
    }
}

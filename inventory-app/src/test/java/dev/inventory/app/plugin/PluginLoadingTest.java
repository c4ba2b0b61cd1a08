package dev.inventory.app.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginLoadingTest {
    private static final String FAMILY = """
            public class Sample implements DemandDistribution {
                public String name() { return NAME; }
                public String description() { return Library.version(); }
                public List<Parameter> parameters() { return List.of(); }
                public Demand create(Parameters unused) {
                    return new ContinuousDemand() {
                        public double cdf(double x) { return x < 0 ? 0 : x > 10 ? 1 : CDF; }
                        public double survival(double x) { return 1 - cdf(x); }
                    };
                }
            }
            class Library { static String version() { return "library of " + NAME; } }
            """;

    @TempDir
    Path scratch;

    @TempDir
    Path plugins;

    @ParameterizedTest
    @ValueSource(
            strings = {"Double.NaN", "x > 4 && x < 6 ? 0.1 : x / 10", "x > 7 ? Double.NaN : x / 10", "1 / (int) (x - x)"
            })
    void aFaultyCdfFailsItsProblemAloneAndNamesThePlugin(String cdf) throws IOException {
        Path jar = Jars.write(plugins.resolve("faulty.jar"), family("\"odd\"", cdf));
        String problem = "{\"model\":\"s-s\",\"demand\":{%s},\"holdingCost\":1,\"shortageCost\":4,\"fixedCost\":5}\n";

        Run run = Run.withInput(
                problem.formatted("\"type\":\"odd\"") + problem.formatted("\"type\":\"poisson\",\"mean\":6"),
                "solve - --format json --plugins",
                plugins);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.answers().get(0).at("/error/message").asText()).contains("faulty.jar");
        assertThat(run.answers().get(1).at("/policy/orderUpToLevel").asInt()).isEqualTo(10);
        assertThat(Run.of("check-plugin", jar).status()).isEqualTo(3);
    }

    @Test
    void twoPluginsKeepTheirOwnVersionsOfAClass() throws IOException {
        Jars.write(plugins.resolve("a.jar"), family("\"first\"", "x / 10"));
        Jars.write(plugins.resolve("b.jar"), family("\"second\"", "x / 10"));

        assertThat(Run.of("list --plugins", plugins).out()).contains("library of first", "library of second");
    }

    @Test
    void aJarThatCannotBeUsedIsNamedWithTheCause() throws IOException {
        Path jar = plugins.resolve("bad.jar");
        Files.writeString(jar, "not a zip");
        assertRefused("not a readable jar");

        Map<String, byte[]> repeated = family("\"poisson\"", "x / 10");
        Jars.write(jar, repeated);
        assertRefused("both named \"poisson\"");

        repeated.get("Sample.class")[7] = 120;
        Jars.write(jar, repeated);
        assertRefused("newer Java");

        Jars.write(
                jar,
                Jars.compile(
                        Jars.DISTRIBUTIONS,
                        FAMILY.replace("NAME", "\"odd\"")
                                .replace("CDF", "0")
                                .replace(
                                        "public String name",
                                        "static int seats = Integer.parseInt(\"many\"); public String name"),
                        scratch));
        assertRefused("many");

        Jars.write(jar, family("com.google.inject.Stage.TOOL.name()", "x / 10"));
        assertRefused("needs the class com/google/inject/Stage");
    }

    @Test
    void aPluginsForecasterSetsThePlan() throws IOException {
        Jars.write(
                plugins.resolve("flat.jar"),
                Jars.compile("META-INF/services/dev.inventory.api.forecast.Forecaster", """
                public class Sample implements Forecaster {
                    public String name() { return "flat"; }
                    public String description() { return "Seven a period."; }
                    public Model learn(List<ForecastRequest> sample) {
                        return (request, fitter) -> Forecast.stationary(fitter.fit(7, 0));
                    }
                }
                """, scratch));

        Run run = Run.of(
                "plan",
                Run.EXAMPLES.resolve("shop/sales.csv"),
                "--holding-cost 1 --shortage-cost 9 --lead-time 2 --forecast flat --plugins",
                plugins);

        assertThat(run.column("order_up_to")).containsOnly("21");
    }

    @Test
    void anEmptyNameIsNotTheWorkingDirectory() {
        String variable = String.join(File.pathSeparator, "", "a", "");

        assertThat(PluginOptions.of("plan", "--plugins=", "--key", "k", "--plugins", "b")
                        .folders(variable))
                .containsExactly(Path.of("a"), Path.of("b"));
        assertThat(PluginOptions.of("list").folders(null)).isEmpty();
    }

    private void assertRefused(String cause) {
        Run run = Run.of("list --plugins", plugins);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("bad.jar", cause).doesNotContain("\tat ");
    }

    private Map<String, byte[]> family(String name, String cdf) throws IOException {
        return Jars.compile(Jars.DISTRIBUTIONS, FAMILY.replace("NAME", name).replace("CDF", cdf), scratch);
    }
}

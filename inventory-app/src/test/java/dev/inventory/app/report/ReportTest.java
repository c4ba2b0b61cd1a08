package dev.inventory.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final String HEADER = "sku,unit_cost,lead_time,on_hand,2024-01,2024-02,2024-03,2024-04\n";
    private static final String FLAGS =
            "--holding-cost 1 --shortage-cost 9 --forecast stationary --distribution poisson";

    @TempDir
    Path folder;

    @Test
    void theHeadlinesAreThoseOfThePlan() throws IOException {
        Run run = run("plan", "short,2,2,5,10,10,10,10\nample,3,0,100,10,10,10,10\nbroken,3,soon,1,1,1,1,1\n");
        assertThat(run.status()).isEqualTo(3);
        JsonNode report = data();
        // The 90% points of Poisson(30) and Poisson(10) are 37 and 14.
        assertThat(run.column("order_now")).containsExactly("32", "0", "");
        assertThat(report.at("/totals/orders/value").doubleValue()).isEqualTo(2 * 32);
        assertThat(report.at("/totals/excess/value").doubleValue()).isEqualTo(3 * (100 - 14));
        assertThat(report.at("/totals/runningOut").intValue()).isEqualTo(1);
        assertThat(report.at("/totals/errors").intValue()).isEqualTo(1);
        assertThat(keys(report)).containsExactly("broken", "short", "ample");
        assertThat(report.at("/items/1/onHand").doubleValue()).isEqualTo(5);
        assertThat(report.at("/items/1/runsOut").intValue()).isEqualTo(1);
    }

    @Test
    void theFrontierRisesThroughThePlan() throws IOException {
        Run run = run("plan", "tea,2,0,5,10,10,10,10\n");
        JsonNode plan = data().path("frontier");
        double stock = 0;
        double chance = Math.exp(-10);
        for (int demand = 0; demand < 14; chance *= 10.0 / ++demand) {
            stock += (14 - demand) * chance;
        }
        assertThat(plan.path("stock").doubleValue()).isCloseTo(2 * stock, within(1e-4));
        assertThat(plan.path("fillRate").doubleValue())
                .isCloseTo(Double.parseDouble(run.column("fill_rate").get(0)), within(1e-5));
        assertThat(plan.path("onHand").doubleValue()).isEqualTo(2 * 5);
        assertThat(plan.path("points").valueStream())
                .anyMatch(point -> point.get(0).equals(plan.get("fillRate"))
                        && point.get(1).equals(plan.get("stock")));
        for (int measure : List.of(0, 1)) {
            assertThat(plan.path("points")
                            .valueStream()
                            .map(point -> point.get(measure).doubleValue())
                            .toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aLargeCatalogueKeepsWhatMattersMostAndCountsAll() throws IOException {
        run(
                "plan",
                IntStream.rangeClosed(1, 5_010)
                        .mapToObj(cost -> "item" + cost + "," + cost + ",0,0,1,1,1,1\n")
                        .collect(Collectors.joining()));
        JsonNode report = data();
        assertThat(keys(report)).hasSize(5_000).startsWith("item5010").endsWith("item11");
        assertThat(report.path("itemCount").intValue()).isEqualTo(5_010);
        assertThat(report.at("/totals/orders/items").intValue()).isEqualTo(5_010);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "backtest"})
    void aNameStaysTextAndNothingIsFetched(String command) throws IOException {
        String name = "</script><!--<img src=x onerror=alert(1)> {{charts}} $1";
        assertThat(run(command, name + ",2,0,5,10,10,10,10\n").status()).isZero();
        assertThat(keys(data())).containsExactly(name);
        assertThat(Files.readString(folder.resolve("report.html")))
                .doesNotContain("<img")
                .doesNotContainPattern("(src|href)=\"(?!data:)");
    }

    @Test
    void aReportReplacesNeitherAnInputNorTheOutput() throws IOException {
        Path history = Files.writeString(folder.resolve("sales.csv"), HEADER + "tea,2,0,5,1,1,1,1\n");
        Path both = folder.resolve("plan.csv");
        assertThat(Run.of("plan", history, FLAGS, "--report", history).err()).contains("is an input");
        assertThat(Run.of("plan", history, FLAGS, "--report", both, "--output", both)
                        .status())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("sales.csv");
        assertThat(history).content().startsWith(HEADER);
    }

    private Run run(String command, String rows) throws IOException {
        Path history = Files.writeString(folder.resolve("sales.csv"), HEADER + rows);
        return Run.of(command, history, FLAGS, "--report", folder.resolve("report.html"));
    }

    private JsonNode data() throws IOException {
        String page = Files.readString(folder.resolve("report.html"));
        int start = page.indexOf('>', page.indexOf("id=\"data\"")) + 1;
        return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script>", start)));
    }

    private static List<String> keys(JsonNode report) {
        return report.path("items")
                .valueStream()
                .map(item -> item.at("/key/0").asText())
                .toList();
    }
}

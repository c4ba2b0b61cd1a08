package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
    /** With a mean of 6 these give Veinott and Wagner's optimum, (4, 10). */
    private static final String TEXTBOOK =
            "--holding-cost 1 --shortage-cost 4 --fixed-cost 5 --forecast stationary --distribution poisson";

    @TempDir
    Path folder;

    @Test
    void theExampleIsTheSameOnAnyNumberOfThreads() {
        Function<Integer, Run> plan = threads -> Run.of(
                "plan",
                Run.EXAMPLES.resolve("shop/sales.csv"),
                "--items",
                Run.EXAMPLES.resolve("shop/items.csv"),
                "--holding-rate 0.25 --fill-rate 0.98 --threads",
                threads);
        Run one = plan.apply(1);

        assertThat(one.status()).isZero();
        assertThat(one.out())
                .startsWith(
                        "sku,status,reorder_point,order_up_to,order_now,safety_stock,mean_demand,periods_of_cover,fill_rate,expected_cost,distribution,note,"
                                + "description,supplier,available,on_order,unit_cost,order_value,arrives,runs_out,action,codes\n");
        assertThat(one.column("fill_rate")).hasSize(18).allMatch(rate -> Double.parseDouble(rate) >= 0.98);
        assertThat(plan.apply(5).out()).isEqualTo(one.out());
    }

    @Test
    void wideAndLongHistoriesGiveTheSamePlan() throws IOException {
        Path wide = file("wide.csv", "store,sku,JAN24,FEB24,MAR24", "1,007,5,7,6", "2,007,18,0,0");
        Path lines = file(
                "long.csv",
                "invoice,date,store,sku,qty",
                "a,2024-03-01,1,007,6",
                "b,2024-01-01,2,007,18",
                "c,2024-01-01,1,007,2",
                "d,2024-02-01,1,007,7",
                "e,2024-01-01,1,007,3");
        Path items = file("items.csv", "SKU,Store,On hand,on_order_1,on_order_2", "007,2,5,0,0", "007,1,1,0,2");

        Run run = Run.of("plan", wide, "--items", items, TEXTBOOK);

        assertThat(run.column("sku")).containsExactly("007", "007");
        assertThat(run.column("order_now")).containsExactly("7", "0");
        assertThat(run.err()).contains("wide", "3 months", "2024-01 to 2024-03", "2 items");
        assertThat(Run.of("plan", lines, "--items", items, TEXTBOOK).out()).isEqualTo(run.out());
    }

    @Test
    void unitsAndRatesConvertToThePeriod() throws IOException {
        Path sales =
                file("sales.csv", "sku,Lead Time (days),Price,2024-W01,2024-W02", "a,14,365.25,5,7", "b,2w,365.25,5,7");
        Path plain = file("plain.csv", "sku,unit_cost,2024-W01,2024-W02", "a,365.25,5,7", "b,365.25,5,7");

        Run converted = Run.of("plan", sales, "--holding-rate 0.5 --shortage-cost 40");

        assertThat(converted.status()).isZero();
        assertThat(converted.out())
                .isEqualTo(Run.of("plan", plain, "--holding-cost 3.5 --lead-time 2 --shortage-cost 40")
                        .out());
    }

    @Test
    void aBadRowFailsAloneAndSaysWhere() throws IOException {
        Path sales = file(
                "sales.csv", "sku,Lead time,2024-01,2024-02", "a,2-3 weeks,5,7", "b,0,five,7", "c,-1,5,7", "d,0,5,7");

        Run run = Run.of("plan", sales, TEXTBOOK);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.column("status")).containsExactly("error", "error", "error", "ok");
        assertThat(run.column("note").get(0))
                .isEqualTo(
                        "sales.csv, line 2, column \"Lead time\": \"2-3 weeks\" is not a duration. Write one value, such as 2.5w or 18d.");
        assertThat(run.column("note").get(1)).contains("line 3", "\"five\"");
        assertThat(run.column("order_up_to")).containsExactly("", "", "", "10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--holding-cost 1 | --fill-rate",
                "--fill-rate 0.9 | --holding-cost",
                "--holding-cost 1 --fill-rate 95 | such as 0.95",
                "--holding-cost 1 --fill-rate 0.9 --shortage-cost 3 | one of",
                "--holding-rate 0.2 --fill-rate 0.9 | unit_cost",
                "--holding-cost 1 --fill-rate 0.9 --key skew | Did you mean",
                "--holding-cost 1 --fill-rate 0.9 --column lead_time=Wait | Wait",
                "--holding-cost 1 --fill-rate 0.9 --distribution gama | gamma"
            })
    void anUnusableCallLeavesTheOldPlanAndNothingElse(String flags, String remedy) throws IOException {
        Path sales = file("sales.csv", "sku,2024-01,2024-02", "a,5,7");
        Path plan = file("plan.csv", "old");

        Run run = Run.of("plan", sales, flags, "--output", plan);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(remedy);
        assertThat(plan).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void theOutputNeverReplacesAnInput() throws IOException {
        Path sales = file("sales.csv", "sku,2024-01,2024-02", "a,5,7");

        assertThat(Run.of("plan", sales, TEXTBOOK, "--output", sales).status()).isEqualTo(2);
        assertThat(sales).content().startsWith("sku,2024-01");
    }

    @Test
    void periodsOutOfStockDoNotCountAsLowDemand() throws IOException {
        Path sales = file("sales.csv", "sku,family,2024-01,2024-02,2024-03", "a,tea,5,0,7");
        Path wide = file("wide.csv", "sku,2024-01,2024-02,2024-03", "a,True,False,True");
        Path lines = file("long.csv", "sku,date,in_stock", "a,2024-02,0", "a,2024-03,1");
        for (Path flags : List.of(wide, lines)) {
            Run run = Run.of("plan", sales, TEXTBOOK, "--group-by family --in-stock", flags);
            assertThat(run.out()).startsWith("sku,status");
            assertThat(run.column("mean_demand")).containsExactly("6");
        }
    }

    @Test
    void aTerminalGetsATable() throws IOException {
        assertThat(Run.onTerminal("plan", file("sales.csv", "sku,2024-01,2024-02", "a,5,7"), TEXTBOOK)
                        .out())
                .containsPattern("a +4 +10 +6 ");
    }

    private Path file(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }
}

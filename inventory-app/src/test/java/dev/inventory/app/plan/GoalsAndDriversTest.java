package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalsAndDriversTest {
    private static final Path SHOP = Run.EXAMPLES.resolve("shop");

    private Buyer buyer;

    @BeforeEach
    void start(@TempDir Path folder) {
        buyer = new Buyer(folder);
    }

    @Test
    void anOverallGoalStatesItsPriceAndIsTheSameOnAnyThreads() {
        Run one = shop("plan --overall-fill-rate 97% --order-budget 500 --threads 1");

        assertThat(one.err()).contains("The plan serves 97", "of demand by value", "One more point", "are cut to");
        assertThat(one.column("order_value").stream()
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .isBetween(400.0, 500.0);
        assertThat(shop("plan --overall-fill-rate 97% --order-budget 500 --threads 3")
                        .out())
                .isEqualTo(one.out());
    }

    @Test
    void aBacktestUnderATargetComparesStockAtTheSameService() {
        assertThat(shop("backtest --overall-fill-rate 0.97 --periods 8").out())
                .contains(
                        "Overall fill rate by value: promised 97.0%",
                        "tuned with hindsight", "Plan's stock", "scaled pinball loss")
                .doesNotContain("Plan's cost");
    }

    /** Each of the two items sells 10 a week, so a pack of 100 holds about 50. */
    @Test
    void aBacktestThatPacksTakeOverItsBudgetSaysSo() throws IOException {
        Path items = buyer.file("items.csv", "sku,unit_cost,pack_size¶A,1,100¶B,1,100");

        assertThat(Run.of(
                                "backtest",
                                buyer.sales("A", "B"),
                                "--items",
                                items,
                                "--holding-cost 1 --lead-time 1 --stock-budget 20")
                        .out())
                .contains("which is over --stock-budget");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --overall-fill-rate 95 | --overall-fill-rate: "95" cannot be used
            --stock-budget 100 | --stock-budget is a value, and no item has a cost
            --overall-fill-rate 0.9 --fill-rate 0.9 | Give one of
            --fill-rate 0.9 --holidays DE-XX | "DE-XX" is not a region
            --fill-rate 0.9 --driver sku | has a column per period
            """)
    void aSettingThatCannotBeUsedIsRefused(String flags, String message) throws IOException {
        Run run = Run.of("plan", buyer.sales("A"), "--holding-cost 1", flags);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void anItemsOwnTargetStandsOverTheBoundsForAll() throws IOException {
        Run run = buyer.plan(buyer.sales("A", "B"), "sku,fill_rate¶A,0.999¶B,", "--max-cover 2w");

        assertThat(Buyer.cells(run, "order_up_to status")).containsExactly("30 ok", "20 warning");
    }

    /** A sells 10 a week and B 30, and the lead time and the review are the three weeks from 2 March. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sku,start,end,factor¶A,2026-03-09,2026-03-15,2 | 40 90
            start,end,factor¶2026-02-23,2026-03-08,0.5 | 25 75
            kind,start,end,forecast¶tea,2026-03-02,2026-03-08,80 | 40 120
            sku,start,end,forecast¶A,2026-02-23,2026-03-08,60 | 50 90
            sku,week,mean¶A,2026-03-02,5¶A,2026-03-09,6 | 21 90
            """)
    void adjustmentsChangeTheLevels(String adjustments, String levels) throws IOException {
        Path sales = buyer.sales("A", "B");
        Files.writeString(sales, Files.readString(sales).replace("B" + ",10".repeat(8), "B" + ",30".repeat(8)));

        Run run = buyer.plan(
                sales,
                "sku,kind¶A,tea¶B,tea",
                "--group-by kind --forecast stationary --adjustments",
                buyer.file("changes.csv", adjustments));

        assertThat(String.join(" ", run.column("order_up_to"))).as(run.err()).isEqualTo(levels);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sku,promo¶A,1 | has no column of dates
            sku,start,end¶A,2026-03-09,2026-03-01 | line 2, column "end": "2026-03-01" is before the start
            sku,date,price¶A,2026-03-02,cheap | "cheap" is not a price
            kind,date,promo¶tea,2026-03-02,1 | add it to --group-by
            sku,date,promo¶Z,2026-03-02,1 | that no item has: "Z"
            sku,date,closed¶A,2026-03-02,maybe | "maybe" is neither yes nor no
            sku,start,end,price¶A,2026-03-02,2026-03-08,3 | has one price for each item
            sku,start,end,promo¶A,2026-03-02,,1 | for its start alone
            sku,date,promo¶A,2026-01-05,1 | has no row for the periods to come
            """)
    void aDoubtfulTableOfDriversIsNamed(String drivers, String message) throws IOException {
        assertThat(buyer.plan(buyer.sales("A"), "sku,kind¶A,tea", "--drivers", buyer.file("drivers.csv", drivers))
                        .err())
                .contains(message);
    }

    @Test
    void aClosedWeekSellsNothing() throws IOException {
        assertThat(buyer.plan(
                                buyer.sales("A"),
                                "sku,on_hand¶A,0",
                                "--drivers",
                                buyer.file("closed.csv", "start,end,closed¶2026-03-09,2026-03-15,yes"))
                        .column("order_up_to"))
                .containsExactly("20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        date,closed¶2026-03-13,1 | level-reason
        date,promo¶2026-03-09,1 | driver-not-learned level-reason
        start,end,closed¶2026-01-12,2026-01-18,1 | sold-while-closed level-reason
        """)
    void aDriverThatTheForecastCannotFollowIsAWarning(String drivers, String row) throws IOException {
        assertThat(Buyer.cells(
                        buyer.plan(
                                buyer.sales("A"), "sku,on_hand¶A,0", "--drivers", buyer.file("drivers.csv", drivers)),
                        "codes"))
                .containsExactly(row);
    }

    @Test
    void linesAfterTodayGiveTheComingDriversAndNoSales() throws IOException {
        Path lines = buyer.file(
                "lines.csv",
                "sku,week,qty,promo"
                        + IntStream.range(-40, 3)
                                .mapToObj(
                                        week -> "¶A," + LocalDate.of(2026, 3, 2).plusWeeks(week)
                                                + (week >= 0 ? ",999," : week % 6 == 0 ? ",300," : ",100,")
                                                + (week % 6 == 0 ? "leaflet" : ""))
                                .collect(Collectors.joining()));

        Run driven = Run.of("forecast", lines, "--today 2026-03-02 --periods 2 --driver promo");

        assertThat(driven.column("mean").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {300, 100}, within(6.0));
        assertThat(driven.err()).contains("Those quantities are not sales");
        assertThat(Run.of("forecast", lines, "--today 2026-03-02").err()).contains("give --driver promo");
    }

    @Test
    void aForecastFileCanBePlannedOn() throws IOException {
        Path file = buyer.folder().resolve("forecast.csv");
        Path sales = buyer.sales("A");
        Run.of("forecast", sales, "--today 2026-03-02 --periods 3 --holidays DE-BY --output", file);

        assertThat(Files.readAllLines(file))
                .startsWith(
                        "sku,period,start,end,mean,sd,p10,p50,p90,p95", "A,1,2026-03-02,2026-03-08,10,0,10,10,10,10");
        Files.writeString(file, Files.readString(file).replace(",10,0,", ",20,0,"));
        assertThat(buyer.plan(sales, "sku,on_hand¶A,0", "--adjustments", file).column("order_up_to"))
                .containsExactly("60");
    }

    private static Run shop(String command) {
        return Run.of(
                command,
                SHOP.resolve("sales.csv"),
                "--items",
                SHOP.resolve("items.csv"),
                "--holding-rate 0.25 --forecast stationary");
    }
}

package dev.inventory.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.output.PlanTable;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkPlannerTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);
    private static final int WEEKS = 70;
    private static final int ITEMS = 40;

    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.sql.shuffle.partitions", 3)
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void wideAndLongSalesGiveThePlanOfOneMachine(int partitions) {
        var random = new SplittableRandom(1);
        List<Item> catalogue = new ArrayList<>();
        List<String> wide = new ArrayList<>(List.of("sku,"
                + IntStream.range(0, WEEKS)
                        .mapToObj(week -> MONDAY.plusWeeks(week).toString())
                        .collect(Collectors.joining(","))));
        List<String> lines = new ArrayList<>(List.of("sku,day,units"));
        List<String> items = new ArrayList<>(List.of("sku,Wait (weeks),on_hand,on_order_2,aisle"));
        for (int i = 0; i < ITEMS; i++) {
            String sku = "00" + i;
            int[] units = random.ints(WEEKS, 0, 3 + i).toArray();
            wide.add(sku + "," + Arrays.stream(units).mapToObj(String::valueOf).collect(Collectors.joining(",")));
            for (int week = 0; week < WEEKS; week++) {
                int returned = week % 10 == 0 ? 2 : 0;
                lines.add(sku + "," + MONDAY.plusWeeks(week) + "," + (units[week] + returned));
                lines.add(sku + "," + MONDAY.plusWeeks(week).plusDays(6) + "," + -returned);
            }
            items.add(sku + "," + i % 4 + "," + i + ",3,a" + i % 2);
            History history = History.of(Arrays.stream(units).asDoubleStream().toArray())
                    .withCalendar(Period.WEEK, MONDAY)
                    .withGroups(List.of("a" + i % 2));
            catalogue.add(Item.builder(sku)
                    .history(history)
                    .leadTime(i % 4)
                    .onHand(i)
                    .arrivals(0, 3)
                    .holdingCost(1)
                    .shortageCost(9)
                    .fixedCost(20)
                    .build());
        }
        List<Row> expected = Planner.builder().build().plan(catalogue).stream()
                .map(SparkPlannerTest::row)
                .toList();

        for (SparkPlanner planner : List.of(
                SparkPlanner.of(csv(wide).repartition(partitions), Period.WEEK, "sku"),
                SparkPlanner.of(csv(lines).repartition(partitions), Period.WEEK, "sku")
                        .lines("day", "units"))) {
            Dataset<Row> plan = planner.items(csv(items))
                    .column("lead_time", "Wait (weeks)")
                    .groupBy("aisle")
                    .byDefault("holding_cost", 1)
                    .byDefault("shortage_cost", 9)
                    .byDefault("fixed_cost", 20)
                    .plan();

            assertThat(plan.collectAsList()).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void anItemThatCannotBeReadBecomesARow() {
        Dataset<Row> sales = csv(List.of("sku,lead_time,JAN24,FEB24", "a,0,5,7", "b,soon,5,7", "c,0,five,7"));

        List<Row> plan = SparkPlanner.of(sales, Period.MONTH, "sku")
                .forecast("stationary")
                .distribution("poisson")
                .byDefault("holding_cost", 1)
                .byDefault("shortage_cost", 4)
                .byDefault("fixed_cost", 5)
                .plan()
                .sort("sku")
                .collectAsList();

        // Veinott and Wagner's optimum for a mean of 6 is (4, 10).
        assertThat(plan.get(0).<Double>getAs("order_up_to")).isEqualTo(10);
        assertThat(plan.get(1).<String>getAs("note")).contains("lead_time", "soon");
        assertThat(plan.get(2).<String>getAs("status")).isEqualTo("error");
    }

    @Test
    void aBuyersTablesGiveOrdersByHand() {
        String weeks = IntStream.range(0, 8)
                .mapToObj(week -> "," + MONDAY.plusWeeks(week))
                .collect(Collectors.joining());
        Dataset<Row> sales =
                csv(List.of("sku" + weeks, "a" + ",10".repeat(8), "old" + ",20".repeat(8), "c" + ",10".repeat(8)));

        List<Row> plan = SparkPlanner.of(sales.repartition(3), Period.WEEK, "sku")
                .items(csv(List.of(
                        "sku,supplier,unit_cost,replaced_by",
                        "a,North,10,",
                        "old,North,5,new",
                        "new,North,5,",
                        "c,South,1,")))
                .moreItems(csv(List.of("sku,on_hand", "a,10", "old,5", "new,15", "c,0")))
                .suppliers(csv(List.of("supplier,lead_time,min_order_value", "North,1,600", "South,1,")))
                .openOrders(csv(List.of("sku,qty,due", "c,4,2023-03-06")))
                .receipts(csv(List.of(
                        "supplier,ordered,received",
                        "South,2022-01-01,2022-01-15",
                        "South,2022-02-01,2022-02-15",
                        "South,2022-03-01,2022-03-15")))
                .byDefault("holding_cost", 1)
                .byDefault("service_level", 0.95)
                .plan()
                .sort("sku")
                .collectAsList();

        // North's minimum is three weeks of both its items, and South takes two weeks.
        assertThat(plan)
                .map(row -> row.getAs("sku") + " " + row.getAs("order_now"))
                .containsExactly("a 30.0", "c 26.0", "new 60.0", "old 0.0");
    }

    @Test
    void aMissingColumnIsRefusedOnTheDriver() {
        SparkPlanner planner = SparkPlanner.of(csv(List.of("sku,2024-01", "a,1")), Period.MONTH, "skew");

        assertThatThrownBy(planner::plan)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Did you mean \"sku\"?");
    }

    @Test
    void csvPartsAreReadByNameAndAsTheAppReadsThem(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("a.csv"),
                "sku,day,units,price\n\"two\nlines\",2024-01-01,\"1,200\",2.5\nshort,2024-01-01\n");
        Files.writeString(
                folder.resolve("b.csv"),
                "price,units,day,sku\n2.5,1200,2024-01-08,\"two\nlines\"\n2.5,7,2024-01-08,short\n");
        Files.writeString(folder.resolve("c.csv"), "sku,day,units,price\n");
        PlanRequest request = PlanRequest.EMPTY
                .with(Setting.KEY, "sku")
                .with(Setting.DATE, "day")
                .with(Setting.QUANTITY, "units")
                .with(Setting.PERIOD, "week")
                .with(Setting.HOLDING_COST, 1)
                .with(Setting.SHORTAGE_COST, 4)
                .with(Setting.FORECAST, "stationary");

        List<Row> plan = SparkPlanner.plan(
                        request,
                        Map.of(),
                        Map.of(
                                Part.SALES,
                                CsvParts.read(spark, folder.toString(), request).orElseThrow()),
                        found -> {})
                .sort("sku")
                .collectAsList();

        assertThat(plan).hasSize(2);
        assertThat(plan.get(0).<String>getAs("note")).contains("a.csv", "2 cells");
        assertThat(plan.get(1).<String>getAs("sku")).isEqualTo("two\nlines");
        assertThat(plan.get(1).<Double>getAs("mean_demand")).isEqualTo(1200);
    }

    @Test
    void aRepeatedKeyFailsOnce() {
        List<Row> plan =
                steady(SparkPlanner.of(csv(List.of("sku,2024-01,2024-02", "a,1,2", "a,3,4")), Period.MONTH, "sku"));

        assertThat(plan)
                .singleElement()
                .satisfies(row -> assertThat(row.<String>getAs("note")).contains("repeats this key"));
    }

    @Test
    void monthsAreNotReadAsWeeks() {
        SparkPlanner planner = SparkPlanner.of(csv(List.of("sku,2024-01,2024-02", "a,1,2")), Period.WEEK, "sku");

        assertThatThrownBy(() -> steady(planner))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cannot be made from the months");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pacific/Honolulu", "Asia/Tokyo"})
    void anInstantCountsOnItsDayInAnyTimeZone(String zone) {
        SparkSession session = spark.newSession();
        session.conf().set("spark.sql.session.timeZone", zone);
        Dataset<Row> sales = session.sql(
                "select * from values ('a', timestamp'2024-01-01 01:00:00Z', 1.125d, 'paid'), ('a', timestamp'2024-01-01 23:00:00Z', 2.875d, 'paid'), ('a', timestamp'2024-01-02 12:00:00Z', 4d, 'paid'), ('a', timestamp'2024-01-02 12:00:00Z', 50d, 'void') as t(sku, at, units, status)");

        List<Row> plan = steady(
                SparkPlanner.of(sales, Period.DAY, "sku").lines("at", "units").reading("where", "status=paid"));

        assertThat(plan.get(0).<Double>getAs("mean_demand")).isEqualTo(4);
    }

    private static List<Row> steady(SparkPlanner planner) {
        return planner.forecast("stationary")
                .byDefault("holding_cost", 1)
                .byDefault("shortage_cost", 4)
                .plan()
                .collectAsList();
    }

    private static Dataset<Row> csv(List<String> lines) {
        return spark.read().option("header", true).csv(spark.createDataset(lines, Encoders.STRING()));
    }

    private static Row row(ItemPlan plan) {
        return RowFactory.create(PlanTable.row(plan).stream()
                .map(cell -> cell instanceof LocalDate date ? date.toString() : cell)
                .toArray());
    }
}

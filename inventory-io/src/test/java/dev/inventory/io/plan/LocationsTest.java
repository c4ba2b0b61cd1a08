package dev.inventory.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Maps;
import dev.inventory.api.Providers;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.run.BacktestJob;
import dev.inventory.io.run.Pipeline;
import dev.inventory.io.run.PlanJob;
import dev.inventory.planning.Backtest;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.ItemPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Demand is certain here, so every order can be worked out by hand: A sells 10 a week and B sells 4. */
class LocationsTest {
    private static final String LOCATIONS =
            "location,supplied_by,lead_time,holding_cost\nDC,,3,0.5\nA,DC,1,1\nB,DC,1,1\n";
    private static final String STOCK = "location,sku,on_hand,on_order\nA,tea,10,0\nB,tea,4,0\nDC,tea,20,14\n";

    @TempDir
    Path folder;

    @Test
    void theStoresDrawOnTheWarehouseAndItBuysForThem() throws IOException {
        Map<String, ItemPlan> plans = plan(request(LOCATIONS, STOCK));

        // The stores need a week each. With them it needs five weeks of 14, and they have 48 in all.
        assertThat(orders(plans)).containsExactly(Map.entry("A", 10.0), Map.entry("B", 4.0), Map.entry("DC", 22.0));
        assertThat(plans.get("A").details().transfer().source()).containsExactly("DC", "tea");
        assertThat(plans.values()).allMatch(plan -> plan.status() == ItemPlan.Status.OK);
    }

    @Test
    void aShortWarehouseSendsWholePacksAndSaysWhoLacks() throws IOException {
        Map<String, ItemPlan> plans =
                plan(request(LOCATIONS, "location,sku,on_hand,pack_size\nA,tea,10,2\nB,tea,90,2\nDC,tea,7,2\n"));

        assertThat(orders(plans)).containsEntry("A", 6.0).containsEntry("B", 0.0);
        assertThat(codes(plans.get("A"))).contains("transfer-short", "could-borrow");
        assertThat(codes(plans.get("B"))).contains("could-spare");
    }

    @Test
    void aWarehouseBuysEnoughToShipAPack() throws IOException {
        PlanRequest request =
                request(LOCATIONS, "location,sku,on_hand,pack_size\nA,tea,10,100\nB,tea,4,100\nDC,tea,60,1\n");

        assertThat(orders(plan(request.with(Setting.LOST_SALES, true))).get("DC"))
                .isGreaterThanOrEqualTo(40);
    }

    @Test
    void whatAStoreOwesIsBoughtEvenWithLostSales() throws IOException {
        PlanRequest request =
                request(LOCATIONS, "location,sku,on_hand,reserved\nA,tea,10,200\nB,tea,4,0\nDC,tea,60,0\n");

        assertThat(orders(plan(request.with(Setting.LOST_SALES, true))).get("DC"))
                .isGreaterThanOrEqualTo(200 - 10 - 60);
    }

    @Test
    void aHubWithNoLeadTimePassesOnTodaysTransfer() throws IOException {
        String locations =
                "location,supplied_by,lead_time,holding_cost\nDC,,3,0.5\nHub,DC,0,0.7\nA,Hub,1,1\nB,Hub,1,1\n";

        assertThat(orders(plan(request(locations, STOCK + "Hub,tea,0,0\n"))))
                .containsEntry("A", 10.0)
                .containsEntry("B", 4.0);
    }

    @Test
    void aWarehouseThatIsInNoFileGetsARowAndItsTransfersWarn() throws IOException {
        Map<String, ItemPlan> plans = plan(request(LOCATIONS, "location,sku,on_hand\nA,tea,10\nB,tea,4\n"));

        assertThat(plans.get("DC").advice().orderNow()).isNull();
        assertThat(codes(plans.get("A"))).contains("source-stock-unknown");
    }

    @Test
    void locationsMatchHoweverTheyAreSpelled() throws IOException {
        Map<String, ItemPlan> plans =
                plan(request("Store,Replenished from,Lead time,Holding cost\nd c,,3,0.5\na,DC,1,1\nb,Dc,1,1\n", STOCK));

        assertThat(orders(plans).values()).containsExactly(10.0, 4.0, 22.0);
    }

    @Test
    void aProductsTermsOfBuyingDoNotBindItsTransfers() throws IOException {
        Path products = Files.writeString(folder.resolve("products.csv"), "sku,lead_time,min_order\ntea,4,50\n");
        PlanRequest request = request(LOCATIONS, STOCK);

        Map<String, ItemPlan> plans = plan(request.with(
                Setting.ITEMS, products, request.file(Setting.ITEMS).orElseThrow()));

        assertThat(orders(plans)).containsEntry("A", 10.0).containsEntry("DC", 50.0);
    }

    @Test
    void anOpenOrderWithNoLocationIsTheWarehouses() throws IOException {
        Path lines = Files.writeString(folder.resolve("open.csv"), "sku,quantity,due date\ntea,14,2026-03-09\n");

        Map<String, ItemPlan> plans = plan(request(LOCATIONS, STOCK.replace("20,14", "20,0"))
                .with(Setting.OPEN_ORDERS, lines)
                .with(Setting.TODAY, "2026-03-02"));

        assertThat(orders(plans).values()).containsExactly(10.0, 4.0, 22.0);
    }

    @Test
    void aBrokenWarehouseFailsAndItsStoresWarn() throws IOException {
        Map<String, ItemPlan> plans = plan(request(LOCATIONS, STOCK.replace("20,14", "lots,14")));

        assertThat(plans.get("DC").status()).isEqualTo(ItemPlan.Status.ERROR);
        assertThat(codes(plans.get("A"))).contains("source-not-planned");
    }

    @Test
    void aBrokenStoreLeavesTheWarehousesOrderInDoubt() throws IOException {
        assertThat(codes(plan(request(LOCATIONS, STOCK.replace("B,tea,4", "B,tea,few")))
                        .get("DC")))
                .contains("location-left-out");
    }

    @Test
    void aDoubtAboutAStoreReachesThePurchase() throws IOException {
        Map<String, ItemPlan> plans = plan(request(LOCATIONS, "location,sku,on_hand\nB,tea,4\nDC,tea,0\n"));

        assertThat(plans.get("DC").status()).isEqualTo(ItemPlan.Status.WARNING);
        assertThat(codes(plans.get("DC"))).contains("doubt-below");
    }

    @Test
    void transfersToASingleStoreAreNotTakenForSalesUnnoticed() throws IOException {
        PlanRequest request = request(LOCATIONS, "location,sku,on_hand\nA,tea,10\nDC,tea,20\n");
        Path sales = folder.resolve("sales.csv");
        Files.writeString(
                sales, Files.readString(sales).replace("B,tea", "DC,tea").replace(",4", ",10"));

        assertThat(codes(plan(request).get("DC"))).contains("sales-may-be-transfers");
    }

    @Test
    void aStoresOpenOrderCountsThoughItLacksAnotherPartOfTheKey() throws IOException {
        Path lines =
                Files.writeString(folder.resolve("open.csv"), "location,sku,quantity,due date\nA,tea,7,2026-03-05\n");
        PlanRequest request = request(LOCATIONS, STOCK)
                .with(Setting.OPEN_ORDERS, lines)
                .with(Setting.TODAY, "2026-03-02")
                .with(Setting.KEY, "location", "sku", "brand");
        Path sales = folder.resolve("sales.csv");
        Files.writeString(
                sales, Files.readString(sales).replace("sku", "sku,brand").replace("tea", "tea,Leaf"));

        assertThat(orders(plan(request))).containsEntry("A", 3.0);
    }

    @Test
    void destinationsInAColumnThatIsNotReadStopTheRun() throws IOException {
        Path lines =
                Files.writeString(folder.resolve("open.csv"), "ship to,sku,quantity,due date\nA,tea,7,2026-03-05\n");
        PlanRequest request = request(LOCATIONS, STOCK).with(Setting.OPEN_ORDERS, lines);

        assertThatThrownBy(() -> PlanRun.open(request)).hasMessageContainingAll("ship to", "\"A\" is a location");
    }

    @Test
    void transfersFromStockThatSeveralRowsShareWarn() throws IOException {
        PlanRequest request = request(LOCATIONS, STOCK).with(Setting.KEY, "location", "sku", "region");
        Path sales = folder.resolve("sales.csv");
        Files.writeString(
                sales,
                Files.readString(sales)
                        .replace("sku", "sku,region")
                        .replace("A,tea", "A,tea,North")
                        .replace("B,tea", "B,tea,South"));

        assertThat(codes(plan(request).get("A"))).contains("source-stock-shared");
    }

    @Test
    void theOrdersListTheTransfersApart() throws IOException {
        PlanRun.open(request(LOCATIONS, STOCK)).writePurchaseOrders(folder.resolve("orders.csv"));

        assertThat(folder.resolve("orders.csv"))
                .content()
                .contains("\n,DC,tea,,22,", "\nTransfers from DC,A,tea,,10,", "\nTransfers from DC,B,tea,,4,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DC,,3|DC,B,3|location-circle|\"DC\", \"B\"",
                "A,DC|A,Hub|unknown-source|\"Hub\"",
                "B,DC|C,DC|location-not-listed|\"B\"",
                "B,DC|a,DC|repeated-location|lines 3 and 4",
                "supplied_by|region|lines-lack-column|supplied_by"
            })
    void aFaultInTheLocationsIsNamed(String good, String bad, String code, String named) throws IOException {
        PlanRequest request = request(LOCATIONS.replace(good, bad), STOCK);

        assertThatThrownBy(() -> PlanRun.open(request))
                .hasMessageContaining(named)
                .isInstanceOfSatisfying(
                        UnusableException.class,
                        refusal -> assertThat(refusal.diagnostic().code()).isEqualTo(code));
    }

    @Test
    void aBacktestOfCertainDemandServesItAllFromTheWarehouse() throws IOException {
        PlanJob job = Pipeline.standard(Providers.discover())
                .open(request(LOCATIONS, STOCK).with(Setting.PERIODS, "12"), share -> {});
        List<ItemBacktest> results = new ArrayList<>();

        BacktestJob.run(job, results::add, share -> {});

        // Eleven weeks are scored at a store. The warehouse opens with nothing to spare, and never needs any.
        assertThat(results)
                .map(result -> result.outcomes().get(Backtest.Rule.PLAN).served())
                .containsExactly(110.0, 44.0, 0.0);
        assertThat(results.get(2).outcomes().get(Backtest.Rule.PLAN).orders()).isPositive();
    }

    private PlanRequest request(String locations, String stock) throws IOException {
        String weeks = IntStream.range(0, 30)
                .mapToObj(week -> "," + LocalDate.of(2026, 3, 2).minusWeeks(30 - week))
                .collect(Collectors.joining());
        return PlanRequest.of(Files.writeString(
                        folder.resolve("sales.csv"),
                        "location,sku" + weeks + "\nA,tea" + ",10".repeat(30) + "\nB,tea" + ",4".repeat(30) + "\n"))
                .with(Setting.LOCATIONS, Files.writeString(folder.resolve("locations.csv"), locations))
                .with(Setting.ITEMS, Files.writeString(folder.resolve("stock.csv"), stock))
                .with(Setting.SHORTAGE_COST, 9)
                .with(Setting.FORECAST, "stationary")
                .with(Setting.DISTRIBUTION, "normal");
    }

    private static Map<String, ItemPlan> plan(PlanRequest request) {
        Map<String, ItemPlan> plans = new LinkedHashMap<>();
        PlanRun.open(request)
                .forEach(analysis -> plans.put(analysis.plan().key().get(0), analysis.plan()));
        return plans;
    }

    private static Map<String, Double> orders(Map<String, ItemPlan> plans) {
        return Maps.transformValues(plans, plan -> plan.advice().orderNow());
    }

    private static List<String> codes(ItemPlan plan) {
        return plan.diagnostics().stream().map(Diagnostic::code).toList();
    }
}

package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    /** With a mean of 6 and no calendar, these give Veinott and Wagner's optimum, (4, 10). */
    private static final String TEXTBOOK =
            "plan - --holding-cost 1 --shortage-cost 4 --fixed-cost 5 --forecast stationary --distribution poisson";

    private static final String STORES = "store,sku,1,2\nN/Stock,a,5,7\nN/Stock,b,5,7\nS/Stock,a,5,7\nS/Stock,b,x,7\n";

    @TempDir
    Path folder;

    @Test
    void odooGetsAMinimumOneAboveTheReorderPoint() {
        Run run = Run.withInput(STORES, TEXTBOOK, "--export odoo");

        assertThat(run.out())
                .startsWith(
                        "product_id,product_min_qty,product_max_qty,location_id,id,qty_multiple\na,5,10,N/Stock,inventory_a_");
        assertThat(run.column("id")).hasSize(3).doesNotHaveDuplicates();
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("Not exported: S/Stock b");
    }

    @Test
    void anOdooIdOutlivesNewSalesAndANewName() {
        assertThat(Run.withInput("sku,1,2\n[A] Old name,5,7\n", TEXTBOOK, "--export odoo")
                        .column("id"))
                .isEqualTo(Run.withInput("sku,1,2\n[A] New name,50,70\n", TEXTBOOK, "--export odoo")
                        .column("id"));
    }

    @ParameterizedTest
    @CsvSource({"WH, location_id, WH/Stock", "WH/Shelf, location_id, WH/Shelf", "Chicago, warehouse_id, Chicago"})
    void odooGetsAStockLocationOrAWarehouse(String given, String column, String written) {
        assertThat(Run.withInput("sku,1,2\na,5,7\n", TEXTBOOK, "--export odoo --warehouse", given)
                        .column(column))
                .containsExactly(written);
    }

    @Test
    void aLevelThatABuyerWouldQueryIsListedThoughNothingIsOrderedToday() throws IOException {
        Path stock = Files.writeString(folder.resolve("stock.csv"), "sku,on_hand\nrare,500\nsteady,500\n");

        Run run = Run.withInput(
                "sku,1,2,3,4,5,6\nrare,30,0,0,0,30,0\nsteady,5,7,6,5,7,6\n",
                "plan - --holding-cost 1 --fill-rate 0.95 --period week --export odoo --items",
                stock);

        assertThat(run.err().lines())
                .filteredOn(line -> line.contains("its sales barely support"))
                .singleElement()
                .asString()
                .contains("rare")
                .doesNotContain("steady");
    }

    @Test
    void odooDoesNotRoundFractionsDown() {
        Run run = Run.withInput(
                "sku,1,2,3\nsaffron,0.11,0.15,0.13\n", "plan - --holding-cost 1 --fill-rate 0.95 --export odoo");

        assertThat(run.column("qty_multiple")).containsExactly("0");
        assertThat(Double.parseDouble(run.column("product_max_qty").get(0))).isBetween(0.1, 0.3);
    }

    @Test
    void rulesMadeInOdooKeepTheirIds() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("rules.csv"), "External ID,Product,Location\n__export__.rule_7,[a] Apple,S/Stock\n");

        assertThat(Run.withInput(STORES, TEXTBOOK, "--export odoo --existing-rules", rules)
                        .column("id"))
                .satisfies(ids -> assertThat(ids.get(0)).startsWith("inventory_a_"))
                .last()
                .isEqualTo("__export__.rule_7");
    }

    @Test
    void erpNextGetsAnItemsWarehousesTogetherAndKeepsItsOthers() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("rules.csv"),
                "Item Code,Request for (Reorder level based on Warehouse),Re-order Level (Reorder level based on Warehouse),Re-order Qty (Reorder level based on Warehouse)\na,N/Stock,1,1\n,West,30,40\n");

        Run run = Run.withInput(STORES, TEXTBOOK, "--export erpnext --existing-rules", rules);

        assertThat(run.column("Item Code")).containsExactly("a", "", "", "b");
        assertThat(run.column("reorder_levels.warehouse")).containsExactly("N/Stock", "S/Stock", "West", "N/Stock");
        assertThat(run.out()).contains("\n,West,30,40,Purchase\n");
        assertThat(Run.withInput(STORES, TEXTBOOK, "--export erpnext").err())
                .contains("Warning: An import replaces all of an item's reorder levels");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5, false", "1, 0, true"})
    void aMultipleInOdooIsKeptOrItsLossIsReported(String theirs, String written, boolean warns) throws IOException {
        Path rules = Files.writeString(
                folder.resolve("rules.csv"),
                "id,product_id,location_id,qty_multiple\n__export__.r1,[a] Flour,WH/Stock," + theirs + "\n");

        Run run = Run.withInput(
                "sku,1,2\na,2.3,2.4\n",
                "plan - --holding-cost 1 --fill-rate 0.95 --export odoo --warehouse WH --existing-rules",
                rules);

        assertThat(run.column("qty_multiple")).containsExactly(written);
        assertThat(run.err().contains("multiple of 1")).isEqualTo(warns);
    }

    @Test
    void erpNextGetsTheCodeWithoutTheName() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("rules.csv"), "Item Code,Request for,Re-order Level,Re-order Qty\na,West,30,40\n");

        Run run = Run.withInput(
                "sku,1,2\n[a] Chair,5,7\n", TEXTBOOK, "--export erpnext --warehouse Main --existing-rules", rules);

        assertThat(run.column("Item Code")).containsExactly("a", "");
        assertThat(run.column("reorder_levels.warehouse")).containsExactly("Main", "West");
    }

    @ParameterizedTest
    @ValueSource(strings = {"odoo", "erpnext"})
    void oneCodeGetsOneRule(String system) {
        Run run = Run.withInput("sku,1,2\n[a] Old,5,7\n[a] New,5,7\n", TEXTBOOK, "--warehouse WH --export", system);

        assertThat(run.out().lines()).hasSize(2);
        assertThat(run.err()).contains("[a] New has the same code");
    }

    @Test
    void erpNextGetsNoBlankItemAndNoZeroQuantity() {
        Run run = Run.withInput(
                "sku,1,2\nunsold,0,0\n,5,7\nb,0.5,0.7\n",
                "plan - --holding-cost 1 --fill-rate 0.95 --export erpnext --warehouse Main");

        assertThat(run.column("Item Code")).containsExactly("unsold", "b");
        assertThat(run.column("reorder_levels.warehouse_reorder_qty"))
                .allMatch(quantity -> Double.parseDouble(quantity) > 0);
    }
}

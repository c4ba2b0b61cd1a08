package dev.inventory.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.app.Run;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadSettingsTest {
    private static Served server;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        server = new Served();
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @Test
    void aSettingsFileGivesItsFieldsAndNamesNoFileOnTheServer() throws Exception {
        Path sales = write("sales.csv", "sku,2024-01,2024-02\ntea,10,10\n");
        Path target = folder.resolve("written.csv");
        Path settings = write(
                "weekly.yaml",
                "version: 1\nhistory: other.csv\noutput: " + target
                        + "\nholding-cost: 1\nshortage-cost: 9\nlead-time: 5\nforecast: stationary\ndistribution: constant\n");

        JsonNode plan = server.upload("/api/v1/plan", "history", sales, "settings", settings, "lead-time", 1)
                .json();
        Served.Reply withItems = server.upload(
                "/api/v1/plan",
                "history",
                sales,
                "settings",
                write("items.yaml", "version: 1\nitems: " + sales + "\n"));

        assertThat(plan.at("/items/0/order_up_to").asInt()).isEqualTo(20);
        assertThat(target).doesNotExist();
        assertThat(withItems.error("code")).isEqualTo("file-not-sent");
        assertThat(withItems.error("field")).isEqualTo("items");
    }

    @Test
    void anUploadedQueryIsNeverRun() throws Exception {
        Path sales = write("sales.csv", "sku,1,2\ntea,10,10\n");
        String settings = "version: 1\nholding-cost: 1\nshortage-cost: 9\ndatabase: 'jdbc:sqlite::memory:'\n";
        String query = ": {query: \"select 'jam' as sku, 5 as '1', 5 as '2'\"}\n";

        Served.Reply plan = server.upload(
                "/api/v1/plan", "history", sales, "settings", write("history.yaml", settings + "history" + query));
        Served.Reply withItems = server.upload(
                "/api/v1/plan", "history", sales, "settings", write("items.yaml", settings + "items" + query));

        assertThat(plan.json().at("/items").toString()).contains("tea").doesNotContain("jam");
        assertThat(withItems.error("code")).isEqualTo("file-not-sent");
    }

    @Test
    void aBuyersFilesGiveThePurchaseOrdersOfTheCommandLine() throws Exception {
        Path shop = Run.EXAMPLES.resolve("shop");
        Path orders = folder.resolve("orders.csv");
        Run.of("plan --forecast stationary --settings", shop.resolve("weekly.yaml"), "--purchase-orders", orders);
        Object[] parts = {
            "history",
            shop.resolve("sales-lines.csv"),
            "items",
            shop.resolve("products.csv"),
            "items",
            shop.resolve("stock.csv"),
            "suppliers",
            shop.resolve("suppliers.csv"),
            "open-orders",
            shop.resolve("open-orders.csv"),
            "settings",
            shop.resolve("weekly.yaml"),
            "forecast",
            "stationary",
            "format",
            "csv"
        };

        assertThat(server.upload("/api/v1/purchase-orders", parts).body())
                .contains("Hill Roasters")
                .isEqualTo(Files.readString(orders));
        parts[parts.length - 1] = "html";
        assertThat(server.upload("/api/v1/purchase-orders", parts).body()).contains("Purchase order: Leaf &amp; Co");
        assertThat(server.upload("/api/v1/plan", parts).error("field")).isEqualTo("format");
    }

    @Test
    void theWorkbenchNamesItsControlsAndLeavesAUsersDashesAlone() throws Exception {
        Path sales = write("sales.csv", "sku,Stock,On hand,2024-01,2024-02\n--key,1,1,NA,10\n");

        server.setUp("{}", sales);
        assertThat(result("read").at("/error/message").asText()).endsWith("Pick one with “Stock on hand”.");
        server.setUp("{'column':['on_hand=Stock'],'holding-cost':['1'],'fill-rate':['0.9']}", sales);
        result("plan");
        JsonNode item =
                server.post("/workbench/item", "{\"key\":[\"--key\"]}").json().path("detail");

        assertThat(item.path("note").asText()).endsWith("Give “A blank quantity is: missing” to read it as no record.");
        assertThat(item.at("/codes/0").asText()).isEqualTo("quantity-missing");
        assertThat(server.get("/workbench/state")
                        .json()
                        .at("/report/diagnostics")
                        .toString())
                .contains("no “Lead time”")
                .doesNotContain("--");
    }

    private static JsonNode result(String kind) throws Exception {
        String id = server.post("/workbench/" + kind, "").json().path("id").asText();
        JsonNode result = server.get("/workbench/jobs/" + id + "/result.json").json();
        server.send("DELETE", "/workbench/jobs/" + id, HttpRequest.BodyPublishers.noBody());
        return result;
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}

package dev.inventory.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds real requests and responses to the document that the server publishes. */
class OpenApiTest {
    private static final Path SALES = Run.EXAMPLES.resolve("shop/sales.csv");
    private static Served server;
    private static ObjectNode document;

    @BeforeAll
    static void start() throws Exception {
        server = new Served();
        document = (ObjectNode) server.get("/api/v1/openapi.json").json();
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"health", "models", "openapi.json"})
    void aGetIsAsDescribed(String route) throws Exception {
        assertDescribed("get", route, 200, server.get("/api/v1/" + route));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eoq.json", "newsvendor.json", "r-q.json", "s-s.json"})
    void aProblemAndItsAnswersAreAsDescribed(String example) throws Exception {
        String problem = Files.readString(Run.EXAMPLES.resolve("problems").resolve(example));

        assertThat(faults("/components/schemas/Problem", problem)).isEmpty();
        assertDescribed("post", "solve", 200, server.post("/api/v1/solve", problem));
        assertDescribed("post", "simulate", 200, server.post("/api/v1/simulate?periods=1000", problem));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "backtest", "purchase-orders"})
    void aTableAndItsDiagnosticsAreAsDescribed(String route, @TempDir Path folder) throws Exception {
        Path sales = Files.writeString(folder.resolve("sales.csv"), Files.readString(SALES) + "short,1\n");

        Served.Reply reply = server.upload(
                "/api/v1/" + route, "history", sales, "holding-cost", 1, "fill-rate", 0.9, "forecast", "stationary");

        assertDescribed("post", route, 200, reply);
        assertThat(reply.json().path("diagnostics").valueStream())
                .anyMatch(each -> each.path("code").asText().equals("no-lead-time")
                        && each.at("/settings/0").asText().equals("lead-time"))
                .anyMatch(each -> each.path("code").asText().equals("too-few-cells")
                        && each.at("/place/item/0").asText().equals("short")
                        && each.at("/values/cells").asInt() == 2);
    }

    @Test
    void twoWeeksOfRunsAndOrdersAreAsDescribed(@TempDir Path folder) throws Exception {
        Path sales = Files.writeString(folder.resolve("sales.csv"), "sku,on_hand,2024-01,2024-02\ntea,0,10,10\n");
        assertDescribed("get", "runs/{id}", 404, server.get("/api/v1/runs/latest"));
        assertDescribed(
                "post",
                "runs",
                200,
                server.upload(
                        "/api/v1/runs",
                        "history",
                        sales,
                        "holding-cost",
                        1,
                        "fill-rate",
                        0.9,
                        "forecast",
                        "stationary"));
        String edit = "{\"key\":[\"tea\"],\"version\":0,\"quantity\":25}";
        assertDescribed("patch", "runs/{id}/items", 200, server.patch("/api/v1/runs/1/items", edit));
        assertDescribed("patch", "runs/{id}/items", 409, server.patch("/api/v1/runs/1/items", edit));
        String approval = "{\"run\":1,\"supplier\":\"\"}";
        assertDescribed(
                "post", "orders", 403, server.post("/api/v1/orders", approval, "Origin", "http://other.example"));
        assertDescribed("post", "orders", 200, server.post("/api/v1/orders", approval));
        assertDescribed("post", "orders", 409, server.post("/api/v1/orders", approval));
        assertDescribed(
                "patch", "orders/{id}", 200, server.patch("/api/v1/orders/1", "{\"version\":0,\"status\":\"closed\"}"));
        Files.writeString(sales, "sku,on_hand,2024-01,2024-02,2024-03\ntea,13,10,10,12\n");
        assertDescribed("post", "runs", 400, server.upload("/api/v1/runs", "workspace", folder.toString()));
        assertDescribed("post", "runs", 200, server.upload("/api/v1/runs", "history", sales));

        for (String route :
                List.of("runs", "runs/1", "runs/2/items", "runs/2/changes", "runs/1/outcome", "orders", "orders/1")) {
            assertDescribed("get", route.replaceAll("\\d", "{id}"), 200, server.get("/api/v1/" + route));
        }
        assertThat(server.get("/api/v1/orders/1").json().at("/lines/0/quantity").asInt())
                .isEqualTo(25);
        assertThat(server.get("/api/v1/runs/2/items?sort=1;DROP").error("field"))
                .isEqualTo("sort");
    }

    @Test
    void refusalsAreAsDescribed() throws Exception {
        assertDescribed("post", "solve", 400, server.post("/api/v1/solve", "{\"model\":\"eoq\"}"));
        assertDescribed("post", "plan", 415, server.post("/api/v1/plan", ""));
        assertDescribed("post", "plan", 400, server.upload("/api/v1/plan", "history", SALES));
        assertDescribed("get", "health", 403, server.get("/api/v1/health", "Origin", "http://other.example"));
    }

    @Test
    void aWrongAnswerWouldBeCaught() {
        assertThat(faults(
                        "/components/schemas/Rows",
                        "{\"errors\":\"none\",\"notes\":[],\"items\":[],\"diagnostics\":[]}"))
                .hasSize(1);
    }

    private static void assertDescribed(String method, String route, int status, Served.Reply reply)
            throws IOException {
        String response = status == 200
                ? "/paths/~1api~1v1~1" + route.replace("/", "~1") + "/" + method + "/responses/200"
                : "/components/responses/Refusal";
        String schema = response + "/content/application~1json/schema";

        assertThat(reply.status()).as(reply.body()).isEqualTo(status);
        assertThat(faults(schema, reply.body())).isEmpty();
        // An answer to a problem is open, since each model adds fields of its own.
        if (document.at(schema).has("$ref") && !route.equals("solve")) {
            assertThat(declared(document.at(schema))).as("the fields described").containsAll(reply.json()::fieldNames);
        }
    }

    private static List<String> declared(JsonNode schema) {
        JsonNode own =
                schema.has("$ref") ? document.at(schema.get("$ref").asText().substring(1)) : schema;
        return Stream.concat(
                        own.path("properties").propertyStream().map(Map.Entry::getKey),
                        own.path("allOf").valueStream().flatMap(part -> declared(part).stream()))
                .toList();
    }

    private static List<?> faults(String pointer, String json) {
        assertThat(document.at(pointer).isObject()).as(pointer).isTrue();
        ObjectNode schema = document.at(pointer).deepCopy();
        schema.set("components", document.get("components"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema.toString())
                .validate(json, InputFormat.JSON);
    }
}

package dev.inventory.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inventory.app.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The API gives what the command line gives. */
class HttpApiTest {
    private static final Path SALES = Run.EXAMPLES.resolve("shop/sales.csv");
    private static final Path ITEMS = Run.EXAMPLES.resolve("shop/items.csv");
    private static final String FLAGS = "--holding-rate 0.25 --fill-rate 0.98 --forecast stationary";
    private static Served server;

    @BeforeAll
    static void start() throws Exception {
        server = new Served();
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"s-s.json", "r-q.json", "newsvendor.json"})
    void solveAndSimulatePrintWhatTheCommandsDo(String name) throws Exception {
        Path file = Run.EXAMPLES.resolve("problems").resolve(name);
        assertThat(server.post("/api/v1/solve", Files.readString(file)))
                .isEqualTo(new Served.Reply(
                        200, Run.of("solve --format json", file).out()));
        assertThat(server.post("/api/v1/simulate?periods=500&seed=7", Files.readString(file)))
                .isEqualTo(new Served.Reply(
                        200,
                        Run.of("simulate --format json --periods 500 --seed 7", file)
                                .out()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                solve | {"model":"eoq","demandRate":-1,"holdingCost":1,"fixedCost":1} | 400 | demandRate
                solve | {"model":"eoq","demandRate":NaN,"holdingCost":1,"fixedCost":1} | 400 | demandRate
                solve | {"model":"eqo"} | 400 | model
                solve | {"model": | 400 | ''
                solve | {} {} | 400 | ''
                solve | [] | 400 | ''
                solve | '' | 400 | ''
                solve?plugins=jars | {} | 400 | plugins
                simulate?periods=many | {} | 400 | periods
                simulate?periods=3 | {} | 400 | periods
                plan | {} | 415 | ''
                health | {} | 405 | ''
                nothing | {} | 404 | ''
                """)
    void aMistakeIsJsonThatNamesItsField(String route, String body, int status, String field) throws Exception {
        Served.Reply reply = server.post("/api/v1/" + route, body);
        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.error("field")).isEqualTo(field);
        assertThat(reply.error("message")).endsWith(reply.error("message").endsWith("?") ? "?" : ".");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "backtest"})
    void anUploadGivesTheCommandsTable(String command) throws Exception {
        Run expected = Run.of(command, SALES, "--items", ITEMS, FLAGS, "--output -");
        assertThat(shop(command, "format", "csv").body()).isEqualTo(expected.out());
        JsonNode json = shop(command, "format", "json").json();
        assertThat(json.path("items").findValuesAsText("sku")).isEqualTo(expected.column("sku"));
        assertThat(json.path("notes").get(0).asText()).startsWith("sales.csv");
        assertThat(json.path("errors").intValue()).isZero();
        assertThat(json.has("rules")).isEqualTo(command.equals("backtest"));
        Served.eventually(server::hasNoFiles);
    }

    @ParameterizedTest
    @CsvSource({
        "output, plan.csv",
        "report, plan.html",
        "plugins, jars",
        "threads, 900",
        "in-stock, sales.csv",
        "format, pdf",
        "distribution, bell",
        "lead-time, soon",
        "period, century",
        "key, nothing",
        "periods, 4"
    })
    void aFieldThatIsNotAllowedOrNotSoundIsRefused(String field, String value) throws Exception {
        Served.Reply reply = shop("plan", field, value);
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.error("field")).isEqualTo(field);
        Served.eventually(server::hasNoFiles);
    }

    @Test
    void aBadFileIsCalledByItsOwnName(@TempDir Path folder) throws Exception {
        Served.Reply reply =
                server.upload("/api/v1/plan", "history", Files.writeString(folder.resolve("empty.csv"), ""));
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.error("field")).isEqualTo("history");
        assertThat(reply.error("message")).startsWith("empty.csv is empty");
    }

    @Test
    void theModelsHaveTheSchemasOfTheCommand() throws Exception {
        JsonNode models = server.get("/api/v1/models").json().path("models");
        assertThat(models.valueStream().map(model -> model.path("model").asText()))
                .contains("s-s", "serial", "network");
        for (JsonNode model : models) {
            assertThat(model.path("schema"))
                    .isEqualTo(Run.of("schema", model.path("model").asText())
                            .answers()
                            .get(0));
        }
    }

    @Test
    void theOpenApiDocumentHasNoBrokenReferenceAndNoRouteThatIsNotServed() throws Exception {
        JsonNode document = server.get("/api/v1/openapi.json").json();
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(ref -> document.at(ref.substring(1)).isObject());
        assertThat(document.at("/components/schemas/Upload/properties").has("fill-rate"))
                .isTrue();
        for (var route : document.path("paths").properties()) {
            String path = route.getKey().replace("{id}", "1");
            Served.Reply reply = route.getValue().has("get") ? server.get(path) : server.post(path, "");
            if (path.equals(route.getKey())) {
                assertThat(reply.status()).isIn(200, 400, 415);
            } else {
                assertThat(reply.error("message")).endsWith(" 1 in this workspace.");
            }
        }
    }

    @Test
    void sixteenClientsAtOnceEachGetTheirOwnAnswer(@TempDir Path folder) throws Exception {
        List<Callable<Void>> clients = IntStream.rangeClosed(1, 16)
                .<Callable<Void>>mapToObj(client -> () -> {
                    solveAndPlan(client, folder.resolve(client + ".csv"));
                    return null;
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(clients.size());
        try {
            for (Future<Void> client : pool.invokeAll(clients)) {
                client.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** The answers are known by hand: √(2Kd/h) is the size, and steady sales need a period's worth in stock. */
    private static void solveAndPlan(int client, Path history) throws Exception {
        for (int round = 0; round < 10; round++) {
            int size = 100 * client + round;
            String problem = "{\"model\":\"eoq\",\"demandRate\":" + size * size + ",\"holdingCost\":2,\"fixedCost\":1}";
            assertThat(server.post("/api/v1/solve", problem)
                            .json()
                            .at("/policy/orderQuantity")
                            .doubleValue())
                    .isCloseTo(size, within(1e-9));
        }
        Files.writeString(history, "sku,2024-01,2024-02,2024-03\nitem-" + client + ("," + client).repeat(3) + "\n");
        JsonNode row = server.upload(
                        "/api/v1/plan",
                        "history",
                        history,
                        "holding-cost",
                        1,
                        "shortage-cost",
                        9,
                        "forecast",
                        "stationary")
                .json()
                .at("/items/0");
        assertThat(row.path("sku").asText()).isEqualTo("item-" + client);
        assertThat(row.path("mean_demand").doubleValue()).isEqualTo(client);
    }

    private static Served.Reply shop(String command, String field, String value) throws Exception {
        return server.upload(
                "/api/v1/" + command,
                "history",
                SALES,
                "items",
                ITEMS,
                "holding-rate",
                0.25,
                "fill-rate",
                0.98,
                "forecast",
                "stationary",
                field,
                value);
    }
}

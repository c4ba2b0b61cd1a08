package dev.inventory.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import dev.inventory.app.report.Assets;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is served, and how much they may ask for. */
class GuardsTest {
    private static final String ENDLESS = "/api/v1/simulate?periods=10000000000";
    private static final String PROBLEM = """
            {"model":"s-s","demand":{"type":"poisson","mean":6},"holdingCost":1,"shortageCost":4,"fixedCost":5}""";
    private static Served server;

    @BeforeAll
    static void start() throws Exception {
        server = new Served("--max-upload", "1", "--time-limit", "3600");
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({"--host 0.0.0.0, needs a token", "--port 70000, 0 to 65535", "--time-limit 0, 1 or more"})
    void unsoundSettingsAreRefusedBeforeAnythingListens(String flags, String reason) {
        Run run = Run.of("serve --token=", flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }

    @Test
    void aSecondServerOnTheSameWorkspaceIsRefused() {
        Run run = Run.of("serve --port 0 --workspace", server.workspace);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Another server is using", "another --workspace");
    }

    @Test
    void aPortInUseIsExplained(@TempDir Path workspace) {
        Run run = Run.of("serve --port " + server.uri.getPort(), "--workspace", workspace);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("another --port").doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"localhost:1234, 200", "[::1], 200", "shop.example, 403", "localhost.shop.example, 403"})
    void onlyALoopbackHostIsServed(String host, int status) throws Exception {
        try (Socket socket = server.open("GET", "/api/v1/health", host, "")) {
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @Test
    void onlyTheServersOwnPagesMayCallIt() throws Exception {
        assertThat(server.post("/api/v1/solve", PROBLEM, "Origin", "http://" + server.uri.getAuthority())
                        .status())
                .isEqualTo(200);
        for (String origin : List.of("https://shop.example", "null", "http://127.0.0.1:1")) {
            Served.Reply reply = server.post("/api/v1/solve", PROBLEM, "Origin", origin);
            assertThat(reply.status()).isEqualTo(403);
            assertThat(reply.error("field")).isEqualTo("Origin");
        }
    }

    @Test
    void aTokenGuardsAllButThePagesAndSolvingHasATimeLimit() throws Exception {
        try (var guarded = new Served("--token", "made-up-for-this-test", "--time-limit", "1")) {
            assertThat(guarded.get("/").status()).isEqualTo(200);
            assertThat(guarded.get("/api/v1/models").status()).isEqualTo(401);
            assertThat(guarded.get("/api/v1/orders").status()).isEqualTo(401);
            assertThat(guarded.get("/workbench/state").status()).isEqualTo(401);
            assertThat(guarded.post("/workbench/solve", PROBLEM, "Authorization", "Bearer wrong")
                            .status())
                    .isEqualTo(401);
            Served.Reply late = guarded.post(ENDLESS, PROBLEM, "Authorization", "Bearer made-up-for-this-test");
            assertThat(late.status()).isEqualTo(422);
            assertThat(late.error("message")).contains("1 second", "--time-limit");
            Served.eventually(() -> Served.jobs() == 0);
        }
    }

    @Test
    void onlyTheWorkbenchsAssetsAreServed() throws Exception {
        assertThat(server.get("/assets/uplot/uplot.js").status()).isEqualTo(200);
        assertThat(server.get("/assets/example/stock.csv").body()).startsWith("SKU,");
        assertThat(server.get("/assets/serve/Guard.class").status()).isEqualTo(404);
        assertThat(Assets.find("../Main.class")).isEmpty();
    }

    @Test
    void whatIsTooLargeIsRefused(@TempDir Path folder) throws Exception {
        String text = " ".repeat((1 << 20) + 1);
        assertThat(server.post("/api/v1/solve", text).status()).isEqualTo(413);
        Served.Reply reply =
                server.upload("/api/v1/plan", "history", Files.writeString(folder.resolve("large.csv"), text));
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.error("message")).contains("1 MB");
        Served.eventually(server::hasNoFiles);
    }

    @Test
    void aFullQueueRefusesMoreUntilItsClientsHangUp() throws Exception {
        Served.eventually(() -> Served.jobs() == 0);
        List<Socket> clients = new ArrayList<>();
        try {
            while (clients.size() < 64) {
                clients.add(server.open("POST", ENDLESS, "localhost", PROBLEM));
            }
            Served.eventually(() -> Served.jobs() == clients.size());
            assertThat(server.post("/api/v1/solve", PROBLEM).status()).isEqualTo(429);
            assertThat(server.get("/api/v1/health").status()).isEqualTo(200);
        } finally {
            for (Socket client : clients) {
                client.close();
            }
        }
        Served.eventually(() -> Served.jobs() == 0);
        assertThat(server.post("/api/v1/solve", PROBLEM).status()).isEqualTo(200);
    }

    @Test
    void aCancelledRunStopsAndLeavesNothing(@TempDir Path folder) throws Exception {
        String rows = IntStream.range(0, 30_000)
                .mapToObj(item -> item + ",900,1700,400\n")
                .collect(Collectors.joining());
        Path history = Files.writeString(folder.resolve("slow.csv"), "sku,2024-01,2024-02,2024-03\n" + rows);
        server.setUp("{'holding-cost':['1'],'fill-rate':['0.99'],'fixed-cost':['900']}", history);
        String run = "/workbench/jobs/"
                + server.post("/workbench/plan", "").json().path("id").asText();
        assertThat(server.get(run).json().path("done").asBoolean(true)).isFalse();
        assertThat(server.send("DELETE", run, HttpRequest.BodyPublishers.noBody())
                        .status())
                .isEqualTo(200);
        Served.eventually(() -> Served.jobs() == 0 && server.hasNoFiles());
        assertThat(server.get(run).error("message")).contains("no longer");
        assertThat(server.get("/api/v1/runs").json().path("runs")).isEmpty();
    }
}

package dev.inventory.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.inventory.app.Main;
import dev.inventory.app.console.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code inventory serve} on a free loopback port, in this process, and a client for it. */
final class Served implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String BOUNDARY = "part-of-a-test";

    final URI uri;
    private final Thread thread;
    private final Path scratch;
    final Path workspace = Files.createTempDirectory("inventory-workspace-");

    record Reply(int status, String body) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(body);
        }

        String error(String part) throws IOException {
            return json().path("error").path(part).asText();
        }
    }

    Served(String... flags) throws Exception {
        Set<Path> earlier = scratchFolders();
        var printed = new CompletableFuture<String>();
        var out = new StringWriter() {
            @Override
            public void flush() {
                printed.complete(toString());
            }
        };
        var console = new Console(InputStream.nullInputStream(), out, new PrintWriter(out), false, false);
        String[] arguments = Stream.concat(
                        Stream.of("serve", "--port", "0", "--workspace", workspace.toString()), Stream.of(flags))
                .toArray(String[]::new);
        thread = new Thread(() -> Main.run(console, arguments));
        thread.start();
        String text = printed.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(text).contains("http://127.0.0.1:");
        uri = URI.create(text.replaceAll("(?s).*(http://\\S+).*", "$1"));
        scratch = scratchFolders().stream()
                .filter(folder -> !earlier.contains(folder))
                .findFirst()
                .orElseThrow();
    }

    Reply get(String path, String... headers) throws Exception {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    Reply post(String path, String body, String... headers) throws Exception {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    Reply patch(String path, String body) throws Exception {
        return send("PATCH", path, HttpRequest.BodyPublishers.ofString(body));
    }

    /** Gives the workspace a history, and the settings in a JSON object, in place of any that it had. */
    void setUp(String settings, Path history) throws Exception {
        long version = get("/workbench/state").json().at("/setup/version").asLong();
        version = post("/workbench/setup/clear", "{\"version\":" + version + "}")
                .json()
                .path("version")
                .asLong();
        version = upload("/workbench/files?version=" + version, "files", history)
                .json()
                .path("version")
                .asLong();
        assertThat(patch(
                                "/workbench/settings",
                                "{\"version\":%d,\"settings\":%s}".formatted(version, settings.replace('\'', '"')))
                        .body())
                .doesNotContain("error");
    }

    /** Posts names and values in turn, with no declared length. A path is sent as a file. */
    Reply upload(String path, Object... parts) throws Exception {
        var body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 2) {
            body.append("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + parts[i] + "\"");
            if (parts[i + 1] instanceof Path file) {
                body.append("; filename=\"../" + file.getFileName() + "\"\r\n\r\n" + Files.readString(file) + "\r\n");
            } else {
                body.append("\r\n\r\n" + parts[i + 1] + "\r\n");
            }
        }
        byte[] bytes = body.append("--" + BOUNDARY + "--\r\n").toString().getBytes(StandardCharsets.UTF_8);
        var publisher = HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes));
        return send("POST", path, publisher, "Content-Type", "multipart/form-data; boundary=" + BOUNDARY);
    }

    Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) throws Exception {
        var request =
                HttpRequest.newBuilder(uri.resolve(path)).timeout(PATIENCE).method(method, body);
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.body());
    }

    /** Writes a request by hand, for what the client above will not send. */
    Socket open(String method, String path, String host, String body) throws IOException {
        var socket = new Socket(uri.getHost(), uri.getPort());
        String request = method + " " + path + " HTTP/1.1\r\nHost: " + host
                + "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    boolean hasNoFiles() {
        return Objects.requireNonNull(scratch.toFile().list()).length == 0;
    }

    static long jobs() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(each -> each.getName().equals("inventory-job"))
                .count();
    }

    static void eventually(BooleanSupplier condition) throws InterruptedException {
        for (long waited = 0; !condition.getAsBoolean(); waited += 20) {
            assertThat(waited).as("milliseconds waited").isLessThan(PATIENCE.toMillis());
            Thread.sleep(20);
        }
    }

    @Override
    public void close() throws InterruptedException, IOException {
        thread.interrupt();
        thread.join();
        assertThat(scratch).doesNotExist();
        MoreFiles.deleteRecursively(workspace, RecursiveDeleteOption.ALLOW_INSECURE);
    }

    /** Returns the temporary folders of this process's servers. */
    private static Set<Path> scratchFolders() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return all.filter(path -> path.getFileName()
                            .toString()
                            .startsWith(
                                    "inventory-serve-" + ProcessHandle.current().pid() + "-"))
                    .collect(Collectors.toSet());
        }
    }
}

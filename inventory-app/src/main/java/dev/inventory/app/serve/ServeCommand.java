package dev.inventory.app.serve;

import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.serve.http.ServerSettings;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the workbench and the HTTP API until the process is stopped. */
@Command(
        name = "serve",
        description = "Run the workbench for a browser, and the HTTP API.",
        footer = "  inventory serve --port 8080")
public final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "0 takes any free port. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen. Any but loopback needs a token. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TEXT",
            description =
                    "What clients must send as a bearer token. Default: " + ServerSettings.TOKEN_VARIABLE + ", if set.")
    private @Nullable String token;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For one solve or simulation. Default: ${DEFAULT-VALUE}.")
    private int timeLimit = 30;

    @Option(
            names = "--plan-time-limit",
            paramLabel = "SECONDS",
            description = "For one plan or backtest. Default: ${DEFAULT-VALUE}.")
    private int planTimeLimit = 600;

    @Option(
            names = "--max-upload",
            paramLabel = "MB",
            description = "For the files of one request. Default: ${DEFAULT-VALUE}.")
    private int maxUpload = 100;

    private final Console console;
    private final ServerFactory servers;

    @Inject
    ServeCommand(Console console, ServerFactory servers) {
        this.console = console;
        this.servers = servers;
    }

    @Override
    public Integer call() {
        var settings = new ServerSettings(
                ServerSettings.address(host),
                port,
                token == null ? Objects.toString(System.getenv(ServerSettings.TOKEN_VARIABLE), "") : token,
                Duration.ofSeconds(timeLimit),
                Duration.ofSeconds(planTimeLimit),
                maxUpload);
        try (WebServer server = servers.create(settings)) {
            console.print("The workbench is at " + server.start() + "\nPress Ctrl+C to stop.\n");
            console.flush();
            server.awaitStop();
        }
        return ExitStatus.DONE;
    }
}

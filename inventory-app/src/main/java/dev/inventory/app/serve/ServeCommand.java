package dev.inventory.app.serve;

import dev.inventory.app.console.Console;
import dev.inventory.app.console.ExitStatus;
import dev.inventory.app.serve.http.ServerSettings;
import dev.inventory.app.workspace.DataFolder;
import dev.inventory.app.workspace.FolderLock;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.app.workspace.WorkspaceException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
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

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description =
                    "Where the files, settings, runs and orders are kept. Default: inventory/workspace in your data folder.")
    private @Nullable Path workspace;

    private final Console console;
    private final Clock clock;
    private final ServerFactory servers;

    @Inject
    ServeCommand(Console console, ServerFactory servers, Clock clock) {
        this.clock = clock;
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
        Claimed claimed = claim();
        FolderLock lock = claimed.lock();
        try (lock;
                WebServer server = servers.create(settings, claimed.workspace())) {
            console.print("The workbench is at " + server.start() + "\nIts workspace is "
                    + claimed.workspace().folder() + "\nPress Ctrl+C to stop.\n");
            console.flush();
            server.awaitStop();
        }
        return ExitStatus.DONE;
    }

    private record Claimed(Workspace workspace, FolderLock lock) {}

    /** A server that names no workspace may only be wanted for solving, and must start beside another or with no data folder. */
    private Claimed claim() {
        if (workspace != null) {
            return claim(Workspace.open(workspace, clock));
        }
        try {
            return claim(Workspace.open(DataFolder.defaultWorkspace(), clock));
        } catch (WorkspaceException unavailable) {
            if (unavailable.reason() != WorkspaceException.Reason.CONFLICT
                    && Workspace.existsIn(DataFolder.defaultWorkspace())) {
                throw unavailable;
            }
            console.err()
                    .println("Warning: " + unavailable.getMessage()
                            + " This server has an empty workspace in a temporary folder.");
            try {
                return claim(Workspace.temporary(clock));
            } catch (IOException noRoom) {
                throw unavailable;
            }
        }
    }

    private static Claimed claim(Workspace opened) {
        return new Claimed(opened, opened.lockForServer());
    }
}

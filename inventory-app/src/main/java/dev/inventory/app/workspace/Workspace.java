package dev.inventory.app.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.temporal.ChronoUnit;

/** An open workspace. It holds no connection or lock of its own, so it needs no closing. Thread-safe. */
public final class Workspace {
    static final String DATABASE = "workspace.sqlite";

    private final Path folder;
    private final Database database;
    private final Clock clock;

    private final boolean temporary;

    private Workspace(Path folder, Clock clock, boolean temporary) {
        this.temporary = temporary;
        this.folder = folder;
        this.clock = clock;
        database = new Database(folder.resolve(DATABASE));
        Migrations.apply(database, folder.resolve(DATABASE), Migrations.SCRIPTS);
    }

    /** Opens a workspace, after making or migrating it if need be. A new folder is its user's alone. */
    public static Workspace open(Path folder, Clock clock) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
            return new Workspace(folder.toRealPath(), clock, false);
        } catch (IOException failure) {
            throw WorkspaceException.cannotWrite(folder, failure);
        }
    }

    /** Opens an empty one that will not be found again. */
    public static Workspace temporary(Clock clock) throws IOException {
        return new Workspace(Files.createTempDirectory("inventory-workspace").toRealPath(), clock, true);
    }

    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(DATABASE));
    }

    public Path folder() {
        return folder;
    }

    public boolean isTemporary() {
        return temporary;
    }

    /** Claims it for one server. */
    public FolderLock lockForServer() {
        try {
            return FolderLock.attempt(folder.resolve("server.lock"))
                    .orElseThrow(() -> WorkspaceException.conflict("Another server is using the workspace " + folder
                            + ". Use that one, stop it, or give another --workspace."));
        } catch (IOException failure) {
            throw WorkspaceException.cannotWrite(folder, failure);
        }
    }

    /** Starts a run, once any other has ended: the server's or a scheduler's. */
    public RunWriter startRun() {
        try {
            return new RunWriter(database, FolderLock.await(folder.resolve("run.lock")), clock);
        } catch (IOException failure) {
            throw WorkspaceException.cannotWrite(folder, failure);
        }
    }

    public FileStore files() {
        return new FileStore(folder, clock);
    }

    public SetupStore setup() {
        return new SetupStore(database);
    }

    public RunStore runs() {
        return new RunStore(database);
    }

    public ItemStore items() {
        return new ItemStore(database);
    }

    public ReviewStore review() {
        return new ReviewStore(database);
    }

    public AdjustmentStore adjustments() {
        return new AdjustmentStore(database, clock);
    }

    public OrderStore orders() {
        return new OrderStore(database, clock);
    }

    public OutcomeStore outcomes() {
        return new OutcomeStore(database);
    }

    static String now(Clock clock) {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS).toString();
    }
}

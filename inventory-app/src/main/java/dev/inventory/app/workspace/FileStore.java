package dev.inventory.app.workspace;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** The copies of the user's files. Each is in a folder named for its content, and never changes, so every run keeps its own. */
public final class FileStore {
    private static final int DIGEST_LENGTH = 24;

    private final Path workspace;
    private final Path root;
    private final Clock clock;

    /** What a file is to hold. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    FileStore(Path workspace, Clock clock) {
        this.workspace = workspace;
        this.clock = clock;
        root = workspace.resolve("files");
    }

    /** Copies a file in. It is whole and on the disk before anything can refer to it. */
    public StoredFile add(String name, Content content) {
        Path draft = root.resolve(UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(root);
            StoredFile stored = copy(name, content, draft);
            Path target = pathOf(stored);
            Path folder = Files.createDirectories(Objects.requireNonNull(target.getParent()));
            if (!Files.exists(target)) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
            for (Path each : List.of(folder, root, workspace)) {
                sync(each);
            }
            return stored;
        } catch (IOException failure) {
            throw WorkspaceException.cannotWrite(workspace, failure);
        } finally {
            var unused = draft.toFile().delete();
        }
    }

    public Path pathOf(StoredFile file) {
        return root.resolve(file.digest()).resolve(file.name());
    }

    private StoredFile copy(String name, Content content, Path draft) throws IOException {
        try (var channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            var out = new HashingOutputStream(Hashing.sha256(), Channels.newOutputStream(channel));
            content.writeTo(out);
            channel.force(false);
            return new StoredFile(
                    "",
                    name,
                    out.hash().toString().substring(0, DIGEST_LENGTH),
                    channel.size(),
                    List.of(),
                    Workspace.now(clock));
        }
    }

    /** Makes a folder's entries last through a power cut. Windows cannot open a folder, and does not need this. */
    private static void sync(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (var channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }
}

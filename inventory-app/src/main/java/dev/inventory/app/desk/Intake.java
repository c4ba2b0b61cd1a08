package dev.inventory.app.desk;

import com.google.common.collect.Sets;
import dev.inventory.api.Require;
import dev.inventory.app.workspace.FileStore;
import dev.inventory.app.workspace.Setup;
import dev.inventory.app.workspace.StoredFile;
import dev.inventory.app.workspace.WorkspaceException;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.layout.FileKinds;
import dev.inventory.io.plan.SettingsFile;
import dev.inventory.io.table.TableOptions;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes files into a set-up. A new export replaces last week's, and any other file is added. */
public final class Intake {
    /** Files of one kind are the same export if this share of their headings is the same. */
    private static final double ALIKE = 0.75;

    private final FileKinds kinds;
    private final Copier copier;

    @Inject
    Intake(FileKinds kinds, Copier copier) {
        this.kinds = kinds;
        this.copier = copier;
    }

    /** Returns a set-up with files whose kinds are not given. A settings file among them gives its settings. */
    public Setup drop(FileStore store, Setup setup, List<Path> paths) {
        Map<Boolean, List<Path>> settings = paths.stream()
                .collect(Collectors.partitioningBy(path -> nameOf(path).matches("(?i).*\\.ya?ml")));
        PlanRequest named = settings.getOrDefault(true, List.of()).stream()
                .map(SettingsFile::read)
                .reduce(PlanRequest.EMPTY, PlanRequest::overriddenBy);
        if (!named.queries().isEmpty()) {
            throw new UnusableException(
                    "The settings file has a query, which the server never runs. Give it to inventory plan --workspace, or send that table as a file.");
        }
        List<StoredFile> added = new ArrayList<>();
        for (Path path : settings.getOrDefault(false, List.of())) {
            StoredFile file = copier.copy(store, path, PlanRequest.EMPTY);
            List<FileKinds.Found> found = kinds.of(store.pathOf(file), TableOptions.of(setup.request()));
            List<String> headings = found.isEmpty() ? List.of() : found.get(0).headings();
            List<String> known = Stream.concat(kindsNamed(named, file), kindsBefore(setup, file, headings))
                    .limit(1)
                    .toList();
            if (found.size() > 1 || (known.isEmpty() && !found.isEmpty())) {
                found.forEach(each -> added.add(file.as(each.kind().key(), each.headings())));
            } else {
                added.add(file.as(known.isEmpty() ? "" : known.get(0), headings));
            }
        }
        return merge(setup, added, named);
    }

    /** Returns a set-up with the files and the settings of a request. */
    Setup take(FileStore store, Setup setup, PlanRequest request) {
        List<StoredFile> added = new ArrayList<>();
        for (Setting setting : request.settings()) {
            for (String path : Setup.isInput(setting) ? request.values(setting) : List.<String>of()) {
                StoredFile file = copier.copy(store, Path.of(path), request);
                List<FileKinds.Found> found = kinds.of(store.pathOf(file), TableOptions.of(request));
                added.add(file.as(
                        setting.key(),
                        found.stream()
                                .filter(each -> found.size() == 1 || each.kind() == setting)
                                .flatMap(each -> each.headings().stream())
                                .toList()));
            }
        }
        return merge(setup, added, request);
    }

    /** Returns a set-up in which a file is of another kind, or with null is gone. One that it displaces is kept unused. */
    public static Setup reassign(Setup setup, int index, @Nullable String kind) {
        if (index < 0 || index >= setup.files().size()) {
            throw WorkspaceException.notFound("There is no file " + index + " in the set-up.");
        }
        List<StoredFile> files = new ArrayList<>(setup.files());
        StoredFile file = files.remove(index);
        if (kind != null) {
            if (!kind.isEmpty() && !inputs().contains(kind)) {
                throw Require.unknown("kind", kind, "a kind of file", inputs());
            }
            files.replaceAll(
                    other -> other.kind().equals(kind) && isSingle(kind) ? other.as("", other.headings()) : other);
            files.add(index, file.as(kind, file.headings()));
        }
        return setup.withFiles(files);
    }

    /** Returns the kinds of file. */
    public static List<String> inputs() {
        return Arrays.stream(Setting.values())
                .filter(Setup::isInput)
                .map(Setting::key)
                .toList();
    }

    private static Setup merge(Setup setup, List<StoredFile> added, PlanRequest settings) {
        List<StoredFile> files = new ArrayList<>(setup.files());
        Set<Integer> taken = new HashSet<>();
        for (StoredFile file : added) {
            int index = IntStream.range(0, files.size())
                    .filter(each ->
                            files.get(each).kind().equals(file.kind()) && likeness(files.get(each), file) >= ALIKE)
                    .filter(each -> isSingle(file.kind()) || !taken.contains(each))
                    .boxed()
                    .max(Comparator.comparingDouble(each -> likeness(files.get(each), file)))
                    .orElse(files.size());
            if (index == files.size()) {
                files.add(file);
            } else if (taken.contains(index)) {
                // Two files that came together are of a kind that has only one, so the user must choose.
                files.add(file.as("", file.headings()));
            } else if (!files.get(index).digest().equals(file.digest())) {
                files.set(index, file);
            }
            taken.add(index);
        }
        // Of two files the later stands, and an older count of the stock must not.
        Set<String> fresh = added.stream().map(StoredFile::digest).collect(Collectors.toSet());
        if (files.stream().anyMatch(file -> file.hasStock() && !fresh.contains(file.digest()))) {
            files.sort(Comparator.comparing(file -> file.hasStock() && fresh.contains(file.digest())));
        }
        // The day of the order belongs to the sales that it was given with.
        PlanRequest kept = setup.withFiles(files).digests(Setting.HISTORY).equals(setup.digests(Setting.HISTORY))
                ? setup.request()
                : setup.request().with(Setting.TODAY, List.of());
        return setup.withFiles(files).withSettings(kept.overriddenBy(settings));
    }

    /** Returns 1 or more for a file that is surely a later export of another of its kind. */
    private static double likeness(StoredFile old, StoredFile file) {
        if (isSingle(file.kind())) {
            return 1;
        }
        Set<String> own = Set.copyOf(file.headings());
        Set<String> others = Set.copyOf(old.headings());
        double shared =
                (double) Sets.intersection(own, others).size() / Math.max(1, Math.max(own.size(), others.size()));
        // A name may be only a date, or have lost its letters in an upload.
        return stem(file).isEmpty()
                ? shared
                : shared + (old.name().equals(file.name()) ? 1 : stem(old).equals(stem(file)) ? ALIKE : 0);
    }

    /** The user may have corrected last week's guess. */
    private static Stream<String> kindsBefore(Setup setup, StoredFile file, List<String> headings) {
        return setup.files().stream()
                .filter(old -> !old.kind().isEmpty() && stem(old).equals(stem(file)))
                .filter(old -> headings.isEmpty()
                        || old.headings().isEmpty()
                        || old.headings().equals(headings))
                .sorted(Comparator.comparing(old -> !old.name().equals(file.name())))
                .map(StoredFile::kind);
    }

    private static Stream<String> kindsNamed(PlanRequest request, StoredFile file) {
        return request.settings().stream()
                .filter(Setup::isInput)
                .filter(setting -> request.values(setting).stream()
                        .anyMatch(path -> nameOf(Path.of(path)).equals(file.name())))
                .map(Setting::key);
    }

    /** Returns a file's name without its dates, numbers and extension. */
    private static String stem(StoredFile file) {
        return file.name().toLowerCase(Locale.ROOT).replaceAll("(\\.[a-z]+)+$|\\P{L}", "");
    }

    private static boolean isSingle(String kind) {
        return Setting.withKey(kind).filter(setting -> !setting.isRepeatable()).isPresent();
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}

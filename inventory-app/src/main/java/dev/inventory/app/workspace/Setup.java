package dev.inventory.app.workspace;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The files and settings that the next plan is made from.
 *
 * @param version rises with each change that is saved
 * @param settings the values of each setting that is not a file, by its key
 */
public record Setup(long version, List<StoredFile> files, Map<String, List<String>> settings) {
    /** The settings of the purchase orders, which no plan depends on. */
    private static final Set<Setting> OF_ORDERS = Set.of(Setting.COMPANY, Setting.WAREHOUSE, Setting.LOCATION);

    /** Returns whether a workspace keeps a setting's value. */
    public static boolean keeps(Setting setting) {
        return setting.form() != Setting.Form.FILE
                && (plans(setting) || setting.scope() == Setting.Scope.BACKTEST || OF_ORDERS.contains(setting));
    }

    /** Returns whether a setting names a file that a plan reads. */
    public static boolean isInput(Setting setting) {
        return setting.form() == Setting.Form.FILE && plans(setting);
    }

    /** Returns the settings, without the files. */
    public PlanRequest request() {
        PlanRequest request = PlanRequest.EMPTY;
        for (Setting setting : Setting.values()) {
            request = request.with(setting, settings.getOrDefault(setting.key(), List.of()));
        }
        return request;
    }

    /** Returns the settings with the files. */
    public PlanRequest request(FileStore store) {
        PlanRequest request = request();
        for (Setting setting : Setting.values()) {
            if (isInput(setting)) {
                request = request.with(
                        setting,
                        files.stream()
                                .filter(file -> file.kind().equals(setting.key()))
                                .map(file -> store.pathOf(file).toString())
                                .toList());
            }
        }
        return request;
    }

    /** Returns the digests of the files that a setting names. */
    public List<String> digests(Setting kind) {
        return files.stream()
                .filter(file -> file.kind().equals(kind.key()))
                .map(StoredFile::digest)
                .toList();
    }

    /** Returns the digests of the files that give the stock on hand. */
    public List<String> stockDigests() {
        return files.stream()
                .filter(StoredFile::hasStock)
                .map(StoredFile::digest)
                .toList();
    }

    public Setup withFiles(List<StoredFile> others) {
        return new Setup(version, List.copyOf(others), settings);
    }

    /** Returns it with those of a request's settings that are kept, in place of its own. */
    public Setup withSettings(PlanRequest request) {
        Map<String, List<String>> kept = new TreeMap<>();
        request.settings().stream()
                .filter(Setup::keeps)
                .forEach(setting -> kept.put(setting.key(), request.values(setting)));
        return new Setup(version, files, kept);
    }

    /** Returns whether another gives the same plan. */
    boolean plansLike(Setup other) {
        return files.equals(other.files)
                && Arrays.stream(Setting.values())
                        .filter(Setup::plans)
                        .allMatch(setting ->
                                Objects.equals(settings.get(setting.key()), other.settings.get(setting.key())));
    }

    private static boolean plans(Setting setting) {
        return setting.scope() == Setting.Scope.READING || setting.scope() == Setting.Scope.PLANNING;
    }
}

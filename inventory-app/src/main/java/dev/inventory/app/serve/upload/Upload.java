package dev.inventory.app.serve.upload;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.plan.SettingsFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files and fields of an upload. Each is the setting of the same name. A setting that names a file can only be sent
 * as that file, so nothing else on the server can be read or written.
 *
 * @param folder where the files are, and where results may go
 */
public record Upload(Path folder, Map<String, List<Path>> files, Map<String, List<String>> fields) {
    private static final DiagnosticType FILE_NOT_SENT = DiagnosticType.error(
            "file-not-sent", "The settings name a file for {place}, which was not sent.", "Send it too.");

    private static final String SETTINGS_FILE = "settings";

    private static final Set<Setting.Scope> SCOPES =
            Set.of(Setting.Scope.READING, Setting.Scope.PLANNING, Setting.Scope.BACKTEST);

    /** The fields that only a request for purchase orders takes. */
    public static final List<Setting> OF_ORDERS =
            List.of(Setting.EXPORT, Setting.LOCATION, Setting.WAREHOUSE, Setting.COMPANY);

    /** The part for files whose kinds the server is to tell. */
    public static final String UNSORTED = "files";

    /** The names of the parts that are files. */
    public static final List<String> FILES = Stream.concat(
                    allowed().filter(Upload::isFile).map(Setting::key), Stream.of(SETTINGS_FILE))
            .toList();

    /** Returns the settings that may be sent as fields. */
    public static List<Setting> fieldSettings() {
        return allowed().filter(setting -> !isFile(setting)).toList();
    }

    /** Refuses any field that is neither a setting that the route uses nor one of its own. */
    public void allow(boolean backtest, String... own) {
        List<String> known = Stream.concat(
                        fieldSettings().stream()
                                .filter(setting -> backtest || setting.scope() != Setting.Scope.BACKTEST)
                                .map(Setting::key),
                        Stream.of(own))
                .toList();
        for (String name : fields.keySet()) {
            if (!known.contains(name)) {
                throw Refusal.unknown(name, "a field", known);
            }
        }
    }

    /** Returns the request, or throws {@link UnusableException}. Of a settings file, only what could be a field counts. */
    public PlanRequest request() {
        PlanRequest saved =
                sent(SETTINGS_FILE).stream().findFirst().map(SettingsFile::read).orElse(PlanRequest.EMPTY);
        PlanRequest fromFile = PlanRequest.EMPTY;
        PlanRequest sent = PlanRequest.EMPTY;
        for (Setting setting : allowed().toList()) {
            List<String> paths =
                    sent(setting.key()).stream().map(Path::toString).toList();
            if (!isFile(setting)) {
                fromFile = fromFile.with(setting, saved.values(setting));
                sent = sent.withTyped(setting, fields.getOrDefault(setting.key(), List.of()));
            } else if (paths.size() >= saved.values(setting).size()) {
                sent = sent.with(setting, paths);
            } else {
                throw new Refusal(400, setting.key(), FILE_NOT_SENT.at(setting.place()));
            }
        }
        for (Setting setting : OF_ORDERS) {
            sent = sent.withTyped(setting, fields.getOrDefault(setting.key(), List.of()));
        }
        return fromFile.overriddenBy(sent);
    }

    /** Blames the first field that a failure mentions, or else the file that it is in. */
    public Refusal refusal(UnusableException failure) {
        Diagnostic diagnostic = failure.diagnostic();
        if (diagnostic
                .place()
                .file()
                .filter(file -> file.startsWith(folder.toString()))
                .isPresent()) {
            // The server's own folder failed, which is no fault of the client's and none of its business.
            throw new IllegalStateException(failure);
        }
        Stream<String> mentioned = diagnostic.settings().stream()
                .filter(name -> Setting.withKey(name)
                        .filter(setting -> fieldSettings().contains(setting) || OF_ORDERS.contains(setting))
                        .isPresent());
        Stream<String> holding = FILES.stream()
                .filter(name -> sent(name).stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .anyMatch(diagnostic.place().file().orElse("")::equals));
        return new Refusal(
                400, Stream.concat(mentioned, holding).findFirst().orElse(Setting.HISTORY.key()), diagnostic);
    }

    public List<Path> sent(String name) {
        return files.getOrDefault(name, List.of());
    }

    private static Stream<Setting> allowed() {
        return Arrays.stream(Setting.values()).filter(setting -> SCOPES.contains(setting.scope()));
    }

    private static boolean isFile(Setting setting) {
        return setting.form() == Setting.Form.FILE;
    }
}

package dev.inventory.app.workspace;

import java.nio.file.Path;
import java.util.Map;

/** Where each system keeps a user's application data. */
public final class DataFolder {
    private DataFolder() {}

    /** Returns the workspace that is used when none is named. */
    public static Path defaultWorkspace() {
        return defaultWorkspace(
                System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
    }

    static Path defaultWorkspace(String system, Map<String, String> environment, Path home) {
        boolean windows = system.startsWith("Windows");
        Path usual = home.resolve(
                windows ? "AppData/Local" : system.startsWith("Mac") ? "Library/Application Support" : ".local/share");
        // The XDG specification says to ignore a relative path.
        Path named = Path.of(environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_DATA_HOME", ""));
        return (named.isAbsolute() ? named : usual).resolve("inventory").resolve("workspace");
    }
}

package dev.inventory.api.diagnostic;

/** What a front end calls the settings that a diagnostic mentions: flags on a command line, labels on a page. */
@FunctionalInterface
public interface SettingNames {
    /** Names each as a flag: {@code --decimal comma}. */
    SettingNames FLAGS = (setting, value) -> "--" + setting + (value.isEmpty() ? "" : " " + value);

    /**
     * Returns the words for a setting.
     *
     * @param setting its name in a settings file, such as {@code lead-time}
     * @param value the value that is suggested for it, or empty
     */
    String name(String setting, String value);
}

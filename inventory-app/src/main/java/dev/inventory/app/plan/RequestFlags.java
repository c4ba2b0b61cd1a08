package dev.inventory.app.plan;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.plan.SettingsFile;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Offers the settings as a command's flags, and makes the request from those that were given. */
public final class RequestFlags {
    private final Map<Setting, ArgSpec> flags = new EnumMap<>(Setting.class);
    private final OptionSpec settingsFile =
            fileOption("--settings", "A YAML file with these flags' names as its keys. A flag overrides it.");
    private final OptionSpec saveTo =
            fileOption("--save-settings", "Write this run's settings, with what was detected, for --settings.");

    private final PlanRequest defaults;

    public RequestFlags() {
        this(PlanRequest.EMPTY);
    }

    /** Takes what holds unless a settings file or a flag says otherwise. */
    public RequestFlags(PlanRequest defaults) {
        this.defaults = defaults;
    }

    /** Adds the flags that every command on a catalogue has, and those of the given scopes. */
    public void addTo(CommandSpec command, Setting.Scope... own) {
        Set<Setting.Scope> scopes = EnumSet.of(Setting.Scope.READING, Setting.Scope.PLANNING, Setting.Scope.MACHINE);
        scopes.addAll(List.of(own));
        command.addOption(settingsFile).addOption(saveTo);
        for (Setting setting : Setting.values()) {
            if (scopes.contains(setting.scope())) {
                ArgSpec flag = setting == Setting.HISTORY ? positional(setting) : option(setting, flags.size());
                flags.put(setting, flag);
                command.add(flag);
            }
        }
    }

    /** Returns the settings file's request, if there is one, with the flags over it. */
    public PlanRequest request() {
        PlanRequest typed = PlanRequest.EMPTY;
        for (var flag : flags.entrySet()) {
            typed = typed.withTyped(flag.getKey(), given(flag.getValue()));
        }
        return defaults.overriddenBy(settingsFile().map(SettingsFile::read).orElse(PlanRequest.EMPTY))
                .overriddenBy(typed);
    }

    Optional<Path> settingsFile() {
        return Optional.ofNullable(settingsFile.getValue());
    }

    /** Returns whether a setting's value is the settings file's, so that the user never typed it. */
    boolean isFromFile(Setting setting) {
        ArgSpec flag = flags.get(setting);
        return flag != null && given(flag).isEmpty() && request().has(setting);
    }

    boolean isTyped(Setting setting) {
        ArgSpec flag = flags.get(setting);
        return flag != null && !given(flag).isEmpty();
    }

    Optional<Path> saveTo() {
        return Optional.ofNullable(saveTo.getValue());
    }

    private static List<String> given(ArgSpec flag) {
        if (flag.typedValues().isEmpty()) {
            return List.of();
        }
        Object value = flag.getValue();
        return value instanceof List<?> many
                ? many.stream().map(String::valueOf).toList()
                : List.of(value.toString());
    }

    private static ArgSpec positional(Setting setting) {
        return PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(Path.class)
                .paramLabel(setting.label())
                .description(setting.description())
                .build();
    }

    private static ArgSpec option(Setting setting, int order) {
        String name = "--" + setting.key();
        OptionSpec.Builder option = (setting == Setting.OUTPUT
                        ? OptionSpec.builder("-o", name)
                        : OptionSpec.builder(name))
                .order(order)
                .description(setting.description());
        if (setting.form() == Setting.Form.SWITCH) {
            return option.type(boolean.class).initialValue(false).build();
        }
        // The shell's completion offers file names for a path.
        Class<?> value = setting.form() == Setting.Form.FILE ? Path.class : String.class;
        return option.paramLabel(setting.label())
                .type(setting.isRepeatable() ? List.class : value)
                .auxiliaryTypes(value)
                .build();
    }

    private static OptionSpec fileOption(String name, String description) {
        return OptionSpec.builder(name)
                .type(Path.class)
                .paramLabel("FILE")
                .order(0)
                .description(description)
                .build();
    }
}

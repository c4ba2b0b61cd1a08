package dev.inventory.api.diagnostic;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Something that a user should know about an input or a result. Programs go by its {@link #code}, {@link #place} and
 * {@link #values}, which later releases keep. Its sentences may be reworded, and so may a value that is a phrase of ours. Immutable; made by a {@link DiagnosticType}.
 */
public final class Diagnostic implements Serializable {
    private static final long serialVersionUID = 1L;

    private final DiagnosticType type;
    private final Place place;

    @SuppressWarnings("serial") // The type makes a LinkedHashMap of serializable values.
    private final Map<String, Object> values;

    Diagnostic(DiagnosticType type, Place place, Map<String, Object> values) {
        this.type = type;
        this.place = place;
        this.values = values;
    }

    /** Returns what kind it is, such as {@code no-sales}. */
    public String code() {
        return type.code();
    }

    /** Returns how much it matters. */
    public Severity severity() {
        return type.severity();
    }

    /** Returns where it applies. */
    public Place place() {
        return place;
    }

    /** Returns its facts by name. Each is a string, a number, a place, another diagnostic, or a list of those. */
    public Map<String, Object> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Returns this diagnostic as one about the item with the given key. */
    public Diagnostic forItem(List<String> key) {
        return new Diagnostic(type, place.withItem(key), values);
    }

    /** Returns the names of the settings that it mentions, in that order. */
    public List<String> settings() {
        Set<String> mentioned = new LinkedHashSet<>();
        var unused = message((setting, value) -> {
            mentioned.add(setting);
            return setting;
        });
        return List.copyOf(mentioned);
    }

    /** Returns what to do about it, which is empty if nothing need be done. */
    public String remedy(SettingNames names) {
        return type.remedy.fill(place, values, names);
    }

    /** Returns the problem and then the remedy, in whole sentences. */
    public String message(SettingNames names) {
        String problem = type.problem.fill(place, values, names);
        String remedy = remedy(names);
        return remedy.isEmpty() ? problem : problem + " " + remedy;
    }

    /** Returns the message as the command line gives it. */
    public String message() {
        return message(SettingNames.FLAGS);
    }

    /** Returns the messages of several diagnostics as one paragraph. */
    public static String join(List<Diagnostic> diagnostics, SettingNames names) {
        var paragraph = new StringJoiner(" ");
        diagnostics.forEach(diagnostic -> paragraph.add(diagnostic.message(names)));
        return paragraph.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && code().equals(that.code())
                && severity() == that.severity()
                && place.equals(that.place)
                && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code(), place, values);
    }

    @Override
    public String toString() {
        return code() + ": " + message();
    }
}

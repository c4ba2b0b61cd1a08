package dev.inventory.io.table;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What was found while reading a request's files: diagnostics, and the conventions that they keep. Not thread-safe. */
public final class ReadingLog {
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final List<Diagnostic> ofEveryItem = new ArrayList<>();

    private final Map<Setting, Map<Place, Set<Optional<String>>>> conventions = new EnumMap<>(Setting.class);

    public void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    /** Adds a warning that puts every order in doubt, and so belongs in every row too. */
    public void addToEveryItem(Diagnostic warning) {
        add(warning);
        ofEveryItem.add(warning);
    }

    public List<Diagnostic> ofEveryItem() {
        return Collections.unmodifiableList(ofEveryItem);
    }

    /** Returns the diagnostics, with the warnings last. */
    public List<Diagnostic> diagnostics() {
        return diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList();
    }

    /** Records that a file depends on a convention, whether or not its cells show which. */
    void dependsOn(Setting setting, Place file) {
        var unused = choices(setting, file);
    }

    /** Records that some cells show a convention, such as a decimal comma. */
    void shown(Setting setting, Place file, Enum<?> choice) {
        choices(setting, file).add(Optional.of(choice.name()));
    }

    /** Records that a convention was guessed, which must not be saved as if it were known. */
    void guessed(Setting setting, Place file) {
        choices(setting, file).add(Optional.empty());
    }

    /** Returns the conventions that every file shows alike. One file's would otherwise settle next week's doubt in another. */
    public PlanRequest conventions() {
        PlanRequest agreed = PlanRequest.EMPTY;
        for (var seen : conventions.entrySet()) {
            Set<Set<Optional<String>>> byFile = Set.copyOf(seen.getValue().values());
            Set<Optional<String>> choices = byFile.iterator().next();
            if (byFile.size() == 1 && choices.size() == 1) {
                agreed = agreed.with(
                        seen.getKey(),
                        choices.stream().flatMap(Optional::stream).toList());
            }
        }
        return agreed;
    }

    private Set<Optional<String>> choices(Setting setting, Place file) {
        return conventions
                .computeIfAbsent(setting, unused -> new HashMap<>())
                .computeIfAbsent(file, unused -> new HashSet<>());
    }
}

package dev.inventory.io.history;

import com.google.common.hash.Hashing;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds keys that repeat, or that differ only by case or spaces, in eight bytes an item. A first pass keeps a hash of
 * each key. Only if two are equal does a second pass look at the keys themselves, so a collision misleads no one.
 */
final class DuplicateKeys {
    private static final DiagnosticType SIMILAR_KEY = DiagnosticType.warning(
            "similar-key", "The key {key:quoted} differs only by case or spaces, and is planned apart.", "");
    private static final DiagnosticType REPEATED_KEYS = DiagnosticType.warning(
            "repeated-keys", "{place} repeats {count:#key}: {keys:quoted}. Those rows are not planned.", "");
    private static final DiagnosticType PAIR = DiagnosticType.note("key-pair", "{key:quoted} and {others:quoted}", "");
    private static final DiagnosticType SIMILAR_KEYS = DiagnosticType.warning(
            "similar-keys",
            "{place} has keys that differ only by case or spaces, which are planned as separate items: {keys}.",
            "");

    /** One key and where it stands. */
    record Occurrence(List<String> key, long line) {}

    private static final int LINES_KEPT = 5;

    private long[] hashes = new long[1024];
    private int count;
    private final Map<String, Map<String, List<Long>>> linesBySpelling = new LinkedHashMap<>();

    void add(List<String> key) {
        if (count == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * count);
        }
        hashes[count++] = hash(key);
    }

    /** Ends the first pass, and makes the second if it is needed. */
    void finish(Supplier<Stream<Occurrence>> again) {
        long[] all = hashes;
        hashes = new long[0];
        Arrays.sort(all, 0, count);
        long[] shared = IntStream.range(1, count)
                .filter(i -> all[i] == all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
        if (shared.length > 0) {
            try (Stream<Occurrence> occurrences = again.get()) {
                occurrences
                        .filter(seen -> !Keys.isBlank(seen.key()) && Arrays.binarySearch(shared, hash(seen.key())) >= 0)
                        .forEach(this::keep);
            }
        }
    }

    int count() {
        return count;
    }

    /** Returns the keys that stand on more than one line. */
    List<String> repeated() {
        return linesBySpelling.values().stream()
                .flatMap(spellings -> spellings.entrySet().stream())
                .filter(spelling -> spelling.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the first few lines of a key that repeats; else one line or none. */
    List<Long> lines(List<String> key) {
        return spellingsOf(key).getOrDefault(Keys.join(key), List.of());
    }

    /** Returns a warning for an item whose key is nearly another's. */
    Optional<Diagnostic> warning(List<String> key) {
        return spellingsOf(key).keySet().stream()
                .filter(other -> !other.equals(Keys.join(key)))
                .findFirst()
                .map(other -> SIMILAR_KEY.of(Keys.display(other)));
    }

    void report(Table table) {
        List<String> repeated = repeated();
        if (!repeated.isEmpty()) {
            table.log()
                    .add(REPEATED_KEYS.at(
                            table.place(),
                            repeated.size(),
                            repeated.stream().map(Keys::display).toList()));
        }
        List<Diagnostic> alike = linesBySpelling.values().stream()
                .filter(spellings -> spellings.size() > 1)
                .map(spellings -> spellings.keySet().stream().map(Keys::display).toList())
                .map(keys -> PAIR.of(keys.get(0), keys.subList(1, keys.size())))
                .toList();
        if (!alike.isEmpty()) {
            table.log().add(SIMILAR_KEYS.at(table.place(), alike));
        }
    }

    private Map<String, List<Long>> spellingsOf(List<String> key) {
        return linesBySpelling.isEmpty() ? Map.of() : linesBySpelling.getOrDefault(Keys.fold(Keys.join(key)), Map.of());
    }

    private void keep(Occurrence seen) {
        String joined = Keys.join(seen.key());
        List<Long> lines = linesBySpelling
                .computeIfAbsent(Keys.fold(joined), unused -> new LinkedHashMap<>(2))
                .computeIfAbsent(joined, unused -> new ArrayList<>(2));
        if (lines.size() < LINES_KEPT) {
            lines.add(seen.line());
        }
    }

    private static long hash(List<String> key) {
        return Hashing.murmur3_128()
                .hashUnencodedChars(Keys.fold(Keys.join(key)))
                .asLong();
    }
}

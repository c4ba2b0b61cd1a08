package dev.inventory.app.history;

import com.google.common.hash.Hashing;
import dev.inventory.app.run.Text;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds keys that repeat, or that differ only by case or spaces, in eight bytes an item. A first pass keeps a hash of
 * each key. Only if two are equal does a second pass look at the keys themselves, so a collision misleads no one.
 */
final class KeyCensus {
    /** One key and where it stands. */
    record Sighting(List<String> key, long line) {}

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
    void finish(Supplier<Stream<Sighting>> again) {
        long[] all = hashes;
        hashes = new long[0];
        Arrays.sort(all, 0, count);
        long[] shared = IntStream.range(1, count)
                .filter(i -> all[i] == all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
        if (shared.length > 0) {
            try (Stream<Sighting> sightings = again.get()) {
                sightings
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

    /** Returns a sentence for an item whose key is nearly another's. */
    Optional<String> caveat(List<String> key) {
        return spellingsOf(key).keySet().stream()
                .filter(other -> !other.equals(Keys.join(key)))
                .findFirst()
                .map(other -> "The key " + Keys.show(other) + " differs only by case or spaces, and is planned apart.");
    }

    void report(Table table) {
        List<String> repeated = repeated();
        if (!repeated.isEmpty()) {
            table.remarks()
                    .warn(table.name() + " repeats " + Text.count(repeated.size(), "key") + ": "
                            + Remarks.some(repeated.stream().map(Keys::show).toList())
                            + ". Those rows are not planned.");
        }
        List<String> alike = linesBySpelling.values().stream()
                .filter(spellings -> spellings.size() > 1)
                .map(spellings -> spellings.keySet().stream()
                        .limit(LINES_KEPT)
                        .map(Keys::show)
                        .collect(Collectors.joining(" and ")))
                .toList();
        if (!alike.isEmpty()) {
            table.remarks()
                    .warn(table.name()
                            + " has keys that differ only by case or spaces, which are planned as separate items: "
                            + Remarks.some(alike) + ".");
        }
    }

    private Map<String, List<Long>> spellingsOf(List<String> key) {
        return linesBySpelling.isEmpty() ? Map.of() : linesBySpelling.getOrDefault(Keys.fold(Keys.join(key)), Map.of());
    }

    private void keep(Sighting seen) {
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

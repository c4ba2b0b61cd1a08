package dev.inventory.app.explain;

import dev.inventory.io.UnusableException;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.run.PlanJob;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds items of a catalogue by key. */
final class ItemSearch {

    /** A misspelt key is compared with this many of the catalogue's. */
    private static final int KEYS_COMPARED = 20_000;

    private ItemSearch() {}

    /** Returns the entries with the given keys, in that order. The parts of a key are joined by commas. With locations, a product alone stands for each location that buys it. */
    static List<CatalogueEntry> find(PlanJob job, List<String> keys) {
        Map<String, List<CatalogueEntry>> found = new HashMap<>();
        List<String> others = new ArrayList<>();
        try (Stream<CatalogueEntry> entries = job.catalogue().entries()) {
            entries.forEach(entry -> {
                String key = String.join(",", entry.key());
                if (keys.contains(key)) {
                    found.putIfAbsent(key, List.of(entry));
                }
                product(job, entry)
                        .filter(keys::contains)
                        .ifPresent(product -> found.merge(
                                product,
                                List.of(entry),
                                (some, more) -> Stream.concat(some.stream(), more.stream())
                                        .toList()));
                if (others.size() < KEYS_COMPARED) {
                    others.add(key);
                }
            });
        }
        return keys.stream()
                .flatMap(key ->
                        Optional.ofNullable(found.get(key)).orElseThrow(() -> unknown(key, job, others)).stream())
                .toList();
    }

    private static Optional<String> product(PlanJob job, CatalogueEntry entry) {
        List<String> key = entry.key();
        return job.catalogue()
                .locations()
                .filter(tree -> tree.sourceName(key).isEmpty())
                .map(tree -> IntStream.range(0, key.size())
                        .filter(part -> part != tree.part())
                        .mapToObj(key::get)
                        .collect(Collectors.joining(",")));
    }

    private static UnusableException unknown(String key, PlanJob job, List<String> known) {
        String example = known.stream()
                .max(Comparator.comparingInt(other -> sharedStart(key, other)))
                .map(nearest -> ", such as \"" + nearest + "\"")
                .orElse("");
        return new UnusableException(
                "No item has the key \"" + key + "\". Give its " + String.join(",", job.keyNames()) + example + ".");
    }

    private static int sharedStart(String one, String other) {
        int length = 0;
        while (length < one.length() && one.regionMatches(true, length, other, length, 1)) {
            length++;
        }
        return length;
    }
}

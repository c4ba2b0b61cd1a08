package dev.inventory.io.catalogue;

import dev.inventory.io.location.LocationTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gathers a catalogue's entries by product and tree of locations. A catalogue too large for memory takes several passes. */
final class Networks {
    /** Bound: the share of the heap that a pass fills, and what a row takes besides its cells and for each of them. */
    private static final double HEAP_SHARE = 0.25;

    private static final int BYTES_A_ROW = 400;
    private static final int BYTES_A_CELL = 8;

    private final LocationTree tree;
    private final Supplier<Stream<CatalogueEntry>> entries;

    /** Each network's number of entries, in the order of its first. */
    private final Map<String, Integer> sizes = new LinkedHashMap<>();

    private final long mostEntries;

    /** {@code cells} are those that each entry holds on to. */
    Networks(LocationTree tree, Supplier<Stream<CatalogueEntry>> entries, int cells) {
        this(tree, entries, (long) (HEAP_SHARE
                * (double) Runtime.getRuntime().maxMemory()
                / (BYTES_A_ROW + (double) BYTES_A_CELL * cells)));
    }

    Networks(LocationTree tree, Supplier<Stream<CatalogueEntry>> entries, long mostEntries) {
        this.tree = tree;
        this.entries = entries;
        this.mostEntries = mostEntries;
        try (Stream<CatalogueEntry> all = entries.get()) {
            all.forEach(entry -> sizes.merge(tree.network(entry.key()), 1, Integer::sum));
        }
    }

    Stream<EntryGroup> all() {
        List<List<String>> passes = new ArrayList<>();
        long held = mostEntries;
        for (Map.Entry<String, Integer> network : sizes.entrySet()) {
            if (held + network.getValue() > mostEntries) {
                passes.add(new ArrayList<>());
                held = 0;
            }
            passes.get(passes.size() - 1).add(network.getKey());
            held += network.getValue();
        }
        return passes.stream().flatMap(this::gather);
    }

    EntryGroup around(CatalogueEntry entry) {
        return gather(List.of(tree.network(entry.key()))).findFirst().orElseGet(() -> EntryGroup.of(entry));
    }

    private Stream<EntryGroup> gather(List<String> networks) {
        Map<String, List<CatalogueEntry>> found = new LinkedHashMap<>();
        networks.forEach(network -> found.put(network, new ArrayList<>()));
        try (Stream<CatalogueEntry> all = entries.get()) {
            all.forEach(entry ->
                    Optional.ofNullable(found.get(tree.network(entry.key()))).ifPresent(members -> members.add(entry)));
        }
        return found.values().stream()
                .filter(members -> !members.isEmpty())
                .map(members -> EntryGroup.of(members, tree));
    }
}

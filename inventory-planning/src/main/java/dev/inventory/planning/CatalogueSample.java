package dev.inventory.planning;

import dev.inventory.api.forecast.History;
import dev.inventory.planning.item.ItemSpec;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A bounded sample of a catalogue: the items whose keys hash lowest. It is the same whatever the order in which items
 * are offered or parts are merged. Not thread-safe.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Valid on a class. Without it Javadoc fails on the hidden types.
public final class CatalogueSample implements Serializable {
    private static final long serialVersionUID = 2L;

    /** Long histories fill the sample sooner, which bounds its memory. */
    private static final long MOST_PERIODS = 3_000_000;

    private final int capacity;
    private final TreeMap<Rank, Item> chosen = new TreeMap<>();
    private long periods;
    /** The lowest rank for which there was no room. Nothing from it upwards is kept, whenever it comes. */
    private @Nullable Rank cutoff;

    CatalogueSample(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the most items that it keeps. With zero, there is no need to offer any. */
    public int capacity() {
        return capacity;
    }

    /** Returns whether an item with this key would be kept for now, so that the others need not be parsed. */
    public boolean wants(List<String> key) {
        return capacity > 0 && admits(Rank.of(key));
    }

    /** Offers an item. Of items that share a key, the first counts. One that is replaced is left to its successor. */
    public void offer(Item item) {
        if (wants(item.key()) && item.replacedBy().isEmpty()) {
            keep(Rank.of(item.key()), item);
        }
    }

    /** Adds the sample of another part of the catalogue to this one, and returns this one. */
    public CatalogueSample merge(CatalogueSample other) {
        if (other.cutoff != null && admits(other.cutoff)) {
            Rank lower = other.cutoff;
            while (!chosen.isEmpty() && chosen.lastKey().compareTo(lower) >= 0) {
                dropLast();
            }
            cutoff = lower;
        }
        other.chosen.forEach(this::keep);
        return this;
    }

    /** Returns the sample as it stood some periods ago. */
    CatalogueSample without(int lastPeriods) {
        var earlier = new CatalogueSample(capacity);
        chosen.forEach((rank, item) -> {
            History history = item.history();
            if (history.length() > lastPeriods) {
                earlier.keep(
                        rank,
                        item.toBuilder()
                                .history(history.first(history.length() - lastPeriods))
                                .adjustments(List.of())
                                .build());
            }
        });
        earlier.cutoff = cutoff;
        return earlier;
    }

    List<ItemSpec> items() {
        return chosen.values().stream().map(Item::spec).toList();
    }

    /** Returns the share of the catalogue that it is expected to hold, since the hashes are spread evenly. */
    double share() {
        return cutoff == null ? 1 : 0.5 + (double) cutoff.hash / 0x1p64;
    }

    private boolean admits(Rank rank) {
        return cutoff == null || rank.compareTo(cutoff) < 0;
    }

    private void keep(Rank rank, Item item) {
        if (admits(rank) && chosen.putIfAbsent(rank, item) == null) {
            periods += item.history().length();
            while (chosen.size() > capacity || periods > MOST_PERIODS) {
                dropLast();
            }
        }
    }

    private void dropLast() {
        Map.Entry<Rank, Item> last = chosen.pollLastEntry();
        periods -= last.getValue().history().length();
        cutoff = last.getKey();
    }

    private record Rank(long hash, String key) implements Comparable<Rank>, Serializable {
        static Rank of(List<String> key) {
            String joined = String.join("\u001f", key);
            long hash = 0;
            for (int i = 0; i < joined.length(); i++) {
                hash = (hash ^ joined.charAt(i)) * 0x9E3779B97F4A7C15L;
                hash ^= hash >>> 29;
            }
            return new Rank(hash, joined);
        }

        @Override
        public int compareTo(Rank other) {
            return hash == other.hash ? key.compareTo(other.key) : Long.compare(hash, other.hash);
        }
    }
}

package dev.inventory.io.purchasing;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.KeyJoin;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a file of lines says of each item that it has. Few items need be in it. Thread-safe once it is filled. */
final class LinesByItem<V> {

    private final Table table;
    private final KeyColumns key;

    /** By the key without its case and spaces, and then by its code as it is written. */
    private final Map<String, Map<String, V>> values = new LinkedHashMap<>();

    /** The spellings that some item has exactly, which are lent to no other. */
    private final Set<String> claimed = new HashSet<>();

    LinesByItem(Table table, KeyColumns key) {
        this.table = table;
        this.key = key;
    }

    /** Returns the value of a row's item, which starts as {@code fresh} makes it. */
    V of(Row row, Supplier<V> fresh) {
        String own = key.of(row);
        return values.computeIfAbsent(Keys.loose(own), unused -> new LinkedHashMap<>(2))
                .computeIfAbsent(Keys.codes(own), unused -> fresh.get());
    }

    /** Returns an item's values: one for each way in which the file spells its key. A spelling that is not its own gets a warning. */
    List<V> get(List<String> item, Consumer<Diagnostic> warnings) {
        String wanted = key.of(item);
        Map<String, V> spellings = new LinkedHashMap<>(values.getOrDefault(Keys.loose(wanted), Map.of()));
        spellings.keySet().removeIf(spelling -> claimed.contains(spelling) && !spelling.equals(Keys.codes(wanted)));
        spellings.keySet().stream()
                .filter(spelling -> !spelling.equals(Keys.codes(wanted)))
                .forEach(spelling -> warnings.accept(KeyJoin.respelled(table.place(), spelling)));
        return List.copyOf(spellings.values());
    }

    /** Gives the catalogue's items their own spellings, and returns the values that none of them has. */
    List<V> claim(Stream<List<String>> items) {
        Map<String, Map<String, V>> left = new LinkedHashMap<>(values);
        items.map(key::of).filter(own -> values.containsKey(Keys.loose(own))).forEach(own -> {
            left.remove(Keys.loose(own));
            claimed.add(Keys.codes(own));
        });
        return left.values().stream()
                .flatMap(spellings -> spellings.values().stream())
                .toList();
    }

    int size() {
        return values.values().stream().mapToInt(Map::size).sum();
    }
}

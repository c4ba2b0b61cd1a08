package dev.inventory.app.history;

import com.google.common.collect.Collections2;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a second file says about each item, joined to the history on the key. The file may have only some of the key's
 * columns, such as the product without the store. Thread-safe once it is {@linkplain #match matched}.
 */
public final class KeyedRows<V> {
    private static final class Slot<V> {
        final V value;
        boolean used;

        Slot(V value) {
            this.value = value;
        }
    }

    private final Table table;
    private final SalesHistory history;
    private final List<Integer> keyParts = new ArrayList<>();
    private final List<Integer> keyColumns = new ArrayList<>();
    private final Map<String, Slot<V>> slots = new LinkedHashMap<>();

    /** The history's keys that match only without case and spaces, and this file's spelling of each. */
    private final Map<String, String> respelled = new LinkedHashMap<>();

    /** Finds the key's columns by their headings, or by headings that mean the same. */
    public KeyedRows(Table table, SalesHistory history) {
        this.table = table;
        this.history = history;
        List<String> names = history.layout().keyNames();
        for (int part = 0; part < names.size(); part++) {
            OptionalInt column = columnLike(names.get(part), table, names);
            if (column.isPresent()) {
                keyParts.add(part);
                keyColumns.add(column.getAsInt());
            }
        }
        if (keyColumns.isEmpty()) {
            throw new UnusableException(table.name() + " has no column \"" + String.join("\" or \"", names)
                    + "\" to join on. Give its key column the same heading as the history's.");
        }
        List<String> own = keyColumns.stream().map(table.header()::get).toList();
        if (!own.equals(names)) {
            table.remarks().assume(table.name() + " is joined on " + String.join(", ", own) + ".");
        }
    }

    /** Returns whether a table has a column to join on. */
    public static boolean canJoin(Table table, List<String> keyNames) {
        return keyNames.stream()
                .anyMatch(name -> columnLike(name, table, keyNames).isPresent());
    }

    public List<Integer> keyColumns() {
        return List.copyOf(keyColumns);
    }

    /** Returns whether several items of the history may share a row. */
    public boolean isShared() {
        return keyParts.size() < history.layout().key().size();
    }

    /** Reads the table: each row goes with the value of its key, which starts as {@code fresh} makes it. */
    public void read(Supplier<V> fresh, BiConsumer<V, Row> add) {
        var asides = new Asides(table, keyColumns);
        asides.forEachItem(row -> add.accept(
                slots.computeIfAbsent(Keys.join(row.cells(keyColumns)), unused -> new Slot<>(fresh.get())).value, row));
        asides.report();
    }

    /** Compares the keys with the history's, and reports those that only one file has. */
    public void match() {
        Set<String> unlisted = new LinkedHashSet<>();
        try (Stream<SalesHistory.Entry> entries = history.entries()) {
            entries.map(entry -> shared(entry.key())).filter(key -> !use(key)).forEach(unlisted::add);
        }
        if (!unlisted.isEmpty()) {
            matchLoosely(unlisted);
        }
        List<String> unused = slots.entrySet().stream()
                .filter(slot -> !slot.getValue().used)
                .map(Map.Entry::getKey)
                .toList();
        String sales = history.layout().table().name();
        if (unused.size() == slots.size()) {
            throw new UnusableException("No key of " + table.name() + " (" + some(unused) + ") is in " + sales + " ("
                    + some(unlisted) + "). Write the keys alike, leading zeros included.");
        }
        report(respelled.keySet(), "of " + sales + " matched in " + table.name() + " only without case and spaces");
        report(unlisted, "of " + sales + " not in " + table.name());
        report(unused, "of " + table.name() + " not in " + sales + ", and so not planned");
    }

    public Optional<V> get(List<String> key) {
        String shared = shared(key);
        return Optional.ofNullable(slots.get(respelled.getOrDefault(shared, shared)))
                .map(slot -> slot.value);
    }

    /** Returns a sentence for an item that this file lacks, or spells another way. */
    public Optional<String> caveat(List<String> key) {
        if (get(key).isEmpty()) {
            return Optional.of("This item is not in " + table.name() + ".");
        }
        return Optional.ofNullable(respelled.get(shared(key)))
                .map(other -> "Joined to " + Keys.show(other) + " in " + table.name() + ".");
    }

    /** A row that an item has exactly is not lent to a second item, which would count its stock twice. */
    private void matchLoosely(Set<String> unlisted) {
        Map<String, List<String>> spare = slots.entrySet().stream()
                .filter(slot -> !slot.getValue().used)
                .map(Map.Entry::getKey)
                .collect(Collectors.groupingBy(Keys::fold));
        for (String key : unlisted) {
            List<String> alike = spare.remove(Keys.fold(key));
            if (alike != null && alike.size() == 1 && use(alike.get(0))) {
                respelled.put(key, alike.get(0));
            }
        }
        unlisted.removeAll(respelled.keySet());
    }

    private boolean use(String key) {
        Slot<V> slot = slots.get(key);
        if (slot != null) {
            slot.used = true;
        }
        return slot != null;
    }

    private String shared(List<String> key) {
        return Keys.join(isShared() ? keyParts.stream().map(key::get).toList() : key);
    }

    private void report(Collection<String> keys, String what) {
        if (!keys.isEmpty()) {
            table.remarks().warn(Text.count(keys.size(), "key") + " " + what + ": " + some(keys) + ".");
        }
    }

    private static String some(Collection<String> keys) {
        return Remarks.some(Collections2.transform(keys, Keys::show));
    }

    private static OptionalInt columnLike(String name, Table table, List<String> keyNames) {
        OptionalInt same = table.find(name);
        if (same.isPresent()) {
            return same;
        }
        Header header = Header.of(name);
        boolean isItem = keyNames.size() == 1 || Role.ITEMS.stream().anyMatch(role -> role.fits(header));
        List<Role> roles = isItem ? Role.ITEMS : List.of();
        Set<Header> taken = keyNames.stream().map(Header::of).collect(Collectors.toSet());
        List<Integer> alike = Role.surest(
                Role.LOCATION.fits(header) ? List.of(Role.LOCATION) : roles,
                table,
                i -> !taken.contains(table.meaning(i)));
        return alike.size() == 1 ? OptionalInt.of(alike.get(0)) : OptionalInt.empty();
    }
}

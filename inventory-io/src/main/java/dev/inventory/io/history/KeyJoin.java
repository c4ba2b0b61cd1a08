package dev.inventory.io.history;

import com.google.common.collect.Collections2;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a second file says about each item, joined to the history on the key. The file may have only some of the key's
 * columns, such as the product without the store. Thread-safe once it is {@linkplain #match matched}.
 */
public final class KeyJoin<V> {
    private static final DiagnosticType NO_JOIN_COLUMN = DiagnosticType.error(
            "no-join-column",
            "{place} has no column {headings:quoted} to join on.",
            "Give its key column the same heading as the history's.");
    private static final DiagnosticType JOINED_ON =
            DiagnosticType.note("joined-on", "{place} is joined on {headings}.", "");
    private static final DiagnosticType NO_COMMON_KEYS = DiagnosticType.error(
            "no-common-keys",
            "No key of {place} ({keys:quoted}) is in {history} ({historyKeys:quoted}).",
            "Write the keys alike, leading zeros included.");
    private static final DiagnosticType KEYS_RESPELLED = DiagnosticType.warning(
            "keys-respelled",
            "{count:#key} of {history} matched in {place} only without case and spaces: {keys:quoted}.",
            "");
    private static final DiagnosticType KEYS_NOT_LISTED =
            DiagnosticType.warning("keys-not-listed", "{count:#key} of {history} not in {place}: {keys:quoted}.", "");
    private static final DiagnosticType KEYS_NOT_SOLD = DiagnosticType.warning(
            "keys-not-sold", "{count:#key} of {place} not in {history}, and so not planned: {keys:quoted}.", "");
    private static final DiagnosticType ITEM_NOT_LISTED =
            DiagnosticType.warning("item-not-listed", "This item is not in {place}.", "");
    private static final DiagnosticType ITEM_RESPELLED =
            DiagnosticType.warning("item-respelled", "Joined to {key:quoted} in {place}.", "");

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

    /** Likewise for keys that are "[CODE] name" in one file and "CODE" in the other, which is no cause for doubt. */
    private final Map<String, String> byCode = new HashMap<>();

    /** Finds the key's columns by their headings, or by headings that mean the same. */
    public KeyJoin(Table table, SalesHistory history) {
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
            throw new UnusableException(NO_JOIN_COLUMN.at(table.place(), names));
        }
        List<String> own = keyColumns.stream().map(table.header()::get).toList();
        if (!own.equals(names)) {
            table.log().add(JOINED_ON.at(table.place(), own));
        }
    }

    /** Returns whether a table has a column to join on. */
    public static boolean canJoin(Table table, List<String> keyNames) {
        return keyNames.stream()
                .anyMatch(name -> columnLike(name, table, keyNames).isPresent());
    }

    /** Returns the warning for an item that a table lacks. */
    public static Diagnostic notListed(Place table) {
        return ITEM_NOT_LISTED.at(table);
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
        var nonDataRows = new NonDataRows(table, keyColumns);
        nonDataRows.forEachItem(row -> {
            if (!Keys.lacksItem(table, row, keyColumns)) {
                add.accept(
                        slots.computeIfAbsent(Keys.join(row.cells(keyColumns)), unused -> new Slot<>(fresh.get()))
                                .value,
                        row);
            }
        });
        nonDataRows.report();
    }

    /** Compares the keys with the history's, and reports those that only one file has. */
    public void match() {
        Set<String> unlisted = new LinkedHashSet<>();
        try (Stream<SalesHistory.Entry> entries = history.entries()) {
            entries.map(entry -> shared(entry.key())).filter(key -> !use(key)).forEach(unlisted::add);
        }
        matchAs(Keys::codes, unlisted, byCode);
        matchAs(key -> Keys.fold(Keys.codes(key)), unlisted, respelled);
        List<String> unused = slots.entrySet().stream()
                .filter(slot -> !slot.getValue().used)
                .map(Map.Entry::getKey)
                .toList();
        Place sales = history.layout().table().place();
        if (unused.size() == slots.size()) {
            throw new UnusableException(
                    NO_COMMON_KEYS.at(table.place(), displayed(unused), sales, displayed(unlisted)));
        }
        report(KEYS_RESPELLED, respelled.keySet());
        report(KEYS_NOT_LISTED, unlisted);
        report(KEYS_NOT_SOLD, unused);
    }

    public Optional<V> get(List<String> key) {
        String shared = shared(key);
        return Optional.ofNullable(slots.get(respelled.getOrDefault(shared, byCode.getOrDefault(shared, shared))))
                .map(slot -> slot.value);
    }

    /** Returns a warning for an item that this file lacks, or spells another way. */
    public Optional<Diagnostic> warning(List<String> key) {
        if (get(key).isEmpty()) {
            return Optional.of(notListed(table.place()));
        }
        return Optional.ofNullable(respelled.get(shared(key)))
                .map(other -> ITEM_RESPELLED.at(table.place(), Keys.display(other)));
    }

    /** A row that an item has exactly is not lent to a second item, which would count its stock twice. */
    private void matchAs(UnaryOperator<String> form, Set<String> unlisted, Map<String, String> matched) {
        if (unlisted.isEmpty()) {
            return;
        }
        Map<String, List<String>> spare = slots.entrySet().stream()
                .filter(slot -> !slot.getValue().used)
                .map(Map.Entry::getKey)
                .collect(Collectors.groupingBy(form));
        for (String key : unlisted) {
            List<String> alike = spare.remove(form.apply(key));
            if (alike != null && alike.size() == 1 && use(alike.get(0))) {
                matched.put(key, alike.get(0));
            }
        }
        unlisted.removeAll(matched.keySet());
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

    private void report(DiagnosticType type, Collection<String> keys) {
        if (!keys.isEmpty()) {
            table.log()
                    .add(type.at(
                            table.place(), keys.size(), history.layout().table().place(), displayed(keys)));
        }
    }

    private static Collection<String> displayed(Collection<String> keys) {
        return Collections2.transform(keys, Keys::display);
    }

    private static OptionalInt columnLike(String name, Table table, List<String> keyNames) {
        OptionalInt same = table.find(name);
        if (same.isPresent()) {
            return same;
        }
        Header header = Header.of(name);
        boolean isItem = keyNames.stream()
                                .filter(each -> !ColumnRole.LOCATION.fits(Header.of(each)))
                                .count()
                        <= 1
                || ColumnRole.ITEMS.stream().anyMatch(role -> role.fits(header));
        List<ColumnRole> roles = isItem ? ColumnRole.ITEMS : List.of();
        Set<Header> taken = keyNames.stream().map(Header::of).collect(Collectors.toSet());
        List<Integer> alike = ColumnRole.bestMatches(
                ColumnRole.LOCATION.fits(header) ? List.of(ColumnRole.LOCATION) : roles,
                table,
                i -> !taken.contains(table.meaning(i)));
        return alike.size() == 1 ? OptionalInt.of(alike.get(0)) : OptionalInt.empty();
    }
}

package dev.inventory.io.history;

import com.google.common.collect.Collections2;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private static final DiagnosticType FEW_COMMON = DiagnosticType.warning(
            "no-common-keys",
            "No key of {place} ({keys:quoted}) is in {history} ({historyKeys:quoted}).",
            "Unless its items are all new, write the keys alike, leading zeros included.");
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
    private static final DiagnosticType KEYS_NOT_SOLD =
            DiagnosticType.note("keys-not-sold", "{count:#key} of {place} not in {history}: {keys:quoted}.", "");
    private static final DiagnosticType ITEM_NOT_LISTED =
            DiagnosticType.warning("item-not-listed", "This item is not in {place}.", "");
    private static final DiagnosticType ITEM_RESPELLED =
            DiagnosticType.warning("item-respelled", "Joined to {key:quoted} in {place}.", "");

    private static final class Slot<V> {
        final V value;
        final Row first;
        int uses;

        Slot(V value, Row first) {
            this.value = value;
            this.first = first;
        }
    }

    private final Table table;
    private final SalesHistory history;
    private final KeyColumns key;

    private final Map<String, Slot<V>> slots = new LinkedHashMap<>();

    /** The history's keys that match only without case and spaces, and this file's spelling of each. */
    private final Map<String, String> respelled = new LinkedHashMap<>();

    /** Likewise for keys that are "[CODE] name" in one file and "CODE" in the other, which is no cause for doubt. */
    private final Map<String, String> byCode = new HashMap<>();

    /** Finds the key's columns by their headings, or by headings that mean the same. */
    public KeyJoin(Table table, SalesHistory history) {
        this.table = table;
        this.history = history;
        key = KeyColumns.require(table, history.layout().keyNames());
    }

    /** Returns whether a table has a column to join on. */
    public static boolean canJoin(Table table, List<String> keyNames) {
        return !KeyColumns.find(table, keyNames).columns().isEmpty();
    }

    /** Returns the warning for an item that a table spells another way. */
    public static Diagnostic respelled(Place table, String spelling) {
        return ITEM_RESPELLED.at(table, Keys.display(spelling));
    }

    /** Returns the warning for an item that a table lacks. */
    public static Diagnostic notListed(Place table) {
        return ITEM_NOT_LISTED.at(table);
    }

    public List<Integer> keyColumns() {
        return key.columns();
    }

    public KeyColumns key() {
        return key;
    }

    /** Returns whether an item shares its row with another. */
    public boolean isShared(List<String> item) {
        return key.isPartial() && slot(item).filter(slot -> slot.uses > 1).isPresent();
    }

    /** Reads the table: each row goes with the value of its key, which starts as {@code fresh} makes it. */
    public void read(Supplier<V> fresh, BiConsumer<V, Row> add) {
        var nonDataRows = new NonDataRows(table, key.columns());
        nonDataRows.forEachItem(row -> {
            if (!Keys.lacksItem(table, row, key.columns())) {
                add.accept(slots.computeIfAbsent(key.of(row), unused -> new Slot<>(fresh.get(), row)).value, row);
            }
        });
        nonDataRows.report();
    }

    /**
     * Compares the keys with the history's, and reports those that only this file has.
     *
     * @param alone whether no other file is of its kind, so that one with no key in common can only be a mistake
     * @param implied the keys of items that the history needs and does not have
     */
    public void match(boolean alone, List<List<String>> implied) {
        Set<String> unlisted;
        try (Stream<SalesHistory.Entry> entries = history.entries()) {
            unlisted = claim(Stream.concat(entries.map(SalesHistory.Entry::key), implied.stream()));
        }
        List<String> unused = unused().map(Map.Entry::getKey).toList();
        if (unused.size() == slots.size()) {
            Diagnostic disjoint = (alone ? NO_COMMON_KEYS : FEW_COMMON)
                    .at(
                            table.place(),
                            displayed(unused),
                            history.layout().table().place(),
                            displayed(unlisted));
            if (alone) {
                throw new UnusableException(disjoint);
            }
            table.log().add(disjoint);
        }
        report(KEYS_RESPELLED, respelled.keySet());
        if (alone) {
            report(KEYS_NOT_LISTED, unlisted);
        }
        report(KEYS_NOT_SOLD, unused);
    }

    /** Joins items that only other files have too, and returns the keys that are still this file's alone. */
    public List<List<String>> unsoldBesides(List<List<String>> others) {
        claim(others.stream());
        return unused().map(slot -> key.whole(slot.getValue().first)).toList();
    }

    public Optional<V> get(List<String> item) {
        return slot(item).map(slot -> slot.value);
    }

    /** Returns a warning for an item that this file spells another way. */
    public Optional<Diagnostic> spelling(List<String> item) {
        return Optional.ofNullable(respelled.get(key.of(item))).map(other -> respelled(table.place(), other));
    }

    private Optional<Slot<V>> slot(List<String> item) {
        String shared = key.of(item);
        return Optional.ofNullable(slots.get(respelled.getOrDefault(shared, byCode.getOrDefault(shared, shared))));
    }

    /** Gives items their rows, and returns the keys of those that have none. */
    private Set<String> claim(Stream<List<String>> items) {
        Map<String, Integer> lacking = new LinkedHashMap<>();
        items.map(key::of).filter(each -> !use(each, 1)).forEach(each -> lacking.merge(each, 1, Integer::sum));
        matchAs(Keys::codes, lacking, byCode);
        matchAs(Keys::loose, lacking, respelled);
        return lacking.keySet();
    }

    private Stream<Map.Entry<String, Slot<V>>> unused() {
        return slots.entrySet().stream().filter(slot -> slot.getValue().uses == 0);
    }

    /** A row that an item has exactly is not lent to a second item, which would count its stock twice. */
    private void matchAs(UnaryOperator<String> form, Map<String, Integer> lacking, Map<String, String> matched) {
        if (lacking.isEmpty()) {
            return;
        }
        Map<String, List<String>> spare = unused().map(Map.Entry::getKey).collect(Collectors.groupingBy(form));
        lacking.forEach((wanted, items) -> {
            List<String> alike = spare.remove(form.apply(wanted));
            if (alike != null && alike.size() == 1 && use(alike.get(0), items)) {
                matched.put(wanted, alike.get(0));
            }
        });
        lacking.keySet().removeAll(matched.keySet());
    }

    private boolean use(String wanted, int items) {
        Slot<V> slot = slots.get(wanted);
        if (slot != null) {
            slot.uses += items;
        }
        return slot != null;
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
}

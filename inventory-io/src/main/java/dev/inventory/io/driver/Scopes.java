package dev.inventory.io.driver;

import com.google.common.collect.Lists;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.KeyColumns;
import dev.inventory.io.history.Keys;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Item;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a table says of some items: those with all or part of a key, those of a group, or all. A blank cell stands for any value.
 * Thread-safe once it is filled.
 */
final class Scopes<V> {
    private static final DiagnosticType ROWS_MATCH_NO_ITEM = DiagnosticType.warning(
            "rows-match-no-item",
            "{place} has rows for {count:#key} that no item has: {keys:quoted}.",
            "Correct them, or they change nothing.");
    private static final DiagnosticType GROUP_NOT_NAMED = DiagnosticType.error(
            "group-not-named",
            "{place}: {value:quoted} is a column of the items too, so it may say which items a row is about.",
            "If so, add it to {--group-by}. If not, rename it.");

    private final Table table;
    private final KeyColumns key;

    /** The places in an item's groups that the table has columns for. */
    private final List<Integer> groups = new ArrayList<>();

    private final List<Integer> columns;
    private final Map<List<String>, V> values = new LinkedHashMap<>();

    /** Which cells are filled, for each way in which any row fills them. The least specific comes first. */
    private final Set<List<Boolean>> shapes =
            new TreeSet<>(Comparator.comparingInt((List<Boolean> shape) -> Collections.frequency(shape, true))
                    .thenComparing(
                            shape -> Lists.reverse(shape).stream()
                                    .map(filled -> filled ? "1" : "0")
                                    .collect(Collectors.joining()),
                            Comparator.reverseOrder()));

    private final Set<List<String>> used = ConcurrentHashMap.newKeySet();
    private final Map<List<String>, List<String>> known = new HashMap<>();

    Scopes(Table table, Names names) {
        this.table = table;
        key = KeyColumns.find(table, names.key());
        columns = new ArrayList<>(key.columns());
        for (int group = 0; group < names.groups().size(); group++) {
            OptionalInt column = table.find(names.groups().get(group));
            if (column.isPresent() && !columns.contains(column.getAsInt())) {
                groups.add(group);
                columns.add(column.getAsInt());
            }
        }
    }

    /**
     * The headings that say which items a row is about.
     *
     * @param others those of the items' other columns of text, which would be groups if the user had named them
     */
    record Names(List<String> key, List<String> groups, Set<Header> others) {}

    /** Throws {@link UnusableException} if a column that is about to be read as something else may be a group. */
    void checkNotGroup(int column, Names names) {
        if (names.others().contains(table.meaning(column))) {
            throw new UnusableException(table.heading(column).diagnose(GROUP_NOT_NAMED));
        }
    }

    String describe() {
        return columns.isEmpty()
                ? "every item"
                : "each " + columns.stream().map(table.header()::get).collect(Collectors.joining(" and "));
    }

    /** Returns whether it lacks some of the key, so that a column that is not understood may have been meant for that. */
    boolean lacksKey() {
        return key.isPartial();
    }

    List<Integer> columns() {
        return columns;
    }

    /** Returns whether a row is about one item alone. */
    boolean isOneItem(Row row) {
        return !key.isPartial() && key.columns().stream().noneMatch(row::isBlank);
    }

    /** Returns the value of a row's scope, which starts as {@code fresh} makes it. */
    V of(Row row, Supplier<V> fresh) {
        List<String> scope = known.computeIfAbsent(
                row.cells(columns), cells -> cells.stream().map(Keys::loose).toList());
        return values.computeIfAbsent(scope, unused -> {
            shapes.add(scope.stream().map(cell -> !cell.isEmpty()).toList());
            return fresh.get();
        });
    }

    Collection<V> values() {
        return values.values();
    }

    /** Returns the values that apply to an item, the most specific last. */
    List<V> get(Item item) {
        List<String> own = Stream.concat(
                        key.parts().stream().map(item.key()::get),
                        groups.stream().map(item.history().groups()::get))
                .map(Keys::loose)
                .toList();
        List<V> found = new ArrayList<>(1);
        for (List<Boolean> shape : shapes) {
            List<String> scope = IntStream.range(0, own.size())
                    .mapToObj(i -> shape.get(i) ? own.get(i) : "")
                    .toList();
            V value = values.get(scope);
            if (value != null && !found.contains(value)) {
                found.add(value);
                used.add(scope);
            }
        }
        return found;
    }

    /** Warns of the scopes that no item has had so far. */
    Optional<Diagnostic> unmatched() {
        List<String> left = known.entrySet().stream()
                .filter(scope -> !used.contains(scope.getValue()))
                .map(scope -> String.join(" ", scope.getKey()).strip())
                .sorted()
                .toList();
        return left.isEmpty() ? Optional.empty() : Optional.of(ROWS_MATCH_NO_ITEM.at(table.place(), left.size(), left));
    }
}

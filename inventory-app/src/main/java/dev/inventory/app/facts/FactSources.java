package dev.inventory.app.facts;

import dev.inventory.api.InvalidInputException;
import dev.inventory.app.history.SalesHistory;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where item facts come from: the items file, else the history's row, else a flag. */
final class FactSources {
    private final FactColumns inHistory;
    private final @Nullable ItemsFile items;
    private final Map<Fact, Value> flags = new EnumMap<>(Fact.class);

    FactSources(FactOptions options, FactColumns inHistory, @Nullable ItemsFile items) {
        this.inHistory = inHistory;
        this.items = items;
        options.values.forEach((fact, text) -> flags.put(fact, Value.ofFlag(fact.flag(), text)));
    }

    /** One item's cells. */
    final class Cells {
        private final List<FactColumns> tables = new ArrayList<>(2);
        private final List<Row> rows = new ArrayList<>(2);

        private Cells(SalesHistory.Entry entry) {
            if (items != null) {
                FactColumns listed = items.columns();
                items.rowOf(entry.key()).ifPresent(row -> add(listed, row));
            }
            add(inHistory, entry.facts());
        }

        /** Returns the item's own value. */
        Optional<Value> own(Fact fact) {
            for (int i = 0; i < rows.size(); i++) {
                Optional<Value> value = tables.get(i).value(fact, rows.get(i));
                if (value.isPresent()) {
                    return value;
                }
            }
            return Optional.empty();
        }

        Optional<Value> ownOrFlag(Fact fact) {
            return own(fact).or(() -> flag(fact));
        }

        SortedMap<Integer, Value> arrivals() {
            for (int i = 0; i < rows.size(); i++) {
                if (tables.get(i).hasArrivals()) {
                    return tables.get(i).arrivals(rows.get(i));
                }
            }
            return Collections.emptySortedMap();
        }

        /** Returns the item's group, which is empty if it has none. */
        String group(String name) {
            return IntStream.range(0, rows.size())
                    .filter(i -> tables.get(i).hasGroup(name))
                    .mapToObj(i -> tables.get(i).group(name, rows.get(i)))
                    .findFirst()
                    .orElse("");
        }

        private void add(FactColumns table, Row row) {
            tables.add(table);
            rows.add(row);
        }
    }

    Cells cellsOf(SalesHistory.Entry entry) {
        return new Cells(entry);
    }

    Optional<Value> flag(Fact fact) {
        return Optional.ofNullable(flags.get(fact));
    }

    boolean hasColumn(Fact fact) {
        return inHistory.has(fact) || (items != null && items.columns().has(fact));
    }

    Stream<FactColumns> tables() {
        return items == null ? Stream.of(inHistory) : Stream.of(inHistory, items.columns());
    }

    Optional<String> caveat(List<String> key) {
        return items == null ? Optional.empty() : items.caveat(key);
    }

    InvalidInputException missing(String fact, String otherwise) {
        Table table = (items == null ? inHistory : items.columns()).table();
        return new InvalidInputException(
                "", "This item has no " + fact + " in " + table.name() + ". Fill it in, or give " + otherwise + ".");
    }
}

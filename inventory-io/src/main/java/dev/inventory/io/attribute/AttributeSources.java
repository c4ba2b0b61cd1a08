package dev.inventory.io.attribute;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;

/** Where item attributes come from: the first of some tables that has a value, or else a setting. Thread-safe. */
public final class AttributeSources {
    private static final DiagnosticType SETTING_OVERRIDDEN = DiagnosticType.warning(
            "setting-overridden",
            "{place} changed nothing, as the files give every item its own value.",
            "Leave it out, or change the files.");

    private final List<AttributeColumns> tables;
    private final Map<Attribute, AttributeValue> defaults = new EnumMap<>(Attribute.class);

    private final Set<Attribute> usedDefaults = ConcurrentHashMap.newKeySet();

    /** Takes the tables in order of precedence. */
    public AttributeSources(AttributeOptions options, List<AttributeColumns> tables) {
        this.tables = List.copyOf(tables);
        options.defaults()
                .forEach((attribute, text) -> defaults.put(
                        attribute, AttributeValue.ofSetting(attribute.setting().orElseThrow(), text)));
    }

    /** Returns the first value in an item's rows. */
    Optional<AttributeValue> own(Attribute attribute, List<ItemRow> rows) {
        for (ItemRow each : rows) {
            Optional<AttributeValue> value = each.value(attribute);
            if (value.isPresent()) {
                return value;
            }
        }
        return Optional.empty();
    }

    Optional<AttributeValue> byDefault(Attribute attribute) {
        return Optional.ofNullable(defaults.get(attribute));
    }

    Optional<AttributeValue> ownOrDefault(Attribute attribute, List<ItemRow> rows) {
        Optional<AttributeValue> own = own(attribute, rows);
        if (own.isEmpty() && defaults.containsKey(attribute) && !usedDefaults.contains(attribute)) {
            usedDefaults.add(attribute);
        }
        return own.or(() -> byDefault(attribute));
    }

    /** Returns the first text in an item's rows, or empty. */
    public String text(Attribute attribute, List<ItemRow> rows) {
        return own(attribute, rows).map(AttributeValue::text).orElse("");
    }

    /** Remarks on each setting that no item has needed so far. */
    public List<Diagnostic> unusedDefaults() {
        return defaults.keySet().stream()
                .filter(attribute -> !usedDefaults.contains(attribute))
                .map(attribute ->
                        SETTING_OVERRIDDEN.at(attribute.setting().orElseThrow().place()))
                .toList();
    }

    /** Returns the values in the first table that has any. An item has several rows there if it is kept in several places. */
    List<AttributeValue> all(Attribute attribute, List<ItemRow> rows) {
        List<AttributeValue> values = new ArrayList<>(1);
        for (int i = 0;
                i < rows.size()
                        && (values.isEmpty()
                                || rows.get(i).columns() == rows.get(i - 1).columns());
                i++) {
            rows.get(i).columns().value(attribute, rows.get(i).row()).ifPresent(values::add);
        }
        return values;
    }

    /** Returns what is due in each coming period, from 1, in each of the item's rows of the first table that says. */
    List<SortedMap<Integer, AttributeValue>> arrivals(List<ItemRow> rows) {
        List<SortedMap<Integer, AttributeValue>> due = new ArrayList<>(1);
        for (int i = 0;
                i < rows.size()
                        && (due.isEmpty()
                                || rows.get(i).columns() == rows.get(i - 1).columns());
                i++) {
            if (rows.get(i).columns().hasArrivals()) {
                due.add(rows.get(i).columns().arrivals(rows.get(i).row()));
            }
        }
        return due;
    }

    /** Returns an item's group, which is empty if it has none. */
    String group(String name, List<ItemRow> rows) {
        return rows.stream()
                .filter(each -> each.columns().hasGroup(name))
                .map(each -> each.columns().group(name, each.row()))
                .findFirst()
                .orElse("");
    }

    public boolean hasColumn(Attribute attribute) {
        for (AttributeColumns table : tables) {
            if (table.has(attribute)) {
                return true;
            }
        }
        return false;
    }

    List<AttributeColumns> tables() {
        return tables;
    }

    /** Returns the first table that has an attribute's column, or else the main one. */
    Place tableOf(Attribute attribute) {
        return tables.stream()
                .filter(table -> table.has(attribute))
                .findFirst()
                .map(table -> table.table().place())
                .orElse(mainTable());
    }

    /** Returns the table in which a missing value is best filled in. */
    Place mainTable() {
        return tables.get(0).table().place();
    }
}

package dev.inventory.io.attribute;

import dev.inventory.api.diagnostic.Place;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** Where item attributes come from: the first of some tables that has a value, or else a setting. Thread-safe. */
public final class AttributeSources {
    private final List<AttributeColumns> tables;
    private final Map<Attribute, AttributeValue> defaults = new EnumMap<>(Attribute.class);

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
            Optional<AttributeValue> value = each.columns().value(attribute, each.row());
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
        return own(attribute, rows).or(() -> byDefault(attribute));
    }

    SortedMap<Integer, AttributeValue> arrivals(List<ItemRow> rows) {
        for (ItemRow each : rows) {
            if (each.columns().hasArrivals()) {
                return each.columns().arrivals(each.row());
            }
        }
        return Collections.emptySortedMap();
    }

    /** Returns an item's group, which is empty if it has none. */
    String group(String name, List<ItemRow> rows) {
        return rows.stream()
                .filter(each -> each.columns().hasGroup(name))
                .map(each -> each.columns().group(name, each.row()))
                .findFirst()
                .orElse("");
    }

    boolean hasColumn(Attribute attribute) {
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

    /** Returns the table in which a missing value is best filled in. */
    Place mainTable() {
        return tables.get(0).table().place();
    }
}

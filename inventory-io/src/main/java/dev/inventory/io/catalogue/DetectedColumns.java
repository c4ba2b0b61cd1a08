package dev.inventory.io.catalogue;

import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.history.SalesHistory;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Turns a detected layout into settings. What a setting could not name without changing the reading is left out. */
final class DetectedColumns {
    private DetectedColumns() {}

    static PlanRequest of(SalesHistory.Layout layout, List<AttributeColumns> tables) {
        PlanRequest detected = PlanRequest.EMPTY
                .with(Setting.KEY, headings(layout.table(), layout.key()))
                .with(
                        Setting.PERIOD,
                        layout
                                .timeline()
                                .period()
                                .filter(length -> length.count() == 1)
                                .map(PeriodLength::toString)
                                .stream()
                                .toList())
                .with(Setting.COLUMN, attributes(tables));
        List<Integer> sales = layout.sales();
        List<String> named =
                layout.wide() ? List.of() : headings(layout.table(), sales.subList(sales.size() - 2, sales.size()));
        return named.isEmpty()
                ? detected
                : detected.with(Setting.DATE, named.get(0)).with(Setting.QUANTITY, named.get(1));
    }

    /** Returns the columns' headings, or none if any is blank or shared with another column. */
    private static List<String> headings(Table table, List<Integer> columns) {
        List<String> headings = columns.stream().map(table.header()::get).toList();
        return headings.stream()
                        .allMatch(heading -> !heading.isEmpty() && Collections.frequency(table.header(), heading) == 1)
                ? headings
                : List.of();
    }

    /** One setting names a column for every table, so it serves only an attribute that has one heading in all of them. */
    private static List<String> attributes(List<AttributeColumns> tables) {
        List<String> pairs = new ArrayList<>();
        for (String attribute : Attribute.columns()) {
            if (attribute.equals(Attribute.ORDER_COST.column())
                    || tables.stream()
                            .anyMatch(table -> !table.isNeeded(
                                    Attribute.withColumn(attribute).orElseThrow()))) {
                continue;
            }
            List<String> headings = tables.stream()
                    .map(table -> table.headings().get(attribute))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (headings.size() == 1
                    && tables.stream()
                            .allMatch(table -> table.headings().containsKey(attribute)
                                    || !hasLike(table.table(), headings.get(0)))) {
                pairs.add(attribute + "=" + headings.get(0));
            }
        }
        return pairs;
    }

    private static boolean hasLike(Table table, String heading) {
        String name = Header.of(heading).name();
        return table.columns().anyMatch(column -> table.meaning(column).name().equals(name));
    }
}

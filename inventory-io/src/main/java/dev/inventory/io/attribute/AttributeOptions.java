package dev.inventory.io.attribute;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.table.Choices;
import dev.inventory.io.table.Header;
import dev.inventory.planning.PackRounding;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The settings that say where item attributes are, and what holds for an item that has none.
 *
 * @param defaults values as they were typed
 * @param columns headings that the user named, by the attribute's name
 * @param groupBy the headings of the groups, coarse to fine
 * @param catalogueGoals how many goals for the whole catalogue are given
 * @param drivers the headings of the history's drivers
 */
public record AttributeOptions(
        Map<Attribute, String> defaults,
        Map<String, String> columns,
        List<String> groupBy,
        boolean lostSales,
        PackRounding packRounding,
        int catalogueGoals,
        List<String> drivers) {
    public static AttributeOptions of(PlanRequest request) {
        Map<Attribute, String> defaults = new EnumMap<>(Attribute.class);
        for (Attribute attribute : Attribute.values()) {
            attribute.setting().flatMap(request::value).ifPresent(text -> defaults.put(attribute, text));
        }
        return new AttributeOptions(
                defaults,
                request.pairs(Setting.COLUMN),
                request.values(Setting.GROUP_BY),
                request.isOn(Setting.LOST_SALES),
                Choices.of(request, Setting.PACK_ROUNDING, PackRounding.class).orElse(PackRounding.UP),
                (int) Stream.of(Setting.OVERALL_FILL_RATE, Setting.STOCK_BUDGET)
                        .filter(request::has)
                        .count(),
                request.values(Setting.DRIVER));
    }

    /** Returns whether a heading is that of an attribute or a group. */
    public boolean isKnown(String heading) {
        Header header = Header.of(heading);
        return Arrays.stream(Attribute.values())
                        .anyMatch(attribute ->
                                (attribute.kind() != Attribute.Kind.LABEL || attribute == Attribute.SUPPLIER)
                                        && attribute.isHeaded(header))
                || Stream.of(columns.values(), groupBy, drivers)
                        .flatMap(Collection::stream)
                        .map(Header::of)
                        .anyMatch(header::equals);
    }

    /** Returns whether a holding cost may have to be worked out from a unit cost. */
    boolean hasHoldingRate() {
        return defaults.containsKey(Attribute.HOLDING_RATE) || columns.containsKey(Attribute.HOLDING_RATE.column());
    }
}

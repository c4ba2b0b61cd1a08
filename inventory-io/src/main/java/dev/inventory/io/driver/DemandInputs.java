package dev.inventory.io.driver;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.history.DriverSums;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Item;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All that is known of demand besides the sales: drivers, holidays and adjustments. Thread-safe once it is made. */
public final class DemandInputs {
    private final List<DriverTable> drivers;
    private final Optional<DriverSums> holidays;
    private final Optional<AdjustmentTable> adjustments;

    /** The tables, and the code of the region whose holidays count. */
    public record Sources(List<Table> drivers, Optional<String> holidays, Optional<Table> adjustments) {}

    /**
     * Reads the tables, or throws {@link UnusableException}.
     *
     * @param others the headings of the items' columns that are not attributes
     */
    public DemandInputs(Sources sources, List<String> key, List<String> groups, Set<Header> others, Timeline timeline) {
        var names = new Scopes.Names(key, groups, others);
        try {
            drivers = sources.drivers().stream()
                    .map(table -> new DriverTable(table, names, timeline))
                    .toList();
            adjustments = sources.adjustments().map(table -> new AdjustmentTable(table, names, timeline));
        } catch (InvalidInputException refusal) {
            throw new UnusableException(refusal.diagnostic());
        }
        holidays = sources.holidays().map(code -> PublicHolidays.of(code, timeline));
    }

    /** Returns whether a heading is one that these tables commonly have. */
    public static boolean isKnown(String heading) {
        return Spans.isKnown(heading) || AdjustmentTable.isKnown(heading) || ColumnRole.isKnown(heading);
    }

    /** Shares out the forecasts that are for several items, which must come before any is applied. The items are read only if there are some. */
    public void share(Supplier<Stream<Item>> items) {
        adjustments.filter(AdjustmentTable::isShared).ifPresent(table -> {
            try (Stream<Item> all = items.get()) {
                all.forEach(table::count);
            }
        });
    }

    /** Throws {@link UnusableException} if there are any such forecasts, for an adapter that cannot make that pass. */
    public void refuseSharing() {
        adjustments.filter(AdjustmentTable::isShared).ifPresent(table -> {
            throw new UnusableException(table.cannotShare());
        });
    }

    /** Returns an item with its drivers and adjustments. The tables stand over its own columns, and a later one over an earlier. */
    public Item apply(Item item, Optional<DriverSums> own) {
        if (own.isEmpty() && drivers.isEmpty() && holidays.isEmpty() && adjustments.isEmpty()) {
            return item;
        }
        Map<String, double[]> values = new TreeMap<>();
        Stream.of(holidays.stream(), own.stream(), drivers.stream().flatMap(table -> table.scopes.get(item).stream()))
                .flatMap(some -> some)
                .forEachOrdered(sums -> sums.writeTo(values));
        Drivers all = Drivers.NONE;
        for (var driver : values.entrySet()) {
            all = all.with(driver.getKey(), driver.getValue());
        }
        return item.toBuilder()
                .history(item.history().withDrivers(all))
                .adjustments(adjustments.map(table -> table.of(item)).orElse(List.of()))
                .build();
    }

    /** Warns of the rows that none of the items read so far has had. */
    public List<Diagnostic> unmatched() {
        return Stream.concat(
                        drivers.stream().map(table -> table.scopes.unmatched()),
                        adjustments.stream().map(table -> table.scopes.unmatched()))
                .flatMap(Optional::stream)
                .toList();
    }
}

package dev.inventory.app.facts;

import dev.inventory.app.history.KeyedRows;
import dev.inventory.app.history.Role;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.Table;
import dev.inventory.app.table.TableRequest;
import dev.inventory.planning.PackRounding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where item facts are, and give a value where an item has none. */
public final class FactOptions {
    final Map<Fact, String> values = new EnumMap<>(Fact.class);

    @Option(
            names = "--items",
            order = 1,
            paramLabel = "FILE",
            description = "Lead times, costs and stock per item, joined on the key.")
    @Nullable
    Path items;

    @Option(
            names = "--column",
            order = 2,
            paramLabel = "FACT=COL",
            description = "Where a fact is, such as lead_time=\"Days to ship\".")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--holding-rate",
            order = 4,
            paramLabel = "SHARE",
            description = "Holding cost as a yearly share of unit_cost.")
    @Nullable
    String holdingRate;

    @Option(
            names = "--in-stock",
            order = 13,
            paramLabel = "FILE",
            description = "The history's shape; false marks a period whose sales may be below demand.")
    @Nullable
    Path inStock;

    @Option(
            names = "--group-by",
            order = 14,
            paramLabel = "COLS",
            split = ",",
            description = "Columns of items that share a pattern, coarse to fine.")
    List<String> groupBy = new ArrayList<>();

    @Option(names = "--lost-sales", order = 15, description = "Unmet demand is lost, not backordered.")
    boolean lostSales;

    @Option(
            names = "--pack-rounding",
            order = 12,
            paramLabel = "up|nearest|down",
            description = "Which way an order goes between whole packs. Default: up.")
    PackRounding packRounding = PackRounding.UP;

    @Option(names = "--items-sheet", order = 1, paramLabel = "NAME", description = "The items' sheet in a workbook.")
    @Nullable
    String itemsSheet;

    /** Returns whether a heading is that of a fact or a group. */
    public boolean isKnown(String heading) {
        Header header = Header.of(heading);
        return Arrays.stream(Fact.values()).anyMatch(fact -> fact.isHeaded(header))
                || Stream.concat(columns.values().stream(), groupBy.stream())
                        .map(Header::of)
                        .anyMatch(header::equals);
    }

    /** Describes the table of items to look for, if there is one. */
    public Optional<TableRequest> itemsRequest(List<String> keyNames) {
        if (items == null && itemsSheet != null) {
            throw new UnusableException(
                    "--items-sheet goes with --items. Add it, even if it names the history's workbook.");
        }
        Predicate<String> known = heading -> isKnown(heading) || Role.isKnown(heading) || keyNames.contains(heading);
        Predicate<Table> fits = table ->
                KeyedRows.canJoin(table, keyNames) && table.header().stream().anyMatch(this::isKnown);
        return itemsFile().map(file -> new TableRequest(file, itemsSheet, "--items-sheet", null, known, fits));
    }

    /** Returns the file of in-stock flags, if there is one. */
    public Optional<Path> inStockFile() {
        return Optional.ofNullable(inStock);
    }

    /** Returns the items file, if there is one. */
    public Optional<Path> itemsFile() {
        return Optional.ofNullable(items);
    }

    @Option(names = "--holding-cost", order = 3, paramLabel = "COST", description = "Per unit on hand per period.")
    void holdingCost(String value) {
        values.put(Fact.HOLDING_COST, value);
    }

    @Option(names = "--shortage-cost", order = 5, paramLabel = "COST", description = "Per unit short per period.")
    void shortageCost(String value) {
        values.put(Fact.SHORTAGE_COST, value);
    }

    @Option(
            names = "--service-level",
            order = 6,
            paramLabel = "SHARE",
            description = "Instead: the share of periods with no shortage.")
    void serviceLevel(String value) {
        values.put(Fact.SERVICE_LEVEL, value);
    }

    @Option(
            names = "--fill-rate",
            order = 7,
            paramLabel = "SHARE",
            description = "Instead: the share of units served from stock.")
    void fillRate(String value) {
        values.put(Fact.FILL_RATE, value);
    }

    @Option(
            names = "--lead-time",
            order = 8,
            paramLabel = "TIME",
            description = "Periods, or with a unit: 10d, 2w, 1m. Default: 0.")
    void leadTime(String value) {
        values.put(Fact.LEAD_TIME, value);
    }

    @Option(
            names = "--lead-time-sd",
            order = 9,
            paramLabel = "TIME",
            description = "Its standard deviation. Default: 0.")
    void leadTimeSd(String value) {
        values.put(Fact.LEAD_TIME_SD, value);
    }

    @Option(names = "--fixed-cost", order = 10, paramLabel = "COST", description = "Per order. Default: 0.")
    void fixedCost(String value) {
        values.put(Fact.FIXED_COST, value);
    }

    @Option(names = "--min-order", order = 11, paramLabel = "UNITS", description = "The smallest order.")
    void minOrder(String value) {
        values.put(Fact.MIN_ORDER, value);
    }

    @Option(names = "--pack-size", order = 12, paramLabel = "UNITS", description = "Orders are a multiple of this.")
    void packSize(String value) {
        values.put(Fact.PACK_SIZE, value);
    }
}

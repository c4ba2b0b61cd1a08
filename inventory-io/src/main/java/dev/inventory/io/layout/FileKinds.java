package dev.inventory.io.layout;

import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.attribute.AttributeOptions;
import dev.inventory.io.history.ColumnRole;
import dev.inventory.io.location.LocationRows;
import dev.inventory.io.purchasing.OpenOrderLines;
import dev.inventory.io.purchasing.Receipts;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableOptions;
import dev.inventory.io.table.TableReader;
import dev.inventory.io.table.TableRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Tells which of a plan's inputs a file is, by its headings and first rows, and failing that by its name. */
public final class FileKinds {
    private static final AttributeOptions ATTRIBUTES = AttributeOptions.of(PlanRequest.EMPTY);
    private static final String SPAN =
            "(valid|date|promo(tion)?)?(start|begin|end|until)s?(date|day|on|week)?|valid(from|to)|from|to";
    private static final String IN_STOCK = "(is)?(instock|available|availability|onshelf)";
    private static final String PURCHASE_ORDER =
            "(po|purchaseorder|purchasingdocument)(id|no|nr|num|number|ref|reference)?";

    /** The first rule that a table meets says what it is. */
    private static final List<Map.Entry<Setting, Predicate<Table>>> BY_CONTENT = List.of(
            Map.entry(Setting.OPEN_ORDERS, table -> OpenOrderLines.fits(table) && isPurchases(table)),
            Map.entry(
                    Setting.HISTORY,
                    table -> KnownLayouts.match(KnownLayouts.SALES, table).isPresent()),
            Map.entry(
                    Setting.ITEMS,
                    table -> KnownLayouts.match(KnownLayouts.STOCK, table).isPresent()),
            Map.entry(Setting.IN_STOCK, FileKinds::isFlags),
            Map.entry(Setting.HISTORY, table -> !periodColumns(table).isEmpty()),
            Map.entry(Setting.RECEIPTS, Receipts::fits),
            Map.entry(
                    Setting.LOCATIONS, table -> has(table, LocationRows.SOURCE) && !hasItems(table) && !isDated(table)),
            Map.entry(Setting.ITEMS, table -> has(table, "(stock|qty|quantity|units)?onhand.*") && !isSales(table)),
            Map.entry(Setting.OPEN_ORDERS, table -> OpenOrderLines.fits(table) || has(table, PURCHASE_ORDER)),
            Map.entry(
                    Setting.ADJUSTMENTS,
                    table -> isDated(table) && has(table, "forecast.*|mean|yhat|factor|multiplier")),
            Map.entry(Setting.HISTORY, FileKinds::isSales),
            Map.entry(Setting.SUPPLIERS, table -> has(table, "(supplier|vendor)(name|id|code)?") && !hasItems(table)),
            Map.entry(Setting.DRIVERS, table -> isDated(table) && attributes(table) == 0),
            Map.entry(Setting.ITEMS, table -> attributes(table) > 0));

    private static final List<Map.Entry<Setting, String>> BY_NAME = List.of(
            Map.entry(Setting.IN_STOCK, "in.?stock|availability"),
            Map.entry(Setting.RECEIPTS, "receipt|deliveries"),
            Map.entry(Setting.OPEN_ORDERS, "open|purchase"),
            Map.entry(Setting.HISTORY, "sale|history|demand"),
            Map.entry(Setting.SUPPLIERS, "supplier|vendor"),
            Map.entry(Setting.LOCATIONS, "location|network"),
            Map.entry(Setting.DRIVERS, "promo|driver"),
            Map.entry(Setting.ADJUSTMENTS, "adjust"),
            Map.entry(Setting.ITEMS, "item|product|stock"));

    /** One of a plan's inputs in a file, with the headings that are not periods, which stay the same from week to week. */
    public record Found(Setting kind, List<String> headings) {}

    private final TableReader reader;

    public FileKinds(TableReader reader) {
        this.reader = reader;
    }

    /** Returns what a file holds: nothing if that is not clear, and several kinds for a workbook with a sheet for each. */
    public List<Found> of(Path file, TableOptions options) {
        Map<Setting, Found> found = new LinkedHashMap<>();
        List<Table> tables = tables(file, options);
        for (Table table : tables) {
            BY_CONTENT.stream()
                    .filter(rule -> rule.getValue().test(table))
                    .findFirst()
                    .ifPresent(rule -> found.putIfAbsent(rule.getKey(), new Found(rule.getKey(), headings(table))));
        }
        if (!found.isEmpty()) {
            return List.copyOf(found.values());
        }
        String name = String.valueOf(file.getFileName());
        return BY_NAME.stream()
                .filter(rule -> name.matches("(?i).*(" + rule.getValue() + ").*"))
                .limit(1)
                .map(rule -> new Found(rule.getKey(), tables.isEmpty() ? List.of() : headings(tables.get(0))))
                .toList();
    }

    /** Returns each sheet, or nothing for a file that is empty or broken, which reading it will explain. */
    private List<Table> tables(Path file, TableOptions options) {
        Predicate<String> known = heading -> ColumnRole.isKnown(heading)
                || ATTRIBUTES.isKnown(heading)
                || KnownLayouts.isKnown(heading)
                || OpenOrderLines.isKnown(heading);
        // The reader offers each sheet of a workbook that has several.
        List<Table> sheets = new ArrayList<>();
        try {
            Table first = reader.open(
                    new TableRequest(file, null, null, null, known, sheet -> sheets.add(sheet) && sheets.size() == 1),
                    options,
                    new ReadingLog());
            return sheets.isEmpty() ? List.of(first) : sheets;
        } catch (UnusableException unreadable) {
            return List.of();
        }
    }

    private static List<String> headings(Table table) {
        return table.header().stream()
                .filter(heading -> !PeriodLabelParser.isPeriod(heading))
                .toList();
    }

    private static List<Integer> periodColumns(Table table) {
        List<Integer> periods = table.columns()
                .filter(column -> PeriodLabelParser.isPeriod(table.header().get(column)))
                .boxed()
                .toList();
        return periods.size() > 1 ? periods : List.of();
    }

    /** Slow movers also sell only noughts and ones, but mostly noughts. */
    private static boolean isFlags(Table table) {
        List<Integer> periods = periodColumns(table);
        List<String> cells = table.sample().stream()
                .flatMap(row -> row.cells(periods).stream())
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.isEmpty()
                ? isDated(table) && has(table, IN_STOCK) && !isSales(table) && attributes(table) == 0
                : cells.stream().allMatch(cell -> cell.matches("(?i)[01yntf]|true|false|yes|no"))
                        && 2 * cells.stream().filter("0"::equals).count() < cells.size();
    }

    private static boolean isPurchases(Table table) {
        return has(table, PURCHASE_ORDER + "|supplier|vendor")
                && !has(table, "customer.*|.*onhand.*|actualqty")
                && periodColumns(table).isEmpty();
    }

    private static boolean isSales(Table table) {
        return hasRole(table, ColumnRole.DATES) && hasRole(table, ColumnRole.QUANTITIES);
    }

    private static boolean isDated(Table table) {
        return hasRole(table, ColumnRole.DATES) || has(table, SPAN);
    }

    private static boolean hasItems(Table table) {
        return hasRole(table, List.of(ColumnRole.ITEM_CODE, ColumnRole.ITEM));
    }

    /** Counts the attributes that only a table of items would have. */
    private static long attributes(Table table) {
        return table.header().stream()
                .filter(ATTRIBUTES::isKnown)
                .filter(heading -> !Header.of(heading).name().matches(".*price|item|product|.*(description|name)"))
                .count();
    }

    private static boolean hasRole(Table table, List<ColumnRole> roles) {
        return !ColumnRole.bestMatches(roles, table, column -> true).isEmpty();
    }

    private static boolean has(Table table, String pattern) {
        return table.columns().anyMatch(column -> table.meaning(column).name().matches(pattern));
    }
}

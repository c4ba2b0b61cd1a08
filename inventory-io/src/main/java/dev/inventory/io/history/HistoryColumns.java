package dev.inventory.io.history;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Table;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds which columns of a history hold the key, the periods, or the date and quantity. */
final class HistoryColumns {
    private static final DiagnosticType NO_KEY_COLUMN = DiagnosticType.error(
            "no-key-column",
            "Cannot tell which column of {place} identifies an item.",
            "Name it with {--key}. Its header, on line {line}, has {headings:quoted}.");
    private static final DiagnosticType MISSING_COLUMN = DiagnosticType.error(
            "missing-column",
            "{place} has no column per period (such as 2024-01 or 2024-W07) and no {role} column.",
            "Name one with {role:setting}. Its header, on line {line}, has {headings:quoted}.");
    private static final DiagnosticType AMBIGUOUS_COLUMN = DiagnosticType.error(
            "ambiguous-column",
            "{place} has no column per period (such as 2024-01 or 2024-W07) and more than one {role} column.",
            "Name one with {role:setting}. Its header, on line {line}, has {headings:quoted}.");

    private final Table table;
    private final HistoryOptions options;
    private final IntPredicate isAttribute;
    private final IntPredicate isGroup;
    private final List<Integer> namedKey;

    HistoryColumns(Table table, HistoryOptions options, IntPredicate isAttribute, IntPredicate isGroup) {
        this.table = table;
        this.options = options;
        this.isAttribute = isAttribute;
        this.isGroup = isGroup;
        namedKey = options.key().stream()
                .map(name -> table.require(name, Setting.KEY))
                .distinct()
                .toList();
    }

    /** Returns the period of each column that has one, or nothing if the history is long. */
    Map<Integer, PeriodLabel> periods() {
        if (options.date() != null || options.quantity() != null) {
            return Map.of();
        }
        var found = new PeriodColumns(table, options, column -> isFree(column) && !isGroup.test(column));
        Map<Integer, PeriodLabel> relative = found.relative();
        if (!relative.isEmpty()) {
            return relative;
        }
        boolean hasDate = !dates().isEmpty();
        boolean hasQuantity = !ColumnRole.bestMatches(ColumnRole.QUANTITIES, table, this::isFree)
                .isEmpty();
        if (found.count() > (hasDate && hasQuantity ? 2 : 0)) {
            return found.labelled();
        }
        return hasDate || hasQuantity ? Map.of() : found.leftToRight();
    }

    int date() {
        return options.date() == null ? only(dates(), Setting.DATE) : table.require(options.date(), Setting.DATE);
    }

    int quantity() {
        if (options.quantity() != null) {
            return table.require(options.quantity(), Setting.QUANTITY);
        }
        IntPredicate counts =
                column -> isFree(column) && !table.meaning(column).isMoney() && !UnitNames.fill(table, column);
        List<Integer> own = ColumnRole.bestMatches(ColumnRole.QUANTITIES, table, counts);
        // Where lines have units of their own, only the quantity in stock units can be summed.
        List<Integer> inStockUnits = ColumnRole.bestMatches(List.of(ColumnRole.STOCK_QUANTITY), table, counts);
        OptionalInt unit = LineUnits.columns(table).findFirst();
        if (unit.isEmpty() || inStockUnits.size() != 1 || own.equals(inStockUnits)) {
            return only(own, Setting.QUANTITY);
        }
        List<Integer> chosen = StockQuantity.choose(table, own.get(0), inStockUnits.get(0), unit.getAsInt());
        return only(chosen.equals(own.subList(0, 1)) ? own : chosen, Setting.QUANTITY);
    }

    /** Returns the key: the item and its location, where the headings show them. {@code taken} hold periods or sales. */
    List<Integer> key(Set<Integer> taken, boolean wide) {
        if (!namedKey.isEmpty()) {
            return namedKey;
        }
        IntPredicate free =
                column -> !taken.contains(column) && isFree(column) && !ColumnRole.DOCUMENT.fits(table.meaning(column));
        List<Integer> item = ColumnRole.bestMatches(ColumnRole.ITEMS, table, free.and(column -> !isGroup.test(column)));
        List<Integer> locations = ColumnRole.bestMatches(List.of(ColumnRole.LOCATION), table, free);
        if (item.isEmpty()) {
            item = ColumnRole.bestMatches(ColumnRole.ITEMS, table, free);
        }
        if (item.isEmpty()) {
            item = unnamedItem(free.and(column -> !locations.contains(column) && !isGroup.test(column)), taken, wide);
        }
        List<Integer> key =
                Stream.concat(item.stream(), locations.stream()).sorted().toList();
        if (key.isEmpty() || (!wide && item.size() > 1)) {
            throw new UnusableException(NO_KEY_COLUMN.at(table.place(), table.headerLine(), table.header()));
        }
        return key;
    }

    /** Returns whether the user or a heading says that the key is an item's. */
    boolean isSure(List<Integer> key) {
        return !namedKey.isEmpty()
                || key.stream()
                        .map(table::meaning)
                        .anyMatch(heading -> ColumnRole.ITEM_CODE.fits(heading) || ColumnRole.ITEM.fits(heading));
    }

    /** Returns the key with every other column that could tell rows apart, unless the user named the key. */
    List<Integer> widerKey(List<Integer> key, Set<Integer> periods) {
        int firstPeriod = Collections.min(periods);
        return table.columns()
                .filter(i -> key.contains(i)
                        || (namedKey.isEmpty()
                                && i < firstPeriod
                                && isFree(i)
                                && !isGroup.test(i)
                                && !isDescription(i)
                                && !ColumnRole.DOCUMENT.fits(table.meaning(i))))
                .boxed()
                .toList();
    }

    private List<Integer> unnamedItem(IntPredicate free, Set<Integer> taken, boolean wide) {
        List<Integer> filled = table.columns()
                .filter(free)
                .filter(i -> table.sample().stream().anyMatch(row -> !row.isBlank(i)))
                .boxed()
                .toList();
        int end = wide ? Collections.min(taken) : table.header().size();
        List<Integer> plain = filled.stream()
                .filter(i -> i < end
                        && !isDescription(i)
                        && (wide || ColumnRole.QUALIFIERS.stream().noneMatch(role -> role.fits(table.meaning(i)))))
                .toList();
        return plain.isEmpty()
                ? filled.stream()
                        .filter(i -> !Header.isTotal(table.header().get(i)))
                        .limit(1)
                        .toList()
                : plain;
    }

    private List<Integer> dates() {
        List<Integer> named = ColumnRole.bestMatches(ColumnRole.DATES, table, this::isFree);
        return named.isEmpty()
                ? table.columns()
                        .filter(this::isFree)
                        .filter(this::holdsDates)
                        .boxed()
                        .toList()
                : named;
    }

    private boolean holdsDates(int column) {
        Predicate<String> isDate = cell -> !cell.chars().allMatch(Character::isDigit) && PeriodLabelParser.isDate(cell);
        return table.sample().stream().limit(5).map(row -> row.cell(column)).allMatch(isDate);
    }

    private int only(List<Integer> found, Setting role) {
        if (found.size() != 1) {
            DiagnosticType fault = found.isEmpty() ? MISSING_COLUMN : AMBIGUOUS_COLUMN;
            throw new UnusableException(fault.at(table.place(), role.key(), table.headerLine(), table.header()));
        }
        return found.get(0);
    }

    private boolean isFree(int column) {
        return !isAttribute.test(column) && !namedKey.contains(column);
    }

    private boolean isDescription(int column) {
        return ColumnRole.DESCRIPTION.fits(table.meaning(column));
    }
}

package dev.inventory.app.history;

import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Stamp;
import dev.inventory.app.table.Stamps;
import dev.inventory.app.table.Table;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds which columns of a history hold the key, the periods, or the date and quantity. */
final class Columns {
    private final Table table;
    private final HistoryOptions options;
    private final IntPredicate isFact;
    private final IntPredicate isGroup;
    private final List<Integer> namedKey;

    Columns(Table table, HistoryOptions options, IntPredicate isFact, IntPredicate isGroup) {
        this.table = table;
        this.options = options;
        this.isFact = isFact;
        this.isGroup = isGroup;
        namedKey = options.key.stream()
                .map(name -> table.require(name, "--key"))
                .distinct()
                .toList();
    }

    /** Returns the period of each column that has one, or nothing if the history is long. */
    Map<Integer, Stamp> periods() {
        if (options.date != null || options.quantity != null) {
            return Map.of();
        }
        var found = new PeriodColumns(table, options, column -> isFree(column) && !isGroup.test(column));
        boolean hasDate = !dates().isEmpty();
        boolean hasQuantity = !Role.surest(Role.QUANTITIES, table, this::isFree).isEmpty();
        if (found.count() > (hasDate && hasQuantity ? 2 : 0)) {
            return found.labelled();
        }
        return hasDate || hasQuantity ? Map.of() : found.leftToRight();
    }

    int date() {
        return options.date == null ? only(dates(), "date") : table.require(options.date, "--date");
    }

    int quantity() {
        if (options.quantity != null) {
            return table.require(options.quantity, "--quantity");
        }
        return only(
                Role.surest(
                        Role.QUANTITIES,
                        table,
                        column -> isFree(column) && !table.meaning(column).isMoney()),
                "quantity");
    }

    /** Returns the key: the item and its location, where the headings show them. {@code taken} hold periods or sales. */
    List<Integer> key(Set<Integer> taken, boolean wide) {
        if (!namedKey.isEmpty()) {
            return namedKey;
        }
        IntPredicate free = column -> !taken.contains(column) && isFree(column);
        List<Integer> item = Role.surest(Role.ITEMS, table, free.and(column -> !isGroup.test(column)));
        List<Integer> locations = Role.surest(List.of(Role.LOCATION), table, free);
        if (item.isEmpty()) {
            item = Role.surest(Role.ITEMS, table, free);
        }
        if (item.isEmpty()) {
            item = unnamedItem(free.and(column -> !locations.contains(column) && !isGroup.test(column)), taken, wide);
        }
        List<Integer> key =
                Stream.concat(item.stream(), locations.stream()).sorted().toList();
        if (key.isEmpty() || (!wide && item.size() > 1)) {
            throw new UnusableException("Cannot tell which column of " + table.name()
                    + " identifies an item. Name it with --key. " + listing());
        }
        return key;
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
                                && !isDescription(i)))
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
        List<Integer> plain =
                filled.stream().filter(i -> i < end && !isDescription(i)).toList();
        return plain.isEmpty()
                ? filled.stream()
                        .filter(i -> !Header.isTotal(table.header().get(i)))
                        .limit(1)
                        .toList()
                : plain;
    }

    private List<Integer> dates() {
        List<Integer> named = Role.surest(Role.DATES, table, this::isFree);
        return named.isEmpty()
                ? table.columns()
                        .filter(this::isFree)
                        .filter(this::holdsDates)
                        .boxed()
                        .toList()
                : named;
    }

    private boolean holdsDates(int column) {
        Predicate<String> isDate = cell -> !cell.chars().allMatch(Character::isDigit) && Stamps.isDate(cell);
        return table.sample().stream().limit(5).map(row -> row.cell(column)).allMatch(isDate);
    }

    private int only(List<Integer> found, String role) {
        if (found.size() != 1) {
            throw new UnusableException(table.name() + " has no column per period (such as 2024-01 or 2024-W07) and "
                    + (found.isEmpty() ? "no " : "more than one ") + role + " column. Name one with --" + role + ". "
                    + listing());
        }
        return found.get(0);
    }

    private String listing() {
        return "Its header, on line " + table.headerLine() + ", has "
                + Remarks.some(table.header().stream().map(Remarks::quote).toList()) + ".";
    }

    private boolean isFree(int column) {
        return !isFact.test(column) && !namedKey.contains(column);
    }

    private boolean isDescription(int column) {
        return Role.DESCRIPTION.fits(table.meaning(column));
    }
}

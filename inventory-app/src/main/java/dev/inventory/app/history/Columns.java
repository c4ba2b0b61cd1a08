package dev.inventory.app.history;

import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.Table;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds which columns of a history hold the key, the periods, or the date and quantity. */
final class Columns {
    private static final Pattern DATE =
            Pattern.compile("(.*date|timestamp|datetime|period|day|week|month|ds|week(start|end)(ing)?)");
    private static final Pattern QUANTITY =
            Pattern.compile("((order|sales|sold)?(quantity|qty|units)(sold|ordered)?|demand|sales|sold|usage|y)");
    private static final Pattern ITEM = Pattern.compile(
            "(sku|item|product|material|article|part|stock|unique)(id|code|no|number|ref|refno)?|id|code|key");
    private static final Pattern PLACE =
            Pattern.compile("(store|shop|location|warehouse|site|branch|plant|depot)(id|code|no|number)?");
    private static final Pattern DESCRIPTIVE =
            Pattern.compile(".*(description|name|category|group|department|notes?|comments?|supplier|total)|uom|unit|");

    private final Table table;
    private final HistoryOptions options;
    private final IntPredicate isFact;
    private final Map<Integer, Stamp> periods = new LinkedHashMap<>();

    Columns(Table table, HistoryOptions options, IntPredicate isFact) {
        this.table = table;
        this.options = options;
        this.isFact = isFact;
        all().filter(isFact.negate())
                .forEach(i -> Stamp.parse(table.header().get(i)).ifPresent(stamp -> periods.put(i, stamp)));
    }

    boolean isLong() {
        return options.date != null || options.quantity != null || periods.isEmpty();
    }

    /** Returns the period of each column of a wide history that has one. */
    Map<Integer, Stamp> periods() {
        return periods;
    }

    int date() {
        return one(options.date, DATE, "date", "--date");
    }

    int quantity() {
        return one(options.quantity, QUANTITY, "quantity", "--quantity");
    }

    List<Integer> key() {
        if (!options.key.isEmpty()) {
            return options.key.stream()
                    .map(name -> table.require(name, "--key"))
                    .toList();
        }
        Set<Integer> taken = isLong() ? new HashSet<>(List.of(date(), quantity())) : periods.keySet();
        List<Integer> free =
                all().filter(i -> !taken.contains(i) && !isFact.test(i)).boxed().toList();
        List<Integer> plain =
                free.stream().filter(i -> !matches(i, DESCRIPTIVE)).toList();
        List<Integer> key = plain.isEmpty() ? free.stream().limit(1).toList() : plain;
        // A sales line has many columns that are no part of an item's identity: invoice, customer, country.
        if (isLong() && key.size() > 1) {
            boolean named = key.stream().anyMatch(i -> matches(i, ITEM));
            key = key.stream()
                    .filter(i -> named && (matches(i, ITEM) || matches(i, PLACE)))
                    .toList();
        }
        if (key.isEmpty()) {
            throw new UnusableException(
                    "Cannot tell which column of " + table.name() + " identifies an item. Name it with --key.");
        }
        return key;
    }

    private int one(@Nullable String named, Pattern usual, String role, String flag) {
        if (named != null) {
            return table.require(named, flag);
        }
        int[] found = all().filter(i -> matches(i, usual)).toArray();
        if (found.length != 1) {
            throw new UnusableException(table.name() + " has no column per period (such as 2024-01 or 2024-W07) and "
                    + (found.length == 0 ? "no " : "more than one ") + role + " column. Name one with " + flag
                    + ". Its columns begin: "
                    + String.join(", ", table.header().stream().limit(12).toList()) + ".");
        }
        return found[0];
    }

    private boolean matches(int column, Pattern usual) {
        return usual.matcher(Header.of(table.header().get(column)).name()).matches();
    }

    private IntStream all() {
        return IntStream.range(0, table.header().size());
    }
}

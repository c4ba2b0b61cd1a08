package dev.inventory.app.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.NumberStyle;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Stamp;
import dev.inventory.app.table.Table;
import dev.inventory.app.table.TableRequest;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The periods in which each item was out of stock, from a wide or long table of flags. */
public final class Availability {
    private static final Pattern FLAG_HEADING = Pattern.compile("(is)?(instock|available|availability|onshelf)");
    private static final Set<String> IN = Set.of("true", "t", "yes", "y", "wahr", "vrai", "1", "");
    private static final Set<String> OUT = Set.of("false", "f", "no", "n", "falsch", "faux", "0");

    private static final class Flags {
        final BitSet outOfStock = new BitSet(0);

        @Nullable
        String fault;
    }

    private final Table table;
    private final Timeline timeline;
    private final KeyedRows<Flags> items;

    /** Reads the whole table. */
    public Availability(Table table, SalesHistory sales, HistoryOptions options) {
        this.table = table;
        timeline = sales.layout().timeline();
        items = new KeyedRows<>(table, sales);
        IntPredicate free = column -> !items.keyColumns().contains(column);
        var periods = new PeriodColumns(table, options, free);
        List<Integer> dates = Role.surest(Role.DATES, table, free);
        if (options.date != null && table.find(options.date).isPresent()) {
            readLong(table.require(options.date, "--date"), free);
        } else if (periods.count() == 0 && dates.size() == 1) {
            readLong(dates.get(0), free);
        } else {
            readWide(periods.count() > 0 ? periods.labelled() : sameHeadingsAs(sales.layout(), options));
        }
        items.match();
        table.remarks()
                .assume("From " + table.name()
                        + ": the periods out of stock. A period that it lacks or leaves blank was in stock.");
    }

    /** Describes the table to look for in a file. */
    public static TableRequest request(Path file, List<String> keyNames) {
        Predicate<String> isKnown = heading -> Role.isKnown(heading)
                || keyNames.contains(heading)
                || FLAG_HEADING.matcher(Header.of(heading).name()).matches();
        return new TableRequest(file, null, "", null, isKnown, table -> KeyedRows.canJoin(table, keyNames));
    }

    /** Returns an item's history with its periods out of stock, or throws {@link InvalidInputException}. */
    public History mark(List<String> key, History history) {
        Flags flags = items.get(key).orElseGet(Flags::new);
        if (flags.fault != null) {
            throw new InvalidInputException("", flags.fault);
        }
        return history.withOutOfStock(flags.outOfStock);
    }

    private Map<Integer, Stamp> sameHeadingsAs(SalesHistory.Layout sales, HistoryOptions options) {
        Map<Integer, Stamp> periods = new TreeMap<>();
        if (sales.wide()) {
            new PeriodColumns(sales.table(), options, sales.sales()::contains)
                    .leftToRight()
                    .forEach((column, stamp) ->
                            table.find(sales.table().header().get(column)).ifPresent(own -> periods.put(own, stamp)));
        }
        return periods;
    }

    private void readWide(Map<Integer, Stamp> stamps) {
        checkOverlap(stamps.values());
        int[] columns = stamps.keySet().stream().mapToInt(Integer::intValue).toArray();
        int[] periods = stamps.values().stream().mapToInt(timeline::indexOf).toArray();
        read((flags, row) -> {
            for (int i = 0; i < columns.length; i++) {
                set(flags, periods[i], row, columns[i]);
            }
        });
    }

    private void readLong(int date, IntPredicate free) {
        var dates = new DateColumn(table, date);
        int[] others = table.columns()
                .filter(free)
                .filter(i -> !dates.columns().contains(i))
                .toArray();
        int[] flag = others.length == 1
                ? others
                : Arrays.stream(others)
                        .filter(i ->
                                FLAG_HEADING.matcher(table.meaning(i).name()).matches())
                        .toArray();
        if (flag.length != 1) {
            throw new UnusableException("Cannot tell which column of " + table.name()
                    + " says whether an item was in stock. Head it in_stock.");
        }
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(dates::survey);
        }
        checkOverlap(dates.finish().keySet());
        read((flags, row) -> set(flags, timeline.indexOf(dates.read(row)), row, flag[0]));
    }

    private void read(BiConsumer<Flags, Row> add) {
        items.read(Flags::new, (flags, row) -> {
            try {
                table.misfit(row).ifPresentOrElse(fault -> flags.fault = fault, () -> add.accept(flags, row));
            } catch (InvalidInputException fault) {
                flags.fault = fault.getMessage();
            }
        });
    }

    private void checkOverlap(Collection<Stamp> stamps) {
        Period period = timeline.period().orElse(Period.MONTH);
        boolean comparable = stamps.stream()
                .allMatch(stamp -> stamp.dated() == timeline.first().dated()
                        && (stamp.span() == null || stamp.span().compareTo(period) <= 0));
        if (!comparable || stamps.stream().allMatch(stamp -> timeline.indexOf(stamp) < 0)) {
            throw new UnusableException(table.name() + " has none of the history's periods, " + timeline.first()
                    + " to " + timeline.last() + ". Label its periods as the history does.");
        }
    }

    private void set(Flags flags, int period, Row row, int column) {
        if (period >= 0 && isOut(row, column)) {
            flags.outOfStock.set(period);
        }
    }

    private boolean isOut(Row row, int column) {
        String text = row.cell(column).toLowerCase(Locale.ROOT);
        if (IN.contains(text) || OUT.contains(text)) {
            return OUT.contains(text);
        }
        double stock = NumberStyle.POINT.parse(text.replace(',', '.'));
        if (Double.isNaN(stock)) {
            throw new InvalidInputException(
                    "", table.quote(row, column) + " does not say whether the item was in stock. Write true or false.");
        }
        return stock <= 0;
    }
}

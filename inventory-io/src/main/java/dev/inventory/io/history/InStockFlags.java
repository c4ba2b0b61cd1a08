package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.io.table.TableRequest;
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
public final class InStockFlags {
    private static final DiagnosticType IN_STOCK_READ = DiagnosticType.note(
            "in-stock-read",
            "From {place}: the periods out of stock. A period that it lacks or leaves blank was in stock.",
            "");
    private static final DiagnosticType NO_IN_STOCK_COLUMN = DiagnosticType.error(
            "no-in-stock-column",
            "Cannot tell which column of {place} says whether an item was in stock.",
            "Head it in_stock.");
    private static final DiagnosticType NO_COMMON_PERIODS = DiagnosticType.error(
            "no-common-periods",
            "{place} has none of the history's periods, {first} to {last}.",
            "Label its periods as the history does.");
    private static final DiagnosticType BAD_IN_STOCK_FLAG = DiagnosticType.error(
            "bad-in-stock-flag",
            "{place}: {value:quoted} does not say whether the item was in stock.",
            "Write true or false.");

    private static final Pattern FLAG_HEADING = Pattern.compile("(is)?(instock|available|availability|onshelf)");
    private static final Set<String> IN = Set.of("true", "t", "yes", "y", "wahr", "vrai", "1", "");
    private static final Set<String> OUT = Set.of("false", "f", "no", "n", "falsch", "faux", "0");

    private static final class Flags {
        final BitSet outOfStock = new BitSet(0);

        @Nullable
        Diagnostic fault;
    }

    private final Table table;
    private final Timeline timeline;
    private final KeyJoin<Flags> items;

    /** Reads the whole table. */
    public InStockFlags(Table table, SalesHistory sales, HistoryOptions options) {
        this.table = table;
        timeline = sales.layout().timeline();
        items = new KeyJoin<>(table, sales);
        IntPredicate free = column -> !items.keyColumns().contains(column);
        var periods = new PeriodColumns(table, options, free);
        List<Integer> dates = ColumnRole.bestMatches(ColumnRole.DATES, table, free);
        if (options.date() != null && table.find(options.date()).isPresent()) {
            readLong(table.require(options.date(), Setting.DATE), free);
        } else if (periods.count() == 0 && dates.size() == 1) {
            readLong(dates.get(0), free);
        } else {
            readWide(periods.count() > 0 ? periods.labelled() : sameHeadingsAs(sales.layout(), options));
        }
        items.match();
        table.log().add(IN_STOCK_READ.at(table.place()));
    }

    /** Describes the table to look for in a file. */
    public static TableRequest request(Path file, List<String> keyNames) {
        Predicate<String> isKnown = heading -> ColumnRole.isKnown(heading)
                || keyNames.contains(heading)
                || FLAG_HEADING.matcher(Header.of(heading).name()).matches();
        return new TableRequest(file, null, null, null, isKnown, table -> KeyJoin.canJoin(table, keyNames));
    }

    /** Returns an item's history with its periods out of stock, or throws {@link InvalidInputException}. */
    public History mark(List<String> key, History history) {
        Flags flags = items.get(key).orElseGet(Flags::new);
        if (flags.fault != null) {
            throw new InvalidInputException(flags.fault);
        }
        return history.withOutOfStock(flags.outOfStock);
    }

    private Map<Integer, PeriodLabel> sameHeadingsAs(SalesHistory.Layout sales, HistoryOptions options) {
        Map<Integer, PeriodLabel> periods = new TreeMap<>();
        if (sales.wide()) {
            new PeriodColumns(sales.table(), options, sales.sales()::contains)
                    .leftToRight()
                    .forEach((column, label) ->
                            table.find(sales.table().header().get(column)).ifPresent(own -> periods.put(own, label)));
        }
        return periods;
    }

    private void readWide(Map<Integer, PeriodLabel> labels) {
        checkOverlap(labels.values());
        int[] columns = labels.keySet().stream().mapToInt(Integer::intValue).toArray();
        int[] periods = labels.values().stream().mapToInt(timeline::indexOf).toArray();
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
            throw new UnusableException(NO_IN_STOCK_COLUMN.at(table.place()));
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
                table.checkWidth(row);
                add.accept(flags, row);
            } catch (InvalidInputException fault) {
                flags.fault = fault.diagnostic();
            }
        });
    }

    private void checkOverlap(Collection<PeriodLabel> labels) {
        Period period = timeline.period().orElse(Period.MONTH);
        boolean comparable = labels.stream()
                .allMatch(label -> label.dated() == timeline.first().dated()
                        && (label.span() == null || label.span().compareTo(period) <= 0));
        if (!comparable || labels.stream().allMatch(label -> timeline.indexOf(label) < 0)) {
            throw new UnusableException(NO_COMMON_PERIODS.at(table.place(), timeline.first(), timeline.last()));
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
            throw table.cell(row, column).refusal(BAD_IN_STOCK_FLAG);
        }
        return stock <= 0;
    }
}

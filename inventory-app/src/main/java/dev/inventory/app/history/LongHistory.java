package dev.inventory.app.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Numbers;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row per sale or per period, in any order. Rows are summed as they are read, and a period with none is zero. */
final class LongHistory implements SalesHistory {
    private static final class Sales {
        final Map<Stamp, Double> byStamp = new HashMap<>();
        Row latest;
        long latestValue = Long.MIN_VALUE;

        @Nullable
        String fault;

        Sales(Row first) {
            latest = first;
        }
    }

    private final Table table;
    private final List<Integer> key;
    private final int date;
    private final int quantity;
    private final Map<List<String>, Sales> items = new LinkedHashMap<>();
    private final Set<Stamp> stamps = new HashSet<>();
    private final Timeline timeline;

    LongHistory(Table table, Columns found, @Nullable Period chosen, DoubleConsumer progress) {
        this.table = table;
        date = found.date();
        quantity = found.quantity();
        key = found.key();
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> {
                add(row);
                progress.accept(row.share());
            });
        }
        if (stamps.isEmpty()) {
            throw new UnusableException(items.values().stream()
                    .map(sales -> sales.fault)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(table.name() + " has no rows under its header."));
        }
        timeline = new Timeline(table.name(), stamps, chosen);
    }

    @Override
    public String layout() {
        return "long, dates in \"" + table.header().get(date) + "\" and quantities in \""
                + table.header().get(quantity) + "\"; a period with no row is zero";
    }

    @Override
    public List<String> keyNames() {
        return key.stream().map(table.header()::get).toList();
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public Stream<Entry> entries() {
        var all = List.copyOf(items.entrySet());
        return IntStream.range(0, all.size()).mapToObj(i -> {
            Sales sales = all.get(i).getValue();
            return new Entry(all.get(i).getKey(), sales.latest, () -> history(sales), i / (double) all.size());
        });
    }

    private void add(Row row) {
        Sales sales = items.computeIfAbsent(row.cells(key), unused -> new Sales(row));
        try {
            Stamp stamp = Stamp.parse(row.cell(date))
                    .orElseThrow(() -> new InvalidInputException(
                            "",
                            table.place(row, date) + ": \"" + row.cell(date)
                                    + "\" is not a date. Write it as 2024-01-31."));
            sales.byStamp.merge(stamp, Numbers.quantity(table, row, quantity), Double::sum);
            stamps.add(stamp);
            if (stamp.value() >= sales.latestValue) {
                sales.latest = row;
                sales.latestValue = stamp.value();
            }
        } catch (InvalidInputException fault) {
            sales.fault = Objects.requireNonNullElse(sales.fault, fault.getMessage());
        }
    }

    private History history(Sales sales) {
        if (sales.fault != null) {
            throw new InvalidInputException("", sales.fault);
        }
        double[] demand = new double[timeline.length()];
        sales.byStamp.entrySet().stream()
                .sorted(Comparator.comparingLong(sale -> sale.getKey().value()))
                .forEach(sale -> demand[timeline.index(sale.getKey())] += sale.getValue());
        return timeline.history(demand);
    }
}

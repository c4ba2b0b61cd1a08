package dev.inventory.app.history;

import dev.inventory.api.forecast.History;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The periods in which each item was out of stock, from a table of the history's shape. */
public final class Availability {
    private final Map<List<String>, Supplier<History>> shortages = new HashMap<>();
    private final int offset;

    /** Reads the whole table. */
    public Availability(Table table, SalesHistory sales) {
        var options = new HistoryOptions();
        options.key = sales.keyNames();
        options.period = sales.timeline().period().orElse(null);
        SalesHistory flags = SalesHistory.of(new Shortages(table, options), options, column -> false, share -> {});
        offset = sales.timeline().offsetOf(flags.timeline());
        try (Stream<SalesHistory.Entry> entries = flags.entries()) {
            entries.forEach(entry -> shortages.put(entry.key(), entry.history()));
        }
    }

    /** Returns an item's history with its periods out of stock. */
    public History mark(List<String> key, History history) {
        Supplier<History> listed = shortages.get(key);
        if (listed == null) {
            return history;
        }
        History flags = listed.get();
        var out = new BitSet();
        for (int i = Math.max(0, -offset); i < flags.length(); i++) {
            out.set(i + offset, flags.demand(i) > 0);
        }
        return history.withOutOfStock(out);
    }

    /** The table with each flag as a count of shortages, so that it sums by period as sales do. */
    private record Shortages(Table flags, HistoryOptions options) implements Table {
        @Override
        public String name() {
            return flags.name();
        }

        @Override
        public List<String> header() {
            return flags.header().stream()
                    .map(heading -> Header.of(heading).name().matches("instock|available") ? "quantity" : heading)
                    .toList();
        }

        @Override
        public Stream<Row> rows() {
            List<Integer> key = options.key.stream()
                    .map(name -> require(name, "--in-stock"))
                    .toList();
            return flags.rows()
                    .map(row -> new Row(
                            row.line(),
                            IntStream.range(0, row.cells().size())
                                    .mapToObj(i -> key.contains(i) ? row.cell(i) : count(row.cell(i)))
                                    .toList(),
                            row.share()));
        }

        private static String count(String flag) {
            return switch (flag.toLowerCase(Locale.ROOT)) {
                case "true", "yes", "1" -> "0";
                case "false", "no", "0" -> "1";
                default -> flag;
            };
        }
    }
}

package dev.inventory.app.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.table.Numbers;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row per item and a column per period. It streams, so memory does not grow with the catalogue. */
final class WideHistory implements SalesHistory {
    private final Table table;
    private final List<Integer> key;
    private final Timeline timeline;
    private final int[] columns;
    private final int[] periods;

    WideHistory(Table table, Columns found, @Nullable Period chosen) {
        this.table = table;
        key = found.key();
        timeline = new Timeline(table.name(), found.periods().values(), chosen);
        columns = found.periods().keySet().stream().mapToInt(Integer::intValue).toArray();
        periods = found.periods().values().stream().mapToInt(timeline::index).toArray();
    }

    @Override
    public String layout() {
        return "wide, a column per period; a blank cell is zero";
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
        return table.rows().map(row -> new Entry(row.cells(key), row, () -> history(row), row.share()));
    }

    private History history(Row row) {
        if (row.cells().size() != table.header().size()) {
            throw new InvalidInputException(
                    "",
                    table.name() + ", line " + row.line() + " has "
                            + row.cells().size() + " cells and the header has "
                            + table.header().size() + ". Put quotes round text that holds a comma.");
        }
        double[] demand = new double[timeline.length()];
        Arrays.fill(demand, Double.NaN);
        for (int i = 0; i < columns.length; i++) {
            double before = Double.isNaN(demand[periods[i]]) ? 0 : demand[periods[i]];
            demand[periods[i]] = before + Numbers.quantity(table, row, columns[i]);
        }
        return timeline.history(demand);
    }
}

package dev.inventory.io.output;

import dev.inventory.planning.Backtest;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of a backtest's items. The names and order of its columns are a contract. */
public final class BacktestTable {
    private static final List<String> MEASURES =
            List.of("cost", "fill_rate", "service_level", "average_stock", "orders");

    private BacktestTable() {}

    public static List<String> header(List<String> keyNames) {
        List<String> header = new ArrayList<>(keyNames);
        header.addAll(List.of("status", "demand", "promised_fill_rate", "promised_service_level"));
        for (Backtest.Rule rule : Backtest.Rule.values()) {
            MEASURES.forEach(measure -> header.add(rule.name().toLowerCase(Locale.ROOT) + "_" + measure));
        }
        header.addAll(List.of("note", "bias", "scaled_pinball_loss"));
        return header;
    }

    public static List<@Nullable Object> row(ItemBacktest item) {
        Outcome plan = item.outcomes().get(Backtest.Rule.PLAN);
        List<@Nullable Object> cells = new ArrayList<>(item.key());
        cells.add(plan == null ? "error" : "ok");
        cells.add(plan == null ? null : plan.demand());
        cells.add(item.promisedFillRate());
        cells.add(item.promisedServiceLevel());
        for (Backtest.Rule rule : Backtest.Rule.values()) {
            Outcome outcome = item.outcomes().get(rule);
            if (outcome == null) {
                MEASURES.forEach(measure -> cells.add(null));
            } else {
                cells.addAll(List.of(
                        outcome.cost(),
                        outcome.fillRate(),
                        outcome.serviceLevel(),
                        outcome.averageStock(),
                        outcome.orders()));
            }
        }
        cells.add(item.note());
        Stream.of(item.details().accuracy().bias(), item.details().accuracy().scaledPinballLoss())
                .forEach(figure -> cells.add(figure.isPresent() ? figure.getAsDouble() : null));
        return cells;
    }
}

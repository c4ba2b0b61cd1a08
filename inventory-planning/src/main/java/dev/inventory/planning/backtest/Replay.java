package dev.inventory.planning.backtest;

import dev.inventory.api.internal.Search;
import dev.inventory.planning.item.ItemSpec;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Plays a rule through the last periods of some items together: receive, order and ship, meet demand, pay. */
public final class Replay {
    private final List<ReplayedItem> items;
    private final int periods;
    private final double orderCost;

    /**
     * An item as it stood at some step.
     *
     * @param orders whether it may be ordered then
     * @param untilOrder the periods until its next review
     */
    public record Turn(ReplayedItem item, ItemSpec then, boolean orders, int untilOrder) {}

    /** Decides the orders after {@code step} periods of the replay. Every location of a network has a turn whenever any may order. */
    public interface Ordering {
        double[] orders(List<Turn> turns, int step);
    }

    /** {@code orderCost} is paid once for each period with any purchase, in equal parts by the items on it. */
    public Replay(List<ReplayedItem> items, int periods, double orderCost) {
        this.items = items;
        this.periods = periods;
        this.orderCost = orderCost;
    }

    /** Returns each item's score. */
    public List<ReplayScore> play(Ordering rule) {
        Map<ReplayedItem, ReplayedItem.Run> runs = new LinkedHashMap<>();
        items.forEach(item -> runs.put(item, item.start()));
        for (int step = 0; step < periods && !runs.isEmpty(); step++) {
            Search.stopIfCancelled();
            int now = step;
            if (runs.values().stream().anyMatch(run -> run.ordersAt(now))) {
                List<Turn> turns = runs.values().stream()
                        .filter(run -> run.ordersAt(now)
                                || run.replayed().source != null
                                || run.replayed().isSource())
                        .map(run -> run.turn(now))
                        .toList();
                place(turns, rule.orders(turns, step), item -> Objects.requireNonNull(runs.get(item)), step);
            }
            runs.values().forEach(run -> run.sell(now));
        }
        return runs.values().stream().map(ReplayedItem.Run::score).toList();
    }

    /** A source that is asked for more than it has cuts every transfer in proportion, to whole packs. Sources come first. */
    private void place(List<Turn> turns, double[] orders, Function<ReplayedItem, ReplayedItem.Run> runs, int step) {
        Map<ReplayedItem, Double> asked = new HashMap<>();
        int bought = 0;
        for (int i = 0; i < orders.length; i++) {
            ReplayedItem source = turns.get(i).item.source;
            if (turns.get(i).orders && orders[i] > 0) {
                bought += source == null ? 1 : 0;
                if (source != null) {
                    asked.merge(source, orders[i], Double::sum);
                }
            }
        }
        // A purchase that takes no time still comes after today's transfers have left. A transfer is passed on.
        Map<ReplayedItem, Double> available = new HashMap<>();
        asked.keySet().stream()
                .filter(source -> source.source == null)
                .forEach(source -> available.put(source, runs.apply(source).available(step)));
        for (int i = 0; i < orders.length; i++) {
            Turn turn = turns.get(i);
            ReplayedItem source = turn.item.source;
            if (turn.orders && source == null) {
                runs.apply(turn.item).order(step, orders[i], orderCost / Math.max(1, bought));
            } else if (turn.orders && source != null) {
                double stock =
                        available.computeIfAbsent(source, hub -> runs.apply(hub).available(step));
                double units = orders[i] > 0 ? cut(orders[i], stock / asked.getOrDefault(source, stock), turn.then) : 0;
                runs.apply(source).ship(units);
                runs.apply(turn.item).order(step, units, 0);
            }
        }
    }

    private static double cut(double units, double share, ItemSpec item) {
        double step = item.constraints().step(item.counted());
        return share >= 1 - 1e-12 ? units : step > 0 ? step * Math.floor(units * share / step + 1e-9) : units * share;
    }
}

package dev.inventory.planning.backtest;

import dev.inventory.api.internal.Search;
import dev.inventory.planning.item.ItemSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Plays a rule through the last periods of one item, or of a supplier's items together: receive, order, meet demand, pay. */
public final class Replay {

    private final List<ReplayedItem> items;
    private final int periods;
    private final double orderCost;

    /** Decides the orders of the items that may be ordered, from each as it stood after {@code step} periods of the replay. */
    public interface Ordering {
        double[] orders(List<ReplayedItem> items, List<ItemSpec> then, int step);
    }

    /** {@code orderCost} is paid once for each period with any order, in equal parts by the items on it. */
    public Replay(List<ReplayedItem> items, int periods, double orderCost) {
        this.items = items;
        this.periods = periods;
        this.orderCost = orderCost;
    }

    /** Returns each item's score. */
    public List<ReplayScore> play(Ordering rule) {
        List<ReplayedItem.Run> runs = items.stream().map(ReplayedItem::start).toList();
        for (int step = 0; step < periods; step++) {
            Search.stopIfCancelled();
            int now = step;
            List<ReplayedItem.Run> ordering =
                    runs.stream().filter(run -> run.ordersAt(now)).toList();
            if (!ordering.isEmpty()) {
                double[] orders = rule.orders(
                        ordering.stream().map(ReplayedItem.Run::replayed).toList(),
                        ordering.stream().map(run -> run.asOf(now)).toList(),
                        step);
                double share = orderCost
                        / (double) Math.max(
                                1,
                                Arrays.stream(orders).filter(units -> units > 0).count());
                IntStream.range(0, orders.length).forEach(i -> ordering.get(i).order(now, orders[i], share));
            }
            runs.forEach(run -> run.sell(now));
        }
        return runs.stream().map(ReplayedItem.Run::score).toList();
    }
}

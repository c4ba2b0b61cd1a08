package dev.inventory.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Follows a planner's orders period by period, with books of its own that share nothing with the backtest. */
final class Shop {

    final List<Shelf> shelves = new ArrayList<>();
    int now;
    int ordersPlaced;

    /** One item, and what it has done since the start. */
    static final class Shelf {
        final Item.Builder item;
        final IntToDoubleFunction demand;
        final TreeMap<Integer, Double> due = new TreeMap<>();
        private final Deque<double[]> lots = new ArrayDeque<>();
        double owed;
        double asked;
        double unmet;
        double held;
        double backordered;
        double wasted;
        int lines;
        int periodsShort;
        double shortNow;

        Shelf(Item.Builder item, double onHand, IntToDoubleFunction demand) {
            this.item = item;
            this.demand = demand;
            lots.add(new double[] {onHand, 0});
        }

        double onHand() {
            return lots.stream().mapToDouble(lot -> lot[0]).sum() - owed;
        }

        double fillRate() {
            return 1 - unmet / asked;
        }

        private void sell(int now, Item facts) {
            lots.add(new double[] {Objects.requireNonNullElse(due.remove(now), 0.0), now});
            double sold = demand.applyAsDouble(now);
            owed += sold;
            for (double[] lot : lots) {
                double taken = Math.min(lot[0], owed);
                lot[0] -= taken;
                owed -= taken;
            }
            shortNow = Math.min(sold, owed);
            double life = facts.shelfLife().orElse(1e9);
            wasted += lots.stream()
                    .filter(lot -> now + 1 - lot[1] >= life)
                    .mapToDouble(lot -> lot[0])
                    .sum();
            lots.removeIf(lot -> lot[0] == 0 || now + 1 - lot[1] >= life);
            owed = facts.lostSales() ? 0 : owed;
            asked += sold;
            unmet += shortNow;
            held += Math.max(0, onHand());
            backordered += owed;
            periodsShort += shortNow > 0 ? 1 : 0;
        }
    }

    Shelf add(Item.Builder item, double onHand, IntToDoubleFunction demand) {
        var shelf = new Shelf(item, onHand, demand);
        shelves.add(shelf);
        return shelf;
    }

    /** Returns the items as they stand this morning. */
    List<Item> items() {
        return shelves.stream()
                .map(shelf -> {
                    double[] arrivals = new double[shelf.due.isEmpty() ? 0 : shelf.due.lastKey() - now + 1];
                    shelf.due.forEach((when, units) -> arrivals[when - now] = units);
                    return shelf.item.onHand(shelf.onHand()).arrivals(arrivals).build();
                })
                .toList();
    }

    /** Places the orders of some plans, if there are any, and plays the period. */
    void play(List<ItemPlan> plans) {
        List<Item> items = items();
        boolean any = false;
        for (int i = 0; i < shelves.size(); i++) {
            double order = plans.isEmpty() ? 0 : plans.get(i).advice().orderNow();
            if (order > 0) {
                shelves.get(i).due.merge(now + (int) items.get(i).leadTime(), order, Double::sum);
                shelves.get(i).lines++;
                any = true;
            }
            shelves.get(i).sell(now, items.get(i));
        }
        ordersPlaced += any ? 1 : 0;
        now++;
    }

    /** Plays some periods, with a plan in every few. */
    Shop follow(Planner planner, int periods, int review) {
        while (now < periods) {
            play(now % review == 0 ? planner.plan(items()) : List.of());
        }
        return this;
    }
}

package dev.inventory.planning.backtest;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.item.AgedStock;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.PlanningCalendar;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One item's last periods, made ready to replay: their demand, and those in which it is ordered. */
public final class ReplayedItem {

    private static final DiagnosticType HISTORY_TOO_SHORT = DiagnosticType.error(
            "replay-too-long",
            "The history has {length} periods, which leaves none before the {periods} replayed.",
            "Replay fewer.");
    private static final DiagnosticType NOTHING_ARRIVES = DiagnosticType.error(
            "replay-too-short",
            "With a lead time of {leadTime:4}, no order would arrive in the {periods} replayed.",
            "Replay more periods.");

    private final ItemSpec item;

    /** What leaves it: its own sales, and at a source those of the locations below it too. */
    private final History outflow;

    /** Null if it is bought from outside. */
    final @Nullable ReplayedItem source;

    private final int periods;
    private final int start;
    private final int leadTime;

    /** Each replayed period's demand as it was known at its end, before any later return came off it. */
    private final double[] demand;

    /** For each period with an order, the periods until the next; otherwise zero. */
    private final int[] reviews;

    private final int firstOrder;
    private final Map<Integer, RulesOfThumb.Past> pasts = new HashMap<>();

    /** Throws an {@link InvalidInputException} if the item cannot be replayed for so many periods. */
    public ReplayedItem(ItemSpec item, History outflow, @Nullable ReplayedItem source, int periods) {
        this.outflow = outflow;
        this.source = source;
        this.item = item;
        this.periods = periods;
        start = item.history().length() - periods;
        if (start < 1) {
            throw new InvalidInputException(
                    "periods", HISTORY_TOO_SHORT.of(item.history().length(), periods));
        }
        leadTime = item.protection().arrivalPeriod();
        firstOrder = (int) calendarAt(0).untilOrderDay();
        if ((long) firstOrder + leadTime >= periods) {
            throw new InvalidInputException(
                    "periods", NOTHING_ARRIVES.of(item.protection().leadTime(), periods));
        }
        demand = IntStream.range(start, start + periods)
                .mapToDouble(t -> item.history().first(t + 1).demand(t))
                .toArray();
        reviews = new int[periods];
        for (int step = firstOrder; step < periods; step += reviews[step]) {
            reviews[step] =
                    (int) Math.min(1e6, Math.max(1, Math.rint(calendarAt(step).review())));
        }
    }

    public ItemSpec item() {
        return item;
    }

    /** Returns what the rules of thumb go by after some periods of the replay. Not thread-safe. */
    public RulesOfThumb.Past past(int step) {
        return pasts.computeIfAbsent(
                step, unused -> RulesOfThumb.Past.of(outflow.first(outflow.length() - periods + step)));
    }

    /** Returns the one that supplies it, if any. */
    public Optional<ReplayedItem> source() {
        return Optional.ofNullable(source);
    }

    /** Returns whether it supplies others. */
    @SuppressWarnings("ReferenceEquality") // Only a source is given another history than its own.
    public boolean isSource() {
        return outflow != item.history();
    }

    Run start() {
        return new Run();
    }

    /** Order days can be told apart only in a daily history. A longer period has at most one order. */
    private OrderCalendar calendarAt(int step) {
        boolean daily = PlanningCalendar.isDaily(item.history());
        LocalDate day = item.history()
                .start()
                .filter(first -> daily)
                .map(first -> first.plusDays((long) start + step))
                .orElse(null);
        OrderCalendar own = item.calendar();
        return new OrderCalendar(
                day,
                own.period(),
                daily ? own.reviewPeriod() : item.protection().review(),
                own.orderDays());
    }

    /** The item under one rule. */
    final class Run {
        private final AgedStock shelf;
        private final double[] due = new double[periods + leadTime];
        private final boolean sells = !isSource() || Arrays.stream(demand).anyMatch(units -> units > 0);
        private double shipped;
        private final ReplayScore score = new ReplayScore(item.costs());

        /** Every rule opens alike: a period's recent demand on hand, and as much due in each period until an order can arrive. */
        private Run() {
            RulesOfThumb.Past before = past(0);
            double opening = before.counted() ? Math.rint(before.rate()) : before.rate();
            double life = item.limits().shelfLife();
            shelf = new AgedStock(
                    life < periods ? (int) Math.max(1, life + OrderCalendar.TOLERANCE) : 0,
                    item.costs().lostSales());
            shelf.receive(opening);
            Arrays.fill(due, 0, firstOrder + leadTime, opening);
        }

        /** A purchase that would arrive after the end is not placed. Such a transfer is, or its source would be left holding it. */
        boolean ordersAt(int step) {
            return reviews[step] > 0 && (source != null || step + leadTime < periods);
        }

        ReplayedItem replayed() {
            return ReplayedItem.this;
        }

        Replay.Turn turn(int step) {
            int next = firstOrder;
            while (next < step) {
                next += reviews[next];
            }
            int review = reviews[next < periods ? next : firstOrder];
            History own =
                    isSource() ? item.history().first(start + step) : past(step).history();
            return new Replay.Turn(
                    ReplayedItem.this,
                    item.asOf(
                            own,
                            past(step).counted(),
                            review,
                            shelf.onHand(),
                            Arrays.copyOfRange(due, step, step + leadTime)),
                    ordersAt(step),
                    next - step);
        }

        /** Returns what it can send today. */
        double available(int step) {
            return Math.max(0, shelf.onHand() + due[step]);
        }

        void ship(double units) {
            shipped += units;
        }

        void order(int step, double units, double sharedCost) {
            due[step + leadTime] = units;
            score.addOrder(units, sharedCost);
        }

        void sell(int step) {
            shelf.receive(due[step]);
            if (shipped > 0) {
                var unused = shelf.sell(shipped);
                shipped = 0;
            }
            double sold = demand[step];
            double lacking = shelf.sell(Double.isNaN(sold) ? 0 : sold);
            double expired = shelf.age();
            if (step >= firstOrder + leadTime
                    && !Double.isNaN(sold)
                    && !item.history().isOutOfStock(start + step)) {
                score.addPeriod(sold, Math.max(0, shelf.onHand()), lacking, expired);
                // A service level counts the ends of order cycles, which come just before each delivery.
                int next = step + 1 - leadTime;
                if (sells && (next >= periods || reviews[next] > 0)) {
                    score.endCycle();
                }
            }
        }

        ReplayScore score() {
            return score;
        }
    }
}

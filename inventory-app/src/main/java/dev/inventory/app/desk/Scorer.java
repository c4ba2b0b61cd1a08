package dev.inventory.app.desk;

import dev.inventory.api.forecast.History;
import dev.inventory.app.workspace.ItemOutcome;
import dev.inventory.app.workspace.ItemRow;
import dev.inventory.app.workspace.ItemStore;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.Outlook;
import dev.inventory.app.workspace.Run;
import dev.inventory.app.workspace.Workspace;
import dev.inventory.io.history.Keys;
import dev.inventory.planning.Item;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Compares an earlier plan with the sales of the periods in which it was in force. */
final class Scorer {
    private final Run scored;
    private final ItemStore items;
    private final int from;
    private final int to;

    /** The share of the first period that was left on the day of the plan. */
    private final double firstShare;

    private final boolean byValue;

    /** Whether the buyer approved orders here. If not, the plan's own are taken to have been sent. */
    private final boolean approved;

    private final Map<List<String>, Sales> sold = new ConcurrentHashMap<>();

    /** An item's sales from the plan's period on, and the periods in which it was out of stock. */
    private record Sales(List<Double> units, BitSet stockouts) {}

    private Scorer(Workspace workspace, Run scored, Times times, boolean approved) {
        this.scored = scored;
        this.approved = approved;
        items = workspace.items();
        from = (int) times.from(scored.basis().start());
        to = times.timeline().length();
        firstShare = 1 - Math.max(0, Math.min(1, times.from(scored.basis().day()) - from));
        byValue = workspace.runs().report(scored).at("/frontier/byValue").asBoolean();
    }

    /** Takes the last plan that was made in an earlier period. Of several rounds in that period it takes the first. */
    static Optional<Scorer> of(Workspace workspace, Times times, String period, List<Order> orders) {
        return workspace.runs().all().stream()
                .filter(run -> run.basis().period().equals(period)
                        && times.fits(run.basis().start()))
                .filter(run -> {
                    double start = times.from(run.basis().start());
                    return start >= 0 && start < times.timeline().length() && start == Math.rint(start);
                })
                .max(Comparator.<Run>comparingDouble(
                                run -> times.from(run.basis().start()))
                        .thenComparingLong(run -> -run.round())
                        .thenComparingLong(Run::id))
                .map(run -> new Scorer(
                        workspace, run, times, orders.stream().anyMatch(order -> order.round() == run.round())));
    }

    long run() {
        return scored.id();
    }

    /** Takes an item's own sales, before any is adjusted or borrowed from another. It is called on any thread, at every pass. */
    void note(Item item) {
        sold.computeIfAbsent(item.key(), key -> {
            History history = item.history();
            int end = Math.min(to, history.length());
            var stockouts = new BitSet();
            IntStream.range(from, end).filter(history::isOutOfStock).forEach(period -> stockouts.set(period - from));
            return new Sales(
                    IntStream.range(from, end).mapToObj(history::demand).toList(), stockouts);
        });
    }

    /** Scores those of some items that the plan had. A source's demand is its stores' again, so it is left out. */
    List<ItemOutcome> score(List<List<String>> keys) {
        List<String> names =
                keys.stream().filter(sold::containsKey).map(Keys::join).toList();
        return names.isEmpty()
                ? List.of()
                : items.named(scored.id(), names).stream()
                        .filter(row -> !row.outlook().source())
                        .map(row -> score(row, Objects.requireNonNull(sold.get(row.key()))))
                        .filter(outcome -> outcome.periods() > 0)
                        .toList();
    }

    /** Plays the stock and deliveries of the plan's day against the sales. A period with no record ends the replay. */
    private ItemOutcome score(ItemRow row, Sales sales) {
        Outlook outlook = row.outlook();
        double order = approved ? row.ordered() : Objects.requireNonNullElse(row.quantity(), 0.0);
        // A run that came after the approval has the order among its deliveries.
        double unplanned = Math.max(0, order - outlook.orderedUnits());
        double stock = Objects.requireNonNullElse(row.available(), 0.0);
        double forecast = 0;
        double actual = 0;
        double demand = 0;
        double served = 0;
        int period = 0;
        for (;
                period < Math.min(outlook.demand().size(), sales.units().size())
                        && !sales.units().get(period).isNaN();
                period++) {
            double sold = sales.units().get(period);
            double expected = outlook.demand().get(period);
            boolean soldOut = sales.stockouts().get(period);
            // What a sold-out item would have sold is not known, so it is left out of the forecast's error.
            forecast += soldOut ? 0 : expected;
            actual += soldOut ? 0 : sold;
            double share = period == 0 ? firstShare : 1;
            double wanted = share * (soldOut ? Math.max(sold, expected) : sold);
            stock +=
                    (period < outlook.deliveries().size() ? outlook.deliveries().get(period) : 0)
                            + (period == outlook.arrival() ? unplanned : 0);
            double met = soldOut ? share * sold : Math.min(wanted, Math.max(0, stock));
            stock -= outlook.lostSales() ? met : wanted;
            demand += wanted;
            served += met;
        }
        return new ItemOutcome(
                row.key(),
                row.description(),
                byValue ? Objects.requireNonNullElse(outlook.unitCost(), 0.0) : 1,
                period,
                forecast,
                actual,
                Objects.requireNonNullElse(row.fillRate(), 0.0),
                demand,
                row.available() == null ? null : served);
    }
}

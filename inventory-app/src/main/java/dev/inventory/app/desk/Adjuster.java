package dev.inventory.app.desk;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.api.forecast.History;
import dev.inventory.app.workspace.ItemAdjustment;
import dev.inventory.io.catalogue.Amendment;
import dev.inventory.io.text.Text;
import dev.inventory.planning.Adjustment;
import dev.inventory.planning.Item;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Applies the buyer's adjustments to the items. Thread-safe. */
final class Adjuster implements Amendment {
    private static final int DIGITS = 10;
    private static final DiagnosticType ADJUSTED =
            DiagnosticType.note("buyer-adjusted", "The buyer {change}.{note}", "");
    private static final DiagnosticType ADJUSTMENT_NOT_PLACED = DiagnosticType.warning(
            "adjustment-not-placed",
            "An adjustment for {start} cannot be placed on this history's periods, and is left out.",
            "Undo it, and make it again.");

    private static final String PROMOTION = "promotion";

    /** Bound: the periods after the history in which a promotion is marked, which is three years of days. */
    private static final int MOST_AHEAD = 1100;

    private final Map<String, List<ItemAdjustment>> byItem;
    private final Times times;

    Adjuster(List<ItemAdjustment> adjustments, Times times) {
        byItem = adjustments.stream().collect(Collectors.groupingBy(each -> ItemCode.of(each.key())));
        this.times = times;
    }

    boolean adjusts(List<String> key) {
        return byItem.containsKey(ItemCode.of(key));
    }

    @Override
    public Item apply(Item item, List<Diagnostic> remarks) {
        Item adjusted = item;
        for (ItemAdjustment each : byItem.getOrDefault(ItemCode.of(item.key()), List.of())) {
            if (each.start() != null && !times.fits(each.start())) {
                remarks.add(ADJUSTMENT_NOT_PLACED.of(each.start()));
            } else {
                Item before = adjusted;
                adjusted = apply(before, each);
                if (adjusted != before) {
                    remarks.add(ADJUSTED.of(
                            describe(each),
                            each.note().isEmpty() ? "" : " Note: " + each.note().replaceFirst("[^.!?]$", "$0.")));
                }
            }
        }
        return adjusted;
    }

    /** Returns the same item if the adjustment no longer bears on it. */
    private Item apply(Item item, ItemAdjustment change) {
        if (change.start() == null || change.end() == null) {
            return item.toBuilder().discontinued(true).build();
        }
        double from = times.from(change.start());
        double to = times.to(change.end());
        double amount = Objects.requireNonNullElse(change.amount(), 1.0);
        return switch (change.kind()) {
            case ONE_OFF -> withoutSale(item, (int) Math.floor(from), amount);
            case PROMOTION -> {
                // The buyer's own estimate stands in for what would be learned, and does not add to it.
                Item marked = promoted(item, from, change.amount() == null ? to : Math.min(to, times.now()));
                yield change.amount() == null ? marked : reforecast(marked, from, to, false, amount);
            }
            default -> reforecast(item, from, to, change.kind() == ItemAdjustment.Kind.FORECAST, amount);
        };
    }

    /** Of a span that has begun, only what is left counts. */
    private Item reforecast(Item item, double from, double to, boolean sets, double amount) {
        double start = Math.max(0, from - times.now());
        double end = Math.min(MOST_AHEAD, to - times.now());
        if (end <= start) {
            return item;
        }
        return item.toBuilder()
                .furtherAdjustment(
                        sets
                                ? Adjustment.forecast(start, end, amount * (end - start) / (to - from))
                                : Adjustment.factor(start, end, amount))
                .build();
    }

    private Item promoted(Item item, double from, double to) {
        int end = (int) Math.ceil(Math.min(to, times.now() + MOST_AHEAD));
        if (end <= Math.max(0, from) || to <= from) {
            return item;
        }
        Drivers drivers = item.history().drivers();
        // One period more says that it ends, and does not merely run out of values.
        double[] on = drivers.values(PROMOTION, 0, Math.max(end + 1, drivers.length(PROMOTION)));
        for (int period = (int) Math.max(0, from); period < end; period++) {
            on[period] = Math.max(on[period], Math.min(to, period + 1) - Math.max(from, period));
        }
        return item.toBuilder()
                .history(item.history().withDrivers(drivers.with(PROMOTION, on)))
                .build();
    }

    private static Item withoutSale(Item item, int period, double units) {
        History sold = item.history();
        if (period < 0 || period >= sold.length()) {
            return item;
        }
        double[] demand =
                IntStream.range(0, sold.length()).mapToDouble(sold::demand).toArray();
        demand[period] = Math.max(0, demand[period] - (sold.isInWholeUnits() ? Math.rint(units) : units));
        var stockouts = new BitSet();
        IntStream.range(0, sold.length()).filter(sold::isOutOfStock).forEach(stockouts::set);
        History plain = History.of(demand)
                .withOutOfStock(stockouts)
                .withGroups(sold.groups())
                .withDrivers(sold.drivers());
        History timed = sold.start()
                .map(start -> plain.withCalendar(sold.period().orElseThrow(), start))
                .or(() -> sold.periodLength().map(plain::withPeriodLength))
                .orElse(plain);
        return item.toBuilder().history(timed).build();
    }

    private static String describe(ItemAdjustment change) {
        String amount = Text.number(Objects.requireNonNullElse(change.amount(), 0.0), DIGITS);
        String span = " from " + change.start() + " to " + change.end();
        return switch (change.kind()) {
            case FORECAST -> "expects " + amount + " units" + span;
            case FACTOR -> "multiplied the forecast by " + amount + span;
            case PROMOTION ->
                "marked a promotion" + span
                        + (change.amount() == null ? "" : ", at " + amount + " times the usual sales");
            case ONE_OFF -> "left out a one-off sale of " + amount + " units at " + change.start();
            case DISCONTINUE -> "discontinued it";
        };
    }
}

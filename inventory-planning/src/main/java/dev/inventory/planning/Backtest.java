package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.backtest.Replay;
import dev.inventory.planning.backtest.ReplayScore;
import dev.inventory.planning.backtest.ReplayedItem;
import dev.inventory.planning.backtest.RulesOfThumb;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.supplier.JointOrder;
import dev.inventory.planning.supplier.SupplierLine;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replays a catalogue's last periods. In each, every rule sees only the history before it and its own stock, and its
 * order is played against the demand that followed. Immutable and thread-safe; made by {@link Planner#backtest}.
 */
public final class Backtest {
    /** The pooled model is learned afresh this many times in the replay, and each time from the past alone. */
    private static final int REFITS = 7;

    private final Planner planner;
    private final int periods;
    private final @Nullable Double cover;
    private final int periodsPerRefit;
    private final List<Forecaster.Model> models;

    /** The rules that are compared. */
    public enum Rule {
        /** The planner's own orders. */
        PLAN,
        /** The textbook's: mean and sd of the whole history, normal safety stock, and the economic order quantity. */
        NORMAL,
        /** Some periods' cover of the recent average, and the economic order quantity. */
        COVER,
        /** The item's {@linkplain Item.Builder#currentRule present settings}. */
        CURRENT
    }

    Backtest(Planner planner, CatalogueSample sample, int periods) {
        this.planner = planner;
        this.periods = (int) Require.positive("periods", periods);
        cover = null;
        periodsPerRefit = (periods - 1) / REFITS + 1;
        models = IntStream.rangeClosed(0, (periods - 1) / periodsPerRefit)
                .mapToObj(refit -> planner.learn(sample.without(periods - refit * periodsPerRefit)))
                .toList();
    }

    private Backtest(Backtest other, double cover) {
        planner = other.planner;
        periods = other.periods;
        periodsPerRefit = other.periodsPerRefit;
        models = other.models;
        this.cover = cover;
    }

    /**
     * Returns how many periods to replay by default: a year of months, half a year of weeks or eight weeks of days, or
     * twice the lead time if that is longer, but no more than half the history.
     */
    public static int usualPeriods(Item item) {
        int usual = item.history()
                .period()
                .map(period -> switch (period) {
                    case DAY -> 56;
                    case WEEK -> 26;
                    case MONTH -> 12;
                })
                .orElse(12);
        return (int) Math.max(
                1,
                Math.min(
                        Math.max(usual, 2 * Math.ceil(item.leadTime())),
                        item.history().length() / 2.0));
    }

    /** Returns this backtest with the periods that {@link Rule#COVER} covers. The default is the lead time, the review period and one more. */
    public Backtest withCover(double periodsOfCover) {
        return new Backtest(this, Require.positive("cover", periodsOfCover));
    }

    /** Returns the number of periods that are replayed. */
    public int periods() {
        return periods;
    }

    /** Replays one item under each rule that it has. An item that cannot be replayed gets a result that says why. */
    public ItemBacktest replay(Item item) {
        return replayTogether(List.of(item)).get(0);
    }

    /**
     * Replays the items of one supplier, whose minimum order value and order cost bind every rule. The results are in the items'
     * order. A {@linkplain Succession successor} has the demand of the items that it replaces, which are replayed with none.
     *
     * @throws IllegalArgumentException if the items' {@linkplain Item#supplier terms} differ
     */
    public List<ItemBacktest> replayTogether(List<Item> items) {
        if (items.stream().map(Item::supplier).distinct().count() > 1) {
            throw new IllegalArgumentException("The items have more than one supplier.");
        }
        Map<Item, ItemBacktest> failures = new HashMap<>();
        Map<Item, ReplayedItem> replayed = new LinkedHashMap<>();
        for (Item item : items) {
            try {
                if (item.replacedBy().isEmpty()) {
                    replayed.put(item, new ReplayedItem(item.spec(), periods));
                }
            } catch (InvalidInputException refusal) {
                failures.put(item, ItemBacktest.failed(item.key(), List.of(refusal.diagnostic())));
            }
        }
        Map<Item, Map<Rule, Outcome>> outcomes = new HashMap<>();
        try {
            play(replayed, outcomes);
        } catch (InvalidInputException refusal) {
            replayed.keySet()
                    .forEach(
                            item -> failures.put(item, ItemBacktest.failed(item.key(), List.of(refusal.diagnostic()))));
        }
        Map<Rule, Outcome> none = Map.of(Rule.PLAN, Outcome.NONE, Rule.NORMAL, Outcome.NONE, Rule.COVER, Outcome.NONE);
        return items.stream()
                .map(item -> failures.getOrDefault(
                        item,
                        new ItemBacktest(
                                item.key(),
                                outcomes.getOrDefault(item, none),
                                orNull(item.fillRate()),
                                orNull(item.serviceLevel()),
                                "")))
                .toList();
    }

    private void play(Map<Item, ReplayedItem> replayed, Map<Item, Map<Rule, Outcome>> outcomes) {
        for (Rule rule : Rule.values()) {
            List<Item> items = replayed.keySet().stream()
                    .filter(item -> rule != Rule.CURRENT || item.currentMin().isPresent())
                    .toList();
            if (!items.isEmpty()) {
                SupplierTerms terms = items.get(0).supplier();
                List<ReplayScore> scores = new Replay(
                                items.stream()
                                        .map(item -> Objects.requireNonNull(replayed.get(item)))
                                        .toList(),
                                periods,
                                terms.orderCost())
                        .play((then, step) -> orders(rule, terms, then, step));
                for (int i = 0; i < items.size(); i++) {
                    outcomes.computeIfAbsent(items.get(i), unused -> new EnumMap<>(Rule.class))
                            .put(rule, outcome(scores.get(i)));
                }
            }
        }
    }

    /** Returns a rule's orders for some items as they stood after some periods of the replay. */
    double[] orders(Rule rule, SupplierTerms terms, List<ItemSpec> then, int step) {
        var order = new JointOrder(
                terms.name(),
                terms.minOrderValue(),
                terms.orderCost(),
                then.stream().map(item -> line(rule, item, step)).toList());
        return rule == Rule.PLAN && terms.isJoint()
                ? order.plan().stream().mapToDouble(JointOrder.Share::units).toArray()
                : order.separately();
    }

    private SupplierLine line(Rule rule, ItemSpec then, int step) {
        return switch (rule) {
            case PLAN ->
                then.history().observations().length == 0
                        ? RulesOfThumb.line(then, new MinMax(-1, 0))
                        : ItemStages.supplierLine(
                                then,
                                new ItemPolicy(
                                        then,
                                        planner.forecasting(models.get(step / periodsPerRefit))
                                                .forecast(then)));
            case NORMAL -> RulesOfThumb.line(then, RulesOfThumb.normal(then));
            case COVER ->
                RulesOfThumb.line(
                        then,
                        RulesOfThumb.cover(
                                then, cover == null ? then.protection().periods() + 1 : cover));
            case CURRENT -> RulesOfThumb.line(then, Objects.requireNonNull(then.currentRule()));
        };
    }

    private static Outcome outcome(ReplayScore score) {
        return new Outcome(
                score.cost(),
                score.demand(),
                score.served(),
                score.averageStock(),
                score.orders(),
                score.cycles(),
                score.cyclesShort());
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}

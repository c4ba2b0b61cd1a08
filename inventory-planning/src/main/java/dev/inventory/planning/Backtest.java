package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.backtest.Replay;
import dev.inventory.planning.backtest.ReplayScore;
import dev.inventory.planning.backtest.RulesOfThumb;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.policy.ReorderRule;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

    /** Returns this backtest with the periods that {@link Rule#COVER} covers. The default is the lead time plus two. */
    public Backtest withCover(double periodsOfCover) {
        return new Backtest(this, Require.positive("cover", periodsOfCover));
    }

    /** Returns the number of periods that are replayed. */
    public int periods() {
        return periods;
    }

    /** Replays one item under each rule that it has. An item that cannot be replayed gets a result that says why. */
    public ItemBacktest replay(Item item) {
        try {
            ItemSpec spec = item.spec();
            var replay = new Replay(spec, periods);
            Map<Rule, Outcome> outcomes = new EnumMap<>(Rule.class);
            orderings(spec).forEach((rule, ordering) -> outcomes.put(rule, outcome(replay.play(ordering))));
            return new ItemBacktest(item.key(), outcomes, orNull(item.fillRate()), orNull(item.serviceLevel()), "");
        } catch (InvalidInputException refusal) {
            return ItemBacktest.failed(item.key(), List.of(refusal.diagnostic()));
        }
    }

    private Map<Rule, Replay.Ordering> orderings(ItemSpec item) {
        Map<Rule, Replay.Ordering> rules = new EnumMap<>(Rule.class);
        rules.put(Rule.PLAN, this::planned);
        rules.put(Rule.NORMAL, (then, step) -> RulesOfThumb.normal(then));
        rules.put(
                Rule.COVER,
                (then, step) -> RulesOfThumb.cover(
                        then, cover == null ? then.protection().periods() + 1 : cover));
        MinMax current = item.currentRule();
        if (current != null) {
            rules.put(Rule.CURRENT, (then, step) -> RulesOfThumb.order(then, current.min(), current.max()));
        }
        return rules;
    }

    /** Returns the plan's order for an item as it stood after some periods of the replay. */
    double planned(ItemSpec then, int step) {
        if (then.history().observations().length == 0) {
            return 0;
        }
        Forecast forecast =
                planner.forecasting(models.get(step / periodsPerRefit)).forecast(then);
        ReorderRule rule = new ItemPolicy(then, forecast).rule();
        return RulesOfThumb.order(then, rule.reorderPoint(), rule.orderUpTo());
    }

    private static Outcome outcome(ReplayScore score) {
        return new Outcome(
                score.cost(),
                score.demand(),
                score.served(),
                score.averageStock(),
                score.orders(),
                score.periods(),
                score.periodsShort());
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}

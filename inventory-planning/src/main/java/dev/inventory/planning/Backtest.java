package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.goal.Ladder;
import dev.inventory.planning.goal.Weights;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.network.NetworkPlan;
import dev.inventory.planning.network.Site;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.work.SharedWork;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Replays a catalogue's last periods. In each, every rule sees only the history before it and its own stock, and its
 * order is played against the demand that followed. Immutable and thread-safe; made by {@link Planner#backtest}.
 */
public final class Backtest {
    /** The pooled model is learned afresh this many times in the replay, and each time from the past alone. */
    private static final int REFITS = 7;

    /** In between it is brought up to date, up to this many times. */
    private static final int UPDATES_PER_REFIT = 8;

    private final Planner planner;
    private final int periods;
    private final @Nullable Double cover;

    /** By the step from which each is used. */
    private final NavigableMap<Integer, CatalogueModel> models;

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
        int periodsPerRefit = (periods - 1) / REFITS + 1;
        int periodsPerUpdate = (periodsPerRefit - 1) / UPDATES_PER_REFIT + 1;
        models = new TreeMap<>();
        SharedWork.map((periods - 1) / periodsPerRefit + 1, count -> {
                    long refit = (long) count * periodsPerRefit;
                    CatalogueModel learned = CatalogueModel.of(planner.learn(sample.without((int) (periods - refit))));
                    Map<Integer, CatalogueModel> own = new HashMap<>(Map.of((int) refit, learned));
                    for (long step = refit + periodsPerUpdate;
                            step < Math.min(periods, refit + periodsPerRefit);
                            step += periodsPerUpdate) {
                        own.put(
                                (int) step,
                                learned.updated(planner.requests(
                                        sample.without((int) (periods - step)).items())));
                    }
                    return own;
                })
                .forEach(models::putAll);
    }

    private Backtest(Backtest other, double cover) {
        planner = other.planner;
        periods = other.periods;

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
     * Replays the items of one supplier, whose minimum order value and order cost bind every rule, with the locations that they
     * {@linkplain Item.Builder#suppliedBy supply}. The results are in the items' order. A {@linkplain Succession successor}
     * has the demand of the items that it replaces, which are replayed with none.
     *
     * @throws IllegalArgumentException if the {@linkplain Item#supplier terms} of the items that are bought differ
     */
    public List<ItemBacktest> replayTogether(List<Item> items) {
        List<SupplierTerms> terms = items.stream()
                .filter(item -> item.suppliedBy().isEmpty())
                .map(Item::supplier)
                .distinct()
                .toList();
        if (terms.size() > 1) {
            throw new IllegalArgumentException("The items have more than one supplier.");
        }
        var replayed = new ReplayedNetwork(items, periods);
        try {
            var group = new GroupReplay(this, replayed.items, terms.isEmpty() ? SupplierTerms.NONE : terms.get(0));
            return items.stream()
                    .map(item -> Objects.requireNonNullElseGet(replayed.failures.get(item), () -> result(item, group)))
                    .toList();
        } catch (InvalidInputException refusal) {
            return items.stream()
                    .map(item -> replayed.failures.getOrDefault(
                            item, ItemBacktest.failed(item.key(), List.of(refusal.diagnostic()))))
                    .toList();
        }
    }

    /** Returns whether the {@linkplain ItemBacktest.Details#weight weights} are the items' costs. */
    public boolean isByValue() {
        return weights().byValue();
    }

    /** Returns whether stock {@linkplain ItemBacktest.Details#unitValue counts} at its cost. */
    public boolean isPriced() {
        return weights().priced();
    }

    /** Returns the plan's policy for an item as it stood after some periods of the replay. */
    ItemPolicy policy(ItemSpec then, int step) {
        CatalogueModel model = models.floorEntry(step).getValue();
        Forecast forecast = planner.forecasting(model).forecast(then);
        return ItemPolicy.of(then, forecast, model.goals().aim(then, forecast));
    }

    /** Returns the plan for a network likewise. */
    NetworkPlan network(List<Site> then, int step) {
        CatalogueModel model = models.floorEntry(step).getValue();
        return new NetworkPlan(then, List.of(), planner.forecasting(model), model.goals());
    }

    double cover(ItemSpec item) {
        return cover == null ? item.protection().periods() + 1 : cover;
    }

    /** A rule of thumb cannot share out a goal, so it holds each item to the catalogue's fill rate. */
    ItemSpec withOwnTarget(ItemSpec item) {
        Ladder.Rung chosen = models.firstEntry().getValue().goals().chosen();
        double share = planner.goal()
                .map(CatalogueGoal::fillRate)
                .orElse(OptionalDouble.empty())
                .orElse(chosen == null ? 0 : Math.max(0.01, Math.min(0.9999, chosen.fillRate())));
        return item.costs().goal().shared() && share > 0
                ? item.withGoal(new ServiceGoal(ServiceGoal.Kind.FILL_RATE, share))
                : item;
    }

    private Weights weights() {
        return models.lastEntry().getValue().goals().weights();
    }

    private ItemBacktest result(Item item, GroupReplay group) {
        Costs costs = item.spec().costs();
        return new ItemBacktest(
                item.key(),
                group.outcomes(item),
                orNull(item.fillRate()),
                orNull(item.serviceLevel()),
                "",
                List.of(),
                new ItemBacktest.Details(
                        group.curves(item),
                        group.accuracy(item),
                        weights().demand(costs),
                        weights().value(costs)));
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}

package dev.inventory.planning;

import dev.inventory.api.Require;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.forecast.AutoForecaster;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.goal.GoalLearner;
import dev.inventory.planning.goal.Goals;
import dev.inventory.planning.goal.SmallCatalogue;
import dev.inventory.planning.goal.Weights;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.ServiceGoal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans the items of a catalogue. Immutable and thread-safe.
 *
 * <pre>{@code
 * Item tea = Item.builder("tea").history(History.of(4, 7, 3, 6)).leadTime(2).holdingCost(0.1).fillRate(0.98).build();
 * List<ItemPlan> plans = Planner.builder().build().plan(List.of(tea));
 * }</pre>
 *
 * <p>A catalogue too large for memory takes two passes: offer every item to a {@link #sample}, {@link #learn} from it,
 * then {@link #plan(Item, Forecaster.Model) plan} the items one at a time, on any thread or machine.
 */
public final class Planner {
    /** Bound: the items that a catalogue's weights and its first price are learned from, if the forecaster wants fewer. */
    private static final int GOAL_SAMPLE = 1000;

    private final Forecaster forecaster;
    private final @Nullable CatalogueGoal goal;
    private final boolean byValue;
    private final double orderBudget;
    private final @Nullable DemandDistribution distribution;

    private Planner(Builder builder) {
        forecaster = builder.forecaster;
        distribution = builder.distribution;
        goal = builder.goal;
        byValue = builder.byValue;
        orderBudget = builder.orderBudget;
    }

    /** Starts a planner with the defaults of {@code inventory plan}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the name of the forecaster in use. */
    public String forecasterName() {
        return forecaster.name();
    }

    /**
     * Plans a catalogue that is held in memory, in its order, with its {@link Succession}, its {@linkplain #analyzeNetwork
     * networks} and its {@link SupplierOrders}.
     */
    public List<ItemPlan> plan(Collection<Item> catalogue) {
        return new HeldCatalogue(this, List.copyOf(catalogue)).plan();
    }

    /** Returns an empty sample of the size that the forecaster learns from. */
    public CatalogueSample sample() {
        return new CatalogueSample(
                Math.max(forecaster.sampleSize(), goal == null && orderBudget == 0 ? 0 : GOAL_SAMPLE));
    }

    /**
     * Learns what the catalogue's items have in common, and how its service targets have turned out. Under a goal, the price of
     * service is estimated from the sample, and {@link #price} makes it exact.
     */
    public Forecaster.Model learn(CatalogueSample sample) {
        List<ItemSpec> items = sample.items();
        var learner = new GoalLearner(items, byValue);
        double risk = learnsForSharedFillRate(items) ? roughRisk(learner, sample) : 1;
        Forecaster.Model forecasts = forecaster.learn(requests(items, risk));
        if (items.isEmpty() && goal == null) {
            return forecasts;
        }
        Goals goals = learner.calibrate(
                forecasting(forecasts),
                goal == null ? ServiceGoal.SHARED.value() : goal.fillRate().orElse(ServiceGoal.SHARED.value()));
        return new CatalogueModel(
                forecasts, goal == null ? goals : priced(goals, learner, forecasting(forecasts), sample));
    }

    /** Under a budget the risk turns on the level of demand, which rough forecasts get wrong in and after a season. */
    private boolean learnsForSharedFillRate(List<ItemSpec> items) {
        return goal != null
                && goal.fillRate().isPresent()
                && forecaster.sampleSize() > 0
                && items.stream().anyMatch(item -> item.costs().goal().shared());
    }

    /**
     * Returns about how often the goal's levels will run short. A forecaster fits best the quantile that it is asked for, but the
     * price decides which that is. So a first price is found from forecasts that need no learning.
     */
    private double roughRisk(GoalLearner learner, CatalogueSample sample) {
        var unlearned = new ItemForecaster(new AutoForecaster().learn(List.of()), null);
        return learner.stockoutRisk(unlearned, priced(learner.unchecked(), learner, unlearned, sample));
    }

    private Goals priced(Goals goals, GoalLearner learner, ItemForecaster forecasts, CatalogueSample sample) {
        var frontier = new Frontier(goals, goal);
        learner.forEachDrawn(
                forecasts, (each, forecast) -> frontier.estimate(each.item(), forecast, each.times() / sample.share()));
        return frontier.priced();
    }

    /** Returns what there is to say of a model: how far the past bore out the service targets, or that it could not tell. */
    public List<Diagnostic> diagnostics(Forecaster.Model model) {
        return CatalogueModel.of(model).goals().diagnostics();
    }

    /** Returns the goal for the whole catalogue, if there is one. */
    public Optional<CatalogueGoal> goal() {
        return Optional.ofNullable(goal);
    }

    /** Returns an empty frontier, for analyses that are made with the given model. */
    public Frontier frontier(Forecaster.Model model) {
        return new Frontier(CatalogueModel.of(model).goals(), goal);
    }

    /** Returns an empty frontier likewise. If the model was learned from no sample, some of the items show whether they have costs. */
    public Frontier frontier(Forecaster.Model model, Supplier<List<Item>> examples) {
        return model instanceof CatalogueModel
                ? frontier(model)
                : new Frontier(
                        Goals.unchecked(Weights.of(
                                examples.get().stream().map(Item::spec).toList(), byValue)),
                        goal);
    }

    /**
     * Returns the frontier to {@link #price} by. That takes one pass over the catalogue, or several under a stock budget of which
     * packs, suppliers' cycles and warehouses take much.
     *
     * @param pass analyses every item with the model that it is given, and returns that model's {@link #frontier} of them all
     */
    public Frontier settle(Forecaster.Model model, Function<Forecaster.Model, Frontier> pass) {
        Frontier first = pass.apply(model);
        CatalogueModel learned = CatalogueModel.of(model);
        return goal == null || goal.fillRate().isPresent() || learned.goals().chosen() == null
                ? first
                : BudgetPasses.settle(
                        first,
                        goal.mostStock,
                        rung -> pass.apply(new CatalogueModel(
                                learned.forecasts(),
                                learned.goals().at(new SmallCatalogue.Allocation(rung, Map.of()), 0))));
    }

    /** Returns the model with the price of service at which the frontier's items meet the catalogue's goal. */
    public Forecaster.Model price(Forecaster.Model model, Frontier frontier) {
        return new CatalogueModel(CatalogueModel.of(model).forecasts(), frontier.priced());
    }

    /** Returns an empty budget for today's orders, if the planner has one. */
    public Optional<OrderBudget> orderBudget(Forecaster.Model model) {
        return orderBudget > 0
                ? Optional.of(new OrderBudget(
                        orderBudget, CatalogueModel.of(model).goals().weights()))
                : Optional.empty();
    }

    List<ForecastRequest> requests(List<ItemSpec> items) {
        return requests(items, 1);
    }

    private List<ForecastRequest> requests(List<ItemSpec> items, double sharedRisk) {
        return items.stream()
                .limit(forecaster.sampleSize())
                .map(item -> item.forecastRequest(item.protection().periods(), sharedRisk))
                .toList();
    }

    /** Plans one item. An item that cannot be planned gets a plan that says why. */
    public ItemPlan plan(Item item, Forecaster.Model model) {
        return analyze(item, model).plan();
    }

    /** Plans one item, and keeps what is needed to explain it or to measure other levels. */
    public ItemAnalysis analyze(Item item, Forecaster.Model model) {
        return analyzeNetwork(List.of(item), List.of(), model).get(0);
    }

    /**
     * Plans one product at its locations together, and returns the analyses in the items' order. Each {@linkplain
     * Item.Builder#suppliedBy supplied} item's order is a transfer, and a source's transfers never exceed what it has today.
     * An item whose source is not among them is planned as if that never ran short, with a warning.
     *
     * @param unreadable the keys of its other locations, whose demand its sources then say that they lack
     */
    public List<ItemAnalysis> analyzeNetwork(List<Item> items, List<List<String>> unreadable, Forecaster.Model model) {
        return ItemNetwork.analyze(
                items, unreadable, forecasting(model), CatalogueModel.of(model).goals());
    }

    /**
     * Plans one item and says why.
     *
     * @param periods how many coming periods to describe
     */
    public Explanation explain(Item item, Forecaster.Model model, int periods) {
        return analyze(item, model).explain(periods, SettingNames.FLAGS);
    }

    /** Prepares to replay the last periods of the sample's catalogue, learning only from what came before each. */
    public Backtest backtest(CatalogueSample sample, int periods) {
        return new Backtest(this, sample, periods);
    }

    ItemForecaster forecasting(Forecaster.Model model) {
        return new ItemForecaster(model, distribution);
    }

    /** Gathers the settings that hold for the whole catalogue. */
    public static final class Builder {
        private Forecaster forecaster = new AutoForecaster();
        private @Nullable DemandDistribution distribution;

        private @Nullable CatalogueGoal goal;
        private boolean byValue = true;
        private double orderBudget;

        private Builder() {}

        /** Sets the goal of the items that {@linkplain Item.Builder#sharedGoal share one}. */
        public Builder goal(CatalogueGoal goal) {
            this.goal = goal;
            return this;
        }

        /** Sets whether demand counts at its cost, or in units, wherever items are weighed together. By default it does if any item has a cost. */
        public Builder weighByValue(boolean byValue) {
            this.byValue = byValue;
            return this;
        }

        /** Sets the most that today's orders may come to, at unit cost. */
        public Builder orderBudget(double value) {
            orderBudget = Require.positive("orderBudget", value);
            return this;
        }

        /** Sets the forecaster. {@link dev.inventory.api.Providers} finds one by name. */
        public Builder forecaster(Forecaster forecaster) {
            this.forecaster = forecaster;
            return this;
        }

        /** Sets one family for every item. By default each item gets one that suits it. */
        public Builder distribution(DemandDistribution distribution) {
            this.distribution = distribution;
            return this;
        }

        /** Returns the planner. */
        public Planner build() {
            return new Planner(this);
        }
    }
}

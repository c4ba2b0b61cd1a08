package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.forecast.AutoForecaster;
import dev.inventory.planning.forecast.ItemForecaster;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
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
    private final Forecaster forecaster;
    private final @Nullable DemandDistribution distribution;

    private Planner(Builder builder) {
        forecaster = builder.forecaster;
        distribution = builder.distribution;
    }

    /** Starts a planner with the defaults of {@code inventory plan}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the name of the forecaster in use. */
    public String forecasterName() {
        return forecaster.name();
    }

    /** Plans a catalogue that is held in memory, in its order, with its {@link Succession} and {@link SupplierOrders}. */
    public List<ItemPlan> plan(Collection<Item> catalogue) {
        var succession = Succession.of(catalogue);
        CatalogueSample sample = sample();
        List<Function<Forecaster.Model, ItemAnalysis>> work = new ArrayList<>();
        for (Item item : catalogue) {
            try {
                Item whole = succession.apply(item);
                sample.offer(whole);
                work.add(learned -> analyze(whole, learned));
            } catch (InvalidInputException circle) {
                work.add(learned -> ItemAnalysis.failed(item.key(), circle.diagnostic()));
            }
        }
        Forecaster.Model model = learn(sample);
        var orders = new SupplierOrders();
        List<Supplier<ItemPlan>> plans = new ArrayList<>();
        for (Function<Forecaster.Model, ItemAnalysis> step : work) {
            ItemAnalysis analysis = step.apply(model);
            orders.add(analysis);
            // Only an analysis that a supplier's order may change is kept.
            ItemPlan alone = analysis.plan();
            plans.add(
                    analysis.supplierLine().isEmpty()
                            ? () -> alone
                            : () -> orders.apply(analysis).plan());
        }
        return plans.stream().map(Supplier::get).toList();
    }

    /** Returns an empty sample of the size that the forecaster learns from. */
    public CatalogueSample sample() {
        return new CatalogueSample(forecaster.sampleSize());
    }

    /** Learns what the catalogue's items have in common. */
    public Forecaster.Model learn(CatalogueSample sample) {
        return forecaster.learn(sample.requests());
    }

    /** Plans one item. An item that cannot be planned gets a plan that says why. */
    public ItemPlan plan(Item item, Forecaster.Model model) {
        return analyze(item, model).plan();
    }

    /** Plans one item, and keeps what is needed to explain it or to measure other levels. */
    public ItemAnalysis analyze(Item item, Forecaster.Model model) {
        return ItemAnalysis.of(item, forecasting(model));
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

        private Builder() {}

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

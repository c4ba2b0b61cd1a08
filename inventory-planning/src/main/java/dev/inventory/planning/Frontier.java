package dev.inventory.planning;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.goal.Goals;
import dev.inventory.planning.goal.Ladder;
import dev.inventory.planning.goal.PriceSearch;
import dev.inventory.planning.goal.PricedCurve;
import dev.inventory.planning.goal.SmallCatalogue;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.network.SitePlan;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.policy.ReorderRule;
import dev.inventory.planning.supplier.JointOrder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The least stock with which a catalogue can serve each share of its demand. Under a {@link CatalogueGoal} it also sets the
 * price of service: {@link #add} every item's analysis in each pass of {@link Planner#settle}, and plan again with {@link Planner#price}. It is the same whatever the
 * order in which items are added or parts are merged, and its size is fixed. Made by {@link Planner#frontier}; thread-safe.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Valid on a class. Without it Javadoc fails on the hidden types.
public final class Frontier implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Goals goals;
    private final @Nullable CatalogueGoal goal;
    private final Ladder ladder;
    private final SmallCatalogue few = new SmallCatalogue();

    /** The prices that passes have measured, if the goal is met at the very one at which these items were analysed. */
    private final ArrayList<Ladder.Rung> tried;

    /**
     * A catalogue's service and stock.
     *
     * @param fillRate the share of demand served from stock, {@linkplain #isByValue by value} or in units
     * @param stock on hand in an average period, {@linkplain #isPriced at cost} or in units
     */
    public record Point(double fillRate, double stock) {}

    Frontier(Goals goals, @Nullable CatalogueGoal goal) {
        this(goals, goal, List.of());
    }

    private Frontier(Goals goals, @Nullable CatalogueGoal goal, List<Ladder.Rung> tried) {
        this.goals = goals;
        this.goal = goal;
        this.tried = new ArrayList<>(tried);
        ladder = new Ladder(goals.weights());
    }

    /** Adds an item. If the catalogue has no goal, every item counts as free to take any level. */
    public void add(ItemAnalysis analysis) {
        analysis.stages().ifPresent(this::add);
    }

    /** Adds the stock that ordering together takes, for items that were added before the orders were applied to them. */
    public void add(SupplierOrders orders) {
        orders.forEachShare(this::addCycleStock);
    }

    private void addCycleStock(Costs costs, JointOrder.Share share) {
        addExtra(costs, share.extraStock(), 0);
    }

    private synchronized void addExtra(Costs costs, double held, double lacking) {
        ladder.addExtra(costs, held, lacking);
    }

    /** Adds the frontier of another part of the catalogue to this one, and returns this one. */
    public synchronized Frontier merge(Frontier other) {
        ladder.merge(other.ladder);
        few.merge(other.few);
        return this;
    }

    /** Returns its corners, from the least stock up. */
    public List<Point> points() {
        return rungs().stream()
                .map(rung -> new Point(rung.fillRate(), rung.stock()))
                .distinct()
                .toList();
    }

    /** Returns the point that meets the catalogue's goal, if it has one. */
    public Optional<Point> chosen() {
        return Optional.ofNullable(goal)
                .map(found -> allocate(found).rung())
                .map(rung -> new Point(rung.fillRate(), rung.stock()));
    }

    /** Returns whether demand counts at its cost. */
    public boolean isByValue() {
        return goals.weights().byValue();
    }

    /** Returns whether stock counts at its cost. */
    public boolean isPriced() {
        return goals.weights().priced();
    }

    /** Returns what one more point of service costs, and a warning if the goal cannot be met. Without a goal, nothing. */
    public List<Diagnostic> diagnostics() {
        return goal == null
                ? List.of()
                : search().describe(allocate(goal).rung(), goal.leastFillRate, goal.mostStock, tried);
    }

    Goals priced() {
        return goal == null ? goals : goals.at(allocate(goal), goal.leastFillRate);
    }

    List<Ladder.Rung> rungs() {
        return search().rungs();
    }

    /** Returns the rung at which its items were analysed, where nothing is taken to be the same at another price. */
    Ladder.Rung measured() {
        return rungs().get(Objects.requireNonNull(goals.chosen()).number());
    }

    /** Returns the stock that packs, limits, suppliers' cycles and networks added there. */
    synchronized double extraStock() {
        return ladder.extraStock();
    }

    /** Returns a copy that meets its goal at that rung, given all that were measured. */
    Frontier asMeasured(List<Ladder.Rung> all) {
        return new Frontier(goals, goal, all).merge(this);
    }

    private void add(ItemStages stages) {
        SitePlan site = stages.site();
        Optional.ofNullable(stages.share())
                .ifPresent(share -> addCycleStock(stages.spec().costs(), share));
        if (site == null) {
            add(stages.policy(), stages.forecast(), null);
            return;
        }
        Optional.ofNullable(site.sales()).ifPresent(sales -> add(sales.policy(), sales.forecast(), sales.goal()));
        if (site.supply() != null && stages.spec().lifeCycle() == LifeCycle.LIVE) {
            addExtra(stages.spec().costs(), site.supply().averageStock(), 0);
        }
    }

    /**
     * What packs, limits, the supplier's cycle and a network add to an item's own rule is taken to be the same at any price.
     *
     * @param inNetwork the goal that a store's policy was raised from
     */
    private void add(ItemPolicy policy, Forecast forecast, @Nullable ServiceGoal inNetwork) {
        ItemSpec item = policy.item();
        if (item.lifeCycle() != LifeCycle.LIVE) {
            return;
        }
        Optional<PricedCurve> curve = goal == null
                ? Optional.of(goals.curve(item, forecast))
                : policy.aim().curve();
        ReorderRule rule = policy.predicted();
        double demand = policy.meanDemand();
        synchronized (this) {
            if (curve.isPresent()) {
                // The model's rule is the curve's, unless it has a batch of its own or a store's raised goal.
                boolean byCurve = policy.isStocked()
                        && ((inNetwork != null && goal != null) || item.costs().fixedCost() > 0);
                double fillRate = !byCurve
                        ? policy.unconstrained().fillRate()
                        : goal == null
                                ? rule.fillRate()
                                : Objects.requireNonNullElse(
                                                inNetwork, policy.aim().goal())
                                        .value();
                double stock = byCurve
                        ? curve.get().stockServing(fillRate)
                        : policy.unconstrained().averageStock();
                ladder.add(item.costs(), curve.get(), 1);
                few.add(item, curve.get());
                addExtra(
                        item.costs(),
                        rule.averageStock() - stock,
                        goal == null ? 0 : demand * (fillRate - rule.fillRate()));
            } else {
                ladder.addFixed(item.costs(), demand, rule.averageStock(), demand * (1 - rule.fillRate()));
            }
        }
    }

    /** Adds an item that stands for some like it, before there is any price at which to solve a shared item's policy. */
    synchronized void estimate(ItemSpec item, Forecast forecast, double times) {
        if (item.costs().goal().shared()) {
            ladder.add(item.costs(), goals.curve(item, forecast), times);
        } else {
            ItemPolicy policy = ItemPolicy.of(item, forecast, goals.aim(item, forecast));
            double demand = times * policy.meanDemand();
            ladder.addFixed(
                    item.costs(),
                    demand,
                    times * policy.predicted().averageStock(),
                    demand * (1 - policy.predicted().fillRate()));
        }
    }

    private synchronized SmallCatalogue.Allocation allocate(CatalogueGoal wanted) {
        return !tried.isEmpty()
                ? new SmallCatalogue.Allocation(measured(), Map.of())
                : few.allocate(ladder, goals, wanted.choose(search()), wanted.leastFillRate, wanted.mostStock);
    }

    private synchronized PriceSearch search() {
        return new PriceSearch(ladder.rungs(goals.overall()), goals.weights());
    }
}

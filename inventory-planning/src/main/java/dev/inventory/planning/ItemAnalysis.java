package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.explain.Explainer;
import dev.inventory.planning.explain.Projection;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.StockLimits;
import dev.inventory.planning.network.SitePlan;
import dev.inventory.planning.policy.ReorderRule;
import dev.inventory.planning.standing.StandingRuleSearch;
import dev.inventory.planning.supplier.JointOrder;
import dev.inventory.planning.supplier.SupplierLine;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that planning found out about one item: its forecast, its plan, and how it would fare at any other level. Nothing
 * here plans the item again. Made by {@link Planner#analyze}; use each on one thread at a time.
 */
public final class ItemAnalysis {
    private final ItemPlan plan;
    private final @Nullable Item item;
    private final @Nullable ItemStages stages;

    /** What was found while reading the item. */
    private final List<Diagnostic> fromReading;

    /** The row without that. */
    private final ItemStages.Row own;

    private final List<ItemPlan> supplied;

    private record Measured(double averageStock, double fillRate, double expectedCost) implements LevelMeasures {}

    private ItemAnalysis(
            ItemStages.Row row,
            @Nullable Item item,
            @Nullable ItemStages stages,
            List<Diagnostic> fromReading,
            List<ItemPlan> supplied) {
        this.supplied = supplied;
        own = row;
        plan = fromReading.isEmpty()
                ? row.plan()
                : ItemPlan.of(
                        row.plan().key(),
                        row.plan().advice(),
                        row.plan().details(),
                        joined(fromReading, row.plan().diagnostics()));
        this.item = item;
        this.stages = stages;
        this.fromReading = fromReading;
    }

    /** Returns the analysis of an item that could not be read. */
    public static ItemAnalysis failed(List<String> key, Diagnostic reason) {
        return failed(key, null, reason);
    }

    static ItemAnalysis failed(List<String> key, @Nullable Item item, Diagnostic reason) {
        OrderDetails details =
                item == null ? OrderDetails.NONE : ItemStages.details(item, null, null, Optional.empty());
        return new ItemAnalysis(
                new ItemStages.Row(ItemPlan.of(key, null, details, List.of(reason)), List.of(reason)),
                item,
                null,
                List.of(),
                List.of());
    }

    static ItemAnalysis of(Item item, Supplier<ItemStages> planning) {
        try {
            ItemStages stages = planning.get();
            return new ItemAnalysis(stages.row(), stages.item(), stages, List.of(), List.of());
        } catch (InvalidInputException refusal) {
            return failed(item.key(), item, refusal.diagnostic());
        }
    }

    ItemAnalysis supplying(List<ItemPlan> locations) {
        return new ItemAnalysis(own, item, stages, fromReading, locations);
    }

    /** Returns the rows of the locations that this one supplies, each followed by those that it supplies in turn. */
    public List<ItemPlan> supplied() {
        return supplied;
    }

    /** Returns this analysis with what was found while reading the item, ahead of its own diagnostics. */
    public ItemAnalysis withDiagnostics(List<Diagnostic> found) {
        return found.isEmpty() ? this : new ItemAnalysis(own, item, stages, joined(found, fromReading), supplied);
    }

    /** Returns the item as its supplier's order sees it, if it is bought with others. */
    Optional<SupplierLine> supplierLine() {
        return Optional.ofNullable(stages)
                .filter(found -> found.item().supplier().isJoint()
                        && found.item().suppliedBy().isEmpty()
                        && found.spec().lifeCycle() == LifeCycle.LIVE)
                .map(found -> ItemStages.supplierLine(found.spec(), found.policy()));
    }

    /** Returns the units of today's order or transfer. */
    double order() {
        return Optional.ofNullable(plan.advice()).map(Advice::orderNow).orElse(0.0);
    }

    Optional<ItemStages> stages() {
        return Optional.ofNullable(stages);
    }

    ItemAnalysis with(UnaryOperator<ItemStages> change) {
        ItemStages changed = change.apply(planned());
        return new ItemAnalysis(changed.row(), item, changed, fromReading, supplied);
    }

    /** Returns the item's row of the plan. */
    public ItemPlan plan() {
        return plan;
    }

    /** Returns the item, unless it could not be read. At a location that supplies others, its history has their sales too. */
    public Optional<Item> item() {
        return Optional.ofNullable(item);
    }

    /** Returns the forecast of its own sales, unless the item could not be planned, or only supplies other locations. */
    public Optional<Forecast> forecast() {
        return stages().flatMap(found -> found.site() == null
                ? Optional.of(found.forecast())
                : Optional.ofNullable(found.site().sales()).map(SitePlan.Sales::forecast));
    }

    /** Returns the forecast's total over the span that today's order must cover, unless the item could not be planned. */
    public Optional<Demand> protectedDemand() {
        return Optional.ofNullable(stages).map(found -> found.policy().protectedDemand());
    }

    /**
     * Measures other levels under the model that gave the plan's own. Without a fixed cost only the upper one counts.
     *
     * @throws InvalidInputException if a level is not finite, or the model does not allow the levels
     * @throws IllegalStateException if the item could not be planned
     */
    public LevelMeasures evaluate(double reorderPoint, double orderUpTo) {
        JointOrder.Share share = Objects.requireNonNullElse(planned().share(), JointOrder.Share.NONE);
        ReorderRule rule = planned()
                .policy()
                .evaluate(
                        Require.finite("reorderPoint", reorderPoint),
                        Require.finite("orderUpTo", orderUpTo) - share.rise());
        return new Measured(rule.averageStock() + share.extraStock(), rule.fillRate(), rule.cost() + share.extraCost());
    }

    /**
     * Says why the item got its order.
     *
     * @param periods how many coming periods to describe
     * @param names what to call any setting that a sentence mentions
     */
    public Explanation explain(int periods, SettingNames names) {
        Require.nonNegative("periods", periods);
        List<String> remarked = joined(fromReading, own.remarks()).stream()
                .map(remark -> remark.message(names))
                .toList();
        if (stages == null) {
            return new Explanation(plan, remarked, List.of(), null, 0);
        }
        try {
            double order = order();
            Set<String> sentences = new LinkedHashSet<>(Explainer.sentences(
                    stages.item().spec(),
                    stages.forecast(),
                    stages.policy(),
                    stages.requirement(),
                    order,
                    stages.isSource()));
            sentences.addAll(stages.site() == null ? List.of() : stages.site().sentences());
            sentences.addAll(remarked);
            return new Explanation(
                    plan,
                    List.copyOf(sentences),
                    project(stages, order, periods),
                    stages.spec().stock().position(),
                    stages.policy().protection().leadTime());
        } catch (InvalidInputException refusal) {
            // A plugin's forecast may fail on a period that the plan did not need.
            return failed(plan.key(), item, refusal.diagnostic()).explain(periods, names);
        }
    }

    /**
     * Finds the levels that meet the item's goal at least cost in a system that reviews daily. They hold for the demand of
     * the coming weeks, and take no account of today's stock, a minimum order or packs. They keep within the limits on stock, and an order within half the shelf life. An item that is not to be stocked
     * gets the rule that orders only what is owed.
     *
     * @throws InvalidInputException if the item's family cannot be fitted to a day's demand
     * @throws IllegalStateException if the item could not be planned
     */
    public StandingRule standingRule(StandingRule.Kind kind) {
        ItemStages found = planned();

        boolean stocked = found.policy().rule().reorderPoint() >= 0
                || found.policy().rule().orderUpTo() > 0;
        var search = new StandingRuleSearch(found.spec(), found.forecaster(), kind == StandingRule.Kind.MIN_MAX);
        boolean live = found.spec().lifeCycle() == LifeCycle.LIVE;
        Optional<StandingRuleSearch.Rule> best = live
                        && found.policy().isStocked()
                        && (stocked || found.spec().costs().goal().isTarget())
                ? search.find()
                : Optional.empty();
        return best.map(rule -> withinLimits(rule, found))
                .orElse(new StandingRule(live ? Math.ceil(found.spec().limits().minStock()) - 1 : -1, 1, true));
    }

    /** Returns what a buyer would query in the item's level. Its plan says so only on a day when it orders. */
    public Optional<Diagnostic> doubtAboutLevel() {
        Advice advice = plan.advice();
        return stages == null || advice == null ? Optional.empty() : stages.doubtAboutLevel(advice);
    }

    private ItemStages planned() {
        if (stages == null) {
            throw new IllegalStateException(plan.key() + " has no plan: " + plan.note());
        }
        return stages;
    }

    private static List<Explanation.ComingPeriod> project(ItemStages stages, double order, int periods) {
        boolean known = stages.spec().stock().onHand() != null;
        return Projection.of(stages.spec(), stages.forecast(), stages.policy().protection(), order, periods).stream()
                .map(step -> new Explanation.ComingPeriod(
                        step.demand().mean(),
                        Projection.low(step.demand()),
                        Projection.high(step.demand()),
                        step.arriving(),
                        known ? step.stock() : null,
                        known ? step.stock() + step.onOrder() : null,
                        step.components()))
                .toList();
    }

    private static StandingRule withinLimits(StandingRuleSearch.Rule rule, ItemStages found) {
        ItemSpec spec = found.spec();
        StockLimits limits = spec.limits();
        double rate = found.policy().meanDemand();
        DoubleUnaryOperator whole = units -> spec.counted() ? Math.floor(units) : units;
        double least = limits.minStock() > 0
                ? whole.applyAsDouble(
                        limits.minStock() + rate * spec.protection().leadTime())
                : Double.NEGATIVE_INFINITY;
        double ceiling = found.policy().aim().ceiling().level() - spec.unit();
        double lowered = Optional.ofNullable(found.site())
                .map(SitePlan::supply)
                .map(SitePlan.Supply::lowered)
                .orElse(0.0);
        double point = Math.max(
                least,
                Math.min(
                        ceiling,
                        Math.max(
                                Math.min(0, rule.reorderPoint()), rule.reorderPoint() - whole.applyAsDouble(lowered))));
        double room =
                Math.min(limits.maxStock() - point, limits.expires() ? rate * limits.shelfLife() / 2 : rule.quantity());
        double quantity = Math.min(
                rule.quantity(), Math.max(spec.counted() ? 1 : rule.quantity() / 10, whole.applyAsDouble(room)));
        return new StandingRule(
                Math.min(point, whole.applyAsDouble(limits.maxStock() - quantity)), quantity, spec.counted());
    }

    private static List<Diagnostic> joined(List<Diagnostic> first, List<Diagnostic> then) {
        return Stream.concat(first.stream(), then.stream()).toList();
    }
}

package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.explain.Explainer;
import dev.inventory.planning.explain.Projection;
import dev.inventory.planning.forecast.ForecastDiagnostics;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.order.OrderQuantity;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.policy.ReorderRule;
import dev.inventory.planning.standing.StandingRuleSearch;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that planning found out about one item: its forecast, its plan, and how it would fare at any other level. Nothing
 * here plans the item again. Made by {@link Planner#analyze}; use each on one thread at a time.
 */
public final class ItemAnalysis {
    private final ItemPlan plan;
    private final @Nullable Item item;
    private final @Nullable Stages stages;

    /** The diagnostics that an explanation repeats, since its own sentences do not cover them. */
    private final List<Diagnostic> remarks;

    private record Measured(double averageStock, double fillRate, double expectedCost) implements LevelMeasures {}

    private record Stages(
            ItemSpec spec, Forecast forecast, ItemForecaster forecaster, ItemPolicy policy, double order) {}

    private ItemAnalysis(ItemPlan plan, @Nullable Item item, @Nullable Stages stages, List<Diagnostic> remarks) {
        this.plan = plan;
        this.item = item;
        this.stages = stages;
        this.remarks = remarks;
    }

    /** Returns the analysis of an item that could not be read. */
    public static ItemAnalysis failed(List<String> key, Diagnostic reason) {
        return failed(key, null, reason);
    }

    private static ItemAnalysis failed(List<String> key, @Nullable Item item, Diagnostic reason) {
        return new ItemAnalysis(ItemPlan.of(key, null, List.of(reason)), item, null, List.of(reason));
    }

    static ItemAnalysis of(Item item, ItemForecaster forecaster) {
        try {
            return runStages(item, forecaster);
        } catch (InvalidInputException refusal) {
            return failed(item.key(), item, refusal.diagnostic());
        }
    }

    private static ItemAnalysis runStages(Item item, ItemForecaster forecaster) {
        ItemSpec spec = item.spec();
        Forecast forecast = forecaster.forecast(spec);
        var policy = new ItemPolicy(spec, forecast);
        Optional<OrderQuantity> order = OrderQuantity.of(
                spec, policy.rule().reorderPoint(), policy.rule().orderUpTo());

        Set<Diagnostic> diagnostics = new LinkedHashSet<>();
        ItemForecaster.thinHistory(spec.history()).ifPresent(diagnostics::add);
        List<Diagnostic> ofForecast = forecast.diagnostics();
        diagnostics.addAll(ofForecast);
        diagnostics.addAll(policy.diagnostics());
        order.flatMap(OrderQuantity::diagnostic).ifPresent(diagnostics::add);
        List<Diagnostic> remarks = new ArrayList<>(diagnostics);
        remarks.removeIf(remark -> ofForecast.contains(remark) && ForecastDiagnostics.isNarrated(remark));
        policy.reason().ifPresent(diagnostics::add);

        Double units = order.map(OrderQuantity::units).orElse(null);
        return new ItemAnalysis(
                ItemPlan.of(item.key(), advice(forecast, policy, units), diagnostics),
                item,
                new Stages(spec, forecast, forecaster, policy, Objects.requireNonNullElse(units, 0.0)),
                remarks);
    }

    private static Advice advice(Forecast forecast, ItemPolicy policy, @Nullable Double order) {
        ReorderRule rule = policy.rule();
        double mean = policy.meanDemand();
        return new Advice(
                rule.reorderPoint(),
                rule.orderUpTo(),
                order,
                rule.safetyStock(),
                mean,
                mean > 0 ? rule.orderUpTo() / mean : null,
                rule.fillRate(),
                rule.cost(),
                forecast.distribution());
    }

    /** Returns this analysis with what was found while reading the item, ahead of its own diagnostics. */
    public ItemAnalysis withDiagnostics(List<Diagnostic> fromReading) {
        if (fromReading.isEmpty()) {
            return this;
        }
        return new ItemAnalysis(
                ItemPlan.of(
                        plan.key(),
                        plan.advice(),
                        Stream.concat(fromReading.stream(), plan.diagnostics().stream())
                                .toList()),
                item,
                stages,
                Stream.concat(fromReading.stream(), remarks.stream()).toList());
    }

    /** Returns the item's row of the plan. */
    public ItemPlan plan() {
        return plan;
    }

    /** Returns the item, unless it could not be read. */
    public Optional<Item> item() {
        return Optional.ofNullable(item);
    }

    /** Returns the forecast, unless the item could not be planned. */
    public Optional<Forecast> forecast() {
        return Optional.ofNullable(stages).map(Stages::forecast);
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
        ReorderRule rule = planned()
                .policy()
                .evaluate(Require.finite("reorderPoint", reorderPoint), Require.finite("orderUpTo", orderUpTo));
        return new Measured(rule.averageStock(), rule.fillRate(), rule.cost());
    }

    /**
     * Says why the item got its order.
     *
     * @param periods how many coming periods to describe
     * @param names what to call any setting that a sentence mentions
     */
    public Explanation explain(int periods, SettingNames names) {
        Require.nonNegative("periods", periods);
        List<String> remarked =
                remarks.stream().map(remark -> remark.message(names)).toList();
        if (stages == null) {
            return new Explanation(plan, remarked, List.of(), null, 0);
        }
        try {
            Set<String> sentences = new LinkedHashSet<>(
                    Explainer.sentences(stages.spec(), stages.forecast(), stages.policy(), stages.order()));
            sentences.addAll(remarked);
            return new Explanation(
                    plan,
                    List.copyOf(sentences),
                    project(stages, periods),
                    stages.spec().stock().position(),
                    stages.policy().protection().leadTime());
        } catch (InvalidInputException refusal) {
            // A plugin's forecast may fail on a period that the plan did not need.
            return failed(plan.key(), item, refusal.diagnostic()).explain(periods, names);
        }
    }

    /**
     * Finds the levels that meet the item's goal at least cost in a system that reviews daily. They hold for the demand of
     * the coming weeks, and take no account of today's stock, a minimum order or packs. An item that is not to be stocked
     * gets the rule that orders only what is owed.
     *
     * @throws InvalidInputException if the item's family cannot be fitted to a day's demand
     * @throws IllegalStateException if the item could not be planned
     */
    public StandingRule standingRule(StandingRule.Kind kind) {
        Stages found = planned();
        boolean counted = found.spec().counted();
        boolean stocked = found.policy().rule().reorderPoint() >= 0
                || found.policy().rule().orderUpTo() > 0;
        var search = new StandingRuleSearch(found.spec(), found.forecaster(), kind == StandingRule.Kind.MIN_MAX);
        return (stocked || found.spec().costs().goal().isTarget()
                        ? search.find()
                        : Optional.<StandingRuleSearch.Rule>empty())
                .map(rule -> new StandingRule(rule.reorderPoint(), rule.quantity(), counted))
                .orElse(new StandingRule(-1, 1, true));
    }

    private Stages planned() {
        if (stages == null) {
            throw new IllegalStateException(plan.key() + " has no plan: " + plan.note());
        }
        return stages;
    }

    private static List<Explanation.ComingPeriod> project(Stages stages, int periods) {
        boolean known = stages.spec().stock().onHand() != null;
        return Projection.of(
                        stages.spec(),
                        stages.forecast(),
                        stages.policy().protection().arrivalPeriod(),
                        stages.order(),
                        periods)
                .stream()
                .map(step -> new Explanation.ComingPeriod(
                        step.demand().mean(),
                        Projection.low(step.demand()),
                        Projection.high(step.demand()),
                        step.arriving(),
                        known ? step.stock() : null,
                        known ? step.stock() + step.onOrder() : null))
                .toList();
    }
}

package dev.inventory.io.run;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.planning.Accuracy;
import dev.inventory.planning.Backtest;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.Outcome;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The sums over a backtest's items. Plain data: it prints nothing. */
public final class BacktestTotals {
    private static final DiagnosticType NOT_REPLAYED = DiagnosticType.error("not-replayed", "{item}: {reason}", "");

    private final int periods;
    private final Map<Backtest.Rule, Comparison> rules = new EnumMap<>(Backtest.Rule.class);
    private final boolean byValue;
    private final boolean priced;
    private final OptionalDouble overall;
    private final List<Diagnostic> remarks;
    private final ServiceCurves curves = new ServiceCurves();
    private Accuracy accuracy = Accuracy.NONE;
    private double weightedDemand;
    private double weightedServed;
    private Outcome underFillRate = Outcome.NONE;
    private Outcome underServiceLevel = Outcome.NONE;
    private double promisedUnits;
    private double promisedPeriods;
    private long items;
    private long failures;
    private @Nullable Diagnostic firstFailure;

    /**
     * One rule over the items that have it.
     *
     * @param plan what the plan achieved on those same items
     */
    public record Comparison(Backtest.Rule rule, long items, Outcome outcome, Outcome plan) {
        /** Returns the rule's name for a reader. */
        public String label() {
            return BacktestTotals.label(rule);
        }

        private Comparison plus(Comparison other) {
            return new Comparison(rule, items + other.items, outcome.plus(other.outcome), plan.plus(other.plan));
        }
    }

    /**
     * A service target beside what the plan achieved, over the items that have one of its kind.
     *
     * @param measure such as "Fill rate" or "Service level"
     */
    public record Promise(String measure, double promised, double achieved) {}

    BacktestTotals(Backtest backtest, OptionalDouble overall, List<Diagnostic> remarks) {
        periods = backtest.periods();
        byValue = backtest.isByValue();
        priced = backtest.isPriced();
        this.overall = overall;
        this.remarks = new ArrayList<>(remarks);
    }

    /** Returns a rule's name for a reader. */
    public static String label(Backtest.Rule rule) {
        return switch (rule) {
            case PLAN -> "This plan";
            case NORMAL -> "Textbook normal";
            case COVER -> "Periods of cover";
            case CURRENT -> "Current min and max";
        };
    }

    void remark(List<Diagnostic> more) {
        remarks.addAll(more);
    }

    void add(ItemBacktest item) {
        items++;
        Outcome plan = item.outcomes().get(Backtest.Rule.PLAN);
        if (plan == null) {
            if (failures++ == 0) {
                firstFailure = NOT_REPLAYED
                        .of(String.join(" ", item.key()), item.diagnostics())
                        .forItem(item.key());
            }
            return;
        }
        item.outcomes()
                .forEach(
                        (rule, outcome) -> rules.merge(rule, new Comparison(rule, 1, outcome, plan), Comparison::plus));
        curves.add(item, plan);
        accuracy = accuracy.plus(item.details().accuracy());
        weightedDemand += item.details().weight() * plan.demand();
        weightedServed += item.details().weight() * plan.served();
        if (item.promisedFillRate() != null) {
            underFillRate = underFillRate.plus(plan);
            promisedUnits += item.promisedFillRate() * plan.demand();
        }
        if (item.promisedServiceLevel() != null) {
            underServiceLevel = underServiceLevel.plus(plan);
            promisedPeriods += item.promisedServiceLevel() * (double) plan.periods();
        }
    }

    /** Returns the number of periods replayed. */
    public int periods() {
        return periods;
    }

    /** Returns the number of items, those that failed included. */
    public long items() {
        return items;
    }

    public ServiceCurves curves() {
        return curves;
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    /** Returns whether the curves weigh demand by value. */
    public boolean isByValue() {
        return byValue;
    }

    /** Returns whether the curves' stock is at cost. */
    public boolean isPriced() {
        return priced;
    }

    /** Returns what is to be said of settings that play no part in a replay. */
    public List<Diagnostic> remarks() {
        return remarks;
    }

    public long failures() {
        return failures;
    }

    /** Returns the key and the reason of the first item that failed. */
    public Optional<Diagnostic> firstFailure() {
        return Optional.ofNullable(firstFailure);
    }

    /** Returns the plan's own totals and then each other rule's; nothing if every item failed. */
    public List<Comparison> comparisons() {
        return List.copyOf(rules.values());
    }

    /** Returns each kind of service target in use. Fill rates are weighted by demand, service levels by periods. */
    public List<Promise> promises() {
        List<Promise> promises = new ArrayList<>();
        if (overall.isPresent() && weightedDemand > 0) {
            promises.add(new Promise(
                    "Overall fill rate" + (byValue ? " by value" : ""),
                    overall.getAsDouble(),
                    weightedServed / weightedDemand));
        }
        if (underFillRate.demand() > 0) {
            promises.add(new Promise("Fill rate", promisedUnits / underFillRate.demand(), underFillRate.fillRate()));
        }
        if (underServiceLevel.periods() > 0) {
            promises.add(new Promise(
                    "Service level",
                    promisedPeriods / (double) underServiceLevel.periods(),
                    underServiceLevel.serviceLevel()));
        }
        return promises;
    }
}

package dev.inventory.planning;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.planning.goal.BudgetLine;
import dev.inventory.planning.goal.Rationing;
import dev.inventory.planning.goal.Weights;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.order.OrderQuantity;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Holds today's orders to a value, by keeping the packs that prevent most shortage for their price. {@link #add} every item's
 * analysis, after its {@link SupplierOrders}, in any order, and then {@link #apply} this to each. It keeps a few numbers for
 * each order. Made by {@link Planner#orderBudget}; thread-safe.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Valid on a class. Without it Javadoc fails on the hidden types.
public final class OrderBudget implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final DiagnosticType CUT_TO_BUDGET =
            DiagnosticType.warning("cut-to-budget", "The order of {need:9} is cut to {order:12} for the budget.", "");
    private static final DiagnosticType OUTSIDE_BUDGET = DiagnosticType.warning(
            "outside-budget", "With no unit_cost, this order does not count towards the budget.", "Give one.");
    private static final DiagnosticType ORDERS_CUT = DiagnosticType.warning(
            "orders-cut",
            "Today's orders came to {wanted:rough}, and are cut to {kept:rough} for {--order-budget}. {count:#line} are cut, most of all {items:quoted}.",
            "");
    private static final DiagnosticType WITHIN_BUDGET = DiagnosticType.note(
            "within-budget", "Today's orders come to {wanted:rough}, which is within {--order-budget}.", "");

    private final double value;
    private final Weights weights;

    /** In order of key, so that the order of adding cannot change a result. */
    private final TreeMap<String, BudgetLine> lines = new TreeMap<>();

    private transient @Nullable Map<String, Double> cuts;

    OrderBudget(double value, Weights weights) {
        this.value = value;
        this.weights = weights;
    }

    /**
     * Takes in an item's order, if it has one with a cost.
     *
     * @throws IllegalStateException if the budget has already been applied
     */
    public void add(ItemAnalysis analysis) {
        double order = order(analysis);
        analysis.stages()
                .filter(stages -> order > 0 && stages.spec().costs().unitCost() > 0)
                .ifPresent(stages -> {
                    Costs costs = stages.item().spec().costs();
                    SupplierTerms terms = stages.item().supplier();
                    BudgetLine line = BudgetLine.of(
                            stages.spec(),
                            terms.name(),
                            terms.minOrderValue(),
                            order,
                            stages.policy().protectedDemand(),
                            stages.requirement().orElseThrow().position()
                                    + stages.policy().lostOnTheWay(),
                            costs.goal().isTarget()
                                    ? weights.demand(costs)
                                    : (stages.isSource() ? stages.spec().costs() : costs)
                                            .goal()
                                            .shortageCost());
                    put(Map.of(name(analysis), line));
                });
    }

    /** Adds the orders of another part of the catalogue to this one, and returns this one. */
    public OrderBudget merge(OrderBudget other) {
        put(other.lines);
        return this;
    }

    /** Returns an item's analysis with what the budget leaves of its order. */
    public ItemAnalysis apply(ItemAnalysis analysis) {
        double order = order(analysis);
        Double kept = cuts().get(name(analysis));
        if (order > 0 && kept != null) {
            return analysis.with(stages -> stages.with(new OrderQuantity(kept, order, CUT_TO_BUDGET)));
        }
        return order > 0 && analysis.plan().details().unitCost() == null
                ? analysis.withDiagnostics(List.of(OUTSIDE_BUDGET.of()))
                : analysis;
    }

    /** Says what the orders came to, and what was cut. */
    public synchronized List<Diagnostic> diagnostics() {
        double wanted = lines.values().stream()
                .mapToDouble(line -> line.order() * line.unitCost())
                .sum();
        Map<String, Double> saved = new TreeMap<>();
        cuts().forEach((name, kept) -> {
            BudgetLine line = Objects.requireNonNull(lines.get(name));
            saved.put(name.replace('\u001f', ' '), (line.order() - kept) * line.unitCost());
        });
        List<String> largest = saved.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
        return List.of(
                saved.isEmpty()
                        ? WITHIN_BUDGET.of(wanted)
                        : ORDERS_CUT.of(
                                wanted,
                                wanted
                                        - saved.values().stream()
                                                .mapToDouble(each -> each)
                                                .sum(),
                                saved.size(),
                                largest));
    }

    private synchronized void put(Map<String, BudgetLine> more) {
        if (cuts != null) {
            throw new IllegalStateException("The budget is already spent.");
        }
        lines.putAll(more);
    }

    private synchronized Map<String, Double> cuts() {
        if (cuts == null) {
            double[] kept = Rationing.of(List.copyOf(lines.values()), value);
            cuts = new HashMap<>();
            int i = 0;
            for (var line : lines.entrySet()) {
                if (kept[i++] < line.getValue().order()) {
                    cuts.put(line.getKey(), kept[i - 1]);
                }
            }
        }
        return cuts;
    }

    /** A transfer spends nothing. */
    static double order(ItemAnalysis analysis) {
        return analysis.plan().details().transfer() == null ? analysis.order() : 0;
    }

    private static String name(ItemAnalysis analysis) {
        return String.join("\u001f", analysis.plan().key());
    }
}

package dev.inventory.policies.rq;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.solver.Gap;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.Measures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Builds the solutions of all (Q, r) methods, on the lattice of demand where the search is short enough. */
final class RqSolutions {
    /** The most positions that are visited one by one, when each is a look-up in a table. */
    private static final double MOST_POSITIONS = 5_000_000;

    /** The most positions when each takes a special function. */
    private static final double MOST_COMPUTED_POSITIONS = 300_000;

    private final RqProblem problem;
    private final RqModel model;

    RqSolutions(RqProblem problem) {
        this.problem = problem;
        model = new RqModel(problem);
    }

    RqSolution optimal() {
        RqPolicy given = problem.policy();
        if (given != null) {
            requireUsable("policy.orderQuantity", given.orderQuantity());
            requireWhole("policy.reorderPoint", given.reorderPoint());
            return solution(given, null);
        }
        Double quantity = problem.orderQuantity();
        return solution(quantity == null ? best() : withQuantity(requireUsable("orderQuantity", quantity)), null);
    }

    RqSolution heuristic(String method, ToDoubleFunction<BatchSizeFormulas> rule) {
        if (problem.policy() != null) {
            return optimal();
        }
        if (problem.orderQuantity() != null) {
            throw Require.refusal(
                    "orderQuantity",
                    problem.orderQuantity(),
                    "The method \"" + method + "\" chooses its own. Keep one of the two.");
        }
        double quantity = rule.applyAsDouble(BatchSizeFormulas.of(model));
        if (model.packs.isPresent()) {
            quantity = model.packs.get().toUnits(Math.max(1, Math.rint(quantity / model.pack())));
        }
        model.caveats.approximate("The " + method + " batch size is a rule of thumb. The cost shown is its true cost.");
        return solution(withQuantity(quantity), cost(best()));
    }

    private RqPolicy best() {
        return batches(searchWidth(), model.pack()).best();
    }

    /** Returns roughly the most positions that the search for Q visits. */
    private double searchWidth() {
        BatchSizeFormulas sizes = BatchSizeFormulas.of(model);
        if (model.goal.isTarget()) {
            return 4 * sizes.largest() / model.goal.value();
        }
        // Near its minimum G is a parabola, so Q* grows as the cube root of its upper bound.
        double width = Math.min(sizes.largest(), 8 * Math.cbrt(sizes.economic() * sizes.economic() * sizes.largest()));
        if (width <= MOST_COMPUTED_POSITIONS * model.pack() || model.packs.isEmpty()) {
            return width;
        }
        // A rare huge demand inflates the deviation, but the optimal cost is at most min G plus the EOQ cost.
        double cheapest = model.cheapestPosition();
        double most = model.positionCost(cheapest) + sizes.costPerUnit() * sizes.economic();
        return Math.min(width, model.interval.widthBelow(model::positionCost, cheapest, most));
    }

    private RqPolicy withQuantity(double quantity) {
        return new RqPolicy(batches(quantity).reorderPoint(quantity), quantity);
    }

    private double cost(RqPolicy policy) {
        return batches(policy.orderQuantity()).measures(policy).totalCost();
    }

    private BatchPolicies batches(double quantity) {
        return batches(quantity, model.stride(quantity));
    }

    /** Picks the way to compute over a width of positions that are a stride apart. */
    private BatchPolicies batches(double width, double stride) {
        boolean whole = model.interval.isWhole();
        if (stride == 0 || model.packs.isEmpty()) {
            return new ContinuousBatches(model, whole);
        }
        Demand lead = model.interval.demand();
        boolean tabulated = Grids.hasShortTable(lead) || lead instanceof PointMasses.Source;
        if (width / stride <= (tabulated ? MOST_POSITIONS : MOST_COMPUTED_POSITIONS)) {
            return new LatticeBatches(model, model.packs.get());
        }
        model.caveats.approximate(
                "There are too many positions to search one by one, so r and Q are treated as real numbers"
                        + (whole ? " and rounded." : "."));
        return new ContinuousBatches(model, whole);
    }

    private RqSolution solution(RqPolicy policy, @Nullable Double optimalCost) {
        BatchPolicies batches = batches(policy.orderQuantity());
        Measures measures = batches.measures(policy);
        Caveats caveats = model.caveats;
        model.goal.warnIfMissed(measures, caveats);
        if (problem.demand().mean() == 0 && model.interval.isWhole()) {
            caveats.warn("Demand is always zero, so nothing is ever ordered.");
        } else if (model.stride(policy.orderQuantity()) > (model.interval.isWhole() ? 1 : 0)) {
            caveats.warn("Customers buy in multiples of " + Words.number(model.pack(), 9)
                    + ", so the cost depends on where the position starts. It is taken to start at r + Q.");
        }
        List<RqCost> sensitivity = new ArrayList<>();
        DoubleFunction<@Nullable Double> bound = sensitivityBound();
        for (double quantity : problem.sensitivity()) {
            RqPolicy other = withQuantity(requireUsable("sensitivity", quantity));
            sensitivity.add(new RqCost(quantity, other.reorderPoint(), cost(other), bound.apply(quantity)));
        }
        Gap gap = optimalCost == null ? null : Gap.between(measures.totalCost(), optimalCost);
        return new RqSolution(
                caveats.exact(),
                policy,
                measures.totalCost(),
                measures,
                batches.stockoutProbability(policy),
                bounds(),
                sensitivity,
                gap,
                caveats.warnings());
    }

    /**
     * Zheng's (1992) bound c(Q) ≤ c(Q*) (Q / Q* + Q* / Q) / 2, with the optimum of the model in real numbers. It holds on a
     * lattice too, where the best r for a given Q is never dearer than the best real one.
     */
    private DoubleFunction<@Nullable Double> sensitivityBound() {
        if (problem.sensitivity().isEmpty() || model.goal.isTarget() || model.isLumpy() || model.setupRate() == 0) {
            return quantity -> null;
        }
        var continuous = new ContinuousBatches(model, false);
        RqPolicy optimum = continuous.best();
        double cost = continuous.measures(optimum).totalCost();
        return quantity -> cost * (quantity / optimum.orderQuantity() + optimum.orderQuantity() / quantity) / 2;
    }

    private @Nullable RqBounds bounds() {
        if (model.goal.isTarget() || model.isLumpy() || problem.policy() != null) {
            return null;
        }
        return BatchSizeFormulas.of(model).bounds(model.positionCost(model.cheapestPosition()));
    }

    private double requireUsable(String field, double quantity) {
        if (quantity == 0 && (model.interval.isWhole() || model.setupRate() > 0)) {
            throw Require.refusal(field, 0, "Give a quantity above zero.");
        }
        return requireWhole(field, quantity);
    }

    private double requireWhole(String field, double units) {
        if (model.interval.isWhole() && units != Math.rint(units)) {
            throw Require.refusal(field, units, "Demand is in whole units, so give a whole number.");
        }
        return units;
    }
}

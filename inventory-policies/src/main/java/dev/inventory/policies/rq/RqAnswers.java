package dev.inventory.policies.rq;

import dev.inventory.api.Require;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Grids;
import dev.inventory.api.solver.Gap;
import dev.inventory.policies.Measures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Picks the way to compute, and writes up the answers of all (Q, r) methods. */
final class RqAnswers {
    /** The most positions that are visited one by one, when each is a look-up in a table. */
    private static final double MOST_POSITIONS = 5_000_000;

    /** And when each takes a special function. */
    private static final double MOST_COMPUTED_POSITIONS = 300_000;

    private final RqProblem problem;
    private final RqModel model;

    RqAnswers(RqProblem problem) {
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

    RqSolution heuristic(String method, ToDoubleFunction<ClosedForms> rule) {
        if (problem.policy() != null) {
            return optimal();
        }
        if (problem.orderQuantity() != null) {
            throw Require.refusal(
                    "orderQuantity",
                    problem.orderQuantity(),
                    "The method \"" + method + "\" chooses its own. Keep one of the two.");
        }
        double quantity = rule.applyAsDouble(ClosedForms.of(model));
        if (model.interval.isWhole()) {
            quantity = model.pack * Math.max(1, Math.rint(quantity / model.pack));
        }
        model.caveats.approximate("The " + method + " batch size is a rule of thumb. The cost shown is its true cost.");
        return solution(withQuantity(quantity), cost(best()));
    }

    private RqPolicy best() {
        return batches(searchWidth()).best();
    }

    /** Returns roughly the most positions that the search for Q visits. */
    private double searchWidth() {
        ClosedForms sizes = ClosedForms.of(model);
        if (model.goal.isTarget()) {
            return 4 * sizes.largest() / model.goal.value();
        }
        // Near its minimum G is a parabola, so risk widens the search far less than the bound on Q allows.
        double width = Math.min(sizes.largest(), 8 * Math.cbrt(sizes.economic() * sizes.economic() * sizes.largest()));
        if (width <= MOST_COMPUTED_POSITIONS || !model.interval.isWhole()) {
            return width;
        }
        // A rare huge demand inflates the deviation, but the optimum never costs more than risk and batching apart.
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

    private Batches batches(double width) {
        if (!model.interval.isWhole()) {
            return new RealBatches(model);
        }
        double most = Grids.hasShortTable(model.interval.demand()) ? MOST_POSITIONS : MOST_COMPUTED_POSITIONS;
        if (width <= most) {
            return new WholeBatches(model);
        }
        model.caveats.approximate(
                "There are too many units to search one by one, so r and Q are treated as real numbers and rounded.");
        return new RealBatches(model);
    }

    private RqSolution solution(RqPolicy policy, @Nullable Double optimalCost) {
        Batches batches = batches(policy.orderQuantity());
        Measures measures = batches.measures(policy);
        Caveats caveats = model.caveats;
        model.goal.warnIfMissed(measures, caveats);
        if (problem.demand().mean() == 0 && model.interval.isWhole()) {
            caveats.warn("Demand is always zero, so nothing is ever ordered.");
        } else if (RqModel.gcd((long) policy.orderQuantity(), model.pack) > 1) {
            caveats.warn("Customers buy in multiples of " + model.pack
                    + ", so the cost depends on where the position starts. It is taken to start at r + Q.");
        }
        List<RqCost> sensitivity = new ArrayList<>();
        for (double quantity : problem.sensitivity()) {
            RqPolicy other = withQuantity(requireUsable("sensitivity", quantity));
            sensitivity.add(new RqCost(quantity, other.reorderPoint(), cost(other)));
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

    private @Nullable RqBounds bounds() {
        if (model.goal.isTarget() || model.isLumpy() || problem.policy() != null) {
            return null;
        }
        return ClosedForms.of(model).bounds(model.positionCost(model.cheapestPosition()));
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

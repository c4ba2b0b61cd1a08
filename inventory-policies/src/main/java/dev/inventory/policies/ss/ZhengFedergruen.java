package dev.inventory.policies.ss;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.internal.PositionDistribution;
import java.util.function.LongToDoubleFunction;

/**
 * The optimal (s, S) policy, by the algorithm of Zheng and Federgruen (1991). It minimizes
 * c(s, S) = (K + Σ m(j) G(S − j)) / M(S − s), where K is the fixed cost, G the holding and shortage cost over the lead
 * time plus one period, m(j) the expected periods spent j units below S, and M their sum.
 *
 * <pre>{@code
 * var problem = SsProblem.builder().demand(Poisson.of(6)).holdingCost(1).shortageCost(4).fixedCost(5).build();
 * SsPolicy best = new ZhengFedergruen().solve(problem).policy(); // s = 4, S = 10
 * }</pre>
 *
 * <p>Demand with point masses is solved exactly while the search spans at most 30,000 steps of their lattice, or its
 * values have few totals. Beyond that, and for continuous demand, it is solved on a grid and the answer says so.
 */
public final class ZhengFedergruen implements PolicySolver<SsProblem, SsSolution> {

    private final double tolerance;

    /** Creates the solver. */
    public ZhengFedergruen() {
        this(SsModel.USUAL_TOLERANCE);
    }

    private ZhengFedergruen(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Returns a solver whose grids are only as fine as a cost within about this share needs. Exact answers stay exact. */
    public static ZhengFedergruen within(double share) {
        return new ZhengFedergruen(Require.share("share", share));
    }

    @Override
    public String model() {
        return "s-s";
    }

    @Override
    public String description() {
        return "The best reorder point and order-up-to level under periodic review with a fixed cost.";
    }

    @Override
    public Class<SsProblem> problemType() {
        return SsProblem.class;
    }

    @Override
    public Class<SsSolution> solutionType() {
        return SsSolution.class;
    }

    @Override
    public SsSolution solve(SsProblem problem) {
        var model = new SsModel(problem, tolerance);
        SsPolicy given = problem.policy();
        if (given != null) {
            return model.solution(given, model.positions(given), null);
        }
        if (model.neverSells()) {
            model.caveats.warn("Demand is always zero, so nothing is ever ordered.");
            return model.solution(new SsPolicy(-1, 0), new PositionDistribution.Single(0, 0.0), null);
        }
        double width = model.goal.isTarget() ? TargetSearch.width(model) : searchWidth(model);
        if (model.interval.isWhole() && width <= SsModel.MOST_STEPS) {
            return new LatticeOptimum(model, Lattice.UNITS).solve();
        }

        if (!model.goal.isTarget() && (problem.fixedCost() == 0 || width <= 1e-9 * model.demand.mean())) {
            var baseStock = new SsPolicy(model.cheapestPosition(), model.cheapestPosition());
            return model.solution(baseStock, model.positions(baseStock), null);
        }
        return model.interval
                .lattice()
                .filter(lattice -> width / lattice.step() <= SsModel.MOST_STEPS)
                .map(lattice -> new LatticeOptimum(model, lattice).solve())
                .or(() -> model.sparseRenewal().flatMap(renewal -> new SparseOptimum(model, renewal).solve(width)))
                .orElseGet(() -> new GridOptimum(model).solve(width));
    }

    /**
     * Finds the best (s, S) for any one-period cost G that falls and then rises, to more than K above its minimum.
     *
     * @param demand units per period, discrete and not always zero
     * @param fixedCost K, per order
     * @param periodCost G(y), the expected cost charged to a period whose position after ordering is y
     * @param near a position within a million units of the minimum of G
     */
    public SsOptimum solve(Demand demand, double fixedCost, LongToDoubleFunction periodCost, long near) {
        if (!demand.isDiscrete() || demand.survival(0) == 0) {
            throw new InvalidInputException(
                    "demand", "demand is " + demand + ". Give demand in whole numbers that is not always zero.");
        }
        var cost = new UnimodalCost(periodCost);
        long cheapest = cost.cheapestFrom(near);
        return CostSearch.from(
                        cheapest,
                        cost,
                        Renewal.onLattice(demand, Lattice.UNITS),
                        Require.nonNegative("fixedCost", fixedCost))
                .inUnits(cheapest);
    }

    /** Returns roughly the stretch of positions at which G is below the optimal cost, where s and S lie. */
    private static double searchWidth(SsModel model) {
        SsProblem problem = model.problem;
        double cheapest = model.cheapestPosition();
        double least = model.periodCost(cheapest);
        double unitsPerCost = 1 / problem.holdingCost() + 1 / model.goal.shortageCost();
        double economicCost = Math.sqrt(2 * model.fixedCost * model.demand.mean() / unitsPerCost);
        double cost = Math.min(least + model.fixedCost, Math.hypot(least, economicCost));
        if (model.interval.isWhole() && cost * unitsPerCost <= SsModel.MOST_STEPS) {
            return cost * unitsPerCost;
        }
        // Even when K is small beside min G, S − s is about the economic order quantity.
        double reach = Math.min(least + model.fixedCost, Math.max(cost, least + economicCost / 8));
        return model.interval.widthBelow(model::periodCost, cheapest, reach);
    }
}

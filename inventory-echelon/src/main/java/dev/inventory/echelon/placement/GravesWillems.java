package dev.inventory.echelon.placement;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.api.solver.Range;
import dev.inventory.api.text.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest placement of safety stock: by the dynamic program of Graves and Willems on a tree, and by branch and bound with a Lagrangian bound on any other acyclic network. A search that reaches its time limit returns the best placement found, marked approximate, with a proven gap.
 */
public final class GravesWillems implements PolicySolver<PlacementProblem, PlacementSolution> {
    /** The accuracy that an exact answer promises. The search aims ten times finer, which leaves room for rounding. */
    private static final double PROVEN = 1e-9;

    /** Creates the solver, which holds no state. */
    public GravesWillems() {}

    @Override
    public String model() {
        return "guaranteed-service";
    }

    @Override
    public String description() {
        return "Where to hold safety stock in a bill of materials or a distribution network.";
    }

    @Override
    public Class<PlacementProblem> problemType() {
        return PlacementProblem.class;
    }

    @Override
    public Class<PlacementSolution> solutionType() {
        return PlacementSolution.class;
    }

    @Override
    public PlacementSolution solve(PlacementProblem problem) {
        var network = new SupplyNetwork(problem);
        PlacementPolicy given = problem.policy();
        if (given != null) {
            return answer(network.evaluate(given), null, new Caveats());
        }
        var scale = new TickScale(network);
        var search = new BranchAndBound(problem.timeLimit());
        Incumbent found = search.solve(scale.network(), scale.windows());
        PricedPlacement best = network.place(scale.serviceTimes(found.times()));
        double cost = best.cost();
        if (found.gap() <= PROVEN * found.target()) {
            return answer(best, new PlacementBounds(new Range(cost, cost), 0), new Caveats());
        }
        double gap = 1 - found.bound() / cost;
        Caveats caveats = new Caveats()
                .approximate("The search stopped at its limit of " + search.limitReached()
                        + ". No placement is more than " + Words.number(100 * gap, 3) + "% cheaper than this one.");
        return answer(best, new PlacementBounds(new Range(found.bound(), cost), gap), caveats);
    }

    private static PlacementSolution answer(
            PricedPlacement placement, @Nullable PlacementBounds bounds, Caveats caveats) {
        return new PlacementSolution(
                caveats.exact(),
                placement.policy(),
                placement.cost(),
                placement.measures(),
                bounds,
                caveats.warnings());
    }
}

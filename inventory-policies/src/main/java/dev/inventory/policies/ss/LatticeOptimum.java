package dev.inventory.policies.ss;

import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.solver.Range;
import dev.inventory.policies.internal.ServiceGoal;

/**
 * The exact optimum for demand on a lattice. All corners of the cost and all jumps of the service level lie whole steps
 * apart, so S does too. Only a fill rate, which is linear between them, can put S between two points.
 */
final class LatticeOptimum {
    private final SsModel model;
    private final Lattice lattice;
    private final Renewal renewal;

    LatticeOptimum(SsModel model, Lattice lattice) {
        this.model = model;
        this.lattice = lattice;
        renewal = Renewal.onLattice(model.demand, lattice);
    }

    SsSolution solve() {
        return model.goal.isTarget() ? meetingTarget() : cheapest();
    }

    private SsSolution cheapest() {
        double origin = model.cheapestPosition();
        var optimum = CostSearch.from(0, k -> model.periodCost(origin + k * renewal.step()), renewal, model.fixedCost);
        var bounds = new SsBounds(
                new Range(lattice.offset(origin, (double) optimum.lowestReorderPoint()), justBelow(origin)),
                new Range(origin, lattice.offset(origin, (double) optimum.highestLevel())),
                model.interval.isWhole() && renewal.step() == 1 ? null : new Range(optimum.cost(), optimum.cost()));
        double level = lattice.offset(origin, (double) optimum.level());
        double reorderPoint = model.indifferencePoint(
                lattice.offset(level, -optimum.steps()),
                justBelow(lattice.offset(level, 1 - optimum.steps())),
                optimum.cost());
        return model.solution(new SsPolicy(reorderPoint, level), renewal.cycle(level, optimum.steps()), bounds);
    }

    private SsSolution meetingTarget() {
        double origin = model.interval.lowestMeeting(model.goal);
        double finest = 1;
        if (model.goal.kind() == ServiceGoal.Kind.FILL_RATE && !(model.interval.isWhole() && renewal.step() == 1)) {
            double corner = model.interval.demand().quantile(0.5);
            origin = lattice.offset(corner, Math.ceil(lattice.toSteps(origin - corner)));
            finest = model.interval.isWhole() ? 1 / renewal.step() : 0;
        }
        var optimum = new TargetSearch(model, renewal, origin, finest).run();
        double level = model.interval.isWhole() ? Math.rint(optimum.level()) : lattice.offset(optimum.level(), 0);
        var policy = new SsPolicy(justBelow(lattice.offset(level, 1 - optimum.steps())), level);
        return model.solution(policy, renewal.cycle(level, optimum.steps()), null);
    }

    /** Any s in the gap below a cycle's lowest position gives the same cycle. The highest is safest from another start. */
    private double justBelow(double position) {
        return Lattice.rounded(lattice.offset(position, -lattice.resolution() / lattice.step()));
    }
}

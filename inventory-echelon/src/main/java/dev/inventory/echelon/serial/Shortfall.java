package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import org.jspecify.annotations.Nullable;

/**
 * A random quantity that gains demands and is held above floors, as backorders are on their way down a chain. It stands
 * for max(settled + open + shift, floor). The latest demand stays open until its floor is known, so that a grid can be
 * laid with a point exactly on that kink.
 */
final class Shortfall {
    private final Discretization discretization;
    private final double step;
    private GridWeights settled;
    private @Nullable Demand open;
    private double shift;
    private double floor = Double.NEGATIVE_INFINITY;
    private @Nullable GridWeights beforeFloor;

    Shortfall(Discretization discretization, double step, double start) {
        this.discretization = discretization;
        this.step = step;
        settled = GridWeights.point(start, 1, step);
    }

    void add(Demand demand) {
        if (demand.variance() == 0) {
            add(demand.mean());
            return;
        }
        settled = beforeFloor().atLeast(floor);
        open = demand;
        shift = 0;
        floor = Double.NEGATIVE_INFINITY;
        beforeFloor = null;
    }

    void add(double amount) {
        shift += amount;
        floor += amount;
        beforeFloor = beforeFloor == null ? null : beforeFloor.shifted(amount);
    }

    void raiseTo(double least) {
        if (least > floor) {
            floor = least;
            beforeFloor = null;
        }
    }

    double floor() {
        return floor;
    }

    double mean() {
        return beforeFloor().atLeast(floor).mean();
    }

    GridWeights beforeFloor() {
        if (beforeFloor == null) {
            beforeFloor = open == null ? beforeOpenDemand() : with(open);
        }
        return beforeFloor;
    }

    /** Returns the quantity before its floor, without the latest random demand. */
    GridWeights beforeOpenDemand() {
        return settled.shifted(shift);
    }

    /** Returns the quantity before its floor, with another demand in place of the latest. */
    GridWeights with(Demand demand) {
        double kink = Double.isInfinite(floor) ? 0 : floor - shift - settled.origin();
        return beforeOpenDemand().plus(discretization.lay(demand, step, kink));
    }
}

package dev.inventory.echelon.serial;

import dev.inventory.api.demand.Demand;
import org.jspecify.annotations.Nullable;

/**
 * A random quantity that gains demands and is held above floors, as backorders are on their way down a chain. It stands
 * for max(settled + open + shift, floor). The latest demand stays open until its floor is known, so that a grid can be
 * laid with a point exactly on that kink.
 */
final class Shortfall {
    private final PointArithmetic arithmetic;
    private Weights settled;
    private @Nullable Demand open;
    private double shift;
    private double floor = Double.NEGATIVE_INFINITY;
    private @Nullable Weights beforeFloor;

    Shortfall(Weights start, PointArithmetic arithmetic) {
        this.arithmetic = arithmetic;
        settled = start;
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

    /** Replaces the latest demand. Nothing may have been added since, and its floor must not bind. */
    void replaceLatest(Demand demand) {
        open = demand;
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

    /** Returns the probability of zero, once the floor is zero or more. */
    double chanceOfNone() {
        return arithmetic.exceeds(floor, 0) ? 0 : beforeFloor().chanceUpTo(floor);
    }

    Weights beforeFloor() {
        if (beforeFloor == null) {
            beforeFloor = open == null ? settled.shifted(shift) : with(open);
        }
        return beforeFloor;
    }

    /** Returns the quantity before its floor, with another demand in place of the latest. */
    Weights with(Demand demand) {
        Weights before = settled.shifted(shift);
        if (demand.variance() == 0) {
            return before.shifted(demand.mean());
        }
        return Double.isInfinite(floor) ? before.plus(demand) : before.plus(demand, floor);
    }
}

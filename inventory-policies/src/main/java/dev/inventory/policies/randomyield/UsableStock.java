package dev.inventory.policies.randomyield;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.PointMasses;

/**
 * The usable part R of an order, set against demand D. Each mean is taken over one of the two, and through the other's loss
 * function. A list of values goes on the outside, so that quadrature never meets a jump.
 */
final class UsableStock {
    /** A share times an order that should equal a value of demand may fall short of it by this share. */
    static final double ROUNDING = 1e-12;

    private final YieldLaw law;
    private final Demand demand;
    private final Expectation outer;
    private final boolean overYield;

    UsableStock(YieldLaw law, Demand demand) {
        this.law = law;
        this.demand = demand;
        var ofYield = new Expectation(law.variable());
        var ofDemand = new Expectation(demand);
        overYield = ofYield.isSum() || !ofDemand.isSum();
        outer = overYield ? ofYield : ofDemand;
    }

    /** Returns whether the means are sums, or integrals of a function without jumps. */
    boolean isExact() {
        return outer.isSum() || !(PointMasses.describe(demand) || PointMasses.describe(law.variable()));
    }

    /** Returns E(R − D)⁺. */
    double leftover(double quantity) {
        if (quantity == 0) {
            return demand.expectedExcess(0);
        }
        return outer.of(
                overYield ? y -> demand.expectedExcess(law.received(quantity, y)) : d -> law.excessOver(quantity, d));
    }

    /** Returns how fast the leftover grows with an order above zero, from the right. */
    double leftoverSlope(double quantity) {
        return outer.of(
                overYield
                        ? y -> !law.proportional() && y > quantity
                                ? 0
                                : law.slope(y) * demand.cdf(law.received(quantity, y))
                        : d -> law.excessSlope(quantity, d));
    }

    /** Returns P(R ≥ D). */
    double serviceLevel(double quantity) {
        if (quantity == 0) {
            return demand.cdf(0);
        }
        return outer.of(
                overYield
                        ? y -> demand.cdf(law.received(quantity, y) * (1 + ROUNDING))
                        : d -> law.reaches(quantity, d));
    }
}

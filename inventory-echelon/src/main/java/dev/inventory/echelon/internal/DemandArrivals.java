package dev.inventory.echelon.internal;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Lattice;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * When demand comes, and how much at a time. Demand that has customers comes with them. Any other comes at regular
 * moments, and if those divide the lead times, the demand over a lead time is exactly what the solvers take it to be.
 *
 * @param rate lots per period
 * @param lot the units in one lot
 * @param poisson whether the lots come at random
 * @param flow whether the lots are only slices of a steady flow, so that their fill rate means nothing
 */
record DemandArrivals(double rate, Demand lot, boolean poisson, boolean flow) {
    private static final double MOST_SLICES = 100;

    static DemandArrivals of(Demand demand, double[] leadTimes, Caveats caveats) {
        Optional<Customers> customers = demand.customers();
        if (customers.isPresent()) {
            return new DemandArrivals(customers.get().rate(), customers.get().size(), true, false);
        }
        if (!demand.isDivisible()) {
            return new DemandArrivals(1, demand, false, false);
        }
        double[] spans = DoubleStream.concat(DoubleStream.of(1), DoubleStream.of(leadTimes))
                .toArray();
        Optional<Double> fitting =
                Lattice.through(spans).map(common -> common.toSteps(1)).filter(count -> count <= MOST_SLICES);
        if (fitting.isEmpty()) {
            caveats.warn(
                    "Demand comes in slices of 0.01 period, which do not divide the lead times. That adds a little to its variance over them.");
        }
        double slices = fitting.orElse(MOST_SLICES);
        return new DemandArrivals(slices, demand.over(1.0 / slices), false, true);
    }

    /** Returns the time of the lot that follows the one at {@code now}. */
    double after(double now, RandomGenerator random) {
        return poisson ? now + random.nextExponential() / rate : (Math.rint(now * rate) + 1) / rate;
    }
}

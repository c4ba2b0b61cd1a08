package dev.inventory.policies.simulation;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import java.util.random.RandomGenerator;

/** When customers come, and what they take. */
interface CustomerArrivals {
    /** Returns the customers per period. */
    double rate();

    /** Returns the time of the next customer. */
    double nextTime();

    /** Returns the units that the customer takes. */
    double nextSize();

    /** Returns the orders that batches count as, when one purchase sets them all off. */
    default double orders(double batches) {
        return 1;
    }

    /** A Poisson process. */
    final class Poisson implements CustomerArrivals {
        private final double rate;
        private final DemandSampler sizes;
        private final RandomGenerator random;
        private double time;

        Poisson(Customers customers, RandomGenerator random) {
            rate = customers.rate();
            sizes = new DemandSampler(customers.size(), random);
            this.random = random;
        }

        @Override
        public double rate() {
            return rate;
        }

        @Override
        public double nextTime() {
            time += rate == 0 ? Double.POSITIVE_INFINITY : random.nextExponential() / rate;
            return time;
        }

        @Override
        public double nextSize() {
            return sizes.next();
        }
    }

    /** Each period's demand, as single units evenly spaced. A period without any has one customer who takes nothing. */
    final class EvenlySpaced implements CustomerArrivals {
        private final double rate;
        private final DemandSampler demand;
        private long period = -1;
        private double units;
        private double served;

        EvenlySpaced(Demand demand, RandomGenerator random) {
            rate = 1 + demand.mean();
            this.demand = new DemandSampler(demand, random);
        }

        @Override
        public double rate() {
            return rate;
        }

        @Override
        public double nextTime() {
            if (++served >= units) {
                period++;
                units = demand.next();
                served = 0;
            }
            return period + (served + 0.5) / Math.max(1, units);
        }

        @Override
        public double nextSize() {
            return Math.min(1, units);
        }
    }

    /** Each period's demand, as one purchase at its start. */
    final class OncePerPeriod implements CustomerArrivals {
        private final DemandSampler demand;
        private double time = -1;

        OncePerPeriod(Demand demand, RandomGenerator random) {
            this.demand = new DemandSampler(demand, random);
        }

        @Override
        public double rate() {
            return 1;
        }

        @Override
        public double nextTime() {
            return ++time;
        }

        @Override
        public double nextSize() {
            return demand.next();
        }

        @Override
        public double orders(double batches) {
            return batches;
        }
    }
}

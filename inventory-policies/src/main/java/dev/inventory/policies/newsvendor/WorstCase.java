package dev.inventory.policies.newsvendor;

import dev.inventory.api.demand.Demand;

/**
 * The demand that makes an order costliest, among all with the same mean μ and deviation σ that are never negative. It
 * takes just two values.
 *
 * @param lowDemand the smaller value, in units
 * @param highDemand the larger value, in units
 * @param highProbability the probability of the larger value
 * @param costOfOrderingMean the most that ordering μ instead could cost: (h + p) σ / 2
 */
public record WorstCase(double lowDemand, double highDemand, double highProbability, double costOfOrderingMean) {
    /** The two values lie equally far from the order, unless that would make the smaller one negative. */
    static WorstCase against(double order, Demand demand, UnitCosts costs) {
        double mean = demand.mean();
        double ofMean = (costs.overage() + costs.underage()) * demand.sd() / 2;
        double distance = Math.hypot(demand.sd(), order - mean);
        if (demand.sd() == 0) {
            return new WorstCase(mean, mean, 1, 0);
        }
        if (distance > order && mean > 0) {
            double high = mean + demand.variance() / mean;
            return new WorstCase(0, high, mean / high, ofMean);
        }
        return new WorstCase(order - distance, order + distance, (1 - (order - mean) / distance) / 2, ofMean);
    }

    double cost(double order, UnitCosts costs) {
        return (1 - highProbability) * costs.cost(order - lowDemand) + highProbability * costs.cost(order - highDemand);
    }
}

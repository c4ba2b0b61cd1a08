package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Lattice;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The retailers' demand taken together.
 *
 * @param mean units per period
 * @param variance per period
 * @param shortageCost the retailers' shortage costs, weighted by their shares of demand
 * @param dominant the demand with the most variance, whose family stands for the total
 */
record AggregateDemand(double mean, double variance, double shortageCost, Demand dominant) {
    static AggregateDemand of(WarehouseProblem problem) {
        double mean = 0;
        double variance = 0;
        double shortage = 0;
        Demand dominant = problem.retailers().get(0).demand();
        for (Retailer retailer : problem.retailers()) {
            Demand demand = retailer.demand();
            mean += demand.mean();
            variance += demand.variance();
            shortage += demand.mean() * retailer.shortageCost();
            dominant = demand.variance() > dominant.variance() ? demand : dominant;
        }
        return new AggregateDemand(mean, variance, mean == 0 ? 1 : shortage / mean, dominant);
    }

    /** Returns the lattice that holds every demand over every lead time, if there is one. */
    static Optional<Lattice> lattice(WarehouseProblem problem) {
        List<Demand> demands =
                problem.retailers().stream().map(Retailer::demand).toList();
        double[] steady = problem.retailers().stream()
                .filter(retailer -> retailer.demand().variance() == 0)
                .flatMapToDouble(retailer -> DoubleStream.of(
                                retailer.leadTime(), problem.warehouse().leadTime())
                        .map(periods -> periods * retailer.demand().mean()))
                .toArray();
        return Lattice.of(demands, steady);
    }

    double shareOf(Retailer retailer) {
        return mean == 0 ? 0 : retailer.demand().mean() / mean;
    }
}

package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.internal.Search;
import dev.inventory.echelon.StageMeasures;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two-moment model. Warehouse backorders B are the latest demand, of about B / μ periods. A retailer with share θ
 * is owed θB of them on average, and around that its part varies as its demand does around θ times the total. For
 * Poisson demand these are the exact moments of the binomial split.
 */
final class TwoMomentModel {
    private static final int FIRST_SCAN = 32;
    private static final int LATER_SCANS = 12;
    private static final double DEVIATIONS_BELOW = 6;

    private final WarehouseProblem problem;
    private final AggregateDemand totals;
    private final MomentFit atWarehouse;
    private final List<MomentFit.Family> families;
    private final @Nullable Lattice lattice;

    TwoMomentModel(WarehouseProblem problem) {
        this.problem = problem;
        totals = AggregateDemand.of(problem);
        lattice = AggregateDemand.lattice(problem).orElse(null);
        double step = lattice == null ? 0 : lattice.step();
        double leadTime = problem.warehouse().leadTime();
        double dominantPeriods = totals.variance() == 0
                ? 0
                : leadTime * totals.variance() / totals.dominant().variance();
        var total = new MomentFit.Family(totals.dominant(), dominantPeriods, step);
        // If every retailer has the same ratio of variance to mean, the dominant demand itself has both moments.
        double mean = totals.mean() * leadTime;
        boolean alike = Math.abs(totals.dominant().mean() * dominantPeriods - mean) <= 1e-9 * mean;
        atWarehouse = alike ? total.own() : total.fit(mean, totals.variance() * leadTime);
        families = problem.retailers().stream()
                .map(retailer -> new MomentFit.Family(retailer.demand(), retailer.leadTime(), step))
                .toList();
    }

    /** Scans the warehouse levels between the exact model's bounds, then ever more closely around the best. */
    PricedPolicy optimize() {
        double sd = Math.sqrt(totals.variance() * problem.warehouse().leadTime());
        double resolution = lattice == null ? sd / 100 : lattice.step();
        double highest =
                atWarehouse.bestLevel(totals.shortageCost(), problem.warehouse().holdingCost());
        double from = Math.max(
                0, Math.min(highest, totals.mean() * problem.warehouse().leadTime()) - DEVIATIONS_BELOW * sd);
        double to = highest;
        PricedPolicy best = outcome(rounded(highest), null);
        for (int points = FIRST_SCAN; to > from; points = LATER_SCANS) {
            double stride = Math.max(resolution, (to - from) / points);
            for (int k = 0; k <= points && from + k * stride <= to + resolution / 4; k++) {
                PricedPolicy tried = outcome(rounded(from + k * stride), null);
                best = tried.cost() < best.cost() ? tried : best;
            }
            double reach = stride > resolution ? stride : 0;
            from = Math.max(0, best.policy().warehouseLevel() - reach);
            to = Math.min(highest, best.policy().warehouseLevel() + reach);
        }
        return best;
    }

    PricedPolicy evaluate(WarehousePolicy policy) {
        return outcome(policy.warehouseLevel(), policy.retailerLevels());
    }

    private double rounded(double level) {
        return lattice == null ? level : lattice.toUnits(Math.floor(lattice.toSteps(level) + 0.5));
    }

    /** Measures a warehouse level with the given retailer levels, or else with the best ones. */
    private PricedPolicy outcome(double warehouseLevel, @Nullable List<Double> given) {
        double owed = atWarehouse.shortage(warehouseLevel);
        double chanceShort = 1 - atWarehouse.cdf(warehouseLevel);
        double owedVariance = atWarehouse.shortageVariance(warehouseLevel);
        List<Double> levels = new ArrayList<>();
        List<RetailerMeasures> retailers = new ArrayList<>();
        for (Retailer retailer : problem.retailers()) {
            Search.stopIfCancelled();
            OnOrderDistribution onOrder =
                    onOrder(retailer, families.get(levels.size()), chanceShort, owed, owedVariance);
            double level = given == null
                    ? rounded(onOrder.bestLevel(retailer.shortageCost(), retailer.holdingCost()))
                    : given.get(levels.size());
            levels.add(level);
            retailers.add(new RetailerMeasures(
                    onOrder.excess(level),
                    onOrder.shortage(level),
                    retailer.demand().mean() * retailer.leadTime(),
                    onOrder.cdf(level),
                    null));
        }
        var warehouse = new StageMeasures(
                atWarehouse.excess(warehouseLevel),
                owed,
                totals.mean() * problem.warehouse().leadTime());
        return PricedPolicy.of(problem, new WarehousePolicy(warehouseLevel, levels), warehouse, retailers);
    }

    private OnOrderDistribution onOrder(
            Retailer retailer, MomentFit.Family family, double chanceShort, double owed, double owedVariance) {
        Demand demand = retailer.demand();
        double share = totals.shareOf(retailer);
        double periodsOwed = totals.mean() == 0 ? 0 : owed / totals.mean();
        double aroundShare = demand.variance() * (1 - 2 * share) + share * share * totals.variance();
        double delayedVariance = share * share * owedVariance + periodsOwed * aroundShare;
        double ownMean = demand.mean() * retailer.leadTime();
        double ownVariance = demand.variance() * retailer.leadTime();
        return family.isCount()
                ? family.fit(ownMean + share * owed, ownVariance + delayedVariance)
                : new OnOrderMixture(family, lattice, chanceShort, share * owed, delayedVariance);
    }
}

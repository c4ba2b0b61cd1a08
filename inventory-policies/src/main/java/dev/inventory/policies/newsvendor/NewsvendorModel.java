package dev.inventory.policies.newsvendor;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;
import dev.inventory.policies.internal.ScarfRule;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** The selling period's costs as a function of the order Q. */
final class NewsvendorModel {
    private final NewsvendorProblem problem;
    private final Demand demand;
    private final UnitCosts costs;

    /** D + V, where V is the demand at the salvage price; null when leftovers always find a buyer. */
    private final @Nullable Demand bothMarkets;

    NewsvendorModel(NewsvendorProblem problem, Caveats caveats) {
        this.problem = problem;
        demand = problem.demand();
        costs = UnitCosts.of(problem);
        Demand salvageDemand = problem.salvageDemand();
        bothMarkets = salvageDemand == null ? null : demand.plus(salvageDemand);
        caveats.from(demand).from(bothMarkets == null ? demand : bothMarkets);
    }

    /** Returns the smallest Q of zero or more at which the cost no longer falls. */
    double bestOrder() {
        Demand both = bothMarkets;
        if (both == null) {
            return costs.underage() <= 0 ? 0 : Math.max(0, Quantiles.ofOdds(demand, costs.underage(), costs.overage()));
        }
        double spread = costs.overage() + costs.underage();
        DoublePredicate noLongerFalls = order -> order >= 0
                && costs.overage() + problem.salvageValue() * both.cdf(order)
                        >= spread * demand.survival(order) - Quantiles.TIE * spread;
        return demand.isDiscrete() && both.isDiscrete()
                ? (double) Search.firstWhole(order -> noLongerFalls.test((double) order), demand.mean(), demand.sd())
                : Search.firstReal(noLongerFalls, demand.mean(), demand.sd());
    }

    /** Certain demand gives the most profit, by Jensen's inequality. Scarf's order guarantees the least. */
    @Nullable
    Range profitBounds() {
        if (problem.price() == null || bothMarkets != null || costs.overage() <= 0) {
            return null;
        }
        double riskless = (costs.underage() - problem.goodwillCost()) * demand.mean();
        double bestCase = Math.min(0, costs.underage()) * demand.mean();
        return new Range(riskless - guaranteedCost(), riskless - bestCase);
    }

    /** Returns the most that the best order can cost, given only the mean and deviation of demand. */
    private double guaranteedCost() {
        double overage = costs.overage();
        double underage = costs.underage();
        double order = underage > 0 ? Math.max(0, ScarfRule.level(demand, overage, underage)) : 0;
        double surplus = order - demand.mean();
        double mostLeftovers = (Math.hypot(demand.sd(), surplus) + surplus) / 2;
        double worst = Math.max(0, overage + underage) * mostLeftovers - underage * surplus;
        // Demand that is never negative also allows ordering nothing, at a known cost.
        return demand.cdf(-Double.MIN_VALUE) == 0 ? Math.min(worst, underage * demand.mean()) : worst;
    }

    NewsvendorMeasures measures(double order, @Nullable Double worstCaseCost) {
        double leftovers = demand.expectedExcess(order);
        double shortage = demand.expectedShortage(order);
        double unsalvaged = bothMarkets == null ? 0 : bothMarkets.expectedExcess(order);
        double overageCost = costs.overage() * leftovers + problem.salvageValue() * unsalvaged;
        double underageCost = costs.underage() * shortage;
        double markUp = costs.underage() - problem.goodwillCost();
        double sales = order < demand.mean() ? order - leftovers : demand.mean() - shortage;
        return new NewsvendorMeasures(
                overageCost,
                underageCost,
                problem.price() == null ? null : markUp * demand.mean() - overageCost - underageCost,
                sales,
                leftovers,
                shortage,
                demand.cdf(order),
                demand.mean() == 0 ? 1 : Math.max(0, sales / demand.mean()),
                order - demand.mean(),
                worstCaseCost);
    }
}

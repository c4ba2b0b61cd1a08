package dev.inventory.policies.newsvendor;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Quantiles;
import dev.inventory.api.internal.Search;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** The selling period's costs as a function of the order Q. */
final class Season {
    private final NewsvendorProblem problem;
    private final Demand demand;
    private final Margins margins;

    /** D + V, where V is the demand at the salvage price; null when leftovers always find a buyer. */
    private final @Nullable Demand bothMarkets;

    Season(NewsvendorProblem problem, Caveats caveats) {
        this.problem = problem;
        demand = problem.demand();
        margins = Margins.of(problem);
        Demand salvageDemand = problem.salvageDemand();
        bothMarkets = salvageDemand == null ? null : demand.plus(salvageDemand);
        caveats.from(demand).from(bothMarkets == null ? demand : bothMarkets);
    }

    /** Returns the smallest Q of zero or more at which the cost no longer falls. */
    double bestOrder() {
        Demand both = bothMarkets;
        if (both == null) {
            return margins.underage() <= 0
                    ? 0
                    : Math.max(0, Quantiles.ofOdds(demand, margins.underage(), margins.overage()));
        }
        double spread = margins.overage() + margins.underage();
        DoublePredicate noLongerFalls = order -> order >= 0
                && margins.overage() + problem.salvageValue() * both.cdf(order)
                        >= spread * demand.survival(order) - Quantiles.TIE * spread;
        return demand.isDiscrete() && both.isDiscrete()
                ? (double) Search.firstWhole(order -> noLongerFalls.test((double) order), demand.mean(), demand.sd())
                : Search.firstReal(noLongerFalls, demand.mean(), demand.sd());
    }

    NewsvendorMeasures measures(double order, @Nullable Double worstCaseCost) {
        double leftovers = demand.expectedExcess(order);
        double shortage = demand.expectedShortage(order);
        double unsalvaged = bothMarkets == null ? 0 : bothMarkets.expectedExcess(order);
        double overageCost = margins.overage() * leftovers + problem.salvageValue() * unsalvaged;
        double underageCost = margins.underage() * shortage;
        double markUp = margins.underage() - problem.goodwillCost();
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

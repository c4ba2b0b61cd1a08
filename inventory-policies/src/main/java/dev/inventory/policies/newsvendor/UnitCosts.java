package dev.inventory.policies.newsvendor;

import dev.inventory.api.Require;

/**
 * The two costs that either form of the problem comes down to.
 *
 * @param overage h, per unit left over
 * @param underage p, per unit short
 */
record UnitCosts(double overage, double underage) {
    static UnitCosts of(NewsvendorProblem problem) {
        Double price = problem.price();
        if (price == null) {
            return new UnitCosts(
                    Require.present("holdingCost", problem.holdingCost()),
                    Require.present("shortageCost", problem.shortageCost()));
        }
        double unitCost = Require.present("unitCost", problem.unitCost());
        return new UnitCosts(unitCost - problem.salvageValue(), price - unitCost + problem.goodwillCost());
    }

    /** Returns the cost of ending with the given units left over, or short if negative. */
    double cost(double surplus) {
        return surplus > 0 ? overage * surplus : -underage * surplus;
    }
}

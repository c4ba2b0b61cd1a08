package dev.inventory.policies.rq;

import dev.inventory.api.solver.Range;

/**
 * The batch sizes that need only two moments. A target β stands for the shortage cost h β / (1 − β), whose optimum has
 * that service level.
 *
 * @param economic Q<sub>d</sub>, the optimum if demand were certain
 * @param largest Q<sub>e</sub>, the most that the optimum can be
 * @param costPerUnit H = h p / (h + p)
 */
record BatchSizeFormulas(double economic, double largest, double costPerUnit) {
    static BatchSizeFormulas of(RqModel model) {
        double holdingCost = model.problem.holdingCost();
        double odds = model.goal.odds(holdingCost);
        double costPerUnit = holdingCost * odds / (1 + odds);
        double economic = Math.sqrt(2 * model.setupRate() / costPerUnit);
        double worstRisk = model.interval.demand().sd() * holdingCost * Math.sqrt(odds);
        return new BatchSizeFormulas(economic, Math.hypot(economic, worstRisk / costPerUnit), costPerUnit);
    }

    double rootTwoEconomic() {
        return Math.sqrt(2) * economic;
    }

    double gallego() {
        return Math.min(rootTwoEconomic(), Math.sqrt(economic * largest));
    }

    RqBounds bounds(double newsvendorCost) {
        double most = costPerUnit * largest;
        return new RqBounds(
                new Range(Math.min(most, Math.hypot(costPerUnit * economic, newsvendorCost)), most),
                new Range(economic, largest));
    }
}

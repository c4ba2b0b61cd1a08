package dev.inventory.policies.finitehorizon;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;

/** The checks on a finite-horizon problem's inputs. */
final class InputChecks {
    private static final int MOST_PERIODS = 5000;

    private InputChecks() {}

    static void horizon(int periods, int leadTime) {
        if (periods == 0 || periods > MOST_PERIODS) {
            throw new InvalidInputException(
                    "demands", "demands has " + periods + " periods. Give 1 to " + MOST_PERIODS + ".");
        }
        if (Require.nonNegative("leadTime", leadTime) >= periods) {
            throw Require.refusal(
                    "leadTime",
                    leadTime,
                    "No order would arrive within the " + periods
                            + " periods. Give more demands, or a shorter lead time.");
        }
    }

    static void costs(String field, PerPeriod costs, int periods, int leadTime) {
        if (!(costs instanceof PerPeriod.Each each)) {
            Require.nonNegative(field, costs.at(0));
            return;
        }
        int count = each.values().size();
        if (count != periods && count != periods - leadTime) {
            throw new InvalidInputException(
                    field,
                    field + " has " + count + " values. Give one number, or one for each of the " + periods
                            + " periods.");
        }
        for (int t = 0; t < count; t++) {
            Require.nonNegative(field + "[" + t + "]", each.at(t));
        }
    }

    static void policy(FiniteHorizonPolicy policy, int orderingPeriods) {
        int count = policy.orderUpToLevels().size();
        if (count != orderingPeriods) {
            throw new InvalidInputException(
                    "policy.orderUpToLevels",
                    "orderUpToLevels has " + count + " values. Give one for each of the " + orderingPeriods
                            + " ordering periods: the periods less the lead time.");
        }
    }

    /** Requires that a unit which is bought and never sold costs something, in whichever period it is bought. */
    static void finiteOptimum(FiniteHorizonProblem problem) {
        TerminalCost terminal = problem.terminal();
        double keeping = terminal.holdingCost();
        for (int t = problem.orderingPeriods() - 1; t >= 0; t--) {
            keeping = problem.holdingCost().at(t) + problem.discountFactor() * keeping;
            if (problem.unitCost().at(t) + keeping > 1e-12 * Math.abs(keeping)) {
                continue;
            }
            throw terminal.holdingCost() < 0
                    ? Require.refusal(
                            "terminal.holdingCost",
                            terminal.holdingCost(),
                            "Leftovers repay buying them in period " + (t + 1)
                                    + " and holding them, so no amount is too much. Give a smaller refund.")
                    : Require.refusal(
                            "holdingCost",
                            0,
                            "If stock is free to buy and hold from period " + (t + 1)
                                    + " on, no amount is too much. Give a cost above zero.");
        }
    }
}

package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;
import dev.inventory.policies.internal.ScarfRule;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** The levels that look one period ahead. A level is infinite if buying early always pays, or minus that if it never does. */
final class MyopicLevels {
    private final Horizon horizon;
    private final FiniteHorizonProblem problem;

    MyopicLevels(Horizon horizon) {
        this.horizon = horizon;
        problem = horizon.problem;
    }

    /** Returns the smallest minimizer of m y + G(y). */
    double level(int t) {
        if (overage(t) <= 0 || underage(t) <= 0) {
            return unbounded(t);
        }
        return isLast(t) && problem.leadTime() > 0
                ? lastLevel(t)
                : Quantiles.ofOdds(horizon.protectedDemand(t).protection(), underage(t), overage(t));
    }

    /** Returns the level that is best against the worst demand with the same two moments. */
    double scarfLevel(int t) {
        if (overage(t) <= 0 || underage(t) <= 0) {
            return unbounded(t);
        }
        return ScarfRule.level(horizon.protectedDemand(t).protection(), overage(t), underage(t));
    }

    /** Without a fixed cost or a limit on orders, an optimal level lies between the lowest myopic level still to come and its own period's. */
    @Nullable
    List<Range> bounds() {
        TerminalCost terminal = problem.terminal();
        Range[] bounds = new Range[horizon.periods];
        double lowest = Double.POSITIVE_INFINITY;
        for (int t = horizon.periods - 1; t >= 0; t--) {
            double level = problem.fixedCost().at(t) == 0 ? level(t) : Double.POSITIVE_INFINITY;
            if (Double.isInfinite(level)
                    || problem.maxOrder() != null
                    || terminal.holdingCost() + terminal.shortageCost() < 0) {
                return null;
            }
            lowest = Math.min(lowest, level);
            bounds[t] = new Range(lowest, level);
        }
        return List.of(bounds);
    }

    /** The terminal cost falls after one period's demand, and G after a lead time's more, so no one quantile serves. */
    private double lastLevel(int t) {
        Demand protection = horizon.protectedDemand(t).protection();
        Demand demand = horizon.demand(t);
        double periodBend = problem.holdingCost().at(t) + problem.shortageCost().at(t);
        double terminalBend = overage(t) + underage(t) - periodBend;
        DoublePredicate rising = y -> periodBend * protection.survival(y) + terminalBend * demand.survival(y)
                <= overage(t) * (1 + Quantiles.TIE);
        return horizon.whole
                ? (double) Search.firstWhole(y -> rising.test((double) y), protection.mean(), protection.sd())
                : Search.firstReal(rising, protection.mean(), protection.sd());
    }

    private double unbounded(int t) {
        return underage(t) <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Returns h + m. */
    private double overage(int t) {
        double worthLater = isLast(t)
                ? -problem.terminal().holdingCost()
                : problem.unitCost().at(t + 1);
        return problem.holdingCost().at(t) + problem.unitCost().at(t) - problem.discountFactor() * worthLater;
    }

    /** Returns p − m. */
    private double underage(int t) {
        double costLater = isLast(t)
                ? problem.terminal().shortageCost()
                : problem.unitCost().at(t + 1);
        return problem.shortageCost().at(t) - problem.unitCost().at(t) + problem.discountFactor() * costLater;
    }

    private boolean isLast(int t) {
        return t == horizon.periods - 1;
    }
}

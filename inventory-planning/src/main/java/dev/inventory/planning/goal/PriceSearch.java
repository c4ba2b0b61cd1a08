package dev.inventory.planning.goal;

import dev.inventory.api.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Picks the rung that meets a catalogue's goal, and says what it found. */
public record PriceSearch(List<Ladder.Rung> rungs, Weights weights) {
    /** Tuned: a goal that is out of reach gets the cheapest rung within this share of the best fill rate. */
    private static final double NEARLY = 0.002;

    /** Tuned: the slope of the frontier is measured over this many rungs on each side, and more if it is flat there. */
    private static final int SLOPE_RUNGS = 12;

    /** Returns the rung with the least stock that serves a share of demand, or nearly as much as any does. */
    public Ladder.Rung serving(double share) {
        double aim = share <= best() ? share : best() - NEARLY;
        return rungs.stream().filter(rung -> rung.fillRate() >= aim).findFirst().orElseThrow();
    }

    /** Returns the rung that serves most within an average stock, or else the lowest. */
    public Ladder.Rung within(double stock) {
        Ladder.Rung chosen = rungs.get(0);
        for (Ladder.Rung rung : rungs) {
            chosen = rung.stock() <= stock && rung.fillRate() > chosen.fillRate() ? rung : chosen;
        }
        return chosen;
    }

    /** Returns the stock that one more point of fill rate would take, and what holding it would cost a period. */
    public Ladder.Rung marginal(Ladder.Rung at) {
        for (int reach = SLOPE_RUNGS; reach < 2 * rungs.size(); reach *= 2) {
            Ladder.Rung low = rungs.get(Math.max(Math.min(1, at.number()), at.number() - reach));
            Ladder.Rung high = rungs.get(Math.min(rungs.size() - 1, at.number() + reach));
            double points = 100 * (high.fillRate() - low.fillRate());
            // The calibration's noise can make a near rung seem to serve more with less.
            if (points > 0 && high.stock() > low.stock() && high.holdingCost() >= low.holdingCost()) {
                return new Ladder.Rung(
                        at.number(),
                        0.01,
                        (high.stock() - low.stock()) / points,
                        (high.holdingCost() - low.holdingCost()) / points);
            }
        }
        return new Ladder.Rung(at.number(), 0.01, 0, 0);
    }

    /** States the price, and warns if the fill rate or the budget could not be met. */
    public List<Diagnostic> describe(Ladder.Rung chosen, double leastFillRate, double mostStock) {
        Ladder.Rung more = marginal(chosen);
        List<Diagnostic> found = new ArrayList<>();
        found.add(GoalDiagnostics.FILL_RATE_PRICED.of(
                100 * chosen.fillRate(),
                weights.byValue() ? "value" : "units",
                chosen.stock(),
                weights.priced() ? " at cost" : " units",
                more.stock(),
                more.holdingCost()));
        if (chosen.fillRate() < leastFillRate) {
            found.add(GoalDiagnostics.GOAL_OUT_OF_REACH.of(100 * best(), 100 * chosen.fillRate()));
        } else if (chosen.stock() > mostStock) {
            found.add(GoalDiagnostics.BUDGET_TOO_SMALL.of(chosen.stock()));
        }
        return found;
    }

    private double best() {
        return rungs.get(rungs.size() - 1).fillRate();
    }
}

package dev.inventory.planning.goal;

import dev.inventory.api.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Picks the rung that meets a catalogue's goal, and says what it found. */
public record PriceSearch(List<Ladder.Rung> rungs, Weights weights) {
    /** Tuned: a goal that is out of reach gets the cheapest rung within this share of the best fill rate. */
    private static final double NEARLY = 0.002;

    /** Tuned: the slope of the frontier is measured over this many rungs on each side, and more if it is flat there. */
    private static final int SLOPE_RUNGS = 12;

    /** Bound: two passes that differ by less of a fill rate than this show no slope. */
    private static final double LEAST_STEP = 0.002;

    /** Wording: from this fill rate on, which shows as 100%, a further point has no price. */
    private static final double ALL = 0.9995;

    /** Wording: a budget counts as spent from this share on. */
    private static final double SPENT = 0.9;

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
            Optional<Ladder.Rung> found = slope(at, low, high);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return new Ladder.Rung(at.number(), 0.01, 0, 0);
    }

    /**
     * States the price, and warns if the fill rate could not be met, or the budget kept or spent.
     *
     * @param tried the rungs that were measured one by one, if any. They know how the stock of lots and cycles moves with the price
     */
    public List<Diagnostic> describe(
            Ladder.Rung chosen, double leastFillRate, double mostStock, List<Ladder.Rung> tried) {
        Ladder.Rung more = tried.stream()
                .filter(other -> Math.abs(other.fillRate() - chosen.fillRate()) >= LEAST_STEP)
                .sorted(Comparator.comparingInt(other -> Math.abs(other.number() - chosen.number())))
                .flatMap(other -> (other.number() < chosen.number()
                                ? slope(chosen, other, chosen)
                                : slope(chosen, chosen, other))
                        .stream())
                .findFirst()
                .orElseGet(() -> marginal(chosen));
        double nextStock = tried.stream()
                .mapToDouble(Ladder.Rung::stock)
                .filter(stock -> stock > mostStock)
                .min()
                .orElse(0);
        List<Diagnostic> found = new ArrayList<>();
        String weight = weights.byValue() ? "value" : "units";
        String unit = weights.priced() ? " at cost" : " units";
        found.add(
                chosen.fillRate() >= ALL
                        ? GoalDiagnostics.ALL_SERVED.of(chosen.stock(), unit)
                        : GoalDiagnostics.FILL_RATE_PRICED.of(
                                100 * chosen.fillRate(),
                                weight,
                                chosen.stock(),
                                unit,
                                more.stock(),
                                more.holdingCost()));
        if (chosen.fillRate() < leastFillRate) {
            found.add(GoalDiagnostics.GOAL_OUT_OF_REACH.of(100 * best(), 100 * chosen.fillRate()));
        } else if (chosen.stock() > mostStock) {
            found.add(GoalDiagnostics.BUDGET_TOO_SMALL.of(chosen.stock()));
        } else if (nextStock > mostStock && chosen.stock() < SPENT * mostStock) {
            found.add(GoalDiagnostics.BUDGET_UNSPENT.of(chosen.stock(), nextStock));
        }
        return found;
    }

    /** Returns what a point of fill rate takes between two rungs. The calibration's noise can make a near one seem to serve more with less. */
    private static Optional<Ladder.Rung> slope(Ladder.Rung at, Ladder.Rung low, Ladder.Rung high) {
        double points = 100 * (high.fillRate() - low.fillRate());
        return points > 0 && high.stock() > low.stock() && high.holdingCost() >= low.holdingCost()
                ? Optional.of(new Ladder.Rung(
                        at.number(),
                        0.01,
                        (high.stock() - low.stock()) / points,
                        (high.holdingCost() - low.holdingCost()) / points))
                : Optional.empty();
    }

    private double best() {
        return rungs.get(rungs.size() - 1).fillRate();
    }
}

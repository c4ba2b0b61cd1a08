package dev.inventory.policies.ss;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.internal.Search;
import java.util.function.LongToDoubleFunction;

/** A caller's one-period cost G, checked at every point, and the search for its lowest. */
final class UnimodalCost implements LongToDoubleFunction {
    private static final int FARTHEST = 1_000_000;

    private final LongToDoubleFunction cost;

    UnimodalCost(LongToDoubleFunction cost) {
        this.cost = cost;
    }

    @Override
    public double applyAsDouble(long position) {
        double value = cost.applyAsDouble(position);
        if (!Double.isFinite(value)) {
            throw Require.refusal("periodCost", value, "Give a finite cost at position " + position + ".");
        }
        return value;
    }

    /** Returns the smallest minimizer. The search is linear, since a flat stretch of G would mislead a bisection. */
    long cheapestFrom(long start) {
        long cheapest = lowestAlong(lowestAlong(start, 1), -1);
        if (Math.abs(cheapest - start) >= FARTHEST - 1) {
            throw new InvalidInputException(
                    "periodCost",
                    "periodCost has no lowest point within " + FARTHEST + " units of " + start
                            + ". Give a cost that rises on both sides of one, and start nearer to it.");
        }
        return cheapest;
    }

    private long lowestAlong(long start, int direction) {
        long best = start;
        double least = applyAsDouble(start);
        for (long steps = 1; steps <= FARTHEST; steps++) {
            Search.stopIfCancelled();
            long position = start + direction * steps;
            double value = applyAsDouble(position);
            if (value > least + 1e-13 * Math.abs(least)) {
                break;
            }
            if (value < least || (value == least && direction < 0)) {
                best = position;
                least = value;
            }
        }
        return best;
    }
}

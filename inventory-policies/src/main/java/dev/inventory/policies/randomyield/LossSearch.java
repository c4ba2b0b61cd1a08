package dev.inventory.policies.randomyield;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * Minimizes A(Q) − w E(R) over orders Q above zero, where A is convex and R = (Q − Y)⁺ for a loss Y. E(R) is convex too, so
 * each value of Y can have a minimum of its own. On an interval A lies above its tangents and E(R) below its chord, which
 * gives the bound for a branch and bound.
 */
final class LossSearch {
    /** Values that differ by less than this share of their terms tie. */
    private static final double TIE = 1e-13;

    /** The smallest order that is tried, as a share of the largest. */
    private static final double SMALLEST_SHARE = 1e-12;

    private static final int MOST_SPLITS = 20_000;

    private record Point(double quantity, double value, double slopeOfConvex, double received, double noise) {}

    private record Interval(Point low, Point high, double bound) {}

    private final YieldLaw law;
    private final DoubleUnaryOperator convex;
    private final DoubleUnaryOperator slope;
    private final double worth;
    private final boolean whole;

    /**
     * Creates the search.
     *
     * @param convex A
     * @param slope that of A, from the right
     * @param worth w, zero or more
     * @param whole whether orders are whole numbers
     */
    LossSearch(YieldLaw law, DoubleUnaryOperator convex, DoubleUnaryOperator slope, double worth, boolean whole) {
        this.law = law;
        this.convex = convex;
        this.slope = slope;
        this.worth = worth;
        this.whole = whole;
    }

    /** Returns the best order, given one from which the slope of A is w or more. */
    double best(double largest, Caveats caveats) {
        Point first = at(whole ? 1 : SMALLEST_SHARE * largest);
        Point last = at(whole ? Math.ceil(largest) : largest);
        Point best = lower(first, last);
        var open = new PriorityQueue<>(Comparator.comparingDouble(Interval::bound));
        open.add(between(first, last));
        for (int splits = 0; !open.isEmpty() && open.element().bound() < best.value() - best.noise(); splits++) {
            Search.stopIfCancelled();
            if (splits == MOST_SPLITS) {
                caveats.approximate("The search stopped at its limit of work, so another order may cost less.");
                break;
            }
            Interval next = open.remove();
            double half = (next.low().quantity() + next.high().quantity()) / 2;
            double quantity = whole ? Math.floor(half) : half;
            if (quantity > next.low().quantity() && quantity < next.high().quantity()) {
                Point middle = at(quantity);
                best = lower(best, middle);
                open.add(between(next.low(), middle));
                open.add(between(middle, next.high()));
            }
        }
        return polished(best, first.quantity());
    }

    /** Marks an order as approximate if it only stands for "as little as possible", which a loss below zero can make best. */
    static void warnIfVanishing(YieldLaw law, double quantity, Caveats caveats) {
        if (!law.proportional()
                && quantity > 0
                && quantity < 1e-6 * law.variable().sd()
                && law.variable().cdf(-quantity) > 0) {
            caveats.approximate(
                    "yieldLoss can be below zero, so that the smallest of orders brings stock, and none is best."
                            + " Give a loss that is never below zero.");
        }
    }

    /** Values are flat near a minimum, so its last digits come from the slope. */
    private double polished(Point best, double smallest) {
        double turn = Search.firstReal(
                quantity -> quantity >= smallest
                        && slope.applyAsDouble(quantity)
                                >= worth * law.variable().cdf(quantity) * (1 - Quantiles.TIE),
                best.quantity(),
                1e-9 * best.quantity());
        Point near = whole ? lower(at(Math.floor(turn)), at(Math.ceil(turn))) : at(turn);
        return (near.value() <= best.value() + best.noise() ? near : best).quantity();
    }

    private Point at(double quantity) {
        double rising = convex.applyAsDouble(quantity);
        double received = law.mean(quantity);
        return new Point(
                quantity,
                rising - worth * received,
                slope.applyAsDouble(quantity),
                received,
                TIE * (rising + worth * received));
    }

    private Interval between(Point low, Point high) {
        double width = high.quantity() - low.quantity();
        double chord = width > 0 ? worth * (high.received() - low.received()) / width : 0;
        double fall = chord - low.slopeOfConvex();
        double rise = high.slopeOfConvex() - chord;
        double bound = Math.min(low.value(), high.value());
        if (fall > 0 && rise > 0) {
            double toCrossing = (low.value() - high.value() + rise * width) / (fall + rise);
            bound = Math.min(bound, low.value() - fall * Math.max(0, Math.min(width, toCrossing)));
        }
        return new Interval(low, high, bound);
    }

    private static Point lower(Point one, Point other) {
        return other.value() < one.value() ? other : one;
    }
}

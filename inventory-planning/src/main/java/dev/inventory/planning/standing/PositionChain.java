package dev.inventory.planning.standing;

import dev.inventory.api.demand.internal.Grids;
import dev.inventory.planning.item.MarkovChains;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The long-run distribution of the inventory position just after a review, as a height above the reorder point. Each
 * weekday has its own: the stationary distribution of a Markov chain on a grid whose step is a whole week. None depends on
 * where the reorder point is.
 */
final class PositionChain {
    /** Bounds the work. A larger quantity is counted in steps of several units. */
    private static final int MOST_STEPS = 48;

    private final double[] heights;
    /** By weekday, and then by height. */
    private final double[][] shares;

    private double orders;

    /**
     * Solves the chain.
     *
     * @param upToMaximum whether an order restores the quantity above the point; if not it is for that quantity, or for
     *     the shortfall below the point if that is more
     */
    PositionChain(List<ReviewDays.Day> days, double quantity, boolean counted, boolean upToMaximum) {
        int top = quantity == 0 ? 0 : (int) (counted ? Math.min(MOST_STEPS, quantity) : MOST_STEPS);
        double step = top == 0 ? 1 : quantity / top;
        double[][][] moves = new double[days.size()][][];
        double[][] demands = new double[days.size()][];
        for (int day = 0; day < days.size(); day++) {
            // The last point holds every demand so large that the position it leads to is the same.
            demands[day] = Grids.probabilities(days.get(day).own(), 0, step, 2 * top + 2);
            moves[day] = moves(demands[day], top, upToMaximum);
        }
        shares = new double[days.size()][];
        shares[0] = MarkovChains.stationary(
                Arrays.stream(moves).reduce(PositionChain::product).orElseThrow());
        for (int day = 1; day < days.size(); day++) {
            shares[day] = after(shares[day - 1], moves[day - 1]);
        }
        heights = new double[top + 1];
        // A step stands for the positions just below it, so it is measured from their middle.
        double offset = top == 0 ? 0 : (step - (counted ? 1 : 0)) / 2;
        Arrays.setAll(heights, i -> Math.max(0, i * step - offset));
        for (int day = 0; day < days.size(); day++) {
            for (int from = 0; from <= top; from++) {
                orders += shares[day][from]
                        * Arrays.stream(demands[day], from, demands[day].length).sum()
                        / days.size();
            }
        }
    }

    /** Returns the share of reviews that place an order. */
    double orders() {
        return orders;
    }

    /** Returns the long-run mean of a function of the position after one weekday's review. */
    double mean(int weekday, double reorderPoint, DoubleUnaryOperator ofPosition) {
        double sum = 0;
        for (int i = 0; i < heights.length; i++) {
            sum += shares[weekday][i] * ofPosition.applyAsDouble(reorderPoint + heights[i]);
        }
        return sum;
    }

    /** Returns the chances of going from each height to each other, through a day's demand and the next review. */
    private static double[][] moves(double[] demand, int top, boolean upToMaximum) {
        double[][] moves = new double[top + 1][top + 1];
        for (int from = 0; from <= top; from++) {
            for (int sold = 0; sold < demand.length; sold++) {
                int left = from - sold;
                moves[from][left > 0 ? left : upToMaximum ? top : Math.max(0, left + top)] += demand[sold];
            }
        }
        return moves;
    }

    private static double[][] product(double[][] first, double[][] second) {
        return Arrays.stream(first).map(row -> after(row, second)).toArray(double[][]::new);
    }

    private static double[] after(double[] shares, double[][] moves) {
        double[] next = new double[shares.length];
        for (int from = 0; from < shares.length; from++) {
            for (int to = 0; to < next.length; to++) {
                next[to] += shares[from] * moves[from][to];
            }
        }
        return next;
    }
}

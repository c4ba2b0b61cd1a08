package dev.inventory.echelon.placement;

import java.util.Arrays;

/**
 * Changes one time's intervals in the light of their reduced costs, which say how far above the bound the cost must be if
 * the time lies in each. The gap is how far above the bound the best known cost is.
 */
final class Refinement {
    /** Each round halves this share of a time's intervals, and two more. */
    private static final double SHARE_SPLIT = 0.2;

    /** Reduced costs within this share of the gap count as tied, so that the wider interval goes first. */
    private static final double TIED = 0.01;

    /** An interval whose reduced cost exceeds the least by this share of the gap is not yet worth splitting. */
    private static final double UNPROMISING = 0.3;

    private Refinement() {}

    /** Drops the intervals that cannot beat the best cost. */
    static Intervals prune(Intervals domain, double[] reduced, double gap) {
        var kept = new Intervals.Builder();
        for (int k = 0; k < reduced.length; k++) {
            if (reduced[k] <= gap) {
                kept.add(domain.first(k), domain.last(k));
            }
        }
        return kept.build();
    }

    /** Prunes, and splits the wide intervals that the bound favours: at the best known tick, or else in half. */
    static Intervals pruneAndSplit(Intervals domain, double[] reduced, double gap, long bestTick) {
        double[] merits = merits(domain, reduced, gap);
        double[] sorted = merits.clone();
        Arrays.sort(sorted);
        double threshold = sorted[Math.max(0, sorted.length - 2 - (int) (SHARE_SPLIT * sorted.length))];
        var next = new Intervals.Builder();
        for (int k = 0; k < reduced.length; k++) {
            long first = domain.first(k);
            long last = domain.last(k);
            if (reduced[k] > gap) {
                continue;
            }
            if (merits[k] == 0 || merits[k] < threshold) {
                next.add(first, last);
            } else if (first <= bestTick && bestTick <= last) {
                next.add(first, bestTick - 1).add(bestTick, bestTick).add(bestTick + 1, last);
            } else {
                long middle = (first + last) / 2;
                next.add(first, middle).add(middle + 1, last);
            }
        }
        return next.build();
    }

    private static double[] merits(Intervals domain, double[] reduced, double gap) {
        double least = Vectors.min(reduced);
        double[] merits = new double[reduced.length];
        for (int k = 0; k < merits.length; k++) {
            double excess = reduced[k] - least;
            if (excess <= UNPROMISING * gap) {
                merits[k] = (double) (domain.last(k) - domain.first(k)) / (excess + TIED * gap);
            }
        }
        return merits;
    }
}

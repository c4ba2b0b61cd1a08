package dev.inventory.planning.forecast;

import java.util.Arrays;

/**
 * The seasonal index of one item or group, refined in passes from that of the group above it. Each pass proposes a
 * change to every period from other cycles alone, so the period itself is a fair test of the proposal.
 */
final class Profile {
    /** No period is ruled out altogether. */
    static final double LOWEST_INDEX = 0.01;

    /** A proposal is padded with this share of a typical period's sales, so that thin periods propose little. */
    private static final double PADDING = 0.25;

    private final Turnover turnover;
    private final double[] soldElsewhere;
    private final double[] usualElsewhere;
    private final double[] index;
    private final double[] proposal;
    private final double typical;
    private final double noisePadding;
    private int untestedFrom;
    private int untestedTo;

    /**
     * Starts from the parent's index, which covers the history and one cycle more, and which it takes over.
     *
     * @param likelyVariance of the ratio of this index to its parent's; noise is weighed against it
     */
    Profile(Turnover turnover, Cycle cycle, double[] parent, double likelyVariance) {
        this.turnover = turnover;
        soldElsewhere = cycle.elsewhere(turnover.sold);
        usualElsewhere = cycle.elsewhere(turnover.usual);
        index = parent;
        proposal = new double[parent.length];
        double sum = 0;
        for (double usual : turnover.usual) {
            sum += usual;
        }
        typical = sum / Math.max(1, turnover.usual.length);
        noisePadding = typical > 0 ? noise() / (typical * likelyVariance) : 0;
    }

    /** Returns the variance of a period's sales that no season explains, from how cycles differ at the same place. */
    private double noise() {
        double squares = 0;
        int count = 0;
        for (int t = 0; t < turnover.sold.length; t++) {
            if (turnover.usual[t] > 0 && usualElsewhere[t] > 0) {
                double expected = turnover.usual[t] * soldElsewhere[t] / usualElsewhere[t];
                double difference = turnover.sold[t] - expected;
                squares += difference * difference * usualElsewhere[t] / (usualElsewhere[t] + turnover.usual[t]);
                count++;
            }
        }
        return squares / Math.max(1, count);
    }

    /** Lets the periods that a history under two cycles long shows only once speak for themselves. */
    Profile withSinglePeriods(Cycle cycle) {
        untestedFrom = Math.max(0, turnover.sold.length - cycle.periods());
        untestedTo = Math.min(cycle.periods(), turnover.sold.length);
        for (int t = untestedFrom; t < untestedTo; t++) {
            soldElsewhere[t] = turnover.sold[t];
            usualElsewhere[t] = turnover.usual[t];
        }
        return this;
    }

    /** Proposes that there is no season at all. */
    Evidence proposeFlat() {
        for (int t = 0; t < index.length; t++) {
            proposal[t] = 1 - index[t];
        }
        return test();
    }

    /** Proposes the ratio of sales to the index in other cycles, over {@code reach} periods on each side. */
    Evidence propose(int reach) {
        if (typical == 0) {
            Arrays.fill(proposal, 0);
            return Evidence.NONE;
        }
        double padding = PADDING * typical * (2 * reach + 1) + noisePadding;
        double sold = padding;
        double expected = padding;
        for (int t = -reach; t < index.length; t++) {
            if (t + reach < index.length) {
                sold += soldElsewhere[t + reach];
                expected += usualElsewhere[t + reach] * index[t + reach];
            }
            if (t > reach) {
                sold -= soldElsewhere[t - reach - 1];
                expected -= usualElsewhere[t - reach - 1] * index[t - reach - 1];
            }
            if (t >= 0) {
                proposal[t] = index[t] * (sold / expected - 1);
            }
        }
        return test();
    }

    /** Adopts a share of the last proposal. */
    void adopt(double trust) {
        for (int t = 0; trust > 0 && t < index.length; t++) {
            index[t] = Math.max(LOWEST_INDEX, index[t] + trust * proposal[t]);
        }
    }

    double[] index() {
        return index;
    }

    private Evidence test() {
        double products = 0;
        double squares = 0;
        double noise = 0;
        int count = 0;
        for (int t = 0; t < turnover.sold.length; t++) {
            double usual = turnover.usual[t];
            if (usual > 0 && (t < untestedFrom || t >= untestedTo)) {
                double error = turnover.sold[t] - usual * index[t];
                double change = usual * proposal[t];
                double weight = 1 / (usual * index[t] + PADDING * typical);
                products += weight * change * error;
                squares += weight * change * change;
                noise += weight * error * error;
                count++;
            }
        }
        // Each pair of cycles is compared twice, once in each direction.
        double scale = count / (2 * noise);
        return noise > 1e-12 * typical ? new Evidence(scale * products, scale * squares) : Evidence.NONE;
    }
}

package dev.inventory.planning.forecast.season;

import java.util.Arrays;

/**
 * The seasonal index of one item or group, refined in passes from that of the group above it. Each pass proposes a
 * change to every period from other cycles alone, so the period itself is a fair test of the proposal.
 */
final class SeasonalProfile {

    /** Bound: keeps an index above zero, since sales are divided by it. */
    static final double LOWEST_INDEX = 0.01;

    /** Tuned: pseudo-sales added to both sides of a ratio, as a share of a typical period's, to shrink it towards 1. */
    private static final double PADDING = 0.25;

    private final SalesAndBaseline sales;
    private final double[] otherSales;
    private final double[] otherBaseline;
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
    SeasonalProfile(SalesAndBaseline sales, SeasonalCycle cycle, double[] parent, double likelyVariance) {
        this.sales = sales;
        otherSales = cycle.sumOverOtherCycles(sales.sold);
        otherBaseline = cycle.sumOverOtherCycles(sales.baseline);
        index = parent;
        proposal = new double[parent.length];
        double sum = 0;
        for (double baseline : sales.baseline) {
            sum += baseline;
        }
        typical = sum / Math.max(1, sales.baseline.length);
        noisePadding = typical > 0 ? noise() / (typical * likelyVariance) : 0;
    }

    /**
     * Returns the variance of a period's sales that no season explains, from how cycles differ at the same place. Rare sales may
     * coincide by chance, so with k of them in n periods at least 1/k − 1/n of the whole variance is left.
     */
    private double noise() {
        double squares = 0;
        int count = 0;
        double allSquares = 0;
        int periods = 0;
        int withSales = 0;
        for (int t = 0; t < sales.sold.length; t++) {
            allSquares += Math.pow(sales.sold[t] - sales.baseline[t], 2);
            periods += sales.baseline[t] > 0 ? 1 : 0;
            withSales += sales.sold[t] > 0 ? 1 : 0;
            if (sales.baseline[t] > 0 && otherBaseline[t] > 0) {
                double expected = sales.baseline[t] * otherSales[t] / otherBaseline[t];
                double difference = sales.sold[t] - expected;
                squares += difference * difference * otherBaseline[t] / (otherBaseline[t] + sales.baseline[t]);
                count++;
            }
        }
        double byChance = 1.0 / Math.max(1, withSales) - 1.0 / periods;
        return Math.max(squares / Math.max(1, count), byChance * allSquares / periods);
    }

    /** Under two cycles of history, proposes a period that occurs only once from its own sales, and leaves it untested. */
    SeasonalProfile withSinglePeriods(SeasonalCycle cycle) {
        untestedFrom = Math.max(0, sales.sold.length - cycle.periods());
        untestedTo = Math.min(cycle.periods(), sales.sold.length);
        for (int t = untestedFrom; t < untestedTo; t++) {
            otherSales[t] = sales.sold[t];
            otherBaseline[t] = sales.baseline[t];
        }
        return this;
    }

    /** Proposes that there is no season at all. */
    ShrinkageRegression proposeFlat() {
        for (int t = 0; t < index.length; t++) {
            proposal[t] = 1 - index[t];
        }
        return test();
    }

    /** Proposes the ratio of sales to the index in other cycles, over {@code halfWidth} periods on each side. */
    ShrinkageRegression propose(int halfWidth) {
        if (typical == 0) {
            Arrays.fill(proposal, 0);
            return ShrinkageRegression.NONE;
        }
        double padding = PADDING * typical * (2 * halfWidth + 1) + noisePadding;
        double sold = padding;
        double expected = padding;
        for (int t = -halfWidth; t < index.length; t++) {
            if (t + halfWidth < index.length) {
                sold += otherSales[t + halfWidth];
                expected += otherBaseline[t + halfWidth] * index[t + halfWidth];
            }
            if (t > halfWidth) {
                sold -= otherSales[t - halfWidth - 1];
                expected -= otherBaseline[t - halfWidth - 1] * index[t - halfWidth - 1];
            }
            if (t >= 0) {
                proposal[t] = index[t] * (sold / expected - 1);
            }
        }
        return test();
    }

    /** Adopts a share of the last proposal. */
    void adopt(double weight) {
        for (int t = 0; weight > 0 && t < index.length; t++) {
            index[t] = Math.max(LOWEST_INDEX, index[t] + weight * proposal[t]);
        }
    }

    double[] index() {
        return index;
    }

    private ShrinkageRegression test() {
        double products = 0;
        double squares = 0;
        double noise = 0;
        int count = 0;
        for (int t = 0; t < sales.sold.length; t++) {
            double baseline = sales.baseline[t];
            if (baseline > 0 && (t < untestedFrom || t >= untestedTo)) {
                double error = sales.sold[t] - baseline * index[t];
                double change = baseline * proposal[t];
                double weight = 1 / (baseline * index[t] + PADDING * typical);
                products += weight * change * error;
                squares += weight * change * change;
                noise += weight * error * error;
                count++;
            }
        }
        // Each pair of cycles is compared twice, once in each direction.
        double scale = count / (2 * noise);
        return noise > 1e-12 * typical
                ? new ShrinkageRegression(scale * products, scale * squares)
                : ShrinkageRegression.NONE;
    }
}

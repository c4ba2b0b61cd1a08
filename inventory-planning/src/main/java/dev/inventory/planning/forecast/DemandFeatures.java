package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.smoothing.ExponentialAverage;

/** Running measures of how an item's demand behaves: how widely it varies, how often it comes, how long ago it came. */
final class DemandFeatures {
    /** The number of values that {@link #describe} writes. */
    static final int COUNT = 14;

    /** Tuned: three smoothing constants, for memories of about 6, 16 and 49 periods. */
    private static final double FAST_ALPHA = 0.3;

    private static final double MEDIUM_ALPHA = 0.12;
    private static final double SLOW_ALPHA = 0.04;

    /** Tuned: a recent variance within this share of its sum with the whole history's is put down to chance. */
    private static final double CHANCE_DRIFT = 0.15;

    /** Tuned: by this much more, the recent variance takes over. */
    private static final double CLEAR_DRIFT = 0.25;

    private final ExponentialAverage reference = new ExponentialAverage(MEDIUM_ALPHA);
    private double fastMae;
    private double mediumMae;
    private double totalAbsoluteError;
    private double mediumMse;
    private double slowMse;
    private double totalSquares;
    private double recentSaleShare;
    private double recentIndex;
    private double largest;
    private double missing;
    private int periods;
    private int sales;
    private int sinceSale;
    private int beforeFirstSale;

    /** Takes in a period whose squared error counts with the given weight. */
    void observe(double units, double index, double weight) {
        double error = units - reference.rate() * index;
        double square = weight * error * error;
        double absoluteError = Math.sqrt(square);
        reference.observe(units, index);
        periods++;
        // Each average is a plain one until it has as many terms as its memory. The first period has no error.
        double equalWeight = 1.0 / Math.max(1, periods - 1);
        fastMae += Math.max(FAST_ALPHA, equalWeight) * (absoluteError - fastMae);
        mediumMae += Math.max(MEDIUM_ALPHA, equalWeight) * (absoluteError - mediumMae);
        totalAbsoluteError += absoluteError;
        mediumMse += Math.max(MEDIUM_ALPHA, equalWeight) * (square - mediumMse);
        slowMse += Math.max(SLOW_ALPHA, equalWeight) * (square - slowMse);
        totalSquares += square;
        recentSaleShare += Math.max(MEDIUM_ALPHA, equalWeight) * ((units > 0 ? 1 : 0) - recentSaleShare);
        recentIndex += Math.max(FAST_ALPHA, equalWeight) * (index - recentIndex);
        largest = Math.max(largest, index > 1 ? units / index : units);
        missing *= 1 - FAST_ALPHA;
        sales += units > 0 ? 1 : 0;
        beforeFirstSale += sales == 0 ? 1 : 0;
        sinceSale = units > 0 ? 0 : sinceSale + 1;
    }

    /** Takes in a period whose demand is not known. */
    void skip() {
        missing += FAST_ALPHA * (1 - missing);
    }

    /** Returns the number of periods observed. */
    int periods() {
        return periods;
    }

    /** Returns the periods observed since the last sale. */
    int sinceSale() {
        return sinceSale;
    }

    /** Returns the share of periods that had a sale. */
    double saleShare() {
        return (double) sales / Math.max(1, periods);
    }

    /** Returns the same for about the last 16 periods. */
    double recentSaleShare() {
        return recentSaleShare;
    }

    /** Returns the reference average, which the errors are measured from. */
    double rate() {
        return reference.rate();
    }

    /** Returns the seasonal index of the last few periods. */
    double recentIndex() {
        return periods == 0 ? 1 : recentIndex;
    }

    /** Returns the variance of one period's error: the recent one as far as it stands out, else the whole history's. */
    double variance() {
        double whole = totalSquares / Math.max(1, periods - 1);
        double drift = whole > 0 ? Math.abs(slowMse - whole) / (slowMse + whole) : 0;
        // Recent errors count for less where sales are rare, since they rest on few sales.

        double recency = Math.min(1, Math.max(0, drift - CHANCE_DRIFT) / CLEAR_DRIFT) * Math.min(1, 0.5 + saleShare());
        return whole + recency * (slowMse - whole);
    }

    /** Writes the features, free of units, into an array from a given place on. Their scales are tuned to be about 1. */
    void describe(double rate, double sd, double[] features, int from) {
        int errors = Math.max(1, periods - 1);
        int i = from;
        features[i++] = logRatio(fastMae, sd);
        features[i++] = logRatio(mediumMae, sd);
        features[i++] = logRatio(totalAbsoluteError / errors, sd);
        features[i++] = logRatio(Math.sqrt(mediumMse), sd);
        features[i++] = logRatio(Math.sqrt(totalSquares / errors), sd);
        features[i++] = Math.log(sd / rate) / 2;
        features[i++] = recentSaleShare;
        features[i++] = saleShare();
        features[i++] = Math.log1p(sinceSale * saleShare());
        features[i++] = logRatio(largest, rate + 2 * sd);
        features[i++] = 3 / Math.sqrt(periods + 1.0);
        features[i++] = 3 / Math.sqrt(sales + 1.0);
        features[i++] = Math.log((periods + 1.0) / (periods - beforeFirstSale + 1));
        features[i] = missing;
    }

    /** Returns about log(value / reference), but finite at zero. */
    static double logRatio(double value, double reference) {
        return Math.log((value / reference + 0.2) / 1.2);
    }
}

package dev.inventory.planning.forecast;

/** Running measures of how an item's demand behaves: how widely it varies, how often it comes, how long ago it came. */
final class Traits {
    /** The number of values that {@link #describe} writes. */
    static final int COUNT = 14;

    private static final double QUICK = 0.3;
    private static final double STEADY = 0.12;
    private static final double SLOW = 0.04;

    /** Two variances may differ by this share of their sum by chance; by so much more, they clearly differ. */
    private static final double CHANCE_DRIFT = 0.15;

    private static final double CLEAR_DRIFT = 0.25;

    private final Average reference = new Average(STEADY);
    private double quickMiss;
    private double steadyMiss;
    private double totalMiss;
    private double steadySquares;
    private double slowSquares;
    private double totalSquares;
    private double steadySales;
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
        double miss = Math.sqrt(square);
        reference.observe(units, index);
        periods++;
        // Each average is a plain one until it has as many terms as its memory. The first period has no error.
        double plain = 1.0 / Math.max(1, periods - 1);
        quickMiss += Math.max(QUICK, plain) * (miss - quickMiss);
        steadyMiss += Math.max(STEADY, plain) * (miss - steadyMiss);
        totalMiss += miss;
        steadySquares += Math.max(STEADY, plain) * (square - steadySquares);
        slowSquares += Math.max(SLOW, plain) * (square - slowSquares);
        totalSquares += square;
        steadySales += Math.max(STEADY, plain) * ((units > 0 ? 1 : 0) - steadySales);
        recentIndex += Math.max(QUICK, plain) * (index - recentIndex);
        largest = Math.max(largest, index > 1 ? units / index : units);
        missing *= 1 - QUICK;
        sales += units > 0 ? 1 : 0;
        beforeFirstSale += sales == 0 ? 1 : 0;
        sinceSale = units > 0 ? 0 : sinceSale + 1;
    }

    /** Takes in a period whose demand is not known. */
    void miss() {
        missing += QUICK * (1 - missing);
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

    /** Returns a plain running rate, which the errors are measured from. */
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
        double drift = whole > 0 ? Math.abs(slowSquares - whole) / (slowSquares + whole) : 0;
        // Where sales are rare, recent errors say less.
        double recency = Math.min(1, Math.max(0, drift - CHANCE_DRIFT) / CLEAR_DRIFT) * Math.min(1, 0.5 + saleShare());
        return whole + recency * (slowSquares - whole);
    }

    /** Writes the traits, free of units, into an array from a given place on. */
    void describe(double rate, double sd, double[] features, int from) {
        int errors = Math.max(1, periods - 1);
        int i = from;
        features[i++] = logRatio(quickMiss, sd);
        features[i++] = logRatio(steadyMiss, sd);
        features[i++] = logRatio(totalMiss / errors, sd);
        features[i++] = logRatio(Math.sqrt(steadySquares), sd);
        features[i++] = logRatio(Math.sqrt(totalSquares / errors), sd);
        features[i++] = Math.log(sd / rate) / 2;
        features[i++] = steadySales;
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

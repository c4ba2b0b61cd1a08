package dev.inventory.planning.forecast.series;

/** Caps the rare, isolated sales that dwarf all of an item's others and do not come back a year later. */
public final class OutlierCap {

    /** Tuned: with fewer sales than this, none is capped. */
    private static final int FEWEST_SALES = 6;

    /** Tuned: the largest sale is left out of the cap, and one more for every so many sales. */
    private static final int SALES_PER_OUTLIER = 40;

    /** Tuned: an outlier is over this many times the cap. */
    private static final double OUTLIER_FACTOR = 2;

    /** Tuned: a launch order is this many times the largest of at least so many later sales, and counts as that one. */
    private static final double LAUNCH_FACTOR = 3;

    private static final int SALES_AFTER_LAUNCH = 3;

    private OutlierCap() {}

    /** Returns the units with each outlier capped at a large ordinary sale; the series' own array if it has none. */
    public static double[] apply(DemandSeries series, double[] index) {
        double[] units = series.units;
        double ceiling = ceiling(units, index);
        int year = series.history
                .periodLength()
                .map(period -> (int) Math.round(period.perYear()))
                .orElse(0);
        double[] capped = units;
        for (int t = 0; t < units.length; t++) {
            if (size(units, index, t) > OUTLIER_FACTOR * ceiling && !recurs(units, index, t, year, ceiling)) {
                capped = capped == units ? units.clone() : capped;
                capped[t] = ceiling * Math.max(1, index[t]);
            }
        }
        return withoutLaunchOrder(series, index, capped);
    }

    /** A first sale that dwarfs all the later ones filled the customers' shelves, and will not come again. */
    private static double[] withoutLaunchOrder(DemandSeries series, double[] index, double[] units) {
        int first = 0;
        while (first < units.length && units[first] == 0) {
            first++;
        }
        double largest = 0;
        int sales = 0;
        for (int t = first + 1; t < units.length; t++) {
            largest = Math.max(largest, size(units, index, t));
            sales += units[t] > 0 ? 1 : 0;
        }
        if (sales < SALES_AFTER_LAUNCH
                || size(units, index, first) <= LAUNCH_FACTOR * (largest + (series.counted ? 1 : 0))) {
            return units;
        }
        double[] capped = units.clone();
        capped[first] = Math.min(units[first], largest * Math.max(1, index[first]));
        return capped;
    }

    /** Returns the largest ordinary sale, plus its lead over the average one and room for the noise of a count. */
    private static double ceiling(double[] units, double[] index) {
        double[] largest = new double[2 + units.length / SALES_PER_OUTLIER];
        double sum = 0;
        int sales = 0;
        for (int t = 0; t < units.length; t++) {
            if (units[t] > 0) {
                double size = size(units, index, t);
                keepIfLarge(largest, size);
                sum += size;
                sales++;
            }
        }
        if (sales < FEWEST_SALES) {
            return Double.POSITIVE_INFINITY;
        }
        int suspects = 1 + sales / SALES_PER_OUTLIER;
        for (int i = 0; i < suspects; i++) {
            sum -= largest[i];
        }
        double ordinary = largest[suspects];
        double noise = ordinary >= 1 ? Math.sqrt(ordinary) : ordinary;
        return 2 * ordinary - sum / (sales - suspects) + noise;
    }

    private static void keepIfLarge(double[] descending, double size) {
        for (int i = descending.length - 1; i >= 0 && size > descending[i]; i--) {
            if (i + 1 < descending.length) {
                descending[i + 1] = descending[i];
            }
            descending[i] = size;
        }
    }

    private static boolean recurs(double[] units, double[] index, int t, int year, double ceiling) {
        for (int centre : new int[] {t - year, t, t + year}) {
            for (int other = Math.max(0, centre - 1); other <= centre + 1 && other < units.length; other++) {
                if (other != t && size(units, index, other) > ceiling) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Divides by the seasonal index only where it exceeds 1, so that low seasons create no outliers. */
    private static double size(double[] units, double[] index, int t) {
        return index[t] > 1 ? units[t] / index[t] : units[t];
    }
}

package dev.inventory.planning.forecast;

/** Finds the rare, isolated sales that dwarf all of an item's others and do not come back a year later. */
final class Freaks {
    /** With fewer sales than this there is no telling what is usual. */
    private static final int FEWEST_SALES = 6;

    /** One sale may be a freak, and one more for every so many. */
    private static final int SALES_PER_FREAK = 40;

    private Freaks() {}

    /** Returns the units with each freak cut down to a large ordinary sale; the series' own array if it has none. */
    static double[] cut(Series series, double[] index) {
        double[] units = series.units;
        double ceiling = ceiling(units, index);
        int year = series.history
                .period()
                .map(period -> (int) Math.round(period.perYear()))
                .orElse(0);
        double[] cut = units;
        for (int t = 0; t < units.length; t++) {
            if (size(units, index, t) > 2 * ceiling && !recurs(units, index, t, year, ceiling)) {
                cut = cut == units ? units.clone() : cut;
                cut[t] = ceiling * Math.max(1, index[t]);
            }
        }
        return cut;
    }

    /** Returns the largest ordinary sale, plus its lead over the average one and room for the noise of a count. */
    private static double ceiling(double[] units, double[] index) {
        double[] largest = new double[2 + units.length / SALES_PER_FREAK];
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
        int suspects = 1 + sales / SALES_PER_FREAK;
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

    /** A high season excuses a large sale; a low one does not condemn an ordinary sale. */
    private static double size(double[] units, double[] index, int t) {
        return index[t] > 1 ? units[t] / index[t] : units[t];
    }
}

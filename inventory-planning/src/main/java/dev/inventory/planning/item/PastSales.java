package dev.inventory.planning.item;

import dev.inventory.api.forecast.History;

/**
 * What an item has really sold, in the terms that a buyer would check a level against.
 *
 * @param sales the periods with a sale
 * @param most the most sold in any run of periods as long as the span, or at its pace if the item is younger than that
 * @param mostWithoutLargest the same, were its largest sale no larger than its second
 * @param silence the periods since its last sale
 * @param longestGap the most periods from one sale to the next
 */
public record PastSales(int sales, double total, double most, double mostWithoutLargest, int silence, int longestGap) {
    /** Tuned: a buyer queries a level above this many times the most sold, or so many times that without the largest sale, and some units more. */
    private static final double TIMES_MOST = 2;

    private static final double TIMES_WITHOUT_LARGEST = 5;
    public static final double SPARE_UNITS = 3;

    /** Sums up the first periods of a history, for a level that is to last the given span. */
    public static PastSales of(History history, int periods, double span) {
        double[] sold = new double[periods];
        int known = 0;
        int sales = 0;
        int last = 0;
        int longestGap = 0;
        int largest = 0;
        double second = 0;
        double total = 0;
        for (int t = 0; t < periods; t++) {
            double units = history.demand(t);
            if (units > 0) {
                longestGap = Math.max(longestGap, known - last);
                last = known;
                second = Math.max(second, Math.min(units, sold[largest]));
                largest = units > sold[largest] ? known : largest;
                sales++;
                total += units;
            }
            if (units > 0 || (sales > 0 && units == 0 && !history.isOutOfStock(t))) {
                sold[known++] = units;
            }
        }
        if (sales == 0) {
            return new PastSales(0, 0, 0, 0, periods, 0);
        }
        double most = mostIn(sold, known, span);
        sold[largest] = second;
        return new PastSales(sales, total, most, mostIn(sold, known, span), known - 1 - last, longestGap);
    }

    /** Returns the highest level that is not far beyond its sales, given the size of a unit. */
    public double plausible(double unit) {
        return TIMES_MOST * most + SPARE_UNITS * unit;
    }

    /** Returns the highest level that does not rest on its largest sale alone. */
    public double plausibleWithoutLargest(double unit) {
        return TIMES_WITHOUT_LARGEST * mostWithoutLargest + SPARE_UNITS * unit;
    }

    private static double mostIn(double[] sold, int periods, double span) {
        int run = (int) Math.min(periods, Math.ceil(span));
        double sum = 0;
        double most = 0;
        for (int t = 0; t < periods; t++) {
            sum += sold[t] - (t >= run ? sold[t - run] : 0);
            most = Math.max(most, sum);
        }
        return most * Math.max(1, span / run);
    }
}

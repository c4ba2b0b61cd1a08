package dev.inventory.planning.item;

import dev.inventory.api.forecast.History;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What an item has really sold, in the terms that a buyer would check a level against.
 *
 * @param sales the periods with a sale
 * @param most the most sold in a run of periods as long as the span, lately or at this time of another year, or at its pace if the item is younger than that
 * @param mostWithoutLargest the same, were its largest sale no larger than its second
 * @param silence the periods since its last sale
 * @param longestGap the most periods from one sale to the next
 * @param young whether it has been in stock for only a few spans since its first sale
 * @param first the period of its first sale
 * @param last the period of its last sale
 * @param periods the periods of its history that are summed up
 */
public record PastSales(
        int sales,
        double total,
        double most,
        double mostWithoutLargest,
        int silence,
        int longestGap,
        boolean young,
        int first,
        int last,
        int periods) {
    /** Tuned: a buyer queries a level above this many times the most sold, or so many times that without the largest sale, and some units more. */
    private static final double TIMES_MOST = 3;

    private static final double TIMES_WITHOUT_LARGEST = 8;
    public static final double SPARE_UNITS = 3;

    /** Tuned: a level above all that it ever sold is queried too, once it has been selling for this many spans. */
    private static final double YOUNG_SPANS = 5;

    /** Tuned: lately is half a year, or this many of its usual gaps between sales if that is longer. */
    private static final double RECENT_GAPS = 10;

    /** Tuned: this time of year reaches a span, and this share of a year, beyond each end of the coming span. */
    private static final double SEASON_SLACK = 0.02;

    /** Tuned: a quiet half year tells something only of an item that usually has this many sales in one. */
    private static final double USUAL_SALES = 2;

    /** Tuned: a steady item goes this many of its usual gaps without a sale about one time in 50. */
    private static final double FADING_GAPS = 4;

    /** Tuned: a level rests on old sales above this many times the most sold in the last months, and some units more. */
    private static final double TIMES_RECENT = 4;

    /** Tuned: a silence is long from this many days, and this many of the longest gaps between its sales. */
    private static final double SILENT_DAYS = 182;

    private static final double SILENT_GAPS = 2;

    /** Tuned: it is an off season if the same periods of the year before sold at most this many times as much. */
    private static final double AS_QUIET = 2;

    /** Wording: a regular seller had a sale in so many of its last so many periods in stock. */
    private static final int REGULAR_SALES = 9;

    private static final int REGULAR_PERIODS = 12;

    /** Sums up the first periods of an item's history, for a level that is to last the given span. */
    public static PastSales of(ItemSpec item, int periods, double span) {
        History history = item.history();
        int sales = 0;
        int first = 0;
        int last = 0;
        int longestGap = 0;
        int silence = 0;
        int onSale = 0;
        double total = 0;
        for (int t = 0; t < periods; t++) {
            double units = history.demand(t);
            if (units > 0) {
                first = sales++ == 0 ? t : first;
                longestGap = t == first ? 0 : Math.max(longestGap, t - last);
                last = t;
                total += units;
                silence = 0;
                onSale++;
            } else if (units == 0 && !history.isOutOfStock(t)) {
                silence++;
                onSale += sales > 0 ? 1 : 0;
            }
        }
        if (sales == 0) {
            return new PastSales(0, 0, 0, 0, periods, 0, true, periods, periods, periods);
        }
        double year = item.calendar().year();
        double recent = Math.max(Math.max(year / 2, 2 * span), RECENT_GAPS * (periods - first) / sales);
        double from = Math.min(last, periods - recent);
        double[] sold = new double[periods - first];
        int largest = 0;
        double second = 0;
        for (int t = first; t <= last; t++) {
            double units = history.demand(t);
            double since = t - periods + span + SEASON_SLACK * year;
            if (units > 0
                    && (t >= from || since - year * Math.floor(since / year) <= 3 * span + 2 * SEASON_SLACK * year)) {
                second = Math.max(second, Math.min(units, sold[largest]));
                largest = units > sold[largest] ? t - first : largest;
                sold[t - first] = units;
            }
        }
        double most = mostIn(sold, span);
        sold[largest] = second;
        return new PastSales(
                sales,
                total,
                most,
                mostIn(sold, span),
                silence,
                longestGap,
                onSale < YOUNG_SPANS * span,
                first,
                last,
                periods);
    }

    /** Returns the period of the first sale, or the history's length if it has none. */
    public static int firstSale(History history) {
        return IntStream.range(0, history.length())
                .filter(t -> history.demand(t) > 0)
                .findFirst()
                .orElse(history.length());
    }

    /** Returns whether it has sold in most of its last periods in stock. */
    public static boolean areRegular(History history) {
        return IntStream.iterate(history.length() - 1, t -> t >= 0, t -> t - 1)
                        .filter(t -> isOnSale(history, t))
                        .limit(REGULAR_PERIODS)
                        .filter(t -> history.demand(t) > 0)
                        .count()
                >= REGULAR_SALES;
    }

    /** Returns the periods from its first sale on. */
    public int age() {
        return periods - first;
    }

    /** Returns the periods that show whether its sales have faded: a few of the gaps between them, from a quarter to half a year. */
    public int lastMonths(ItemSpec item, double span) {
        double year = Math.rint(item.calendar().year());
        return (int) Math.max(
                2 * span,
                Math.max(year / 4, Math.min(year / 2, FADING_GAPS * (last - first + 1) / Math.max(1, sales - 1))));
    }

    /**
     * Returns the most sold in a like span of its last months in stock. It is infinite where quiet months say nothing: if
     * sales were always that rare, or were as quiet a year before.
     */
    public double mostInLastMonths(ItemSpec item, double span) {
        History history = item.history();
        int year = (int) Math.rint(item.calendar().year());
        IntPredicate onSale = t -> t >= first && isOnSale(history, t);
        int[] recent = IntStream.iterate(periods - 1, t -> t >= first, t -> t - 1)
                .filter(onSale)
                .limit(lastMonths(item, span))
                .toArray();
        if (recent.length == 0 || sales * year / 2.0 < USUAL_SALES * age()) {
            return Double.POSITIVE_INFINITY;
        }
        int[] paired = Arrays.stream(recent).filter(t -> onSale.test(t - year)).toArray();
        boolean offSeason = 2 * paired.length > recent.length
                && Arrays.stream(paired)
                                .mapToDouble(t -> AS_QUIET * history.demand(t) - history.demand(t - year))
                                .sum()
                        >= 0;
        return offSeason
                ? Double.POSITIVE_INFINITY
                : mostIn(Arrays.stream(recent).mapToDouble(history::demand).toArray(), span);
    }

    /** Returns the chance that, at a steady pace, all its sales after the first would fall before its present silence. */
    public double chanceOfSilence() {
        return sales < 2 ? 1 : Math.pow(1 - (double) silence / age(), sales - 1);
    }

    /** Returns whether all its sales lie within half a year, and a year later that stretch is at hand. */
    public boolean awaitsSecondSeason(ItemSpec item, double span) {
        double year = item.calendar().year();
        // Sales that were under way when the history began may have run for longer.
        double longest = first > 0 ? year / 2 : year / 4;
        return last - first < longest && age() + span + SEASON_SLACK * year >= year && periods - last <= year;
    }

    public boolean isLongSilent(ItemSpec item) {
        return sales > 1 && silence >= item.calendar().periodsIn(SILENT_DAYS) && silence >= SILENT_GAPS * longestGap;
    }

    /** Returns the highest level that goes unqueried if it has sold only once or twice, or not for long. A young item may yet sell. */
    public double plausibleIfRare(ItemSpec item) {
        if (young) {
            return Double.POSITIVE_INFINITY;
        } else if (sales == 1) {
            return 0;
        }
        return isLongSilent(item) ? item.unit() : sales == 2 ? SPARE_UNITS * item.unit() : Double.POSITIVE_INFINITY;
    }

    /** Returns the level from which one is far beyond the most that it has sold, given the size of a unit. */
    public double farBeyond(double unit) {
        return TIMES_MOST * most + SPARE_UNITS * unit;
    }

    /** Returns the highest level that is neither that nor above all that it ever sold. */
    public double plausible(double unit) {
        return Math.min(farBeyond(unit), young ? Double.POSITIVE_INFINITY : total);
    }

    /** Returns the highest level that does not rest on its largest sale alone. */
    public double plausibleWithoutLargest(double unit) {
        return TIMES_WITHOUT_LARGEST * mostWithoutLargest + SPARE_UNITS * unit;
    }

    /** Returns the highest level that does not rest on old sales, given the most sold in the last months. */
    public static double plausibleAfter(double recent, double unit) {
        return TIMES_RECENT * recent + SPARE_UNITS * unit;
    }

    private static boolean isOnSale(History history, int period) {
        return history.demand(period) > 0 || (history.demand(period) == 0 && !history.isOutOfStock(period));
    }

    private static double mostIn(double[] sold, double span) {
        int periods = sold.length;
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

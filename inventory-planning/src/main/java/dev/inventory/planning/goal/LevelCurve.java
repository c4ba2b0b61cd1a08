package dev.inventory.planning.goal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.item.ClosedArrival;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An item's stock and shortage at each level that is worth trying. The level is the lowest position after a review. It is
 * exact for a counted slow mover with no fixed cost; a batch is taken to spread the position evenly above the level.
 */
public final class LevelCurve {
    /** Tuned: the levels of a plan's curve, and of one that is only replayed. */
    static final int FINE = 64;

    static final int COARSE = 20;

    /** Bound: the range of the levels about the mean. A lumpy count has a geometric tail, whose scale is its variance over its mean. */
    private static final double SDS_BELOW = 1.5;

    private static final double SDS_ABOVE = 4;
    private static final double DISPERSIONS_ABOVE = 6;

    /** Tuned: for so many levels in that range, one more lies below it, down to the demand of the lead time and half a review. */
    private static final int LOWER_ONE_IN = 8;

    /** Bound: stock below this share of a position is rounding error, which must not get a price. */
    private static final double ROUNDING = 1e-9;

    /** Bound: the positions of a batch that are averaged over. */
    private static final int BATCH_POINTS = 4;

    /** Measured: a count's table is quicker than its formulas up to this many entries for each value that is looked up. */
    private static final int ENTRIES_PER_LOOKUP = 30;

    /** Units per period, in the review that today's order is for. */
    final double demand;

    final double[] levels;

    /** The units on hand at the end of an average period. */
    final double[] stock;

    /** The same, with each unit counted again for every later review that it {@linkplain Lingering lingers} to, and {@linkplain Ceiling#surcharge more} above the ceiling. */
    final double[] committed;

    /** The units per period that are not served from stock. */
    final double[] unfilled;

    /** Whether the highest level is that of a maximum stock or cover. */
    final boolean limited;

    /** The economic distance from a level to the position that an order restores, and the highest such position. */
    private final double span;

    private final double most;
    private final Demand through;
    private final boolean counted;

    /** Takes levels up to the ceiling, and beyond it unless it is firm. */
    LevelCurve(ItemSpec item, Forecast forecast, Ceiling ceiling, Weights weights, int points) {
        ProtectionInterval protection = ClosedArrival.untilOpen(
                item,
                forecast.period(0).isDivisible()
                        ? item.protection()
                        : item.protection().roundedUp(),
                forecast);
        counted = item.counted();
        Demand total = forecast.total(protection.periods());
        double late = Math.pow(protection.leadTimeSd() * total.mean() / protection.periods(), 2);
        int lookups = item.costs().fixedCost() > 0 ? points * BATCH_POINTS : points;
        through = quick(total, late, item, lookups);
        Demand before = quick(forecast.total(protection.leadTime()), late, item, lookups);
        demand = Math.max(0, through.mean() - before.mean()) / protection.review();
        double economic = Math.max(
                0, item.costs().economicOrder(demand) - Math.max(item.unit(), demand * protection.review() / 2));
        span = counted ? Math.rint(economic) : economic;
        double cover = item.limits().maxCover() < Double.POSITIVE_INFINITY
                ? item.limits().maxCover() * total.mean() / protection.periods()
                : Double.POSITIVE_INFINITY;
        most = Math.min(cover, item.limits().maxStock());
        levels =
                levels(ceiling.firm() ? Math.min(ceiling.level(), most) : most, ceiling.level(), before.mean(), points);
        limited = levels[levels.length - 1] >= most - item.unit() && demand > 0;
        stock = new double[levels.length];
        unfilled = new double[levels.length];
        for (int i = 0; i < levels.length; i++) {
            double batch = batch(i);
            int positions = batch == 0 ? 1 : counted ? (int) Math.min(BATCH_POINTS, batch + 1) : BATCH_POINTS;
            for (int k = 0; k < positions; k++) {
                double above = (k + 0.5) / positions * (batch + item.unit()) - item.unit() / 2;
                double position = levels[i] + (levels[i] > 0 ? above : 0);
                double lacking = through.expectedShortage(position);
                double left = position - through.mean() + lacking;
                stock[i] += left > ROUNDING * position ? left / positions : 0;
                unfilled[i] +=
                        Math.max(0, lacking - before.expectedShortage(position)) / protection.review() / positions;
            }
            // Every order restores the top of the batch, so the position is there more often than an even spread has
            // it.
            if (batch > 0 && levels[i] > 0) {
                double lifted = stock[i] + fillRate(i) * Math.min(batch / 2, demand * protection.review() / 4);
                stock[i] = Math.min(lifted, through.expectedExcess(levels[i] + batch));
            }
            stock[i] += Math.pow(fillRate(i), 2) * demand * Math.max(0, protection.review() - 1) / 2;
        }
        // Only a shared goal sets a price on stock.
        committed = item.costs().goal().shared()
                ? committed(new Lingering(forecast, protection, total), ceiling, weights.queried(item.costs(), demand))
                : stock;
    }

    /** Returns the distance from a level to the position that an order restores, which a maximum stock or cover shortens. */
    double batch(int level) {
        double room = most - levels[level];
        return Math.min(span, counted ? Math.floor(room) : room);
    }

    double fillRate(int level) {
        return demand > 0 ? Math.max(0, 1 - unfilled[level] / demand) : 1;
    }

    /** Returns the fill rate at half a unit below a level, or at the level if the one below is not a unit away. */
    double fillRateJustBelow(int level) {
        return counted && level > 0 && levels[level] - levels[level - 1] == 1
                ? (fillRate(level) + fillRate(level - 1)) / 2
                : fillRate(level);
    }

    /** Returns the share of reviews that end short, from the middle of a batch. */
    double shortReviews(int level) {
        return through.survival(levels[level] + batch(level) / 2);
    }

    /** Returns the first level that passes a test, which all higher ones pass too, or else the last. */
    int first(IntPredicate passes) {
        return (int) Search.firstWhole(
                i -> i >= levels.length - 1 || (i >= 0 && passes.test((int) i)),
                levels.length / 2.0,
                levels.length / 4.0);
    }

    /**
     * Returns the levels from one upwards that are best at some price of service: the lower convex hull of unfilled demand against
     * committed stock. The first few units may serve less each than the next, as they mostly clear what is owed, so the hull skips them.
     */
    int[] hull(int from) {
        int[] hull = new int[levels.length];
        int size = 0;
        for (int i = from; i < levels.length; i++) {
            if (size == 0 || unfilled[i] < unfilled[hull[size - 1]] - 1e-9 * demand) {
                while (size > 1
                        && stockPerUnitServed(hull[size - 2], hull[size - 1])
                                >= stockPerUnitServed(hull[size - 1], i)) {
                    size--;
                }
                hull[size++] = i;
            }
        }
        return Arrays.copyOf(hull, size);
    }

    double stockPerUnitServed(int lower, int higher) {
        return (committed[higher] - committed[lower]) / (unfilled[lower] - unfilled[higher]);
    }

    private double[] committed(Lingering lingering, Ceiling ceiling, double queried) {
        double[] sums = stock.clone();
        for (int i = 1; i < levels.length; i++) {
            sums[i] = sums[i - 1]
                    + (stock[i] - stock[i - 1])
                            * (1 + lingering.reviews(levels[i]))
                            * ceiling.surcharge(levels[i], queried);
        }
        return sums;
    }

    /** Zero, the ceiling, and levels that are closest together near the mean, or near zero if demand is lumpy. */
    private double[] levels(double highest, double ceiling, double leadTimeMean, int points) {
        double mean = through.mean();
        double reach = mean + SDS_ABOVE * through.sd() + (mean > 0 ? DISPERSIONS_ABOVE * through.variance() / mean : 0);
        double top = Math.min(counted ? Math.floor(highest) : highest, counted ? Math.ceil(reach) : reach);
        double bottom = Math.max(0, Math.min(top / 2 + mean / 2, mean) - SDS_BELOW * through.sd());
        double power = bottom > 0 ? 1.2 : 2;
        DoubleStream spread = IntStream.rangeClosed(0, counted && top <= points ? (int) top : points)
                .mapToDouble(i -> i == 0 || (counted && top <= points)
                        ? i
                        : Math.min(top, bottom + (top - bottom) * Math.pow((double) i / points, power)));
        // A steady seller serves nearly all even at the bottom. With no lower levels, a modest goal could only drop it.
        double half = (leadTimeMean + mean) / 2;
        int lower = half < bottom && bottom <= top ? points / LOWER_ONE_IN : 0;
        DoubleStream low = IntStream.range(0, lower).mapToDouble(i -> half + (bottom - half) * i / lower);
        return DoubleStream.concat(
                        DoubleStream.concat(low, spread).map(level -> counted ? Math.ceil(level) : level),
                        DoubleStream.of(Math.min(top, ceiling)))
                .sorted()
                .distinct()
                .toArray();
    }

    private static Demand quick(Demand total, double extraVariance, ItemSpec item, int lookups) {
        Demand wide = extraVariance == 0 || total.mean() == 0
                ? total
                : new AutoFitter(item.counted())
                        .fit(total.mean(), total.variance() + extraVariance)
                        .demand();
        return wide.isDiscrete() && Grids.tableLength(wide) <= ENTRIES_PER_LOOKUP * lookups ? wide.table() : wide;
    }
}

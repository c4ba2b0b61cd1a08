package dev.inventory.planning.goal;

import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.PastSales;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays the sample's items through their last periods at several levels of ambition, each order from the forecast of its day,
 * and compares the service that they gave with what those forecasts predicted.
 */
final class PromiseReplay {
    /** Bound: the shortfalls that are aimed at. Under a catalogue's goal each stands for the price of a newsvendor with that risk, and rare sales are served only at the highest prices. */
    private static final double[] AMBITIONS = {
        0.7, 0.5, 0.3, 0.18, 0.1, 0.05, 0.025, 0.012, 0.005, 0.002, 0.0009, 0.0004, 0.00015, 0.00005, 0.00001
    };

    private final ItemForecaster forecaster;
    private final Weights weights;
    private final double usualBurden;

    /** What is added to the logarithm of each shortfall, for what the past cannot show. */
    private final double margin;

    private final List<Shortfalls> fillRates = tallies();
    private final List<Shortfalls> serviceLevels = tallies();
    private int items;

    /** The overall one gives today the price at which the past met a goal. A price that moved with each review's forecasts would need more stock. */
    record Calibrations(Calibration fillRate, Calibration serviceLevel, Calibration overall) {}

    /** One review: its period, and the levels that its forecast gave. */
    private record Review(
            int period, LevelCurve curve, @Nullable PricedCurve priced) {
        /** What a ceiling leaves short of an item's own target is not predicted, so it is made up for like any other surprise. */
        double most(int ambition) {
            return priced == null ? AMBITIONS[ambition] : 1;
        }

        /** Returns whether the user's own maximum decides a level. Its row says so, and it tells nothing of the promise. */
        boolean isAtMaximum(int level) {
            return priced == null && curve.limited && level == curve.levels.length - 1;
        }
    }

    PromiseReplay(ItemForecaster forecaster, Weights weights, double usualBurden, double margin) {
        this.margin = margin;
        this.forecaster = forecaster;
        this.weights = weights;
        this.usualBurden = usualBurden;
    }

    /** Forecasts an item's last periods, on any thread, and returns the step that plays them. It stands for some items like it. */
    Runnable prepare(ItemSpec item, int periods, double times) {
        int leadTime = item.protection().arrivalPeriod();
        int review = (int) Math.max(1, Math.rint(item.protection().review()));
        int length = item.history().length();
        ItemSpec whole = item.withProtection(new ProtectionInterval(leadTime, 0, review));

        List<Review> reviews = new ArrayList<>();
        // No stock could have been planned for an item's first sale, so no price is set by it.
        int sinceFirstSale = length - PastSales.firstSale(item.history()) - 1;
        forecaster.hindcast(whole, length - Math.max(0, Math.min(periods, sinceFirstSale)), (forecast, period) -> {
            if ((length - leadTime - period) % review == 0 && period + leadTime + review <= length) {
                reviews.add(review(whole, forecast, period));
            }
        });
        Review today = review(whole, forecaster.forecast(whole), length);
        return () -> {
            items++;
            for (int ambition = 0; ambition < AMBITIONS.length && !reviews.isEmpty(); ambition++) {
                play(whole, reviews, ambition, times);
                if (item.costs().goal().kind() == ServiceGoal.Kind.FILL_RATE) {
                    addToday(today, ambition, times * weights.demand(item.costs()) * today.curve.demand * review);
                }
            }
        };
    }

    /** Returns what the items that were played show. */
    Calibrations calibrations() {
        List<Optional<Calibration.Point>> past = points(fillRates);
        return new Calibrations(
                calibration(past),
                calibration(points(serviceLevels)),
                calibration(IntStream.range(0, past.size())
                        .mapToObj(ambition -> past.get(ambition).map(fillRates.get(ambition)::asOfToday))
                        .toList()));
    }

    private Review review(ItemSpec item, Forecast forecast, int period) {
        var curve = new LevelCurve(item, forecast, Ceiling.of(item, forecast, period), weights, LevelCurve.COARSE);
        return new Review(
                period,
                curve,
                item.costs().goal().shared()
                        ? new PricedCurve(
                                curve,
                                weights.burden(item.costs()),
                                item.limits().minFillRate())
                        : null);
    }

    private void addToday(Review today, int ambition, double expected) {
        int level = level(today, AMBITIONS[ambition], false);
        if (!today.isAtMaximum(level)) {
            double shortfall = 1 - today.curve.fillRate(level);
            fillRates.get(ambition).addToday(expected, expected * Math.min(today.most(ambition), shortfall));
        }
    }

    /** Opens with the first level on hand less what the lead time sold, and scores from the first delivery on. */
    private void play(ItemSpec item, List<Review> reviews, int ambition, double times) {
        History history = item.history();
        int leadTime = item.protection().arrivalPeriod();
        int span = item.protection().wholePeriods();
        boolean countsReviews = item.costs().goal().kind() == ServiceGoal.Kind.SERVICE_LEVEL;
        Shortfalls tally = (countsReviews ? serviceLevels : fillRates).get(ambition);
        double weight = times * weights.demand(item.costs());
        int first = reviews.get(0).period;
        double[] due = new double[history.length() - first + 1];
        int[] chosen = new int[reviews.size()];
        double onHand = 0;
        double onOrder = 0;
        double asked = 0;
        double missed = 0;
        double held = 0;
        for (int t = first, next = 0, scored = 0; t < history.length(); t++) {
            if (next < reviews.size() && reviews.get(next).period == t) {
                LevelCurve curve = reviews.get(next).curve;
                chosen[next] = level(reviews.get(next), AMBITIONS[ambition], countsReviews);
                // Sales that are lost on the way need no replacing.
                double lost = item.costs().lostSales() ? leadTime * curve.unfilled[chosen[next]] : 0;
                double level = curve.levels[chosen[next]] - (item.counted() ? Math.floor(lost) : lost);
                double order = onHand + onOrder < level
                        ? level + (level > 0 ? curve.batch(chosen[next]) : 0) - onHand - onOrder
                        : 0;
                due[t - first + (next++ == 0 ? 0 : leadTime)] += order;
                onOrder += order;
            }
            onHand += due[t - first];
            onOrder -= due[t - first];
            double sold = Double.isNaN(history.demand(t)) ? 0 : history.demand(t);
            if (t >= first + leadTime) {
                asked += Double.isNaN(history.demand(t)) || history.isOutOfStock(t) ? Double.NaN : sold;
                missed += Math.max(0, sold - Math.max(0, onHand));
                held += Math.max(0, onHand - sold) / (span - leadTime);
            }
            onHand = item.costs().lostSales() ? Math.max(0, onHand - sold) : onHand - sold;
            if (scored < next && t + 1 == reviews.get(scored).period + span) {
                LevelCurve curve = reviews.get(scored).curve;
                int level = chosen[scored];
                double most = reviews.get(scored).most(ambition);
                double expected = weight * curve.demand * (span - leadTime);
                boolean counts = !Double.isNaN(asked) && !reviews.get(scored).isAtMaximum(level);
                if (counts && countsReviews) {
                    tally.add(
                            items,
                            history.length() - t,
                            times,
                            times * Math.min(most, curve.shortReviews(level)),
                            times,
                            missed > 0 ? times : 0);
                } else if (counts) {
                    tally.add(
                            items,
                            history.length() - t,
                            expected,
                            expected * Math.min(most, 1 - curve.fillRate(level)),
                            weight * asked,
                            weight * missed);
                    tally.addStock(
                            times * weights.value(item.costs()) * curve.stock[level],
                            times * weights.value(item.costs()) * held);
                }
                scored++;
                asked = 0;
                missed = 0;
                held = 0;
            }
        }
    }

    private int level(Review review, double shortfall, boolean countsReviews) {
        LevelCurve curve = review.curve;
        return review.priced != null
                ? review.priced.at(PricedCurve.rung(usualBurden * (1 - shortfall) / shortfall))
                : curve.first(
                        level -> (countsReviews ? curve.shortReviews(level) : 1 - curve.fillRate(level)) <= shortfall);
    }

    private List<Optional<Calibration.Point>> points(List<Shortfalls> tallies) {
        return tallies.stream().map(tally -> tally.point(margin)).toList();
    }

    private static Calibration calibration(List<Optional<Calibration.Point>> byAmbition) {
        List<Calibration.Point> points =
                byAmbition.stream().flatMap(Optional::stream).toList();
        return points.isEmpty()
                ? Calibration.NONE
                : new Calibration(points, byAmbition.get(byAmbition.size() - 1).isPresent());
    }

    private static List<Shortfalls> tallies() {
        return Stream.generate(Shortfalls::new).limit(AMBITIONS.length).toList();
    }
}

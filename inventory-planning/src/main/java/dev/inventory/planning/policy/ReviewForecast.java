package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Optional;

/**
 * A forecast whose unit of time is a review period, which lets the models of one review a period serve for any. Its totals are
 * the forecast's own, and a later review's demand has the first one's ratio of variance to mean.
 */
final class ReviewForecast implements Forecast {

    private final Forecast forecast;
    private final double review;
    private final AutoFitter fitter;
    private final boolean divisible;
    private final Demand shape;

    ReviewForecast(Forecast forecast, ProtectionInterval protection, boolean counted) {
        this.forecast = forecast;
        review = protection.review();
        fitter = new AutoFitter(counted);
        divisible = forecast.period(0).isDivisible();
        Demand first = forecast.total(review);
        shape = first.mean() > 0 ? first : forecast.total(protection.periods());
    }

    /** Returns the mean demand between two times, in reviews. */
    double meanBetween(double start, double end) {
        double from = inPeriods(start);
        double to = inPeriods(end);
        if (forecast.isStationary()) {
            return (to - from) * forecast.mean(0);
        }
        double sum = 0;
        for (int ahead = (int) from; ahead < to; ahead++) {
            sum += (Math.min(to, ahead + 1) - Math.max(from, ahead)) * forecast.mean(ahead);
        }
        return sum;
    }

    @Override
    public double mean(int ahead) {
        return meanBetween(ahead, ahead + 1);
    }

    @Override
    public Demand period(int ahead) {
        return withMean(mean(ahead));
    }

    @Override
    public Demand total(double reviews) {
        double periods = inPeriods(reviews);
        return divisible || periods == Math.rint(periods) ? forecast.total(periods) : withMean(meanBetween(0, reviews));
    }

    @Override
    public String distribution() {
        return forecast.distribution();
    }

    @Override
    public boolean isStationary() {
        return forecast.isStationary();
    }

    /** A lead time is part of a review, so a family that has no part periods gives way to one that has. */
    private Demand withMean(double mean) {
        double variance = shape.mean() > 0 ? shape.variance() * mean / shape.mean() : 0;
        Optional<Demand> own = mean > 0 && divisible ? shape.withMoments(mean, variance) : Optional.empty();
        return own.orElseGet(() -> fitter.fit(mean, variance).demand());
    }

    private double inPeriods(double reviews) {
        double periods = reviews * review;
        return Math.abs(periods - Math.rint(periods)) < OrderCalendar.TOLERANCE ? Math.rint(periods) : periods;
    }
}

package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Fit;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.forecast.fit.AutoFitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The transfers that a source will be asked for, with its own sales if it has any. Not thread-safe. */
final class TransferForecast implements Forecast {
    private final List<Requisition> requisitions;
    private final double correlation;
    private final AutoFitter fitter;
    private final double span;
    private final boolean counted;
    private final double today;
    private final List<Double> peaks = new ArrayList<>(List.of(0.0));
    private final Map<Double, Flow> flows = new HashMap<>();

    /** {@code span} is the source's protection interval. */
    TransferForecast(List<Requisition> requisitions, double correlation, boolean counted, double span) {
        this.requisitions = requisitions;
        this.correlation = correlation;
        this.span = span;
        this.counted = counted;
        today = requisitions.stream().mapToDouble(each -> each.today).sum();
        fitter = new AutoFitter(counted);
    }

    /** Returns what is asked for before a time. */
    Flow before(double time) {
        return flows.computeIfAbsent(
                time,
                unused -> requisitions.stream().map(each -> each.before(time)).reduce(Flow.NONE, Flow::plus));
    }

    /** Returns the distribution of what one time adds to an earlier one, with some further variance. */
    Demand between(double from, double to, double extraVariance) {
        double mean = Math.max(0, before(to).mean() - before(from).mean());
        double variance =
                Math.max(0, before(to).variance(correlation) - before(from).variance(correlation));
        // What is needed today is known, and a family fitted to it too would have the wrong shape.
        double known = from > 0 ? 0 : Math.min(mean, today);
        double certain = counted ? Math.floor(known) : known;
        double rest = mean - certain;
        return new ShiftedDemand(
                fitter.fit(rest, rest > 0 ? variance + extraVariance : 0).demand(), certain);
    }

    @Override
    public Demand total(double periods) {
        Flow all = before(periods);
        return fitter.fit(all.mean(), all.mean() > 0 ? all.variance(correlation) : 0)
                .demand();
    }

    /** A level that is about to fall asks for nothing until sales have drawn the stock down to it. */
    @Override
    public double mean(int ahead) {
        return Math.max(0, highest(ahead + 1) - highest(ahead));
    }

    @Override
    public Demand period(int ahead) {
        return fit(mean(ahead)).demand();
    }

    @Override
    public String distribution() {
        return fit(before(span).mean() / span).distribution();
    }

    private double highest(int periods) {
        while (peaks.size() <= periods) {
            peaks.add(Math.max(peaks.get(peaks.size() - 1), before(peaks.size()).mean()));
        }
        return peaks.get(periods);
    }

    private Fit fit(double mean) {
        Flow whole = before(span + 1);
        return fitter.fit(mean, whole.mean() > 0 ? mean * whole.variance(correlation) / whole.mean() : 0);
    }
}

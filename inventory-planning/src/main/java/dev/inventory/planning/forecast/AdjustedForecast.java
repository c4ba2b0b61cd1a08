package dev.inventory.planning.forecast;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.ForecastChange;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Any forecast with a planner's changes, made in their order. A total keeps the correlation that its periods had. */
final class AdjustedForecast implements Forecast {
    private static final DiagnosticType ADJUSTED = DiagnosticType.note(
            "adjusted",
            "The forecast is adjusted, from {before:rough} to {after:rough} over the next {periods:#period}.",
            "");

    /** Tuned: the cv, besides the noise of a count, of units that are set where none were expected. */
    private static final double UNKNOWN_CV = 0.3;

    /** Bound: no change reaches further ahead. */
    private static final int MOST_PERIODS = 2000;

    private final Forecast base;
    private final DemandFitter fitter;
    private final boolean counted;
    private final boolean sets;
    private final double[] means;

    /** NaN where the spread scales with the mean. */
    private final double[] sds;

    AdjustedForecast(Forecast base, List<ForecastChange> changes, DemandFitter fitter, boolean counted) {
        this.base = base;
        this.fitter = fitter;
        this.counted = counted;
        sets = changes.stream().anyMatch(change -> change.sets() && change.value() > 0);
        means = new double
                [(int) Math.min(
                        MOST_PERIODS,
                        Math.ceil(changes.stream()
                                .mapToDouble(ForecastChange::to)
                                .max()
                                .orElse(0)))];
        sds = new double[means.length];
        Arrays.setAll(means, base::mean);
        Arrays.fill(sds, Double.NaN);
        changes.forEach(this::apply);
    }

    @Override
    public double mean(int ahead) {
        return ahead < means.length ? means[ahead] : base.mean(ahead);
    }

    @Override
    public Demand period(int ahead) {
        return isChanged(ahead)
                ? fitter.fit(mean(ahead), Math.pow(sd(ahead), 2)).demand()
                : base.period(ahead);
    }

    @Override
    public Demand total(double periods) {
        Demand before = base.total(periods);
        if (IntStream.range(0, (int) Math.min(means.length, Math.ceil(periods))).noneMatch(this::isChanged)) {
            return before;
        }
        double mean = 0;
        double[] old = new double[2];
        double[] now = new double[2];
        for (int ahead = 0; ahead < periods; ahead++) {
            double share = Math.min(1, periods - ahead);
            mean += share * mean(ahead);
            add(old, share, base.period(ahead).sd());
            add(now, share, sd(ahead));
        }
        double pairs = old[0] * old[0] - old[1];
        double correlation = pairs > 0 ? Math.max(0, Math.min(1, (before.variance() - old[1]) / pairs)) : 0;
        return fitter.fit(mean, now[1] + correlation * Math.max(0, now[0] * now[0] - now[1]))
                .demand();
    }

    @Override
    public String distribution() {
        return base.mean(0) > 0 || mean(0) == 0
                ? base.distribution()
                : fitter.fit(mean(0), Math.pow(sd(0), 2)).distribution();
    }

    /** Whoever sets a forecast for an item knows that it still sells. A factor may be meant for others. */
    @Override
    public double obsolescence() {
        return sets ? 0 : base.obsolescence();
    }

    @Override
    public Map<String, Double> components(int ahead) {
        Map<String, Double> parts = new LinkedHashMap<>(base.components(ahead));
        parts.merge("adjustment", mean(ahead) - base.mean(ahead), Double::sum);
        return parts;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return Stream.concat(
                        base.diagnostics().stream(),
                        Stream.of(ADJUSTED.of(
                                IntStream.range(0, means.length)
                                        .mapToDouble(base::mean)
                                        .sum(),
                                Arrays.stream(means).sum(),
                                means.length)))
                .toList();
    }

    @Override
    public List<String> notes() {
        return diagnostics().stream().map(Diagnostic::message).toList();
    }

    @Override
    public List<String> explanation() {
        return base.explanation();
    }

    private void apply(ForecastChange change) {
        int first = (int) change.from();
        int end = (int) Math.min(means.length, Math.ceil(change.to()));
        double inSpan = IntStream.range(first, end)
                .mapToDouble(ahead -> change.overlap(ahead) * means[ahead])
                .sum();
        for (int ahead = first; ahead < end; ahead++) {
            double overlap = change.overlap(ahead);
            double share = inSpan > 0 ? overlap * means[ahead] / inSpan : overlap / (change.to() - change.from());
            double mean =
                    (1 - overlap) * means[ahead] + change.value() * (change.sets() ? share : overlap * means[ahead]);
            sds[ahead] = change.sets()
                    ? (overlap == 1 ? change.sd() * Math.sqrt(share) : Double.NaN)
                    : means[ahead] > 0 ? sds[ahead] * mean / means[ahead] : Double.NaN;
            means[ahead] = mean;
        }
    }

    private boolean isChanged(int ahead) {
        return ahead < means.length && (means[ahead] != base.mean(ahead) || !Double.isNaN(sds[ahead]));
    }

    /** A rare count's own cv is mostly the noise of a count, which does not grow in proportion. */
    private double sd(int ahead) {
        Demand before = base.period(ahead);
        double mean = mean(ahead);
        if (!isChanged(ahead) || mean == 0) {
            return mean == 0 ? 0 : before.sd();
        }
        if (!Double.isNaN(sds[ahead])) {
            return sds[ahead];
        }
        double unknown = Math.sqrt((counted ? mean : 0) + Math.pow(UNKNOWN_CV * mean, 2));
        return before.mean() == 0
                ? unknown
                : Math.min(
                        before.sd() * mean / before.mean(),
                        Math.max(Math.max(unknown, mean), before.sd() * Math.sqrt(mean / before.mean())));
    }

    /** Adds to a sum of sds and a sum of variances. */
    private static void add(double[] sums, double share, double sd) {
        sums[0] += Math.sqrt(share) * sd;
        sums[1] += share * sd * sd;
    }
}

package dev.inventory.testkit;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Quadrature;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What every {@link Demand} must satisfy. It needs no test framework. */
public final class DemandContract {
    private static final double[] PROBABILITIES = {1e-9, 0.001, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999, 1 - 1e-6};
    private static final int SAMPLES = 1000;
    private static final int SWEEP = 200;

    private final Demand demand;

    private DemandContract(Demand demand) {
        this.demand = demand;
    }

    /** Returns the checks by name. One that fails throws an {@link AssertionError} that gives the values. */
    public static Map<String, Runnable> checks(Demand demand) {
        var contract = new DemandContract(demand);
        var checks = new LinkedHashMap<String, Runnable>();
        checks.put("cdf rises and survival is its complement", contract::tailsAgree);
        checks.put("quantiles invert the tails", contract::quantilesInvert);
        checks.put("losses are the integrals of the tails", contract::lossesIntegrate);
        checks.put("losses give the mean and variance", contract::lossesGiveMoments);
        checks.put("the table holds the same probabilities", contract::tableAgrees);
        checks.put("samples follow the cdf", contract::samplesFollow);
        checks.put("demand over periods is the sum of periods", contract::periodsAdd);
        checks.put("part of a period is given or refused", contract::partPeriods);
        return checks;
    }

    private void tailsAgree() {
        double from = demand.quantile(0.001);
        double step = (demand.quantile(0.999) - from) / SWEEP;
        DoubleStream sweep = IntStream.range(0, SWEEP).mapToDouble(i -> from + i * step);
        double before = 0;
        for (double level :
                DoubleStream.concat(Arrays.stream(levels()), sweep).sorted().toArray()) {
            double cdf = demand.cdf(level);
            holds(cdf >= before && cdf <= 1, "cdf(" + level + ") is " + cdf + " after " + before);
            close("cdf + survival at " + level, cdf + demand.survival(level), 1, 1e-12);
            before = cdf;
        }
        close("cdf far above", demand.cdf(1e17), 1, 1e-12);
        close("cdf far below", demand.cdf(-1e17), 0, 1e-12);
    }

    private void quantilesInvert() {
        for (double p : PROBABILITIES) {
            double x = demand.quantile(p);
            holds(!demand.isDiscrete() || x == Math.rint(x), "quantile(" + p + ") is " + x + ", not whole");
            holds(demand.cdf(x + nudge(x)) >= p * (1 - 1e-9), "quantile(" + p + ") is " + x + ", too low");
            holds(demand.cdf(x - nudge(x)) <= p * (1 + 1e-9), "quantile(" + p + ") is " + x + ", too high");
            double y = demand.upperQuantile(p);
            holds(demand.survival(y + nudge(y)) <= p * (1 + 1e-9), "upperQuantile(" + p + ") is " + y + ", too low");
            holds(demand.survival(y - nudge(y)) >= p * (1 - 1e-9), "upperQuantile(" + p + ") is " + y + ", too high");
        }
    }

    private void lossesIntegrate() {
        double scale = demand.sd() + 1e-6 * demand.mean() + 1e-9;
        for (double from : levels()) {
            // A short span in which discrete demand has no step, and a step elsewhere is too close to an end to count.
            double to = demand.isDiscrete() ? from + 0.75 : from + 1e-3 * Math.min(scale, Math.abs(from));
            double shortage = demand.expectedShortage(from);
            double squares = demand.secondOrderShortage(from);
            close(
                    "the fall in expectedShortage from " + from,
                    shortage - demand.expectedShortage(to),
                    Quadrature.integrate(demand::survival, from, to),
                    1e-9 * (shortage + scale));
            close(
                    "the fall in secondOrderShortage from " + from,
                    squares - demand.secondOrderShortage(to),
                    Quadrature.integrate(demand::expectedShortage, from, to),
                    1e-9 * (squares + scale * scale));
            close(
                    "expectedShortage − expectedExcess at " + from,
                    shortage - demand.expectedExcess(from),
                    demand.mean() - from,
                    1e-9 * (Math.abs(demand.mean() - from) + scale));
        }
    }

    private void lossesGiveMoments() {
        double low = demand.quantile(1e-15);
        double gap = demand.mean() - low;
        double squares = (demand.variance() + gap * gap) / 2;
        close(
                "expectedShortage below all demand",
                demand.expectedShortage(low),
                gap,
                1e-9 * (gap + 1e-6 * Math.abs(low)));
        close("secondOrderShortage below all demand", demand.secondOrderShortage(low), squares, 1e-9 * squares);
    }

    private void tableAgrees() {
        if (Grids.hasShortTable(demand)) {
            ProbabilityTable table = demand.table();
            close("the table's mean", table.mean(), demand.mean(), 1e-9 * demand.mean());
            close("the table's variance", table.variance(), demand.variance(), 1e-8 * demand.variance());
            for (double level : levels()) {
                close("the table's cdf at " + level, table.cdf(level), demand.cdf(level), 1e-10);
            }
        }
    }

    private void samplesFollow() {
        double first = demand.sample(new SplittableRandom(1));
        holds(first == demand.sample(new SplittableRandom(1)), "one seed gave " + first + " and then another value");
        var random = new SplittableRandom(2);
        follows(
                demand,
                DoubleStream.generate(() -> demand.sample(random))
                        .limit(SAMPLES)
                        .toArray());
    }

    private void periodsAdd() {
        Demand three = demand.over(3);
        hasMomentsOf(3, three);
        hasMomentsOf(0, demand.over(0));
        hasMomentsOf(2, demand.plus(demand));
        var random = new SplittableRandom(3);
        follows(
                three,
                DoubleStream.generate(() -> demand.sample(random) + demand.sample(random) + demand.sample(random))
                        .limit(SAMPLES)
                        .toArray());
    }

    private void partPeriods() {
        try {
            hasMomentsOf(2.5, demand.over(2.5));
            holds(demand.isDivisible(), "over(2.5) answers, but isDivisible() is false");
        } catch (InvalidInputException refusal) {
            holds(!demand.isDivisible(), "isDivisible() is true, but over(2.5) says: " + refusal.getMessage());
        }
    }

    private void hasMomentsOf(double periods, Demand total) {
        close("the mean over " + periods, total.mean(), periods * demand.mean(), 1e-9 * demand.mean());
        close("the variance over " + periods, total.variance(), periods * demand.variance(), 1e-7 * demand.variance());
    }

    /** By the Dvoretzky-Kiefer-Wolfowitz bound, a right sampler strays this far once in 10⁵ seeds. */
    private void follows(Demand expected, double[] samples) {
        for (double p : PROBABILITIES) {
            double x = expected.quantile(p);
            double level = x + 1e-12 * Math.abs(x) + (expected.isExact() ? 0 : expected.sd() / 20);
            double share =
                    Arrays.stream(samples).filter(sample -> sample <= level).count() / (double) SAMPLES;
            close("the share of samples up to " + level, share, expected.cdf(level), 2.5 / Math.sqrt(SAMPLES));
        }
    }

    private double[] levels() {
        return Arrays.stream(PROBABILITIES).map(demand::quantile).toArray();
    }

    private double nudge(double x) {
        return demand.isDiscrete() ? 0.5 : 1e-12 * Math.abs(x) + 1e-15 * demand.sd() + Double.MIN_NORMAL;
    }

    private void close(String what, double actual, double expected, double tolerance) {
        holds(Math.abs(actual - expected) <= tolerance, what + " is " + actual + " and should be " + expected);
    }

    private void holds(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError("For " + demand + ", " + otherwise);
        }
    }
}

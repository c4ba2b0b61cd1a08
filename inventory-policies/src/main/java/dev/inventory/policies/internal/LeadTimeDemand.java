package dev.inventory.policies.internal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Caveats;
import dev.inventory.policies.LeadTime;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Demand over a lead time that may be random. */
public final class LeadTimeDemand {
    private static final int MOST_LEAD_TIMES = 1000;
    private static final double IGNORED_TAIL = 1e-14;

    private LeadTimeDemand() {}

    /** Returns the demand over the lead time and {@code extra} periods more. */
    static Demand over(Demand demand, LeadTime leadTime, int extra, Caveats caveats) {
        try {
            Demand total = total(demand, leadTime, extra, caveats);
            Require.finite("demand over the lead time", total.mean());
            caveats.from(total);
            return total;
        } catch (InvalidInputException refusal) {
            throw refusal.field().equals("demand")
                    ? refusal
                    : new InvalidInputException("leadTime", refusal.getMessage());
        }
    }

    private static Demand total(Demand demand, LeadTime leadTime, int extra, Caveats caveats) {
        if (leadTime instanceof LeadTime.Distributed known) {
            return mixture(demand, known.periods().table(), extra);
        }
        double periods = leadTime.mean() + extra;
        if (!(leadTime instanceof LeadTime.TwoMoments random) || random.sd() == 0) {
            return demand.over(periods);
        }
        caveats.approximate(
                "The lead time is known by two moments only, so the shape of demand over it is approximate.");
        Demand usual = demand.isDivisible() || periods == Math.rint(periods) ? demand.over(periods) : demand;
        double scale = usual == demand ? periods : 1;
        double variance = scale * usual.variance() + Math.pow(random.sd() * demand.mean(), 2);
        return demand.withMoments(scale * usual.mean(), variance)
                .orElseGet(() -> mixture(demand, wholePeriods(random.mean(), random.sd() * random.sd()), extra));
    }

    private static Demand mixture(Demand demand, ProbabilityTable leadTimes, int extra) {
        ProbabilityTable likely = leadTimes.truncate(IGNORED_TAIL);
        long[] periods = LongStream.rangeClosed(likely.first(), likely.last())
                .filter(k -> likely.probability(k) > 0)
                .toArray();
        if (periods.length > MOST_LEAD_TIMES) {
            throw tooSpread();
        }
        return new MixtureDemand(
                Arrays.stream(periods)
                        .mapToObj(k -> demand.over((double) (k + extra)))
                        .toList(),
                Arrays.stream(periods).mapToDouble(likely::probability).toArray());
    }

    /**
     * Returns a count with the given moments: a negative binomial, or below the Poisson's variance a blend of the two
     * nearest binomials. No count varies less than one that only takes the two whole numbers around its mean.
     */
    public static ProbabilityTable wholePeriods(double mean, double variance) {
        if (variance >= mean * (1 - 1e-9)) {
            return count(mean, Math.max(0, variance / mean - 1));
        }
        double trials = Math.floor(mean / (1 - variance / mean));
        double part = mean - Math.floor(mean);
        ProbabilityTable narrow = trials > mean
                ? count(mean, -mean / trials)
                : ProbabilityTable.of((long) mean, new double[] {1 - part, part});
        ProbabilityTable wide = count(mean, -mean / (trials + 1));
        double span = wide.variance() - narrow.variance();
        double share = span > 0 ? Math.max(0, Math.min(1, (variance - narrow.variance()) / span)) : 0;
        double[] weights = new double[(int) Math.max(wide.last(), narrow.last()) + 1];
        Arrays.setAll(weights, k -> (1 - share) * narrow.probability(k) + share * wide.probability(k));
        return ProbabilityTable.of(0, weights);
    }

    /** Returns the count with variance μ(1 + β), by the recurrence (k + 1)(1 + β) p(k + 1) = (μ + βk) p(k). */
    private static ProbabilityTable count(double mean, double beta) {
        double[] logs = new double[4 * MOST_LEAD_TIMES];
        for (int k = 1; k < logs.length; k++) {
            logs[k] = logs[k - 1] + Math.log(Math.max(0, mean + beta * (k - 1)) / (k * (1 + beta)));
        }
        double peak = Arrays.stream(logs).max().orElseThrow();
        if (logs[logs.length - 1] > peak + Math.log(IGNORED_TAIL)) {
            throw tooSpread();
        }
        return ProbabilityTable.of(
                0, Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray());
    }

    private static InvalidInputException tooSpread() {
        return new InvalidInputException(
                "leadTime",
                "The random lead time is too long or takes over " + MOST_LEAD_TIMES
                        + " values, the limit. Use a longer period.");
    }
}

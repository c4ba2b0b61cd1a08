package dev.inventory.policies.internal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.policies.LeadTime;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Demand over a lead time that may be random. */
public final class LeadTimeDemand {
    private static final int MOST_LEAD_TIMES = 10_000;
    private static final double IGNORED_TAIL = 1e-14;

    private LeadTimeDemand() {}

    /** Returns the demand over the lead time and {@code extra} periods more. */
    static Demand over(Demand demand, LeadTime leadTime, int extra, Caveats caveats) {
        return checked(() -> total(demand, leadTime, ProbabilityTable.certain(extra), caveats), caveats);
    }

    /**
     * Returns the demand from an order to the end of one of the periods whose stock it decides: over the lead time and k
     * periods more, where k from 1 to the review period has a weight in proportion to {@code discountFactor}<sup>k</sup>.
     */
    public static Demand toPeriodEnd(
            Demand demand, LeadTime leadTime, int reviewPeriod, double discountFactor, Caveats caveats) {
        double[] weights = new double[reviewPeriod];
        Arrays.setAll(weights, k -> Math.pow(discountFactor, k));
        return checked(() -> total(demand, leadTime, ProbabilityTable.of(1, weights), caveats), caveats);
    }

    /** Returns the demand over L + shift periods but no fewer than {@code least}, for a lead time L in whole periods. */
    static Demand overShifted(Demand demand, LeadTime leadTime, int shift, int least) {
        ProbabilityTable periods = wholePeriods(leadTime);
        long first = Math.max(least, periods.first() + shift);
        double[] weights = new double[(int) (Math.max(least, periods.last() + shift) - first + 1)];
        Arrays.setAll(
                weights, i -> i == 0 ? periods.cdf((double) (first - shift)) : periods.probability(first + i - shift));
        return RandomSum.of(demand, ProbabilityTable.of(first, weights));
    }

    /** Returns whether a lead time known by two moments is taken as whole periods, for want of a family with both. */
    public static boolean needsWholePeriods(Demand demand) {
        return demand.withMoments(demand.mean(), demand.variance()).isEmpty();
    }

    private static Demand checked(Supplier<Demand> source, Caveats caveats) {
        try {
            Demand total = source.get();
            Require.finite("demand over the lead time", total.mean());
            caveats.from(total);
            return total;
        } catch (InvalidInputException refusal) {
            throw refusal.field().equals("demand")
                    ? refusal
                    : new InvalidInputException("leadTime", refusal.getMessage());
        }
    }

    private static Demand total(Demand demand, LeadTime leadTime, ProbabilityTable extra, Caveats caveats) {
        double sd = leadTime instanceof LeadTime.TwoMoments random ? random.sd() : 0;
        if (sd > 0) {
            caveats.approximate(
                    "The lead time is known by two moments only, so the shape of demand over it is approximate.");
            if (!needsWholePeriods(demand)) {
                return mixedOver(extra, more -> fitted(demand, leadTime.mean() + more, sd));
            }
        } else if (!(leadTime instanceof LeadTime.Distributed)
                && (extra.first() == extra.last() || leadTime.mean() % 1 != 0 || hasOwnTotals(demand))) {
            return mixedOver(extra, more -> demand.over(leadTime.mean() + more));
        }
        return RandomSum.of(demand, wholePeriods(leadTime).convolve(extra));
    }

    /** A forecast's totals are not sums of independent periods: its errors persist, and its periods differ. */
    private static boolean hasOwnTotals(Demand demand) {
        if (!demand.isDivisible()) {
            return false;
        }
        Demand two = demand.over(2);
        return Math.abs(two.mean() - 2 * demand.mean()) + Math.abs(two.sd() - Math.sqrt(2) * demand.sd())
                > 1e-9 * demand.mean();
    }

    private static Demand mixedOver(ProbabilityTable extra, DoubleFunction<Demand> total) {
        if (extra.first() == extra.last()) {
            return total.apply((double) extra.first());
        }
        return MixtureDemand.of(
                LongStream.rangeClosed(extra.first(), extra.last())
                        .mapToObj(more -> total.apply((double) more))
                        .toList(),
                extra.probabilities());
    }

    /** Returns the member of the demand's family with the moments of its total over a random number of periods. */
    private static Demand fitted(Demand demand, double periods, double sd) {
        Demand usual = demand.isDivisible() || periods == Math.rint(periods) ? demand.over(periods) : demand;
        double scale = usual == demand ? periods : 1;
        double variance = scale * usual.variance() + Math.pow(sd * demand.mean(), 2);
        return demand.withMoments(scale * usual.mean(), variance)
                .orElseGet(() -> RandomSum.of(demand, wholePeriods(periods, sd * sd)));
    }

    private static ProbabilityTable wholePeriods(LeadTime leadTime) {
        ProbabilityTable periods;
        if (leadTime instanceof LeadTime.Distributed known) {
            periods = known.periods().table();
        } else if (leadTime instanceof LeadTime.TwoMoments random && random.sd() > 0) {
            periods = wholePeriods(random.mean(), random.sd() * random.sd());
        } else {
            return ProbabilityTable.certain((long) leadTime.mean());
        }
        ProbabilityTable likely = periods.truncate(IGNORED_TAIL);
        if (likely.last() - likely.first() >= MOST_LEAD_TIMES) {
            throw tooSpread();
        }
        return likely;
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
        double reach = mean + 12 * Math.sqrt(mean * (1 + beta)) + 45 * (1 + Math.max(0, beta));
        double[] logs = new double[(int) Math.min(reach, 2 * MOST_LEAD_TIMES)];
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
                "The random lead time spreads over more than " + MOST_LEAD_TIMES
                        + " periods, the limit. Use a longer period.");
    }
}

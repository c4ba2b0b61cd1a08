package dev.inventory.planning.forecast.driver;

import dev.inventory.api.forecast.Period;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.series.Pool;
import dev.inventory.planning.work.SharedWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Fits a mixed model: an item's coefficients are the sum of one effect for each of its pools and one of its own. Each round
 * takes a Newton step on every item's likelihood, fits the pools' effects in turn, and estimates how much the effects of
 * each kind of pool vary, by MacKay's update. A term that does nothing is thereby drawn to zero.
 */
public final class DriverLearner {
    /** Tuned: the rounds, and the sweeps over the kinds of pool in each. */
    private static final int ROUNDS = 5;

    private static final int SWEEPS = 3;

    /** Tuned: how many pools a term's prior sd counts as. */
    private static final double PRIOR_POOLS = 0.1;

    /** Tuned: the share of that sd by which pools and items are expected to differ from the catalogue. */
    private static final double PRIOR_DEPARTURE = 0.5;

    /** Tuned: shared shocks count this many times over, since they also last for several periods. */
    private static final double DISTRUST = 4;

    /** Tuned: nobody asked for the time of the month, so it counts only where its χ² is this many sds above chance. */
    private static final double SIGNIFICANT = 3;

    /** Bound: the pools of one kind that get effects. The largest are kept. */
    private static final int MOST_POOLS = 2000;

    /** An item of the sample, with its pools, and the index of the weekday in any period. */
    public record Member(DemandSeries series, List<Pool> pools, IntToDoubleFunction weekday) {}

    private final List<Term> terms;
    private final List<Member> members;
    private final RealVector[] coefficients;
    private final RealVector[] shared;

    /** By kind, the members of each pool. */
    private final Map<String, Map<Pool, List<Integer>>> pools = new LinkedHashMap<>();

    private final Map<Pool, RealVector> effects = new HashMap<>();
    private final Map<String, double[]> variances = new HashMap<>();
    private double[] ownVariances;

    private DriverLearner(List<Term> terms, List<Member> members) {
        this.terms = terms;
        this.members = members;
        coefficients = new RealVector[members.size()];
        Arrays.fill(coefficients, new ArrayRealVector(terms.size()));
        shared = coefficients.clone();
        ownVariances = prior(PRIOR_DEPARTURE);
        Pool.members(members.stream().map(Member::pools).toList(), MOST_POOLS).forEach((pool, own) -> {
            pools.computeIfAbsent(pool.kind(), unused -> new LinkedHashMap<>()).put(pool, own);
            effects.put(pool, new ArrayRealVector(terms.size()));
            variances.put(pool.kind(), prior(pool.kind()));
        });
    }

    /** Learns from a sample whose periods are of the given length, if they are dated. */
    public static DriverModel learn(List<Member> sample, Optional<Period> dated) {
        List<Term> terms = Terms.of(sample.stream().map(Member::series).toList(), dated);
        return terms.isEmpty() ? DriverModel.NONE : new DriverLearner(terms, sample).fit();
    }

    private DriverModel fit() {
        boolean mild = terms.stream().allMatch(term -> term.driver().equals(Term.MONTH));
        List<ItemRegression> regressions = SharedWork.map(
                members,
                member -> new ItemRegression(
                        member.series, Terms.values(terms, member, member.series.length(), 0), member.weekday));
        List<Likelihood> own = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            Search.stopIfCancelled();
            // Effects as small as the month's need only one Newton step.
            if (round == 0 || !mild) {
                own = SharedWork.map(members.size(), i -> regressions.get(i).near(coefficients[i]));
            }
            List<RealMatrix> covariances = SharedWork.map(own, likelihood -> likelihood.covariance(ownVariances));
            List<Likelihood> marginal = new ArrayList<>();
            for (int i = 0; i < own.size(); i++) {
                marginal.add(own.get(i).without(covariances.get(i), ownVariances));
            }
            for (int sweep = 1; sweep <= SWEEPS; sweep++) {
                for (String kind : pools.keySet()) {
                    fitPools(kind, marginal, sweep == SWEEPS);
                }
            }
            var spread = new Spread(ownVariances);
            for (int i = 0; i < own.size(); i++) {
                RealVector departure = covariances.get(i).operate(own.get(i).about(shared[i]).shift);
                spread.add(departure, covariances.get(i));
                coefficients[i] =
                        mild ? coefficients[i] : regressions.get(i).step(coefficients[i], shared[i].add(departure));
            }
            ownVariances = spread.estimate(prior(PRIOR_DEPARTURE));
        }
        double designEffect = pools.entrySet().stream()
                .filter(kind -> !kind.getKey().equals(Pool.CATALOGUE.kind()))
                .mapToDouble(kind -> kind.getValue().values().stream()
                        .mapToDouble(each -> designEffect(each, regressions))
                        .average()
                        .orElse(1))
                .max()
                .orElse(1);
        return new DriverModel(terms, effects, trusted(regressions, own), ownVariances, designEffect);
    }

    /** A pool's items share their shocks, so its effect is less certain than their number suggests, and is shrunk again for that. */
    private Map<Pool, RealVector> trusted(List<ItemRegression> regressions, List<Likelihood> own) {
        Map<Pool, RealVector> trusted = new HashMap<>();
        pools.forEach((kind, ofKind) -> {
            Map<Pool, Likelihood> evidence = new LinkedHashMap<>();
            double statistic = 0;
            for (var pool : ofKind.entrySet()) {
                double shared = designEffect(pool.getValue(), regressions);
                RealMatrix independent = pool.getValue().stream()
                        .map(own::get)
                        .reduce(Likelihood::plus)
                        .orElseThrow()
                        .precision;
                RealVector effect = Objects.requireNonNull(effects.get(pool.getKey()));
                RealMatrix precision = independent.scalarMultiply(1 / Math.max(1e-3, DISTRUST * (shared - 1)));
                evidence.put(pool.getKey(), new Likelihood(precision, precision.operate(effect)));
                statistic += monthTerms()
                                .mapToDouble(k -> effect.getEntry(k) * effect.getEntry(k) * independent.getEntry(k, k))
                                .sum()
                        / Math.max(1, shared);
            }
            Map<Pool, RealVector> shrunk = shrunk(evidence, prior(kind));
            double freedom = (double) monthTerms().count() * ofKind.size();
            if (statistic < freedom + SIGNIFICANT * Math.sqrt(2 * freedom)) {
                shrunk.values().forEach(effect -> monthTerms().forEach(k -> effect.setEntry(k, 0)));
            }
            trusted.putAll(shrunk);
        });
        return trusted;
    }

    private static Map<Pool, RealVector> shrunk(Map<Pool, Likelihood> evidence, double[] prior) {
        Map<Pool, RealVector> shrunk = new HashMap<>();
        double[] variance = prior;
        for (int round = 0; round < 2 * ROUNDS; round++) {
            var spread = new Spread(variance);
            for (var pool : evidence.entrySet()) {
                RealMatrix covariance = pool.getValue().covariance(variance);
                RealVector effect = covariance.operate(pool.getValue().shift);
                shrunk.put(pool.getKey(), effect);
                spread.add(effect, covariance);
            }
            variance = spread.estimate(prior);
        }
        return shrunk;
    }

    private IntStream monthTerms() {
        return IntStream.range(0, terms.size())
                .filter(k -> terms.get(k).driver().equals(Term.MONTH));
    }

    private static double designEffect(List<Integer> own, List<ItemRegression> regressions) {
        return Pool.designEffect(
                own.stream().map(i -> regressions.get(i).residuals).toList());
    }

    private void fitPools(String kind, List<Likelihood> marginal, boolean updatesVariances) {
        double[] variance = Objects.requireNonNull(variances.get(kind));
        var spread = new Spread(variance);
        Objects.requireNonNull(pools.get(kind)).forEach((pool, own) -> {
            RealVector before = Objects.requireNonNull(effects.get(pool));
            Likelihood sum = Likelihood.none(terms.size());
            for (int i : own) {
                sum = sum.plus(marginal.get(i).about(shared[i].subtract(before)));
            }
            RealMatrix covariance = sum.covariance(variance);
            RealVector after = covariance.operate(sum.shift);
            for (int i : own) {
                shared[i] = shared[i].add(after).subtract(before);
            }
            effects.put(pool, after);
            spread.add(after, covariance);
        });
        if (updatesVariances) {
            variances.put(kind, spread.estimate(prior(kind)));
        }
    }

    private double[] prior(String kind) {
        return prior(kind.equals(Pool.CATALOGUE.kind()) ? 1 : PRIOR_DEPARTURE);
    }

    private double[] prior(double share) {
        return terms.stream()
                .mapToDouble(term -> Math.pow(share * term.priorSd(), 2))
                .toArray();
    }

    /** The squares of some effects, and how many of them the data determined. */
    private static final class Spread {
        private final double[] variances;
        private final double[] squares;
        private final double[] determined;

        Spread(double[] variances) {
            this.variances = variances;
            squares = new double[variances.length];
            determined = new double[variances.length];
        }

        void add(RealVector effect, RealMatrix covariance) {
            for (int k = 0; k < squares.length; k++) {
                squares[k] += effect.getEntry(k) * effect.getEntry(k);
                determined[k] += Math.max(0, 1 - covariance.getEntry(k, k) / variances[k]);
            }
        }

        double[] estimate(double[] prior) {
            return IntStream.range(0, prior.length)
                    .mapToDouble(k -> (squares[k] + PRIOR_POOLS * prior[k]) / (determined[k] + PRIOR_POOLS))
                    .toArray();
        }
    }
}

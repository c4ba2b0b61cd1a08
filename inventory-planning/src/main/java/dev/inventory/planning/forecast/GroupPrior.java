package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.series.DemandSeries;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A lognormal prior for a new item's rate, from the rates of its group's items.
 *
 * @param logRate the mean of their logarithms
 * @param logVariance the variance of their logarithms
 */
record GroupPrior(double logRate, double logVariance) implements Serializable {

    /** Tuned: the prior's weight falls to zero over this many periods. */
    static final int PERIODS_AS_NEWCOMER = 8;

    /** Returns the prior of each group of two or more selling items, by the group's path. */
    static HashMap<List<String>, GroupPrior> byGroup(List<DemandSeries> sample) {
        Map<List<String>, List<Double>> logRates = new HashMap<>();
        for (DemandSeries series : sample) {
            List<String> groups = series.history.groups();
            double rate = series.mean();
            for (int depth = 1; rate > 0 && depth <= groups.size(); depth++) {
                logRates.computeIfAbsent(List.copyOf(groups.subList(0, depth)), path -> new ArrayList<>())
                        .add(Math.log(rate));
            }
        }
        HashMap<List<String>, GroupPrior> priors = new HashMap<>();
        logRates.forEach((path, logs) -> {
            if (logs.size() > 1) {
                priors.put(path, of(logs));
            }
        });
        return priors;
    }

    /** Adds one pseudo-member that differs by a factor of e, since a few members may be alike by chance. */
    private static GroupPrior of(List<Double> logs) {
        double mean = logs.stream().mapToDouble(log -> log).average().orElseThrow();
        double squares =
                logs.stream().mapToDouble(log -> (log - mean) * (log - mean)).sum();
        return new GroupPrior(mean, (squares + 1) / logs.size());
    }

    double rate() {
        return Math.exp(logRate);
    }

    /** Returns the group's share in the rate of an item seen for some periods, each with the given squared cv. */
    double share(int periods, double noise) {
        double fading = Math.max(0, 1 - (double) periods / PERIODS_AS_NEWCOMER);
        return fading * noise / (noise + periods * logVariance);
    }
}

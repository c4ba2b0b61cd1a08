package dev.inventory.planning.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rates at which the items of a group sell, for a newcomer to borrow from.
 *
 * @param logRate the mean of their logarithms
 * @param logVariance the variance of their logarithms
 */
record Peers(double logRate, double logVariance) implements Serializable {
    /** A newcomer stands on its own after this many periods. */
    static final int PERIODS_AS_NEWCOMER = 8;

    /** Returns the peers in each group of two or more selling items, by the group's path. */
    static HashMap<List<String>, Peers> byGroup(List<Series> sample) {
        Map<List<String>, List<Double>> logRates = new HashMap<>();
        for (Series series : sample) {
            List<String> groups = series.history.groups();
            double rate = series.mean();
            for (int depth = 1; rate > 0 && depth <= groups.size(); depth++) {
                logRates.computeIfAbsent(List.copyOf(groups.subList(0, depth)), path -> new ArrayList<>())
                        .add(Math.log(rate));
            }
        }
        HashMap<List<String>, Peers> peers = new HashMap<>();
        logRates.forEach((path, logs) -> {
            if (logs.size() > 1) {
                peers.put(path, of(logs));
            }
        });
        return peers;
    }

    /** A few members may be alike by chance, so one more is imagined that differs by a factor of e. */
    private static Peers of(List<Double> logs) {
        double mean = logs.stream().mapToDouble(log -> log).average().orElseThrow();
        double squares =
                logs.stream().mapToDouble(log -> (log - mean) * (log - mean)).sum();
        return new Peers(mean, (squares + 1) / logs.size());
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

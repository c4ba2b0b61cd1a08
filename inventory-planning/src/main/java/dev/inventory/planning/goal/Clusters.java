package dev.inventory.planning.goal;

import java.util.Map;
import java.util.TreeMap;

/** Predicted and missed demand, summed by cluster: by item, or by period. */
final class Clusters {
    /** Tuned: a cluster's share of what was missed may exceed its share of what was predicted by this over the root of their effective number. */
    private static final double LARGEST_EXCESS = 2;

    /** Bound: the rounds in which the truncated total is found, and the share by which it must fall for another. */
    private static final int ROUNDS = 50;

    private static final double SETTLED = 1e-9;

    private static final class Sums {
        double predicted;
        double missed;
    }

    private final Map<Integer, Sums> sums = new TreeMap<>();

    void add(int cluster, double predicted, double missed) {
        Sums own = sums.computeIfAbsent(cluster, unused -> new Sums());
        own.predicted += predicted;
        own.missed += missed;
    }

    double predicted() {
        return sums.values().stream().mapToDouble(own -> own.predicted).sum();
    }

    double missed() {
        return sums.values().stream().mapToDouble(own -> own.missed).sum();
    }

    /** Returns the variance of the logarithm of missed over predicted, were the clusters independent. Some must have been missed. */
    double variance() {
        double predicted = predicted();
        double missed = missed();
        return sums.values().stream()
                .mapToDouble(own -> Math.pow(own.missed / missed - own.predicted / predicted, 2))
                .sum();
    }

    /** Returns a copy with nothing missed. */
    Clusters withoutMisses() {
        var copy = new Clusters();
        sums.forEach((cluster, own) -> copy.add(cluster, own.predicted, 0));
        return copy;
    }

    /**
     * Returns the share of its misses that counts, for each cluster that would otherwise decide the total. A few clusters
     * are left whole, and the more there are, the less one of them can do.
     */
    Map<Integer, Double> truncated() {
        double predicted = predicted();
        double excess = LARGEST_EXCESS
                * Math.sqrt(sums.values().stream()
                        .mapToDouble(own -> Math.pow(own.predicted / predicted, 2))
                        .sum());
        Map<Integer, Double> shares = new TreeMap<>();
        double total = missed();
        double scale = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS && Math.max(predicted, total) < scale * (1 - SETTLED); round++) {
            scale = Math.max(predicted, total);
            total = 0;
            for (var each : sums.entrySet()) {
                Sums own = each.getValue();
                double most = scale * (own.predicted / predicted + excess);
                total += Math.min(own.missed, most);
                if (own.missed > most) {
                    shares.put(each.getKey(), most / own.missed);
                }
            }
        }
        return shares;
    }
}

package dev.inventory.planning.forecast;

import dev.inventory.api.demand.Moments;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.forecast.series.Pool;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Tells, with no headings to go by, which part of a key its items have most in common: usually the product, and not the store. */
final class KeyParts {
    /** Tuned: items whose sales are less correlated than this share nothing worth pooling. */
    private static final double LEAST_CORRELATION = 0.05;

    private KeyParts() {}

    /** Returns the part whose pools move together most, or -1 if none do. */
    static int mostAlike(List<ForecastRequest> sample) {
        int parts =
                sample.stream().mapToInt(request -> request.key().size()).min().orElse(0);
        List<double[]> scores = parts < 2
                ? List.of()
                : sample.stream()
                        .map(request -> standardized(request.history()))
                        .toList();
        int best = -1;
        double most = LEAST_CORRELATION;
        for (int part = 0; part < parts && parts > 1; part++) {
            Map<String, List<double[]>> pools = new TreeMap<>();
            for (int i = 0; i < sample.size(); i++) {
                pools.computeIfAbsent(sample.get(i).key().get(part), unused -> new ArrayList<>())
                        .add(scores.get(i));
            }
            double correlation = pools.values().stream()
                    .filter(pool -> pool.size() > 1 && pools.size() > 1)
                    .mapToDouble(pool -> (Pool.designEffect(pool) - 1) / (pool.size() - 1))
                    .average()
                    .orElse(0);
            best = correlation > most ? part : best;
            most = Math.max(most, correlation);
        }
        return best;
    }

    private static double[] standardized(History history) {
        double[] known = history.observations();
        Moments moments = known.length == 0 ? new Moments(0, 0) : Moments.of(known);
        return IntStream.range(0, history.length())
                .mapToDouble(t -> moments.variance() > 0 && !Double.isNaN(history.demand(t))
                        ? (history.demand(t) - moments.mean()) / Math.sqrt(moments.variance())
                        : 0)
                .toArray();
    }
}

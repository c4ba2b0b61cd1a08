package dev.inventory.planning.forecast.series;

import dev.inventory.api.forecast.ForecastRequest;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Items that may share a pattern: the catalogue, a group, or all that have one part of their key in common.
 *
 * @param kind the same for pools that do not overlap, such as all the stores
 */
public record Pool(String kind, String name) implements Serializable {
    public static final Pool CATALOGUE = new Pool("catalogue", "");

    /** Returns an item's pools: the catalogue, its groups from coarse to fine, and the parts of its key if it has several. */
    public static List<Pool> of(ForecastRequest request) {
        List<Pool> pools = new ArrayList<>(List.of(CATALOGUE));
        List<String> groups = request.history().groups();
        for (int depth = 1; depth <= groups.size(); depth++) {
            pools.add(new Pool("group " + depth, String.join("\u001f", groups.subList(0, depth))));
        }
        List<String> key = request.key();
        for (int part = 0; part < key.size() && key.size() > 1; part++) {
            pools.add(new Pool("key " + part, key.get(part)));
        }
        return pools;
    }

    /**
     * Returns the variance of the sum of some items' residuals, over what it would be were they independent. The series end in the
     * same period.
     */
    public static double designEffect(List<double[]> residuals) {
        double[] sums =
                new double[residuals.stream().mapToInt(own -> own.length).max().orElse(0)];
        double squares = 0;
        for (double[] own : residuals) {
            for (int back = 1; back <= own.length; back++) {
                sums[back - 1] += own[own.length - back];
                squares += own[own.length - back] * own[own.length - back];
            }
        }
        return squares > 0 ? Arrays.stream(sums).map(sum -> sum * sum).sum() / squares : 1;
    }

    public boolean isKeyPart() {
        return kind.startsWith("key");
    }

    /** Returns the members of the catalogue, and of the largest pools of each kind that have two or more, by their place in a list. */
    public static Map<Pool, List<Integer>> members(List<List<Pool>> poolsOfItems, int mostOfAKind) {
        Map<Pool, List<Integer>> all = new LinkedHashMap<>();
        for (int i = 0; i < poolsOfItems.size(); i++) {
            for (Pool pool : poolsOfItems.get(i)) {
                all.computeIfAbsent(pool, unused -> new ArrayList<>()).add(i);
            }
        }
        Map<String, Integer> counts = new HashMap<>();
        Map<Pool, List<Integer>> kept = new LinkedHashMap<>();
        all.entrySet().stream()
                .filter(pool -> pool.getValue().size() > 1 || pool.getKey().equals(CATALOGUE))
                .sorted(Comparator.comparingInt(pool -> -pool.getValue().size()))
                .forEachOrdered(pool -> {
                    if (counts.merge(pool.getKey().kind, 1, Integer::sum) <= mostOfAKind) {
                        kept.put(pool.getKey(), pool.getValue());
                    }
                });
        return kept;
    }
}

package dev.inventory.echelon.internal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.echelon.Arc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stages and arcs by their places in the problem's lists, checked to form an acyclic network. */
public final class StageGraph {
    private static final int LONGEST_CYCLE_SHOWN = 12;

    private final List<String> ids;
    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final int[] from;
    private final int[] to;
    private final double[] units;
    private final int[][] inbound;
    private final int[][] outbound;
    private final int[] order;

    private StageGraph(List<String> ids, List<Arc> arcs) {
        this.ids = ids;
        numberStages();
        from = new int[arcs.size()];
        to = new int[arcs.size()];
        units = arcs.stream().mapToDouble(Arc::units).toArray();
        numberArcs(arcs);
        inbound = groupBy(to, ids.size());
        outbound = groupBy(from, ids.size());
        order = sortSuppliersFirst();
    }

    /** Builds the graph, or throws an error that names the stage which is repeated, unknown or on a cycle. */
    public static <S> StageGraph of(List<S> stages, Function<S, String> id, List<Arc> arcs) {
        return new StageGraph(stages.stream().map(id).toList(), arcs);
    }

    public int size() {
        return ids.size();
    }

    public int arcCount() {
        return from.length;
    }

    public String id(int stage) {
        return ids.get(stage);
    }

    public int from(int arc) {
        return from[arc];
    }

    public int to(int arc) {
        return to[arc];
    }

    public double units(int arc) {
        return units[arc];
    }

    /** Returns the arcs that supply a stage. The caller must not change the array. */
    public int[] inbound(int stage) {
        return inbound[stage];
    }

    /** Returns the arcs that a stage supplies. The caller must not change the array. */
    public int[] outbound(int stage) {
        return outbound[stage];
    }

    /** Returns the stages, each after all its suppliers. The caller must not change the array. */
    public int[] suppliersFirst() {
        return order;
    }

    /** Turns each stage's own demand into its total: its own, and what the stages that it supplies use of it. */
    public void addUsage(double[] demand) {
        for (int i = order.length - 1; i >= 0; i--) {
            for (int arc : outbound[order[i]]) {
                demand[order[i]] += units[arc] * demand[to[arc]];
            }
        }
    }

    /** Requires demand at every stage that supplies no other, since its lack points to a forgotten arc. */
    public <S> void requireDemandAtEnds(List<S> stages, Function<S, @Nullable Demand> demand) {
        for (int j = 0; j < size(); j++) {
            if (outbound[j].length == 0 && demand.apply(stages.get(j)) == null) {
                throw new InvalidInputException(
                        "stages[" + j + "].demand",
                        "Stage \"" + id(j)
                                + "\" supplies no other stage and has no demand. Give it a demand, or an arc.");
            }
        }
    }

    /** Requires the keys of a map to be exactly the stages' ids. */
    public void requireEveryStage(String field, Set<String> keys) {
        keys.forEach(key -> place(field + "." + key, key));
        for (String id : ids) {
            if (!keys.contains(id)) {
                throw new InvalidInputException(field, field + " leaves out stage \"" + id + "\". Give every stage.");
            }
        }
    }

    private void numberStages() {
        if (ids.isEmpty()) {
            throw new InvalidInputException("stages", "stages is empty. Give at least one stage.");
        }
        for (int j = 0; j < ids.size(); j++) {
            Integer earlier = places.putIfAbsent(id(j), j);
            if (earlier != null) {
                throw new InvalidInputException(
                        "stages[" + j + "].id",
                        "\"" + id(j) + "\" is already the id of stages[" + earlier + "]. Give each stage its own.");
            }
        }
    }

    private void numberArcs(List<Arc> arcs) {
        Set<List<Integer>> seen = new HashSet<>();
        for (int a = 0; a < arcs.size(); a++) {
            from[a] = place("arcs[" + a + "].from", arcs.get(a).from());
            to[a] = place("arcs[" + a + "].to", arcs.get(a).to());
            if (!seen.add(List.of(from[a], to[a]))) {
                throw new InvalidInputException(
                        "arcs[" + a + "]",
                        "The arc from \"" + id(from[a]) + "\" to \"" + id(to[a])
                                + "\" is repeated. Give it once, with the total units.");
            }
        }
    }

    private int place(String field, String id) {
        Integer place = places.get(id);
        if (place == null) {
            throw Require.unknown(field, id, "a stage", ids);
        }
        return place;
    }

    /** Returns, for each key below {@code keyCount}, the ascending indices at which {@code keys} holds it. */
    public static int[][] groupBy(int[] keys, int keyCount) {
        int[] counts = new int[keyCount];
        for (int key : keys) {
            counts[key]++;
        }
        int[][] groups = new int[keyCount][];
        Arrays.setAll(groups, key -> new int[counts[key]]);
        for (int i = keys.length - 1; i >= 0; i--) {
            groups[keys[i]][--counts[keys[i]]] = i;
        }
        return groups;
    }

    private int[] sortSuppliersFirst() {
        int[] waiting = new int[size()];
        int[] sorted = new int[size()];
        int count = 0;
        for (int j = 0; j < size(); j++) {
            waiting[j] = inbound[j].length;
            if (waiting[j] == 0) {
                sorted[count++] = j;
            }
        }
        for (int i = 0; i < count; i++) {
            for (int arc : outbound[sorted[i]]) {
                if (--waiting[to[arc]] == 0) {
                    sorted[count++] = to[arc];
                }
            }
        }
        if (count < size()) {
            throw cycleAmong(waiting);
        }
        return sorted;
    }

    /** Every unsorted stage has an unsorted supplier, so walking upstream must come round again. */
    private InvalidInputException cycleAmong(int[] waiting) {
        Set<Integer> walked = new LinkedHashSet<>();
        int stage = IntStream.range(0, size())
                .filter(j -> waiting[j] > 0)
                .findFirst()
                .orElseThrow();
        while (walked.add(stage)) {
            stage = Arrays.stream(inbound[stage])
                    .map(this::from)
                    .filter(j -> waiting[j] > 0)
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> path = new ArrayList<>(walked);
        List<Integer> cycle = path.subList(path.indexOf(stage), path.size());
        Collections.reverse(cycle);
        String shown = cycle.stream().limit(LONGEST_CYCLE_SHOWN).map(this::id).collect(Collectors.joining(" → "));
        return new InvalidInputException(
                "arcs",
                "Stage \"" + id(stage) + "\" supplies itself: " + id(stage) + " → " + shown
                        + (cycle.size() > LONGEST_CYCLE_SHOWN ? " → …" : "") + ". Remove an arc of this cycle.");
    }
}

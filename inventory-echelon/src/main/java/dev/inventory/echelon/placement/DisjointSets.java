package dev.inventory.echelon.placement;

import java.util.stream.IntStream;

/** Union-find over the numbers below a size. */
final class DisjointSets {
    private final int[] parents;

    DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    int find(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** Joins two members' sets, and returns whether they were apart. */
    boolean union(int first, int second) {
        int one = find(first);
        int other = find(second);
        parents[one] = other;
        return one != other;
    }
}

package dev.inventory.echelon.placement;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The ticks that one time may still take, as ascending, disjoint, closed intervals. Immutable. */
final class Intervals {
    /** Each interval's first and last tick in turn. */
    private final long[] ends;

    private Intervals(long[] ends) {
        this.ends = ends;
    }

    static Intervals of(long first, long last) {
        return new Builder().add(first, last).build();
    }

    int size() {
        return ends.length / 2;
    }

    long first(int interval) {
        return ends[2 * interval];
    }

    long last(int interval) {
        return ends[2 * interval + 1];
    }

    /** Returns an interval's first tick, with time reversed if the sign is negative. */
    long start(int interval, int sign) {
        return sign > 0 ? first(interval) : -last(interval);
    }

    /** Returns an interval's last tick, with time reversed if the sign is negative. */
    long end(int interval, int sign) {
        return sign > 0 ? last(interval) : -first(interval);
    }

    long earliest() {
        return ends[0];
    }

    long latest() {
        return ends[ends.length - 1];
    }

    boolean contains(long tick) {
        int place = Arrays.binarySearch(ends, tick);
        return place >= 0 || (-place - 1) % 2 == 1;
    }

    boolean isPoints() {
        return IntStream.range(0, size()).allMatch(k -> first(k) == last(k));
    }

    /** Returns the part from one tick to another, which may be empty. */
    Intervals within(long earliest, long latest) {
        if (earliest <= earliest() && latest >= latest()) {
            return this;
        }
        var kept = new Builder();
        for (int k = 0; k < size(); k++) {
            kept.add(Math.max(earliest, first(k)), Math.min(latest, last(k)));
        }
        return kept.build();
    }

    /** Returns the index of the interval of {@code coarser} that holds each of these. */
    int[] indicesIn(Intervals coarser) {
        int[] indices = new int[size()];
        int holder = 0;
        for (int k = 0; k < indices.length; k++) {
            while (coarser.last(holder) < first(k)) {
                holder++;
            }
            indices[k] = holder;
        }
        return indices;
    }

    /** Gathers intervals in ascending order, and skips the empty ones. */
    static final class Builder {
        private long[] ends = new long[16];
        private int used;

        Builder add(long first, long last) {
            if (first <= last) {
                if (used == ends.length) {
                    ends = Arrays.copyOf(ends, 2 * used);
                }
                ends[used++] = first;
                ends[used++] = last;
            }
            return this;
        }

        Intervals build() {
            return new Intervals(Arrays.copyOf(ends, used));
        }
    }
}

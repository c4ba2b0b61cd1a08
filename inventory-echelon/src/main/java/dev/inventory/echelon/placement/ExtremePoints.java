package dev.inventory.echelon.placement;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;

/**
 * The ticks that a time can take at an extreme point of the feasible region, where a concave cost has an optimum. There
 * every time is tied, by links without room to spare, to the end of some time's window.
 */
final class ExtremePoints {
    private ExtremePoints() {}

    /**
     * Returns the domains cut down to single ticks that such ties reach.
     *
     * @param mostCells the search gives up when the ticks, each counted once for each of its time's links, exceed this
     */
    static Optional<Intervals[]> within(TimeNetwork network, Intervals[] domains, long mostCells) {
        TickSet[] reached = new TickSet[domains.length];
        Deque<Integer> pending = new ArrayDeque<>();
        for (int time = 0; time < domains.length; time++) {
            reached[time] = new TickSet();
            reached[time].add(domains[time].earliest());
            reached[time].add(domains[time].latest());
            pending.add(time);
        }
        long cells = 0;
        while (!pending.isEmpty()) {
            int time = pending.remove();
            long[] fresh = reached[time].takeFresh();
            cells += (long) fresh.length * network.linksAt(time).length;
            if (cells > mostCells) {
                return Optional.empty();
            }
            for (int index : network.linksAt(time)) {
                TimeLink link = network.link(index);
                int other = link.other(time);
                boolean waiting = reached[other].hasFresh();
                for (long tick : fresh) {
                    long tied = other == link.early() ? tick + link.slack() : tick - link.slack();
                    if (domains[other].contains(tied)) {
                        reached[other].add(tied);
                    }
                }
                if (!waiting && reached[other].hasFresh()) {
                    pending.add(other);
                }
            }
        }
        return Optional.of(Arrays.stream(reached).map(TickSet::toIntervals).toArray(Intervals[]::new));
    }

    /** A hash set of ticks with open addressing, which also keeps them in the order they came. */
    private static final class TickSet {
        private long[] ticks = new long[4];

        /** One more than an index into {@code ticks}, or zero. At most half full. */
        private int[] slots = new int[8];

        private int size;
        private int taken;

        void add(long tick) {
            int slot = slotOf(tick);
            if (slots[slot] == 0) {
                ticks[size] = tick;
                slots[slot] = ++size;
                if (size == ticks.length) {
                    grow();
                }
            }
        }

        boolean hasFresh() {
            return taken < size;
        }

        long[] takeFresh() {
            long[] fresh = Arrays.copyOfRange(ticks, taken, size);
            taken = size;
            return fresh;
        }

        Intervals toIntervals() {
            var points = new Intervals.Builder();
            Arrays.stream(ticks, 0, size).sorted().forEachOrdered(tick -> points.add(tick, tick));
            return points.build();
        }

        private int slotOf(long tick) {
            int mask = slots.length - 1;
            int slot = (int) ((tick * 0x9E3779B97F4A7C15L) >>> 32) & mask;
            while (slots[slot] != 0 && ticks[slots[slot] - 1] != tick) {
                slot = (slot + 1) & mask;
            }
            return slot;
        }

        private void grow() {
            ticks = Arrays.copyOf(ticks, 2 * size);
            slots = new int[4 * size];
            for (int i = 0; i < size; i++) {
                slots[slotOf(ticks[i])] = i + 1;
            }
        }
    }
}

package dev.inventory.echelon.placement;

import dev.inventory.echelon.internal.Graph;

/** The range of ticks in which each time of a {@link Timetable} is sought. */
final class Windows {
    private final Timetable timetable;
    private final int[] earliest;
    private final int[] latest;

    /** Opens every window as wide as the problem allows. */
    Windows(Timetable timetable) {
        this.timetable = timetable;
        earliest = new int[2 * timetable.graph().size()];
        latest = new int[earliest.length];
        for (int j = 0; j < timetable.graph().size(); j++) {
            latest[Timetable.quoted(j)] = timetable.limit(j);
        }
        propagate();
    }

    int earliest(int time) {
        return earliest[time];
    }

    int latest(int time) {
        return latest[time];
    }

    void atLeast(int time, int tick) {
        earliest[time] = Math.max(earliest[time], tick);
    }

    void atMost(int time, int tick) {
        latest[time] = Math.min(latest[time], tick);
    }

    /**
     * Carries the windows downstream along every arc, relaxed or not. In some optimum each stage's inputs arrive exactly
     * when its slowest supplier quotes.
     *
     * @return whether every window still holds a tick
     */
    boolean propagate() {
        Graph graph = timetable.graph();
        boolean open = true;
        for (int j : graph.suppliersFirst()) {
            int inbound = Timetable.inbound(j);
            int quoted = Timetable.quoted(j);
            latest[inbound] = 0;
            for (int arc : graph.inbound(j)) {
                int supplier = Timetable.quoted(graph.from(arc));
                atLeast(inbound, earliest[supplier]);
                latest[inbound] = Math.max(latest[inbound], latest[supplier]);
            }
            atMost(quoted, latest[inbound] + timetable.leadTime(j));
            open &= earliest[inbound] <= latest[inbound] && earliest[quoted] <= latest[quoted];
        }
        return open;
    }
}

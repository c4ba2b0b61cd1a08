package dev.inventory.echelon.placement;

/** The earliest and latest tick at which each time of a {@link TimeNetwork} is sought. */
final class Windows {
    private final long[] earliest;
    private final long[] latest;

    /** Takes over the arrays. */
    Windows(long[] earliest, long[] latest) {
        this.earliest = earliest;
        this.latest = latest;
    }

    Windows copy() {
        return new Windows(earliest.clone(), latest.clone());
    }

    long earliest(int time) {
        return earliest[time];
    }

    long latest(int time) {
        return latest[time];
    }

    long clamp(int time, long tick) {
        return Math.max(earliest[time], Math.min(latest[time], tick));
    }

    void atLeast(int time, long tick) {
        earliest[time] = Math.max(earliest[time], tick);
    }

    void atMost(int time, long tick) {
        latest[time] = Math.min(latest[time], tick);
    }

    /**
     * Drops the ticks that no feasible times use, and returns whether there were any. One pass is enough, because it reads
     * only the bounds that it does not write.
     */
    boolean tighten(TimeNetwork network) {
        boolean changed = false;
        for (TimeLink link : network.links()) {
            long soonest = earliest[link.early()] - link.slack();
            long longest = latest[link.late()] + link.slack();
            changed |= soonest > earliest[link.late()] || longest < latest[link.early()];
            atLeast(link.late(), soonest);
            atMost(link.early(), longest);
        }
        return changed;
    }
}

package dev.inventory.echelon.placement;

import dev.inventory.echelon.internal.StageGraph;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Times, in ticks, and the links between them. Times are numbered suppliers first. Each is early in all its links (a
 * service time) or late in all of them (an inbound service time).
 */
final class TimeNetwork {
    private final List<TimeLink> links;
    private final int[][] incident;

    TimeNetwork(int size, List<TimeLink> links) {
        this.links = links;
        int[] ends = links.stream()
                .flatMapToInt(link -> IntStream.of(link.early(), link.late()))
                .toArray();
        incident = StageGraph.groupBy(ends, size);
        for (int[] each : incident) {
            for (int i = 0; i < each.length; i++) {
                each[i] /= 2;
            }
        }
    }

    int size() {
        return incident.length;
    }

    List<TimeLink> links() {
        return links;
    }

    TimeLink link(int index) {
        return links.get(index);
    }

    /** Returns the indices of a time's links. The caller must not change the array. */
    int[] linksAt(int time) {
        return incident[time];
    }

    double cost(long[] times) {
        double cost = 0;
        for (TimeLink link : links) {
            cost += link.cost(times);
        }
        return cost;
    }

    /**
     * Returns feasible times near the given service times. Each stage waits exactly for its slowest supplier, and then
     * quotes as late as its customers allow. The windows must have been {@linkplain Windows#tighten tightened}.
     */
    long[] feasibleNear(long[] target, Windows windows) {
        long[] times = new long[size()];
        for (int time = 0; time < times.length; time++) {
            times[time] = isLate(time) ? windows.earliest(time) : windows.clamp(time, target[time]);
            for (int index : incident[time]) {
                if (link(index).other(time) < time) {
                    satisfy(link(index), time, times);
                }
            }
        }
        for (int time = 0; time < times.length; time++) {
            if (!isLate(time)) {
                times[time] = windows.latest(time);
                for (int index : incident[time]) {
                    satisfy(link(index), time, times);
                }
            }
        }
        return times;
    }

    boolean isLate(int time) {
        return link(incident[time][0]).late() == time;
    }

    /** Moves one end of a link just far enough to meet its constraint. */
    private static void satisfy(TimeLink link, int time, long[] times) {
        times[time] = time == link.late()
                ? Math.max(times[time], times[link.early()] - link.slack())
                : Math.min(times[time], times[link.late()] + link.slack());
    }
}

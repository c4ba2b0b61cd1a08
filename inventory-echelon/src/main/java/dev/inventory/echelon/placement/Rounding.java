package dev.inventory.echelon.placement;

/** Turns the multipliers of a {@link DualBound} into feasible times. */
final class Rounding {
    private Rounding() {}

    /**
     * Sweeps in one direction, and then picks the times in the other, each the best given those already picked. Ties
     * mislead the first picks, so an assembly is best picked from its customers and a distribution from its suppliers.
     */
    static long[] afterSweep(DualBound dual, int direction) {
        dual.sweep(direction);
        long[] times = new long[dual.network().size()];
        for (int time = direction < 0 ? 0 : times.length - 1; time >= 0 && time < times.length; time -= direction) {
            times[time] = pick(dual, time, times, direction);
        }
        return times;
    }

    /** With time reversed for a service time, the soonest feasible tick of an interval is the cheapest for every link. */
    private static long pick(DualBound dual, int time, long[] times, int direction) {
        TimeNetwork network = dual.network();
        int sign = network.isLate(time) ? 1 : -1;
        Intervals domain = dual.domain(time);
        double[] costs = new double[domain.size()];
        long soonest = Long.MIN_VALUE;
        for (int index : network.linksAt(time)) {
            TimeLink link = network.link(index);
            if (direction * (link.other(time) - time) < 0) {
                dual.addMessage(index, time, costs);
            } else {
                long tied = sign * times[link.other(time)] - link.slack();
                soonest = Math.max(soonest, tied);
                for (int k = 0; k < costs.length && link.rate() > 0; k++) {
                    costs[k] += link.rate() * Math.sqrt((double) Math.max(0, domain.start(k, sign) - tied));
                }
            }
        }
        for (int k = 0; k < costs.length; k++) {
            if (domain.end(k, sign) < soonest) {
                costs[k] = Double.POSITIVE_INFINITY;
            }
        }
        return sign * Math.max(soonest, domain.start(Vectors.argMin(costs), sign));
    }
}

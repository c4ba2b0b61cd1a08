package dev.inventory.echelon.placement;

import java.util.List;

/** The ticks to which one half of a search confines one time. */
record Branch(int time, long earliest, long latest) {
    /** Reduced costs within this share of the gap count as tied. */
    private static final double TIED = 1e-3;

    /**
     * Parts the two intervals of one time between which the bound wavers at the greatest stake. The half that it favours
     * comes first. Some time must have more than one tick.
     */
    static List<Branch> halves(DualBound dual, double[][] reduced, double gap) {
        List<Branch> halves = List.of();
        double highest = -1;
        for (int time = 0; time < reduced.length; time++) {
            Intervals domain = dual.domain(time);
            if (halves.isEmpty() && domain.earliest() < domain.latest()) {
                halves = around(time, (domain.earliest() + domain.latest()) / 2, true);
            }
            int best = Vectors.argMin(reduced[time]);
            double rate = rateNear(dual.network(), time);
            for (int k = 0; k < domain.size(); k++) {
                double stake = rate * Math.sqrt((double) Math.abs(domain.first(k) - domain.first(best)));
                double score = stake / (reduced[time][k] - reduced[time][best] + TIED * gap);
                if (k != best && score > highest) {
                    highest = score;
                    long between = (domain.last(Math.min(k, best)) + domain.first(Math.max(k, best))) / 2;
                    halves = around(time, between, best < k);
                }
            }
        }
        return halves;
    }

    Intervals[] applyTo(Intervals[] domains) {
        Intervals[] confined = domains.clone();
        confined[time] = domains[time].within(earliest, latest);
        return confined;
    }

    private static List<Branch> around(int time, long tick, boolean earlierFirst) {
        var earlier = new Branch(time, 0, tick);
        var later = new Branch(time, tick + 1, Long.MAX_VALUE);
        return earlierFirst ? List.of(earlier, later) : List.of(later, earlier);
    }

    /** Returns the cost rates of a time's own stage and of the stages one arc away. */
    private static double rateNear(TimeNetwork network, int time) {
        double rate = 0;
        for (int index : network.linksAt(time)) {
            for (int next : network.linksAt(network.link(index).other(time))) {
                rate += network.link(next).rate();
            }
        }
        return rate;
    }
}

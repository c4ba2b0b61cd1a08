package dev.inventory.planning.forecast.season;

/** What an item or a group sold in each period, beside what it would have sold with no season. */
final class SalesAndBaseline {
    final double[] sold;
    /** Units at the level of the surrounding cycle; zero where demand is not known. */
    final double[] baseline;

    SalesAndBaseline(int periods) {
        sold = new double[periods];
        baseline = new double[periods];
    }

    /**
     * Measures one item.
     *
     * @param earlierCycles the index of cycles already accounted for
     * @param pattern this cycle's index as far as it is known, which keeps a part year from biasing the level
     */
    static SalesAndBaseline of(
            double[] units, boolean[] known, double[] earlierCycles, double[] pattern, SeasonalCycle cycle) {
        int periods = units.length;
        var measured = new SalesAndBaseline(periods);
        double[] cumulative = new double[periods + 1];
        double[] exposure = new double[periods + 1];
        for (int t = 0; t < periods; t++) {
            measured.sold[t] = known[t] ? units[t] : 0;
            cumulative[t + 1] = cumulative[t] + measured.sold[t];
            exposure[t + 1] = exposure[t] + (known[t] ? earlierCycles[t] * pattern[t] : 0);
        }
        int window = Math.min(periods, cycle.window());
        for (int t = 0; t < periods; t++) {
            int from = Math.max(0, Math.min(periods - window, t - window / 2));
            if (known[t]) {
                measured.baseline[t] = earlierCycles[t]
                        * (cumulative[from + window] - cumulative[from])
                        / (exposure[from + window] - exposure[from]);
            }
        }
        return measured;
    }

    /** Adds a member whose first period is this one's period {@code offset}. */
    void add(SalesAndBaseline member, long offset, double weight) {
        for (int t = 0; t < member.sold.length; t++) {
            if (t + offset >= 0 && t + offset < sold.length) {
                sold[(int) (t + offset)] += weight * member.sold[t];
                baseline[(int) (t + offset)] += weight * member.baseline[t];
            }
        }
    }
}

package dev.inventory.planning.forecast;

/** What an item or a group sold in each period, beside what it would have sold with no season. */
final class Turnover {
    final double[] sold;
    /** Units at the level of the surrounding cycle; zero where demand is not known. */
    final double[] usual;

    Turnover(int periods) {
        sold = new double[periods];
        usual = new double[periods];
    }

    /**
     * Measures one item.
     *
     * @param settled the index of cycles already accounted for
     * @param pattern this cycle's index as far as it is known, which keeps a part year from biasing the level
     */
    static Turnover of(double[] units, boolean[] known, double[] settled, double[] pattern, Cycle cycle) {
        int periods = units.length;
        var turnover = new Turnover(periods);
        double[] sales = new double[periods + 1];
        double[] exposure = new double[periods + 1];
        for (int t = 0; t < periods; t++) {
            turnover.sold[t] = known[t] ? units[t] : 0;
            sales[t + 1] = sales[t] + turnover.sold[t];
            exposure[t + 1] = exposure[t] + (known[t] ? settled[t] * pattern[t] : 0);
        }
        int window = Math.min(periods, cycle.window());
        for (int t = 0; t < periods; t++) {
            int from = Math.max(0, Math.min(periods - window, t - window / 2));
            if (known[t]) {
                turnover.usual[t] =
                        settled[t] * (sales[from + window] - sales[from]) / (exposure[from + window] - exposure[from]);
            }
        }
        return turnover;
    }

    /** Adds a member whose first period is this one's period {@code offset}. */
    void add(Turnover member, long offset, double weight) {
        for (int t = 0; t < member.sold.length; t++) {
            if (t + offset >= 0 && t + offset < sold.length) {
                sold[(int) (t + offset)] += weight * member.sold[t];
                usual[(int) (t + offset)] += weight * member.usual[t];
            }
        }
    }
}

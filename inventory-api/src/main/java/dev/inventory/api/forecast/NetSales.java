package dev.inventory.api.forecast;

/** Turns sales net of returns into demand. */
final class NetSales {
    /** Sums are kept to this many parts of a unit, so that 0.1 + 0.2 + 0.7 is one whole unit in any order. */
    private static final double PARTS = 1e9;

    private static final double LARGEST_ROUNDED = 1e6;

    private NetSales() {}

    /** Returns beyond a period's sales come off the latest earlier period that sold as many, or else are dropped. */
    static double[] toDemand(double[] net) {
        double[] demand = new double[net.length];
        for (int t = 0; t < net.length; t++) {
            double units = tidy(net[t]);
            demand[t] = Math.max(0, units);
            if (units < 0) {
                takeBack(demand, t, -units);
            }
        }
        return demand;
    }

    private static void takeBack(double[] demand, int period, double returned) {
        for (int t = period - 1; t >= 0; t--) {
            if (demand[t] >= returned) {
                demand[t] = tidy(demand[t] - returned);
                return;
            }
        }
    }

    private static double tidy(double units) {
        return Math.abs(units) < LARGEST_ROUNDED ? Math.rint(units * PARTS) / PARTS : units;
    }
}

package dev.inventory.api.forecast;

import dev.inventory.api.Require;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What explains an item's demand and is known in advance, such as promotions, prices and holidays. Periods are counted
 * from the first of the item's history, and may go on past its end. Immutable.
 *
 * <p>A text driver has a value of 1 under its own name, and under {@code name=text} for each text.
 */
public final class Drivers implements Serializable {
    private static final long serialVersionUID = 1L;

    /** No drivers at all. */
    public static final Drivers NONE = new Drivers(Map.of());

    /** The selling price, which counts relative to the item's usual one. */
    public static final String PRICE = "price";

    /** Not zero in a period in which nothing can sell. Such a period is no evidence about demand. */
    public static final String CLOSED = "closed";

    private final TreeMap<String, double[]> values;

    private Drivers(Map<String, double[]> values) {
        this.values = new TreeMap<>(values);
    }

    /**
     * Returns these drivers with one more, or with new values for it. NaN is an absent value: the driver is off, or for
     * {@link #PRICE} it is the latest known. A price of zero or less is absent too.
     */
    public Drivers with(String name, double... byPeriod) {
        double[] own = byPeriod.clone();
        boolean price = name.equals(PRICE);
        double absent = 0;
        for (int t = own.length - 1; price && t >= 0; t--) {
            absent = own[t] > 0 ? own[t] : absent;
        }
        for (int t = 0; t < own.length; t++) {
            own[t] = Double.isNaN(own[t]) || (price && own[t] <= 0) ? absent : Require.finite(name, own[t]);
            absent = price ? own[t] : 0;
        }
        var all = new TreeMap<>(values);
        all.put(name, own);
        return new Drivers(all);
    }

    /** Returns the drivers' names, in order. */
    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    /** Returns the number of periods for which a driver was given, which is zero if there is no such driver. */
    public int length(String name) {
        double[] own = values.get(name);
        return own == null ? 0 : own.length;
    }

    /** Returns a driver's values from one period to just before another. Where none was given it is zero, or the nearest price. */
    public double[] values(String name, int from, int to) {
        double[] own = values.getOrDefault(name, new double[0]);
        double[] found = new double[to - from];
        boolean carried = name.equals(PRICE) && own.length > 0;
        for (int t = from; t < to; t++) {
            found[t - from] = t >= 0 && t < own.length ? own[t] : carried ? own[t < 0 ? 0 : own.length - 1] : 0;
        }
        return found;
    }

    /** Returns these drivers with another item's in the first periods. Its prices are on a scale of their own, and are left out. */
    Drivers precededBy(Drivers other, int periods) {
        var all = new TreeMap<>(values);
        other.values.keySet().stream().filter(name -> !name.equals(PRICE)).forEach(name -> {
            double[] merged = values(name, 0, Math.max(periods, length(name)));
            System.arraycopy(other.values(name, 0, periods), 0, merged, 0, periods);
            all.put(name, merged);
        });
        return new Drivers(all);
    }

    /** Returns these drivers for a history that starts some periods earlier. */
    Drivers delayed(int periods) {
        var all = new TreeMap<String, double[]>();
        values.forEach((name, own) -> all.put(name, values(name, -periods, own.length)));
        return new Drivers(all);
    }
}

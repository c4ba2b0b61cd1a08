package dev.inventory.planning.forecast.driver;

import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.series.Pool;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** The effects that a catalogue's pools share, and how far single items depart from them. */
public final class DriverModel implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The model in which nothing has an effect. */
    public static final DriverModel NONE = new DriverModel(List.of(), Map.of(), Map.of(), new double[0], 1);

    /** Tuned: the Newton steps from the shared coefficients to an item's own. */
    private static final int STEPS = 2;

    /** Derived: no term lasts this many periods after its driver. */
    private static final int AFTER_LAST = 9;

    /** Bound: the coming periods that get an index, if the drivers end sooner. The last one's goes on from there. */
    private static final int PERIODS_AHEAD = 100;

    private final ArrayList<Term> terms;
    private final HashMap<Pool, double[]> effects = new HashMap<>();
    private final HashMap<Pool, double[]> trusted = new HashMap<>();
    private final double[] ownVariances;
    private final double designEffect;

    DriverModel(
            List<Term> terms,
            Map<Pool, RealVector> effects,
            Map<Pool, RealVector> trusted,
            double[] ownVariances,
            double designEffect) {
        this.designEffect = designEffect;
        trusted.forEach((pool, effect) -> this.trusted.put(pool, effect.toArray()));
        this.terms = new ArrayList<>(terms);
        this.ownVariances = ownVariances;
        effects.forEach((pool, effect) -> this.effects.put(pool, effect.toArray()));
    }

    /** Returns how many of a pool's items it takes to tell as much as one independent item. */
    public double designEffect() {
        return designEffect;
    }

    /** Returns an item's index, for an order that covers some periods. */
    public DriverIndex index(DriverLearner.Member item, int horizon) {
        DemandSeries series = item.series();
        RealVector shared = sum(effects, item.pools());
        RealVector believed = sum(trusted, item.pools());
        boolean driven = terms.stream().anyMatch(term -> !term.driver().equals(Term.MONTH));
        if (!driven && (terms.isEmpty() || believed.getLInfNorm() == 0)) {
            return new DriverIndex(series, List.of(), new double[0][], believed, 1);
        }
        int given = series.history.drivers().names().stream()
                .mapToInt(series::driverLength)
                .max()
                .orElse(0);
        int periods = Math.max(series.length() + horizon + PERIODS_AHEAD, given + AFTER_LAST);
        double[][] values = Terms.values(terms, item, periods, horizon);
        RealVector own = shared;
        if (driven) {
            var regression = new ItemRegression(series, values, item.weekday());
            for (int step = 0; step < STEPS; step++) {
                own = regression.step(
                        own, shared.add(regression.near(own).about(shared).mean(ownVariances)));
            }
        }
        return new DriverIndex(series, terms, values, own.subtract(shared).add(believed), periods);
    }

    /** Returns whether a driver's effect was learned. */
    public boolean knows(String driver) {
        return terms.stream().anyMatch(term -> term.driver().equals(driver));
    }

    private RealVector sum(Map<Pool, double[]> byPool, List<Pool> pools) {
        return pools.stream()
                .map(byPool::get)
                .filter(Objects::nonNull)
                .<RealVector>map(ArrayRealVector::new)
                .reduce(new ArrayRealVector(terms.size()), RealVector::add);
    }
}

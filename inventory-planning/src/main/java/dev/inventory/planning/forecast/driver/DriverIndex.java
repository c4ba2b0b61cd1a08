package dev.inventory.planning.forecast.driver;

import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.linear.RealVector;

/** What an item's drivers multiply its demand by in each period, past and coming. */
public final class DriverIndex {
    private final List<Term> terms;
    private final double[][] values;
    private final RealVector coefficients;
    private final double[] index;
    private final double saturation;

    DriverIndex(DemandSeries series, List<Term> terms, double[][] values, RealVector coefficients, int periods) {
        this.terms = terms;
        this.values = values;
        this.coefficients = coefficients;
        index = terms.isEmpty() ? new double[] {1} : ItemRegression.index(series, values, coefficients, periods);
        saturation = terms.isEmpty() ? 0 : ItemRegression.saturation(series, index);
    }

    public double at(int period) {
        return index[Math.min(index.length - 1, period)];
    }

    /** Returns how much the drivers raise a period's ratio of variance to mean. A promotion's sales say that much less about the rate. */
    public double overdispersion(int period) {
        return ItemRegression.overdispersion(at(period), saturation);
    }

    /** Returns the part of a period's index that is no driver's. */
    public double whenOff(int period) {
        return at(period) / factors(period).values().stream().reduce(1.0, (one, other) -> one * other);
    }

    /** Returns each driver's factor in a period, by its name. All the texts of a driver count as one, and the time of the month as a season. */
    public Map<String, Double> factors(int period) {
        Map<String, Double> factors = new TreeMap<>();
        int t = Math.min(index.length - 1, period);
        for (int k = 0; k < values.length; k++) {
            if (values[k].length > 0) {
                factors.merge(
                        terms.get(k).driver().equals(Term.MONTH)
                                ? Forecast.SEASON
                                : terms.get(k).driver().split("=", 2)[0],
                        coefficients.getEntry(k) * values[k][t],
                        Double::sum);
            }
        }
        factors.replaceAll((name, sum) -> ItemRegression.index(sum));
        return factors;
    }
}

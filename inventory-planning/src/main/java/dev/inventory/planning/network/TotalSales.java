package dev.inventory.planning.network;

import dev.inventory.api.forecast.Drivers;
import dev.inventory.api.forecast.History;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The sales of several locations as one history. */
public final class TotalSales {
    private TotalSales() {}

    /** Returns their plain sum. */
    public static History recorded(List<History> histories) {
        return histories.stream().reduce(History::plus).orElseThrow();
    }

    /**
     * Returns what they would have sold had all been open and in stock throughout, so that an opening or a stock-out is not
     * read as a swing that they share. Each driver is their average, weighted by their sales.
     */
    static History likeForLike(List<History> histories) {
        History total = recorded(histories);
        int length = total.length();
        double[] sold = new double[length];
        double[] expected = new double[length];
        double[] weights = new double[histories.size()];
        for (int i = 0; i < weights.length; i++) {
            History history = histories.get(i);
            int offset = length - history.length();
            int[] known = IntStream.range(0, history.length())
                    .filter(t -> !Double.isNaN(history.demand(t)) && !history.isOutOfStock(t))
                    .toArray();
            int launch = launch(history, known);
            weights[i] = Arrays.stream(known, launch, known.length)
                    .mapToDouble(history::demand)
                    .average()
                    .orElse(0);
            for (int k = launch; k < known.length; k++) {
                sold[offset + known[k]] += history.demand(known[k]);
                expected[offset + known[k]] += weights[i];
            }
        }
        double all = Arrays.stream(weights).sum();
        boolean counted = total.isInWholeUnits();
        for (int t = 0; t < length; t++) {
            double units = expected[t] > 0 ? sold[t] * (all / expected[t]) : Double.NaN;
            sold[t] = counted ? Math.rint(units) : units;
        }
        History even = History.of(sold).withGroups(total.groups()).withDrivers(drivers(histories, weights, length));
        return total.start()
                .map(start -> even.withCalendar(total.period().orElseThrow(), start))
                .or(() -> total.periodLength().map(even::withPeriodLength))
                .orElse(even);
    }

    /** A wait for the first sale counts as demand unless it is far longer than the gaps between the later ones. */
    private static int launch(History history, int[] known) {
        int[] sales = IntStream.range(0, known.length)
                .filter(k -> history.demand(known[k]) > 0)
                .toArray();
        return sales.length > 0 && sales[0] > 5.0 * (known.length - sales[0]) / sales.length - 4 ? sales[0] : 0;
    }

    /** The whole is closed only when every part is. */
    private static Drivers drivers(List<History> histories, double[] weights, int length) {
        double all = Arrays.stream(weights).sum();
        Drivers average = Drivers.NONE;
        for (String name : histories.stream()
                .flatMap(each -> each.drivers().names().stream())
                .distinct()
                .toList()) {
            int periods = histories.stream()
                    .mapToInt(each -> length - each.length() + each.drivers().length(name))
                    .max()
                    .orElse(0);
            double[] values = new double[periods];
            for (int i = 0; i < weights.length && all > 0; i++) {
                int offset = length - histories.get(i).length();
                double[] own = histories.get(i).drivers().values(name, -offset, periods - offset);
                for (int t = 0; t < periods; t++) {
                    values[t] += weights[i] / all * own[t];
                }
            }
            average = average.with(
                    name,
                    name.equals(Drivers.CLOSED)
                            ? Arrays.stream(values)
                                    .map(share -> share > 1 - 1e-9 ? 1 : 0)
                                    .toArray()
                            : values);
        }
        return average;
    }
}

package dev.inventory.planning.forecast.season;

import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One item's seasonal index in any period: the product of its cycles' indices. An average period has 1. */
public final class SeasonalIndex {
    private final List<SeasonalCycle> cycles = new ArrayList<>(2);
    private final List<double[]> indices = new ArrayList<>(2);
    private final double[] past;

    public SeasonalIndex(DemandSeries series, List<SeasonalModel> seasons) {
        past = new double[series.length()];
        Arrays.fill(past, 1);
        for (SeasonalModel season : seasons) {
            double[] index = season.index(series, past);
            cycles.add(season.cycle());
            indices.add(index);
            for (int t = 0; t < past.length; t++) {
                past[t] *= index[t];
            }
        }
    }

    /** Returns the index of each period of the history. */
    public double[] past() {
        return past;
    }

    /** Returns the index of a period, counted from the start of the history. */
    public double at(int period) {
        if (period < past.length) {
            return past[period];
        }
        double product = 1;
        for (int i = 0; i < cycles.size(); i++) {
            double[] index = indices.get(i);
            product *= index[cycles.get(i).wrap(period, index.length)];
        }
        return product;
    }

    /** Returns the mean index of a run of periods. */
    public double average(int from, int periods) {
        double sum = 0;
        for (int t = from; t < from + periods; t++) {
            sum += at(t);
        }
        return sum / periods;
    }
}

package dev.inventory.planning.forecast.season;

import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One item's seasonal index in any period: the product of its cycles' indices and its drivers'. An average period has 1. */
public final class SeasonalIndex {
    private final List<SeasonalCycle> cycles = new ArrayList<>(2);
    private final List<double[]> indices = new ArrayList<>(2);
    private final double[] past;
    private final DemandSeries series;
    private final IntToDoubleFunction drivers;
    private double[] passing = {};
    private double stepIntoSecondYear = 1;

    /** Returns the seasons alone. */
    public SeasonalIndex(DemandSeries series, List<SeasonalModel> seasons) {
        this(series, seasons, period -> 1);
    }

    /** Takes the index of the item's drivers in any period. The seasons explain what that leaves. */
    public SeasonalIndex(DemandSeries series, List<SeasonalModel> seasons, IntToDoubleFunction drivers) {
        this.series = series;
        this.drivers = drivers;
        past = new double[series.length()];
        Arrays.setAll(past, drivers);
        for (SeasonalModel season : seasons) {
            double[] index = season.index(series, past);
            cycles.add(season.cycle());
            indices.add(index);
            passing = season.isOfFirstYear() ? index : passing;
            stepIntoSecondYear *= season.stepIntoSecondYear(series, index);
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
        if (series.isClosed(period)) {
            return 0;
        }
        return period < past.length ? past[period] : season(period) * drivers.applyAsDouble(period);
    }

    /** Returns the part of a period's index that is due to the seasons. */
    public double season(int period) {
        double product = 1;
        for (int i = 0; i < cycles.size(); i++) {
            double[] index = indices.get(i);
            product *= index[cycles.get(i).wrap(period, index.length)];
        }
        return product;
    }

    /** Returns the mean of that over a run of periods. */
    public double averageSeason(int from, int periods) {
        return IntStream.range(from, from + periods)
                .mapToDouble(this::season)
                .average()
                .orElse(1);
    }

    /** Returns the part of a past period's index that is due to a {@linkplain PassingPeaks peak} of the first year. */
    public double passing(int period) {
        return period < passing.length ? passing[period] : 1;
    }

    /** Returns the factor by which the season steps where a history of barely a year comes round, which a trend would cause too. */
    public double stepIntoSecondYear() {
        return stepIntoSecondYear;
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

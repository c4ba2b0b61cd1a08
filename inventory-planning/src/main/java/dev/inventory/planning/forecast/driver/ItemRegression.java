package dev.inventory.planning.forecast.driver;

import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.time.PlanningCalendar;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * One item's quasi-Poisson regression on the terms. Each block of periods has a level of its own, so a driver is judged
 * only against the periods around it, and a trend is not taken for its effect.
 */
final class ItemRegression {
    /** Tuned: the periods in a block, of days and of anything longer. */
    private static final int DAYS_IN_BLOCK = 112;

    private static final int PERIODS_IN_BLOCK = 13;

    /** Tuned: the years in which a period's weight falls by a factor of e. */
    private static final double MEMORY = 2;

    /** Bound: the logarithm of the drivers' index. */
    static final double LOWEST = -5;

    static final double HIGHEST = 4;

    /** Tuned: the last periods whose median is the ordinary one. */
    private static final int MEDIAN_PERIODS = 365;

    /** Bound: one Newton step moves no period's logarithm further than this. */
    private static final double LONGEST_STEP = 1.5;

    /** Tuned: the squared cv that remains in a count however large it is. */
    private static final double SQUARED_CV = 0.03;

    private final DemandSeries series;
    private final double[][] values;
    private final IntToDoubleFunction weekday;
    private final int block;
    private final double[] weights;

    /** Each period's Pearson residual, as of the last likelihood. */
    final double[] residuals;

    /** Takes the terms' values, and the index of the weekday in each period. */
    ItemRegression(DemandSeries series, double[][] values, IntToDoubleFunction weekday) {
        this.series = series;
        this.values = values;
        this.weekday = weekday;
        residuals = new double[series.length()];
        weights = new double[series.length()];
        block = PlanningCalendar.isDaily(series.history) ? DAYS_IN_BLOCK : PERIODS_IN_BLOCK;
    }

    /** Returns the sum of the terms in each of the first periods. */
    static double[] logIndex(double[][] values, RealVector coefficients, int periods) {
        double[] sums = new double[periods];
        for (int k = 0; k < values.length; k++) {
            double coefficient = coefficients.getEntry(k);
            for (int t = 0; t < Math.min(periods, values[k].length); t++) {
                sums[t] += coefficient * values[k][t];
            }
        }
        return sums;
    }

    /** Returns the index of each of the first periods, relative to the item's median period, which may be one with a driver on. */
    static double[] index(DemandSeries series, double[][] values, RealVector coefficients, int periods) {
        double[] index = logIndex(values, coefficients, periods);
        int from = Math.max(Math.min(series.launch, series.length() - 1), series.length() - MEDIAN_PERIODS);
        double[] recent = Arrays.copyOfRange(index, Math.max(0, from), Math.max(1, series.length()));
        Arrays.sort(recent);
        double median = recent[recent.length / 2];
        for (int t = 0; t < periods; t++) {
            index[t] = index(index[t] - median);
        }
        return index;
    }

    static double index(double logIndex) {
        return logIndex == 0 ? 1 : Math.exp(Math.max(LOWEST, Math.min(HIGHEST, logIndex)));
    }

    /** Returns the share of the variance of an ordinary period that grows with the square of the mean, given the index of each past period. */
    static double saturation(DemandSeries series, double[] index) {
        double sold = 0;
        double exposure = 0;
        for (int t = 0; t < series.length(); t++) {
            sold += series.known[t] ? series.units[t] : 0;
            exposure += series.known[t] ? index[t] : 0;
        }
        return !series.counted ? 1 : sold == 0 ? 0 : SQUARED_CV * sold / (exposure + SQUARED_CV * sold);
    }

    /** Returns a period's ratio of variance to mean, relative to an ordinary period's. */
    static double overdispersion(double index, double saturation) {
        return index > 1 ? 1 + saturation * (index - 1) : 1;
    }

    /** Moves towards some coefficients, as far as the likelihood at the present ones can be trusted. */
    RealVector step(RealVector from, RealVector to) {
        RealVector move = to.subtract(from);
        double longest = 0;
        for (double change : logIndex(values, move, series.length())) {
            longest = Math.max(longest, Math.abs(change));
        }
        return longest <= LONGEST_STEP ? to : from.add(move.mapMultiply(LONGEST_STEP / longest));
    }

    /** Returns the likelihood near some coefficients. */
    Likelihood near(RealVector coefficients) {
        int size = values.length;
        double[] expected = index(series, values, coefficients, series.length());
        double saturation = saturation(series, expected);
        for (int t = 0; t < expected.length; t++) {
            weights[t] = 1 / overdispersion(expected[t], saturation);
            expected[t] = series.known[t] ? weekday.applyAsDouble(t) * expected[t] : 0;
        }
        var sums = new Sums(size);
        double growth = Math.exp(block
                / (MEMORY
                        * series.history
                                .periodLength()
                                .map(PeriodLength::perYear)
                                .orElse(52.0)));
        for (int from = series.length() - block * ((series.length() - series.launch + block - 1) / block);
                from < series.length();
                from += block) {
            sums.discount(1 / growth);
            sums.addBlock(Math.max(0, from), from + block, expected);
        }
        // A count varies at least as a Poisson does, however steady a few periods look.
        double dispersion = (sums.squares + (series.counted ? 1 : 0) + 0.01 * series.mean()) / (sums.freedom + 1);
        if (dispersion == 0) {
            return Likelihood.none(size);
        }
        Arrays.setAll(residuals, t -> residuals[t] / Math.sqrt(dispersion));
        for (int k = 0; k < size; k++) {
            for (int j = 0; j <= k; j++) {
                sums.information[k][j] /= dispersion;
                sums.information[j][k] = sums.information[k][j];
            }
        }
        RealMatrix precision = new Array2DRowRealMatrix(sums.information, false);
        return new Likelihood(
                precision,
                precision.operate(coefficients).add(new ArrayRealVector(sums.score, false).mapDivide(dispersion)));
    }

    /** The score, the lower triangle of the information, and Pearson's statistic. */
    private final class Sums {
        final double[] score;
        final double[][] information;
        double squares;
        double freedom;
        private final int[] active;

        Sums(int size) {
            score = new double[size];
            information = new double[size][size];
            active = new int[size];
        }

        void discount(double factor) {
            for (int k = 0; k < score.length; k++) {
                score[k] *= factor;
                for (int j = 0; j <= k; j++) {
                    information[k][j] *= factor;
                }
            }
            squares *= factor;
            freedom *= factor;
        }

        void addBlock(int from, int to, double[] expected) {
            double sold = 0;
            double exposure = 0;
            for (int t = from; t < to; t++) {
                sold += series.known[t] ? weights[t] * series.units[t] : 0;
                exposure += weights[t] * expected[t];
            }
            if (sold == 0) {
                return;
            }
            double[] weighted = new double[score.length];
            for (int t = from; t < to; t++) {
                if (series.known[t]) {
                    addPeriod(t, expected[t] * sold / exposure, sold / exposure, weighted);
                }
            }
            for (int k = 0; k < weighted.length; k++) {
                for (int j = 0; j <= k && weighted[k] != 0; j++) {
                    information[k][j] -= weighted[k] * weighted[j] / sold;
                }
            }
            freedom--;
        }

        /** A mean far below the level is not trusted to scale a residual. */
        private void addPeriod(int t, double mean, double level, double[] weighted) {
            double error = series.units[t] - mean;
            residuals[t] = error * Math.sqrt(weights[t] / Math.max(mean, 0.2 * level));
            squares += residuals[t] * residuals[t];
            freedom++;
            int count = 0;
            for (int k = 0; k < values.length; k++) {
                if (values[k].length > 0 && values[k][t] != 0) {
                    active[count++] = k;
                    double value = weights[t] * values[k][t];
                    score[k] += value * error;
                    weighted[k] += value * mean;
                    for (int i = 0; i < count; i++) {
                        information[k][active[i]] += mean * value * values[active[i]][t];
                    }
                }
            }
        }
    }
}

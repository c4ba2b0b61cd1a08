package dev.inventory.planning.forecast.driver;

import dev.inventory.api.forecast.Period;
import java.time.LocalDate;
import java.util.List;

/** Where a day or a week lies in its month, as waves that paydays and month ends can be made of. */
final class MonthHarmonics {
    /** Derived: the calendar repeats every four years, from 1901 to 2099. */
    private static final int DAYS = 1461;

    /** Derived: week zero began on the Monday three days before the epoch. */
    private static final int FIRST_MONDAY = -3;

    static final List<Term.Shape> SHAPES =
            List.of(Term.Shape.SINE, Term.Shape.COSINE, Term.Shape.DOUBLE_SINE, Term.Shape.DOUBLE_COSINE);

    private static final double[][] BY_DAY = tabulate(1);
    private static final double[][] BY_WEEK = tabulate(7);

    private MonthHarmonics() {}

    /** Returns a wave over some periods, from the one with the given number on the calendar. */
    static double[] of(Term.Shape shape, Period period, long start, int periods) {
        double[] table = (period == Period.DAY ? BY_DAY : BY_WEEK)[SHAPES.indexOf(shape)];
        double[] wave = new double[periods];
        int step = period == Period.DAY ? 1 : 7;
        int day = Math.floorMod(period == Period.DAY ? start : 7 * start + FIRST_MONDAY, DAYS);
        for (int t = 0; t < periods; t++) {
            wave[t] = table[day];
            day += day + step < DAYS ? step : step - DAYS;
        }
        return wave;
    }

    /** Averages each wave over the span that begins on each day. */
    private static double[][] tabulate(int span) {
        double[][] waves = new double[SHAPES.size()][DAYS];
        for (int day = 0; day < DAYS; day++) {
            LocalDate date = LocalDate.ofEpochDay(day);
            double phase = 2 * Math.PI * (date.getDayOfMonth() - 1) / date.lengthOfMonth();
            for (int wave = 0; wave < waves.length; wave++) {
                double angle = wave < 2 ? phase : 2 * phase;
                double value = wave % 2 == 0 ? Math.sin(angle) : Math.cos(angle);
                for (int back = 0; back < span; back++) {
                    waves[wave][Math.floorMod(day - back, DAYS)] += value / span;
                }
            }
        }
        return waves;
    }
}

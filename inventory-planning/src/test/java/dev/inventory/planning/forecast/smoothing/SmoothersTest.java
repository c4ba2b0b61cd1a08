package dev.inventory.planning.forecast.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Each value is worked by hand from the equations of docs/forecast.md. */
class SmoothersTest {
    @Test
    void anAverageDiscountsSalesAndPeriodsAlike() {
        assertThat(after(new ExponentialAverage(0.5), 4, 8).rate()).isCloseTo((2 + 8) / 1.5, within(1e-12));
    }

    @Test
    void aLowSeasonDisplacesLittleOfAnAverage() {
        Smoother average = after(new ExponentialAverage(0.5), 10);
        average.observe(1, 0.2);

        // It keeps 1 − 0.5 × 0.2 of its past.
        assertThat(average.rate()).isCloseTo((9 + 1) / (0.9 + 0.2), within(1e-12));
    }

    @Test
    void crostonIsTheSizeOverTheIntervalWithItsCorrection() {
        // Sizes 0.8 × 6 + 4, and intervals 0.8 × 3 + 2.
        assertThat(after(new CrostonSba(0.2), 0, 0, 6, 0, 4, 0).rate()).isCloseTo(0.9 * 8.8 / 4.4, within(1e-12));
    }

    @Test
    void tsbIsTheChanceOfASaleTimesItsSize() {
        assertThat(after(new Tsb(0.5, 0.5), 6, 0, 2).rate()).isCloseTo((1.25 / 1.75) * (5 / 1.5), within(1e-12));
    }

    @Test
    void aDampedTrendTakesItsSharesOfAnError() {
        Smoother smoother = after(new DampedTrend(0.5, 0.1), 10, 14);

        // The error of 4 adds 2 to the level and 0.92 × 0.4 to the trend.
        assertThat(smoother.rate()).isCloseTo(12.368, within(1e-12));
        assertThat(smoother.trend()).isCloseTo(0.92 * 0.368, within(1e-12));
    }

    private static Smoother after(Smoother smoother, double... sales) {
        for (double units : sales) {
            smoother.observe(units, 1);
        }
        return smoother;
    }
}

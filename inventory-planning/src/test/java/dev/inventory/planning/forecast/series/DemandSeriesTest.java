package dev.inventory.planning.forecast.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.forecast.History;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemandSeriesTest {
    @Test
    void openingZerosAreALaunchOnlyIfTheyAreUnlikely() {
        // Four more sales on a prior of one sale and one zero: a zero has a chance of 1/6, and three of 1/6 × 2/7 ×
        // 3/8.
        assertThat(series(0, 5, 5, 5, 5, 5).launch).isZero();
        assertThat(series(0, 0, 0, 5, 5, 5, 5, 5).launch).isEqualTo(3);
        assertThat(series(0, 0, 0, 5, 5, 5, 5, 5).mean()).isEqualTo(5);
    }

    @Test
    void aTotalWithAnUnknownPeriodIsUnknown() {
        assertThat(series(1, 2, Double.NaN, 4).total(0, 2)).isEqualTo(3);
        assertThat(series(1, 2, Double.NaN, 4).total(1, 2)).isNaN();
    }

    @Test
    void anOutlierIsCappedAtALargeOrdinarySale() {
        // Twice the second largest, less the mean of all but the largest, plus the second largest's root.
        assertThat(capped(4, 4, 9, 4, 4, 4, 100)[6]).isCloseTo(2 * 9 - 29 / 6.0 + 3, within(1e-12));
        assertThat(capped(4, 4, 9, 4, 4, 4, 32)[6]).isEqualTo(32);
    }

    @Test
    void aHighSeasonIsNoOutlier() {
        assertThat(OutlierCap.apply(series(4, 4, 9, 4, 4, 4, 100), new double[] {1, 1, 1, 1, 1, 1, 20})[6])
                .isEqualTo(100);
    }

    private static double[] capped(double... sales) {
        double[] flat = new double[sales.length];
        Arrays.fill(flat, 1);
        return OutlierCap.apply(series(sales), flat);
    }

    private static DemandSeries series(double... sales) {
        return new DemandSeries(History.of(sales), List.of(), 0.5, sales.length);
    }
}

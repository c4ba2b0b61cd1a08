package dev.inventory.planning.forecast.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource({"WEEK, 20, 1", "WEEK, 52, 1", "WEEK, 78, 0.5", "WEEK, 105, 0", "MONTH, 18, 0.5", "MONTH, 24, 0"})
    void theSecondYearTestsTheSeasonEvenly(Period period, int length, double share) {
        History undated = History.of(new double[length]);

        assertThat(DemandSeries.untestedShare(undated.withCalendar(period, LocalDate.of(2018, 1, 1))))
                .isCloseTo(share, within(0.01));
        assertThat(DemandSeries.untestedShare(undated)).isZero();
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

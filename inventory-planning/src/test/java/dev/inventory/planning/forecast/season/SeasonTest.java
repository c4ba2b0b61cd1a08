package dev.inventory.planning.forecast.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The item sells 10 a month, and 34 each December, so its level is 12. */
class SeasonTest {
    private static final SeasonalCycle YEAR = SeasonalCycle.MONTHS;
    private final DemandSeries twoYears = series(t -> t % 12 == 11 ? 34 : 10);

    @Test
    void aSlopeIsThresholdedAndShrunk() {
        // 12 − 0.5 × 16 = 4, less a quarter of √16, over 16 + 4.
        assertThat(new ShrinkageRegression(12, 16).weight(0.5, 4)).isCloseTo(0.5 + 3 / 20.0, within(1e-12));
        assertThat(new ShrinkageRegression(8.5, 16).weight(0.5, 4)).isEqualTo(0.5);
    }

    @Test
    void otherCyclesCountLessWithDistance() {
        double[] values = new double[25];
        values[0] = 1;
        double[] sums = YEAR.sumOverOtherCycles(values);

        assertThat(new double[] {sums[0], sums[12], sums[24], sums[36]})
                .containsExactly(new double[] {0, 1, 0.8, 0.64}, within(1e-12));
    }

    @Test
    void aYearOfWeeksDoesNotDrift() {
        // Six years are 313 weeks, not 312.
        assertThat(SeasonalCycle.WEEKS.wrap(313 + 40, 53)).isEqualTo(40);
    }

    @Test
    void theBaselineIsTheLevelOfTheSurroundingCycle() {
        assertThat(measured().baseline).containsOnly(12);
    }

    @Test
    void aProposalIsThePaddedRatioInOtherCycles() {
        var profile = new SeasonalProfile(measured(), YEAR, ones(36), 1);
        profile.propose(0);
        profile.adopt(0.5);

        // The padding is a quarter of 12.
        assertThat(profile.index()[11]).isCloseTo(1 + 0.5 * ((34 + 3) / 15.0 - 1), within(1e-12));
        assertThat(profile.index()[12]).isCloseTo(1 + 0.5 * ((10 + 3) / 15.0 - 1), within(1e-12));
    }

    @Test
    void anItemThatFollowsItsGroupTakesItsIndex() {
        var model = new SeasonalModel(YEAR, twoYears.start, false);
        model.setIndex(
                List.of(),
                IntStream.range(0, 36)
                        .mapToDouble(t -> t % 12 == 11 ? 3.75 : 0.75)
                        .toArray());
        var index = new SeasonalIndex(series(t -> t % 12 == 11 ? 15 : 3), List.of(model));

        assertThat(index.at(12 * 9 + 11)).isEqualTo(3.75);
        assertThat(index.average(34, 3)).isEqualTo((0.75 + 3.75 + 0.75) / 3);
    }

    @Test
    void aCatalogueWithNoPatternLearnsNone() {
        List<DemandSeries> flat = List.of(series(t -> 10), series(t -> 3));
        SeasonalModel model = new SeasonLearner(
                        flat.stream()
                                .map(each -> new SeasonLearner.Member(each, new SeasonalIndex(each, List.of())))
                                .toList(),
                        flat.get(0),
                        YEAR)
                .learn();

        assertThat(model.shared(List.of(), twoYears.start, 24)).containsOnly(1);
    }

    private SalesAndBaseline measured() {
        return SalesAndBaseline.of(twoYears.units, twoYears.known, ones(24), ones(36), YEAR);
    }

    private static double[] ones(int length) {
        return DoubleStream.generate(() -> 1).limit(length).toArray();
    }

    private static DemandSeries series(IntToDoubleFunction sales) {
        return new DemandSeries(
                History.of(IntStream.range(0, 24).mapToDouble(sales).toArray()).withPeriod(Period.MONTH),
                List.of(),
                0.9,
                24);
    }
}

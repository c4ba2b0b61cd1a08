package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forty items have thirty weeks of Poisson sales, at 50 a week unless a test says otherwise. */
class FirstYearTest {
    private static final Planner PLANNER = Planner.builder().build();
    private static final int WEEKS = 30;

    /** The mean and sd of next week's demand, averaged over some items, and the run's codes. */
    private record Outlook(double mean, double sd, List<String> codes) {}

    @ParameterizedTest
    @CsvSource({"24, 27, 150, ''", "27, 30, 150, passing-peak", "28, 30, 0, passing-slump"})
    void aPeakOfTheWholeCatalogueMovesNeitherLevelNorSpread(int from, int to, double rate, String code) {
        Outlook calm = outlook(item -> week -> 50);
        Outlook peaked = outlook(item -> week -> week >= from && week < to ? rate : 50);

        assertThat(peaked.mean).isCloseTo(50, withinPercentage(4));
        assertThat(peaked.sd).isCloseTo(calm.sd, withinPercentage(15));
        assertThat(peaked.codes).isEqualTo(code.isEmpty() ? List.of() : List.of(code));
    }

    @Test
    void aRiseThatHasLastedFiveWeeksIsFollowed() {
        Outlook risen = outlook(item -> week -> week >= WEEKS - 5 ? 100 : 50);

        assertThat(risen.mean).isCloseTo(100, withinPercentage(15));
        assertThat(risen.codes).isEmpty();
    }

    @Test
    void growthIsNoPeak() {
        Outlook growing = outlook(item -> week -> 50 * Math.pow(1.05, week));

        assertThat(growing.mean).isCloseTo(50 * Math.pow(1.05, WEEKS), withinPercentage(10));
        assertThat(growing.codes).isEmpty();
    }

    /** Tripling one week in five gives an sd of 40. */
    @Test
    void peaksThatKeepComingAreStockedFor() {
        Outlook spiky = outlook(item -> week -> week % 5 == 4 ? 150 : 50);

        assertThat(spiky.sd).isGreaterThan(35);
        assertThat(spiky.codes).isEmpty();
    }

    @Test
    void oneItemsRiseIsItsOwn() {
        Outlook one = outlook(item -> week -> item == 0 && week >= WEEKS - 3 ? 5000 : 50);

        assertThat(one.codes).isEmpty();
    }

    @Test
    void aSeasonThatWasNotSeenWidensAForecastUnlessSalesAreSteady() {
        double[] sales = Catalogues.poisson(new SplittableRandom(2), 52, week -> 400);
        IntFunction<Forecast> after = weeks ->
                forecast(IntStream.range(0, weeks).mapToDouble(t -> sales[t]).toArray());

        assertThat(after.apply(51).total(3).variance()
                        / after.apply(52).total(3).variance())
                .isBetween(1.7, 2.2);
        assertThat(forecast(IntStream.range(0, WEEKS).mapToDouble(t -> 400).toArray())
                        .total(3)
                        .variance())
                .isZero();
    }

    private static Forecast forecast(double[] sales) {
        Item item = Catalogues.item("a", Catalogues.weekly(sales)).build();
        return PLANNER.analyze(item, PLANNER.learn(Catalogues.sample(PLANNER, List.of(item))))
                .forecast()
                .orElseThrow();
    }

    private static Outlook outlook(IntFunction<IntToDoubleFunction> rate) {
        var random = new SplittableRandom(1);
        List<Item> items =
                Catalogues.items(40, i -> Catalogues.weekly(Catalogues.poisson(random, WEEKS, rate.apply(i))));
        Forecaster.Model model = PLANNER.learn(Catalogues.sample(PLANNER, items));
        List<Forecast> forecasts = items.stream()
                .map(item -> PLANNER.analyze(item, model).forecast().orElseThrow())
                .toList();
        return new Outlook(
                forecasts.stream().mapToDouble(each -> each.mean(0)).average().orElseThrow(),
                forecasts.stream()
                        .mapToDouble(each -> each.period(0).sd())
                        .average()
                        .orElseThrow(),
                PLANNER.diagnostics(model).stream().map(Diagnostic::code).toList());
    }
}

package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forty items have thirty weeks of Poisson sales, at 50 a week unless a test says otherwise. */
class FirstYearTest {
    private static final Planner PLANNER = Planner.builder().build();
    private static final int WEEKS = 30;

    /** The mean and sd of next week's demand, averaged over some items, and the codes of their warnings. */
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
    void aPeakWarnsThoughTheHistoryEndsOnAClosedDay() {
        var random = new SplittableRandom(1);
        IntToDoubleFunction rate = day -> day % 7 == 6 ? 0 : day >= 7 * (WEEKS - 3) ? 40 : 20;

        assertThat(forecasts(i -> History.of(Catalogues.poisson(random, 7 * WEEKS, rate))
                        .withCalendar(Period.DAY, Catalogues.MONDAY)))
                .allSatisfy(forecast -> assertThat(warnings(List.of(forecast))).containsExactly("passing-peak"));
    }

    @Test
    void theSpreadDoesNotDropWhenTheYearIsComplete() {
        var random = new SplittableRandom(1);
        double[][] sales = IntStream.range(0, 40)
                .mapToObj(i -> Catalogues.poisson(random, 53, week -> random.nextDouble(50, 150)))
                .toArray(double[][]::new);
        IntToDoubleFunction sd = weeks -> forecasts(i -> Catalogues.weekly(Arrays.copyOf(sales[i], weeks))).stream()
                .mapToDouble(forecast -> forecast.total(3).sd())
                .sum();

        assertThat(sd.applyAsDouble(53)).isCloseTo(sd.applyAsDouble(51), withinPercentage(10));
    }

    @Test
    void aPeakIsExpectedBackInAYear() {
        var random = new SplittableRandom(1);

        assertThat(forecasts(i -> Catalogues.weekly(Catalogues.poisson(random, 50, week -> week < 3 ? 150 : 50))))
                .allSatisfy(forecast -> {
                    assertThat(forecast.mean(1)).isCloseTo(50, withinPercentage(15));
                    assertThat(forecast.mean(3)).isCloseTo(150, withinPercentage(15));
                });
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
        List<Forecast> forecasts = poisson(item -> week -> item == 0 && week >= WEEKS - 3 ? 5000 : 50);

        assertThat(warnings(forecasts)).isEmpty();
        assertThat(forecasts.get(0).mean(0)).isGreaterThan(1000);
        assertThat(forecasts.get(1).mean(0)).isCloseTo(50, withinPercentage(15));
    }

    /** The first item sells 50 a week from its launch on, whatever the others do. */
    @ParameterizedTest
    @CsvSource({"0, 150", "0, 8", "23, 150", "26, 8"})
    void anItemThatDidNotShareAPeakKeepsItsLevel(int launch, double rate) {
        Forecast steady = poisson(item -> week -> item == 0 ? (week < launch ? 0 : 50) : week >= 26 ? rate : 50)
                .get(0);

        assertThat(steady.mean(0)).isCloseTo(50, withinPercentage(15));
        assertThat(warnings(List.of(steady))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"23, passing-peak", "26, sold-only-in-peak"})
    void aLateLaunchSharesAPeakAndWarns(int launch, String code) {
        Forecast late = poisson(item -> week -> item == 0 && week < launch ? 0 : week >= 26 ? 150 : 50)
                .get(0);

        assertThat(late.mean(0)).isCloseTo(50, withinPercentage(15));
        assertThat(warnings(List.of(late))).containsExactly(code);
    }

    /** The peak lasts four weeks, and the item has been out of stock since. */
    @ParameterizedTest
    @CsvSource({"19, 50", "26, 3"})
    void aLaunchInAPeakWarnsHoweverLongAgoOrSmall(int launch, double sales) {
        var random = new SplittableRandom(1);
        var since = new BitSet();
        since.set(launch + 4, WEEKS);
        IntPredicate inPeak = week -> week >= launch && week < launch + 4;
        History launched = Catalogues.weekly(IntStream.range(0, WEEKS)
                        .mapToDouble(week -> inPeak.test(week) ? sales : 0)
                        .toArray())
                .withOutOfStock(since);

        List<Forecast> forecasts = forecasts(i -> i == 0
                ? launched
                : Catalogues.weekly(Catalogues.poisson(random, WEEKS, week -> inPeak.test(week) ? 150 : 50)));

        assertThat(warnings(forecasts.subList(0, 1))).containsExactly("sold-only-in-peak");
    }

    @Test
    void anItemThatSoldOutInAPeakIsWarnedOfToo() {
        var random = new SplittableRandom(1);
        var last = new BitSet();
        last.set(WEEKS - 1);

        List<Forecast> forecasts =
                forecasts(i -> Catalogues.weekly(Catalogues.poisson(random, WEEKS, week -> week >= 26 ? 150 : 50))
                        .withOutOfStock(i == 0 ? last : new BitSet()));

        assertThat(warnings(forecasts.subList(0, 1))).containsExactly("passing-peak");
    }

    /** Customers who take 20 each give 20 times a Poisson's variance, and doubling what is beyond 2 makes that 38. */
    @ParameterizedTest
    @CsvSource({"20, 1.9", "1, 1"})
    void aSeasonThatWasNotSeenWidensAForecastUnlessSalesAreSteady(int each, double times) {
        double[] customers = Catalogues.poisson(new SplittableRandom(2), 51, week -> 400.0 / each);
        double[] sales = Arrays.stream(customers).map(count -> each * count).toArray();
        Item undated = Catalogues.item("a", History.of(sales)).build();
        Forecast seasonless = PLANNER.analyze(undated, PLANNER.learn(Catalogues.sample(PLANNER, List.of(undated))))
                .forecast()
                .orElseThrow();

        assertThat(forecast(sales).total(3).variance() / seasonless.total(3).variance())
                .isCloseTo(times, withinPercentage(15));
    }

    private static Forecast forecast(double[] sales) {
        Item item = Catalogues.item("a", Catalogues.weekly(sales)).build();
        return PLANNER.analyze(item, PLANNER.learn(Catalogues.sample(PLANNER, List.of(item))))
                .forecast()
                .orElseThrow();
    }

    private static List<Forecast> forecasts(IntFunction<History> history) {
        List<Item> items = Catalogues.items(40, history);
        Forecaster.Model model = PLANNER.learn(Catalogues.sample(PLANNER, items));
        return items.stream()
                .map(item -> PLANNER.analyze(item, model).forecast().orElseThrow())
                .toList();
    }

    private static List<Forecast> poisson(IntFunction<IntToDoubleFunction> rate) {
        var random = new SplittableRandom(1);
        return forecasts(i -> Catalogues.weekly(Catalogues.poisson(random, WEEKS, rate.apply(i))));
    }

    private static Outlook outlook(IntFunction<IntToDoubleFunction> rate) {
        List<Forecast> forecasts = poisson(rate);
        return new Outlook(
                forecasts.stream().mapToDouble(each -> each.mean(0)).average().orElseThrow(),
                forecasts.stream()
                        .mapToDouble(each -> each.period(0).sd())
                        .average()
                        .orElseThrow(),
                warnings(forecasts));
    }

    private static List<String> warnings(List<Forecast> forecasts) {
        return forecasts.stream()
                .flatMap(each -> each.diagnostics().stream())
                .filter(each -> each.severity() == Severity.WARNING)
                .map(Diagnostic::code)
                .distinct()
                .toList();
    }
}

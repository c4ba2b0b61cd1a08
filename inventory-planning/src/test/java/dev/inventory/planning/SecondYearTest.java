package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Thirty items have Poisson sales for a year or a little more, so that a trend could be taken for their season. */
class SecondYearTest {
    private static final Planner PLANNER = Planner.builder().build();

    @ParameterizedTest
    @CsvSource({
        "WEEK, 52, 1.6, below",
        "WEEK, 52, 0.6, above",
        "WEEK, 53, 1.6, below",
        "MONTH, 12, 1.6, below",
        "DAY, 365, 1.6, below"
    })
    void aTrendThatIsTakenForTheSeasonIsAWarning(Period period, int length, double yearly, String side) {
        assertThat(forecasts(period, length, t -> 200 * Math.pow(yearly, t / period.perYear())))
                .allSatisfy(forecast -> assertThat(doubts(forecast))
                        .singleElement()
                        .matches(said -> said.severity() == Severity.WARNING
                                && said.message().contains("% " + side)));
    }

    @Test
    void oneLowWeekDoesNotEndTheDoubt() {
        assertThat(forecasts(Period.WEEK, 52, week -> 200 * Math.pow(1.6, week / 52.0) * (week == 51 ? 0.75 : 1)))
                .allSatisfy(forecast -> assertThat(doubts(forecast)).hasSize(1));
    }

    /** Chance leaves about one in forty beyond two sds. */
    @ParameterizedTest
    @CsvSource({"20, 1.6", "30, 0.6"})
    void aSlowerSellersNoiseSeldomEndsTheDoubt(double rate, double yearly) {
        assertThat(forecasts(Period.WEEK, 52, week -> rate * Math.pow(yearly, week / 52.0)))
                .filteredOn(forecast -> doubts(forecast).isEmpty())
                .hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void anItemThatHasLongBeenSoldOutKeepsTheDoubt() {
        var random = new SplittableRandom(1);
        List<Item> items = Catalogues.items(
                30, i -> Catalogues.weekly(Catalogues.poisson(random, 52, week -> 200 * Math.pow(1.6, week / 52.0))));
        var lately = new BitSet();
        lately.set(46, 52);
        History soldOut = Catalogues.weekly(Catalogues.poisson(
                        random, 52, week -> week < 46 ? 200 * Math.pow(1.6, week / 52.0) : 0))
                .withOutOfStock(lately);

        assertThat(doubts(PLANNER.analyze(
                                Catalogues.item("a", soldOut).build(), PLANNER.learn(Catalogues.sample(PLANNER, items)))
                        .forecast()
                        .orElseThrow()))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 13, 26, 39})
    void aYearThatEndsWhereItBeganIsNoWarning(int shift) {
        assertThat(forecasts(Period.WEEK, 52, week -> 200 + 100 * Math.sin(2 * Math.PI * (week + shift) / 52)))
                .allMatch(forecast -> doubts(forecast).isEmpty());
    }

    /** Sales double from week 44 of each year. */
    @ParameterizedTest
    @CsvSource({"52, 52, 200, 1", "52, 50, 200, 0", "54, 52, 200, 0", "104, 52, 200, 0", "52, 52, 0.5, 0"})
    void aLastPeakIsAWarningUntilItIsSeenToPass(int weeks, int until, double usual, int warnings) {
        assertThat(forecasts(Period.WEEK, weeks, week -> week % 52 >= 44 && week % 52 < until ? 2 * usual : usual))
                .allSatisfy(forecast -> assertThat(doubts(forecast)).hasSize(warnings));
    }

    /** The catalogue's sales double from week 44. One more item is on record only from some week to another. */
    @ParameterizedTest
    @CsvSource({"30, 52, 1", "50, 52, 0", "0, 40, 0"})
    void anItemWithAShorterHistoryIsJudgedByTheCataloguesYear(int from, int to, int warnings) {
        var random = new SplittableRandom(1);
        IntToDoubleFunction rate = week -> week >= 44 ? 400 : 200;
        List<Item> items = Catalogues.items(30, i -> Catalogues.weekly(Catalogues.poisson(random, 52, rate)));
        History shorter = History.of(Catalogues.poisson(random, to - from, week -> rate.applyAsDouble(from + week)))
                .withCalendar(Period.WEEK, Catalogues.MONDAY.plusWeeks(from));

        assertThat(doubts(PLANNER.analyze(
                                Catalogues.item("a", shorter).build(), PLANNER.learn(Catalogues.sample(PLANNER, items)))
                        .forecast()
                        .orElseThrow()))
                .hasSize(warnings);
    }

    private static List<Forecast> forecasts(Period period, int length, IntToDoubleFunction rate) {
        var random = new SplittableRandom(1);
        List<Item> items = Catalogues.items(
                30, i -> History.of(Catalogues.poisson(random, length, rate)).withCalendar(period, Catalogues.MONDAY));
        Forecaster.Model model = PLANNER.learn(Catalogues.sample(PLANNER, items));
        return items.stream()
                .map(item -> PLANNER.analyze(item, model).forecast().orElseThrow())
                .toList();
    }

    private static List<Diagnostic> doubts(Forecast forecast) {
        return forecast.diagnostics().stream()
                .filter(said -> said.code().equals("season-or-trend"))
                .toList();
    }
}

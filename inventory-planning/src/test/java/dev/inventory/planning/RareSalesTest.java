package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.distributions.Poisson;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few sales must not be read as a season, a death or a broken promise. */
class RareSalesTest {
    private static final Planner PLANNER = Planner.builder().build();

    private final SplittableRandom random = new SplittableRandom(1);

    /** A tenth of these items sold in the same month of both years. A season would put most of their year there. */
    @Test
    void salesThatCoincideByChanceAreNoSeason() {
        List<Item> items = random(400, 24);
        Forecaster.Model model = PLANNER.learn(Catalogues.sample(PLANNER, items));

        assertThat(items)
                .map(item -> PLANNER.analyze(item, model).forecast().orElseThrow())
                .allSatisfy(forecast -> {
                    DoubleSummaryStatistics year =
                            IntStream.range(0, 12).mapToDouble(forecast::mean).summaryStatistics();
                    assertThat(year.getMax()).isLessThanOrEqualTo(year.getSum() / 4);
                });
    }

    @Test
    void itemsThatAllSellOnlyInDecemberKeepTheirSeason() {
        List<Item> items = IntStream.range(0, 30)
                .mapToObj(i -> monthly(i, 47, month -> month % 12 == 11 ? 8 + random.nextInt(5) : 0))
                .toList();

        Forecast forecast = PLANNER.analyze(items.get(0), PLANNER.learn(Catalogues.sample(PLANNER, items)))
                .forecast()
                .orElseThrow();

        assertThat(forecast.mean(0)).isBetween(7.0, 13.0);
        assertThat(forecast.mean(5)).isLessThan(0.5);
    }

    /** No item here ever dies. */
    @Test
    void aLongGapAfterAFewSalesIsNoDeath() {
        assertThat(PLANNER.plan(random(400, 20)))
                .filteredOn(plan -> Catalogues.codes(plan).contains("probably-dead"))
                .hasSizeLessThan(8);
    }

    /** The other items sell exactly as a Poisson, so the replay has nothing to make up for. */
    @Test
    void anItemsFirstSaleIsNotCountedAgainstThePromise() {
        List<Item> items = new ArrayList<>();
        IntStream.range(0, 50)
                .forEach(i -> items.add(monthly(i, 60, month -> Poisson.of(20).sample(random))));
        IntStream.range(50, 60).forEach(i -> items.add(monthly(i, 60, month -> month == 58 ? 500 : 0)));

        assertThat(PLANNER.diagnostics(PLANNER.learn(Catalogues.sample(PLANNER, items))))
                .noneMatch(each -> each.code().equals("promise-unchecked"))
                .noneMatch(each -> each.code().equals("promise-checked")
                        && ((Number) each.values().get("achieved")).doubleValue() <= 94);
    }

    /** It sold for eight weeks, from the given one on. A year after week 44, its season would be next. */
    @ParameterizedTest
    @CsvSource({"44, season-may-return", "20, probably-dead", "60, probably-dead"})
    void anItemWithOneSeasonIsQueriedWhenThatComesRound(int from, String code) {
        List<Item> items = IntStream.range(0, 40)
                .mapToObj(i -> Catalogues.target(
                        i, Catalogues.poisson(random, 96, week -> i > 0 || (week >= from && week < from + 8) ? 20 : 0)))
                .toList();

        assertThat(Catalogues.codes(PLANNER.plan(items).get(0))).contains(code);
    }

    @Test
    void oneSaleIsAWarningOnlyWhereAnOrderRestsOnIt() {
        Item empty = monthly("a", 12, month -> month == 9 ? 2 : 0);
        Item stocked = empty.toBuilder().onHand(10).build();
        ItemAnalysis held = PLANNER.analyze(stocked, PLANNER.learn(Catalogues.sample(PLANNER, List.of(stocked))));

        assertThat(PLANNER.plan(List.of(empty)).get(0).status()).isEqualTo(ItemPlan.Status.WARNING);
        assertThat(held.plan().status()).isEqualTo(ItemPlan.Status.OK);
        assertThat(Catalogues.codes(held.plan())).contains("one-sale");
        assertThat(held.doubtAboutLevel()).isPresent();
    }

    /** Each sells in one month of ten, whatever the month. */
    private List<Item> random(int count, int months) {
        return IntStream.range(0, count)
                .mapToObj(i -> monthly(i, months, month -> random.nextInt(10) == 0 ? 1 + random.nextInt(3) : 0))
                .toList();
    }

    private static Item monthly(Object key, int months, IntToDoubleFunction sales) {
        History history = History.of(
                        IntStream.range(0, months).mapToDouble(sales).toArray())
                .withCalendar(Period.MONTH, Catalogues.MONDAY);
        return Catalogues.item(key, history)
                .leadTime(0)
                .fillRate(0.95)
                .onHand(0)
                .build();
    }
}

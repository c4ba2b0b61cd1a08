package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Poisson;
import dev.inventory.planning.forecast.StationaryForecaster;
import dev.inventory.planning.item.ItemSpec;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private final Planner poisson = Planner.builder()
            .forecaster(new StationaryForecaster())
            .distribution(new Poisson())
            .build();
    private final Planner suitable =
            Planner.builder().forecaster(new StationaryForecaster()).build();

    /** Veinott and Wagner's instance: Poisson 6, h 1, p 4, K 5 has the optimum (4, 10). */
    private static Item.Builder textbook() {
        return Item.builder("a")
                .history(History.of(5, 7, 6))
                .holdingCost(1)
                .shortageCost(4)
                .fixedCost(5);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0, 0, 1, 4, 0",
        "4, 0, 0, 1, 4, 6",
        "1, 3, 0, 1, 4, 6",
        "-2, 0, 0, 1, 4, 12",
        "2, 0, 20, 1, 2, 20",
        "4, 0, 20, 1, 2, 0",
        "4, 0, 0, 4, 4, 8",
        "3, 0, 0, 6, 3, 6",
        "3, 0, 9, 4, 3, 12",
        "4, 0, 0, 0.1, 4, 6"
    })
    void ordersAtOrBelowTheReorderPoint(
            double onHand, double onOrder, double minOrder, double packSize, double point, double order) {
        Advice advice = plan(
                        poisson,
                        textbook()
                                .onHand(onHand)
                                .onOrder(onOrder)
                                .minOrder(minOrder)
                                .packSize(packSize))
                .advice();

        // With lots, the best reorder point is from a Markov chain solved in NumPy.
        assertThat(advice.reorderPoint()).isEqualTo(point);
        assertThat(advice.orderUpTo()).isEqualTo(point + 6);
        assertThat(advice.orderNow()).isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource({
        "DOWN, 4, 0, 4",
        "NEAREST, 4, 0, 8",
        "NEAREST, 5, 0, 5",
        "DOWN, 7, 0, 0",
        "DOWN, 4, 5, 8",
        "DOWN, 0.1, 0, 6",
        "UP, 0.3, 0, 6"
    })
    void aNeedOfSixRoundsToPacks(PackRounding rounding, double packSize, double minOrder, double order) {
        var item = textbook().onHand(4).packSize(packSize).minOrder(minOrder).packRounding(rounding);

        assertThat(plan(poisson, item).advice().orderNow()).isEqualTo(order);
    }

    @Test
    void withoutStockThereIsNoOrder() {
        assertThat(plan(poisson, textbook()).advice().orderNow()).isNull();
    }

    @Test
    void anItemThatNeverSoldOrdersOnlyItsBacklog() {
        ItemPlan plan = plan(suitable, textbook().history(History.of(0, 0, 0)).onHand(-3));

        assertThat(plan.status()).isEqualTo(ItemPlan.Status.WARNING);
        assertThat(plan.advice().orderUpTo()).isZero();
        assertThat(plan.advice().orderNow()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "2 3 2 1 2 3 2 1, poisson",
        "0 0 40 0 0 0 0 0, negative-binomial",
        "2.5 1.25 4 3, gamma",
        "2000000 2500000 1200000, gamma",
        "50 51 49 50 50 51 49 50, normal",
        "7 7 7 7 7 7 7 7, constant",
        "7 7, poisson"
    })
    void theFamilySuitsTheItemAndTheTargetIsMet(String sales, String family) {
        History history = History.of(Pattern.compile(" ")
                .splitAsStream(sales)
                .mapToDouble(Double::parseDouble)
                .toArray());
        for (double fixedCost : new double[] {0, 50}) {
            Advice advice = plan(
                            suitable,
                            textbook()
                                    .history(history)
                                    .leadTime(1.5)
                                    .fillRate(0.95)
                                    .fixedCost(fixedCost)
                                    .onHand(-1))
                    .advice();

            assertThat(advice.distribution()).isEqualTo(family);
            assertThat(advice.fillRate()).isGreaterThanOrEqualTo(0.95 - 1e-9);
            assertThat(advice.orderUpTo() % 1 == 0).isEqualTo(history.isInWholeUnits());
        }
    }

    @Test
    void theForecastersTotalSetsTheLevelAndItsRefusalFailsOneItem() {
        Forecast forecast = mock(Forecast.class);
        when(forecast.distribution()).thenReturn("constant");
        when(forecast.period(0)).thenReturn(Constant.of(1));
        when(forecast.isStationary()).thenReturn(true);
        when(forecast.total(1)).thenReturn(Constant.of(1));
        when(forecast.total(2)).thenReturn(Constant.of(30));
        Forecaster.Model model = mock(Forecaster.Model.class);
        when(model.forecast(any(), any()))
                .thenThrow(new InvalidInputException("", "Too new."))
                .thenReturn(forecast);
        Forecaster forecaster = mock(Forecaster.class);
        when(forecaster.learn(any())).thenReturn(model);
        Item item = textbook().fixedCost(0).leadTime(1).build();

        List<ItemPlan> plans = Planner.builder().forecaster(forecaster).build().plan(List.of(item, item));

        assertThat(plans.get(0)).isEqualTo(ItemPlan.failed(List.of("a"), "Too new."));
        assertThat(plans.get(1).advice().orderUpTo()).isEqualTo(30);
    }

    @Test
    void theSampleIsTheSameInAnyOrderAndPartition() {
        List<Item> items = IntStream.range(0, 200)
                .mapToObj(i -> Item.builder("k" + i)
                        .history(History.of(i))
                        .holdingCost(1)
                        .fillRate(0.9)
                        .build())
                .toList();
        var whole = new CatalogueSample(10);
        var odd = new CatalogueSample(10);
        var even = new CatalogueSample(10);
        items.forEach(whole::offer);
        for (int i = 199; i >= 0; i--) {
            (i % 2 == 0 ? even : odd).offer(items.get(i));
        }

        assertThat(odd.merge(even).items())
                .hasSize(10)
                .map(ItemSpec::history)
                .isEqualTo(whole.items().stream().map(ItemSpec::history).toList());
    }

    @Test
    void longHistoriesFillTheSampleSoonerButAlikeInAnyOrder() {
        History lengthy = History.of(new double[400_000]);
        List<Item> items = Catalogues.items(40, i -> i % 2 == 0 ? lengthy : History.of(i));
        var forwards = new CatalogueSample(100);
        var backwards = new CatalogueSample(100);
        items.forEach(forwards::offer);
        IntStream.range(0, 40).forEach(i -> backwards.offer(items.get(39 - i)));

        List<History> kept = forwards.items().stream().map(ItemSpec::history).toList();

        assertThat(kept).filteredOn(lengthy::equals).hasSize(7);
        assertThat(backwards.items()).map(ItemSpec::history).isEqualTo(kept);
    }

    private static ItemPlan plan(Planner planner, Item.Builder item) {
        return planner.plan(List.of(item.build())).get(0);
    }
}

package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.forecast.Fit;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Poisson;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemAnalysisTest {
    private final Planner planner = Planner.builder().build();

    private static Item.Builder tea() {
        return Catalogues.item("tea", History.of(5, 4, 6));
    }

    @Test
    void anotherLevelIsMeasuredAsANewsvendorWould() {
        ItemAnalysis analysis = planner.analyze(tea().leadTime(0).build(), Catalogues.model(t -> Poisson.of(1)));
        // Of 2 units, both are left with a chance of 1/e and one with the same, so 3/e − 1 are short.
        double left = 3 / Math.E;

        LevelMeasures two = analysis.evaluate(1, 2);
        LevelMeasures one = analysis.evaluate(0, 1);

        assertThat(two.averageStock()).isCloseTo(left, within(1e-9));
        assertThat(two.expectedCost()).isCloseTo(left + 9 * (left - 1), within(1e-9));
        assertThat(one.fillRate()).isCloseTo(1 - 1 / Math.E, within(1e-9));
        assertThat(one.expectedCost()).isCloseTo(10 / Math.E, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "false, 20", "true, 0", "true, 20"})
    void moreStockServesMoreUnderEveryModel(boolean lostSales, double fixedCost) {
        ItemAnalysis analysis = planner.analyze(
                tea().lostSales(lostSales).fixedCost(fixedCost).onHand(4).build(),
                Catalogues.model(t -> Poisson.of(5)));
        Advice advice = analysis.plan().advice();

        List<LevelMeasures> levels = Stream.of(-1, 0, 1)
                .map(by -> analysis.evaluate(advice.reorderPoint() + by, advice.orderUpTo() + by))
                .toList();

        assertThat(levels.get(1).expectedCost()).isEqualTo(advice.expectedCost());
        assertThat(levels).map(LevelMeasures::fillRate).isSorted().doesNotHaveDuplicates();
        assertThat(levels).map(LevelMeasures::averageStock).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void explainingAndMeasuringForecastNothingAgain() {
        Forecaster.Model model = mock(Forecaster.Model.class);
        when(model.forecast(any(), any())).thenReturn(Forecast.stationary(new Fit("poisson", Poisson.of(5))));

        ItemAnalysis analysis = planner.analyze(tea().build(), model);
        analysis.explain(8, SettingNames.FLAGS);
        analysis.evaluate(9, 10);

        verify(model).forecast(any(), any());
    }

    @Test
    void aRowsStatusAndNoteFollowFromItsDiagnostics() {
        ItemPlan plan =
                Catalogues.plan(tea().history(History.of(0, 3, 0)).onHand(0).minOrder(50), t -> Constant.of(1));

        assertThat(plan.status()).isEqualTo(ItemPlan.Status.WARNING);
        assertThat(plan.diagnostics())
                .map(Diagnostic::code)
                .containsExactly("one-sale", "raised-to-minimum", "level-reason");
        assertThat(plan.diagnostics().get(1).values()).isEqualTo(Map.of("need", 1.0, "order", 50.0));
        assertThat(plan.diagnostics().get(1).place().item()).containsExactly("tea");
        assertThat(plan.note()).startsWith("Only one period with sales in 3 periods. The need of 1 is raised to 50");
    }

    @Test
    void aHistoryWithNoCalendarSaysSoAndWarnsIfItLooksSeasonal() {
        var random = new SplittableRandom(1);
        History seasonal = History.of(Catalogues.poisson(random, 152, t -> t % 52 >= 44 ? 200 : 30));
        History steady = History.of(Catalogues.poisson(random, 152, t -> 30));

        assertThat(planOf(steady).status()).isEqualTo(ItemPlan.Status.OK);
        assertThat(planOf(steady).note()).contains("no calendar");
        assertThat(planOf(seasonal).status()).isEqualTo(ItemPlan.Status.WARNING);
        assertThat(planOf(seasonal).note()).contains("repeat every 52 periods");
        assertThat(planOf(seasonal.withPeriod(Period.WEEK)).note()).doesNotContain("calendar", "repeat");
    }

    @Test
    void anItemGivesBackAllThatItWasBuiltWith() {
        Item item = tea().leadTimeSd(0.5)
                .fillRate(0.9)
                .fixedCost(7)
                .unitCost(3)
                .minOrder(12)
                .packSize(6)
                .packRounding(PackRounding.DOWN)
                .onHand(-2)
                .onOrder(4)
                .arrivals(1, 2)
                .lostSales(true)
                .currentRule(5, 9)
                .build();

        Item copy = item.toBuilder().build();

        assertThat(copy).usingRecursiveComparison().isEqualTo(item);
        assertThat(List.of(copy.leadTimeSd(), copy.holdingCost(), copy.fixedCost(), copy.minOrder(), copy.onOrder()))
                .containsExactly(0.5, 1.0, 7.0, 12.0, 4.0);
        assertThat(Stream.of(
                                copy.fillRate(),
                                copy.unitCost(),
                                copy.packSize(),
                                copy.onHand(),
                                copy.currentMin(),
                                copy.currentMax())
                        .map(OptionalDouble::getAsDouble))
                .containsExactly(0.9, 3.0, 6.0, -2.0, 5.0, 9.0);
        assertThat(List.of(copy.shortageCost(), copy.serviceLevel())).allMatch(OptionalDouble::isEmpty);
        assertThat(copy.arrivals()).containsExactly(1, 2);
        assertThat(item.toBuilder().onHand(8).build().onHand()).hasValue(8);
        assertThat(item.onHand()).hasValue(-2);
    }

    private ItemPlan planOf(History history) {
        return planner.plan(List.of(tea().history(history).build())).get(0);
    }
}

package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.anyList;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.distributions.Poisson;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

/** The quantile that a forecaster is asked to learn under an overall goal. Items sell a Poisson 5 a week, and an order covers three weeks. */
class LearnedFractileTest {
    @Test
    void followsTheLevelsThatTheGoalNeeds() {
        // By the Poisson's loss function 99% takes a level of 22 or 23, which covers three weeks with a chance of 0.967
        // or 0.981.
        assertThat(fractiles(0.99, items(400)))
                .allSatisfy(fractile -> assertThat(fractile).isBetween(0.967, 0.981));
    }

    @Test
    void isNoRarerThanOnceInTheHistory() {
        assertThat(fractiles(0.99, items(60)))
                .allSatisfy(fractile -> assertThat(fractile).isCloseTo(19.0 / 20, within(1e-12)));
    }

    @Test
    void staysInTheUpperTailUnderALowGoal() {
        assertThat(fractiles(0.7, items(400)))
                .allSatisfy(fractile -> assertThat(fractile).isCloseTo(0.9, within(0.005)));
    }

    @Test
    void isNotMovedByABudget() {
        assertThat(fractiles(CatalogueGoal.stockBudget(300), items(400)))
                .allSatisfy(fractile -> assertThat(fractile).isCloseTo(0.9, within(0.005)));
    }

    @Test
    void goesByTheItemsThatHoldTheStock() {
        var random = new SplittableRandom(2);
        List<Item> items = new ArrayList<>(items(400));
        // These are a thousand times dearer to hold, so none is stocked.
        IntStream.range(0, 30)
                .mapToObj(i -> Item.builder("dear " + i)
                        .history(Catalogues.weekly(Catalogues.poisson(random, 400, week -> week % 80 == 0 ? 2 : 0)))
                        .leadTime(2)
                        .holdingCost(1000)
                        .sharedGoal())
                .forEach(item -> items.add(item.build()));

        assertThat(fractiles(0.985, items).stream()
                        .mapToDouble(each -> each)
                        .min()
                        .orElseThrow())
                .isBetween(0.967, 0.981);
    }

    @Test
    void isAnItemsOwnWhereItHasATarget() {
        List<Item> items = new ArrayList<>(items(400));
        items.add(Catalogues.item("own", Catalogues.weekly(5, 4, 6, 5, 7, 3))
                .serviceLevel(0.8)
                .build());

        assertThat(fractiles(0.99, items)).containsOnlyOnce(0.8);
    }

    private static List<Item> items(int weeks) {
        var random = new SplittableRandom(1);
        return IntStream.range(0, 30)
                .mapToObj(i -> Item.builder("item " + i)
                        .history(Catalogues.weekly(Catalogues.poisson(random, weeks, week -> 5)))
                        .leadTime(2)
                        .holdingCost(1)
                        .sharedGoal()
                        .build())
                .toList();
    }

    private static List<Double> fractiles(double fillRate, List<Item> items) {
        return fractiles(CatalogueGoal.fillRate(fillRate), items);
    }

    private static List<Double> fractiles(CatalogueGoal goal, List<Item> items) {
        Forecaster forecaster = mock(Forecaster.class);
        when(forecaster.sampleSize()).thenReturn(100);
        when(forecaster.learn(anyList())).thenReturn(Catalogues.model(ahead -> Poisson.of(5)));
        Planner planner = Planner.builder().forecaster(forecaster).goal(goal).build();

        planner.learn(Catalogues.sample(planner, items));

        ArgumentCaptor<List<ForecastRequest>> asked = ArgumentCaptor.captor();
        verify(forecaster).learn(asked.capture());
        assertThat(asked.getValue()).hasSameSizeAs(items);
        return asked.getValue().stream().map(ForecastRequest::fractile).toList();
    }
}

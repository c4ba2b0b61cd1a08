package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.distributions.Poisson;
import dev.inventory.planning.policy.ReorderRule;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Demand is simulated with known effects, which the forecasts must recover. */
class DriversTest {
    private static final Planner PLANNER = Planner.builder().build();
    private static final int WEEKS = 80;

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aPromotionItsDipAndAnElasticityAreRecovered() {
        List<Item> items = IntStream.range(0, 40)
                .mapToObj(i -> {
                    double[] promo = IntStream.range(0, WEEKS + 4)
                            .mapToDouble(
                                    t -> t >= WEEKS - 1 ? (t == WEEKS + 1 ? 1 : 0) : random.nextInt(7) == 0 ? 1 : 0)
                            .toArray();
                    double[] price = IntStream.range(0, WEEKS + 6)
                            .mapToDouble(t -> t >= WEEKS - 1
                                    ? (t == WEEKS + 4 ? 8 : 10)
                                    : 10 * Math.exp(0.15 * random.nextGaussian()))
                            .toArray();
                    return item(
                            List.of("" + i),
                            t -> 50
                                    * Math.pow(price[t] / 10, -2)
                                    * (promo[t] > 0 ? 3 : t > 0 && promo[t - 1] > 0 ? 0.7 : 1),
                            Drivers.NONE.with("promo", promo).with(Drivers.PRICE, price));
                })
                .toList();

        List<Forecast> forecasts = forecasts(items);

        assertThat(IntStream.range(0, 5)
                        .mapToDouble(ahead -> forecasts.stream()
                                        .mapToDouble(forecast -> forecast.mean(ahead))
                                        .average()
                                        .orElseThrow()
                                / List.of(50.0, 150.0, 35.0, 50.0, 50 / 0.64).get(ahead))
                        .toArray())
                .containsExactly(new double[] {1, 1, 1, 1, 1}, within(0.06));
        assertThat(forecasts.get(0).period(1).sd())
                .isGreaterThan(1.4 * forecasts.get(0).period(0).sd());
        assertThat(forecasts.get(0).components(1).values().stream()
                        .mapToDouble(units -> units)
                        .sum())
                .isCloseTo(forecasts.get(0).mean(1), within(1e-9));
    }

    @Test
    void aFirstPromotionBorrowsFromTheSameProductInOtherStores() {
        List<Item> items = IntStream.range(0, 24)
                .mapToObj(i -> {
                    double[] promo = IntStream.rangeClosed(0, WEEKS)
                            .mapToDouble(t -> t == WEEKS || (i > 1 && random.nextInt(8) == 0) ? 1 : 0)
                            .toArray();
                    return item(
                            List.of("store " + i / 2, i % 2 == 0 ? "tea" : "salt"),
                            t -> promo[t] > 0 && i % 2 == 0 ? 120 : 30,
                            Drivers.NONE.with("promo", promo));
                })
                .toList();

        List<Forecast> forecasts = forecasts(items);

        assertThat(forecasts.get(0).mean(0)).isCloseTo(120, withinPercentage(15));
        assertThat(forecasts.get(1).mean(0)).isCloseTo(30, withinPercentage(15));
    }

    @Test
    void aDriverWithNoEffectCostsNextToNothing() {
        List<Item> with = IntStream.range(0, 20)
                .mapToObj(i -> item(
                        List.of("" + i),
                        t -> 20,
                        Drivers.NONE.with(
                                "noise",
                                random.ints(WEEKS + 3, 0, 2).asDoubleStream().toArray())))
                .toList();
        List<Item> without = with.stream()
                .map(item -> item.toBuilder()
                        .history(item.history().withDrivers(Drivers.NONE))
                        .build())
                .toList();
        Demand truth = Poisson.of(60);
        ToDoubleFunction<List<Item>> cost = items -> PLANNER.plan(items).stream()
                .mapToDouble(plan -> truth.expectedExcess(plan.advice().orderUpTo())
                        + 9 * truth.expectedShortage(plan.advice().orderUpTo()))
                .sum();

        assertThat(cost.applyAsDouble(with)).isLessThan(1.01 * cost.applyAsDouble(without));
    }

    /** Good Friday closes the shop, Easter Monday does not, and one driver marks both. */
    @Test
    void holidaysThatMoveAreToldApartAndAClosedDayIsNoEvidence() {
        LocalDate start = LocalDate.of(2021, 1, 4);
        List<LocalDate> easters = Stream.of("2021-04-04", "2022-04-17", "2023-04-09", "2024-03-31")
                .map(LocalDate::parse)
                .toList();
        int days = (int) ChronoUnit.DAYS.between(start, easters.get(3)) - 3;
        IntPredicate friday = t -> easters.contains(start.plusDays(t + 2L));
        double[] holiday = IntStream.range(0, days + 9)
                .mapToDouble(t -> friday.test(t) || easters.contains(start.plusDays(t - 1L)) ? 1 : 0)
                .toArray();
        double[] closed = IntStream.range(0, days + 9)
                .mapToDouble(t -> (t >= days - 5 && t < days) || t == days + 6 ? 1 : 0)
                .toArray();
        History history = History.of(Catalogues.poisson(
                        random, days, t -> friday.test(t) || closed[t] > 0 ? 0 : friday.test(t + 1) ? 200 : 100))
                .withCalendar(Period.DAY, start);

        Forecast forecast = forecasts(List.of(Catalogues.item(
                                "bread",
                                history.withDrivers(
                                        Drivers.NONE.with("holiday", holiday).with(Drivers.CLOSED, closed)))
                        .build()))
                .get(0);

        assertThat(IntStream.of(0, 1, 4, 8).mapToDouble(forecast::mean).toArray())
                .containsExactly(new double[] {200, 0, 100, 100}, within(25.0));
        assertThat(forecast.mean(6)).isZero();
    }

    @Test
    void noFutureSaleReachesAReplayedForecast() {
        double[] promo =
                IntStream.range(0, WEEKS).mapToDouble(t -> t % 5 == 0 ? 1 : 0).toArray();
        List<Item> items = IntStream.range(0, 4)
                .mapToObj(i ->
                        item(
                                        List.of("" + i / 2, "" + i % 2),
                                        t -> 20 + 40 * promo[t],
                                        Drivers.NONE.with("promo", promo))
                                .toBuilder()
                                .fillRate(0.95)
                                .build())
                .toList();
        List<Item> changed = items.stream()
                .map(item -> item.toBuilder()
                        .history(Catalogues.weekly(IntStream.range(0, WEEKS)
                                        .mapToDouble(t -> item.history().demand(t) * (t < WEEKS - 3 ? 1 : 9))
                                        .toArray())
                                .withDrivers(item.history().drivers()))
                        .build())
                .toList();
        Function<List<Item>, ReorderRule> rule = catalogue -> PLANNER.backtest(Catalogues.sample(PLANNER, catalogue), 8)
                .policy(
                        catalogue
                                .get(0)
                                .spec()
                                .asOf(catalogue.get(0).history().first(WEEKS - 3), true, 1, 0, new double[2]),
                        5)
                .rule();

        assertThat(rule.apply(changed)).isEqualTo(rule.apply(items));
    }

    @Test
    void adjustmentsSetAndScaleAnyForecastWithItsSpread() {
        Item item = Catalogues.item("tea", History.of(10))
                .adjustments(List.of(
                        Adjustment.factor(0, 1, 2), Adjustment.forecast(1.5, 3, 60), Adjustment.forecast(3, 4, 7, 5)))
                .build();

        Forecast forecast = PLANNER.analyze(item, Catalogues.model(ahead -> Poisson.of(10)))
                .forecast()
                .orElseThrow();

        assertThat(IntStream.range(0, 5).mapToDouble(forecast::mean).toArray())
                .containsExactly(new double[] {20, 25, 40, 7, 10}, within(1e-9));
        assertThat(forecast.total(2).variance()).isCloseTo(10 * (2 * 2 + 2.5 * 2.5), within(1e-6));
        assertThat(forecast.period(3).sd()).isCloseTo(5, within(1e-9));
    }

    private Item item(List<String> key, IntToDoubleFunction mean, Drivers drivers) {
        return Item.builder(key)
                .history(Catalogues.weekly(Catalogues.poisson(random, WEEKS, mean))
                        .withDrivers(drivers))
                .leadTime(2)
                .holdingCost(1)
                .shortageCost(9)
                .build();
    }

    private static List<Forecast> forecasts(List<Item> items) {
        Forecaster.Model model = PLANNER.learn(Catalogues.sample(PLANNER, items));
        return items.stream()
                .map(item -> PLANNER.analyze(item, model).forecast().orElseThrow())
                .toList();
    }
}

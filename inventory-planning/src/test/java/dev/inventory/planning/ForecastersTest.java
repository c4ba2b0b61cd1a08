package dev.inventory.planning;

import static dev.inventory.planning.Catalogues.MONDAY;
import static dev.inventory.planning.Catalogues.item;
import static dev.inventory.planning.Catalogues.items;
import static dev.inventory.planning.Catalogues.poisson;
import static dev.inventory.planning.Catalogues.weekly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.Providers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.distributions.NegativeBinomial;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastersTest {
    private final SplittableRandom random = new SplittableRandom(7);
    private final Planner auto = Planner.builder().build();

    /** The cost of a level follows from the true distribution, and the best level is the newsvendor's. */
    @ParameterizedTest
    @CsvSource({"0.4, 0.4, 40", "6, 6, 40", "20, 120, 40", "6, 6, 1", "3000, 90000, 1"})
    void stationaryDemandCostsWithinThreePercentOfTheOptimum(double mean, double variance, int catalogueSize) {
        Demand demand = new NegativeBinomial().fit(mean, variance).orElseThrow();
        Demand total = demand.over(3);
        DoubleUnaryOperator cost = level -> total.expectedExcess(level) + 9 * total.expectedShortage(level);
        List<ItemPlan> plans = new ArrayList<>();
        while (plans.size() < 20) {
            plans.addAll(auto.plan(items(
                    catalogueSize,
                    i -> weekly(DoubleStream.generate(() -> demand.sample(random))
                            .limit(520)
                            .toArray()))));
        }

        double ours = plans.stream()
                .mapToDouble(plan -> cost.applyAsDouble(plan.advice().orderUpTo()))
                .average()
                .orElseThrow();

        assertThat(ours).isLessThan(1.03 * cost.applyAsDouble(total.quantile(0.9)));
    }

    /** The history spans 2020, which has 53 weeks, and ends just before the week of 25 December 2023. */
    @Test
    void aGroupsPeakIsFoundInItsWeekAndLentToAYoungMember() {
        IntPredicate christmas = t -> MONDAY.plusWeeks(t).plusDays(3).getMonthValue() == 12
                && MONDAY.plusWeeks(t).plusDays(3).getDayOfMonth() > 14;
        List<Item> catalogue = new ArrayList<>(items(
                40,
                i -> weekly(poisson(random, 309, t -> i % 2 == 0 && christmas.test(t) ? 15 : 5))
                        .withGroups(List.of(i % 2 == 0 ? "toys" : "soap"))));
        History young = weekly(poisson(random, 309, t -> t < 280 ? 0 : 20));
        catalogue.add(item("toy", young.withGroups(List.of("toys"))).build());
        catalogue.add(item("bar", young.withGroups(List.of("soap"))).build());

        double[] toy = means(auto, catalogue, 40, 7);
        double[] bar = means(auto, catalogue, 41, 7);

        assertThat(new double[] {toy[0], toy[6]}).containsExactly(new double[] {20, 20}, within(5.0));
        assertThat(new double[] {toy[2], toy[3]}).containsExactly(new double[] {60, 60}, within(15.0));
        assertThat(bar[2]).isCloseTo(20, within(5.0));
    }

    @Test
    void anItemAloneUsesItsOwnSeasonOnlyIfItHasOne() {
        History seasonal =
                History.of(poisson(random, 58, t -> t % 12 == 11 ? 300 : 100)).withPeriod(Period.MONTH);
        History level = History.of(poisson(random, 58, t -> 100)).withPeriod(Period.MONTH);

        assertThat(alone(seasonal)).startsWith(new double[] {100, 300, 100}, within(30.0));
        assertThat(alone(level)).startsWith(new double[] {100, 100, 100}, within(7.0));
    }

    @Test
    void aRareSellerAmongSeasonalItemsIsGivenNoSeasonByChance() {
        List<Item> catalogue = items(
                40,
                i -> weekly(poisson(
                        random, 104, t -> i < 20 ? 0.15 : 50 + 30 * Math.sin(2 * Math.PI * (t / 52.0 + i / 20.0)))));
        Forecaster.Model model = auto.learn(Catalogues.sample(auto, catalogue));

        double usualSwing = catalogue.subList(0, 20).stream()
                .map(item -> auto.explain(item, model, 52).periods().stream()
                        .mapToDouble(Explanation.ComingPeriod::mean)
                        .summaryStatistics())
                .mapToDouble(year -> year.getMax() / year.getMin())
                .average()
                .orElseThrow();

        assertThat(usualSwing).isLessThan(2);
    }

    @Test
    void dailyDataFollowsTheDaysOfTheWeek() {
        double[] week = {10, 10, 10, 10, 20, 40, 0};
        List<Item> catalogue = items(
                10, i -> History.of(poisson(random, 140, t -> week[t % 7])).withCalendar(Period.DAY, MONDAY));

        assertThat(means(auto, catalogue, 0, 7)).containsExactly(week, within(3.5));
    }

    @Test
    void aDriftingLevelWidensTheTotalBeyondIndependentPeriods() {
        List<Item> catalogue = items(60, i -> {
            double[] level = {200};
            return History.of(poisson(random, 100, t -> level[0] *= Math.exp(0.15 * random.nextGaussian())));
        });
        Forecaster.Model model = auto.learn(Catalogues.sample(auto, catalogue));

        Forecast forecast = auto.analyze(catalogue.get(0), model).forecast().orElseThrow();

        // A random walk's three-period total has 1 + 4 + 9 times the variance of its step.
        assertThat(forecast.total(3).variance())
                .isGreaterThan(1.8 * 3 * forecast.period(0).variance());
    }

    @Test
    void stockoutsAndTheTimeBeforeLaunchAreNotDemand() {
        var lastTen = new BitSet();
        lastTen.set(50, 60);
        History soldOut = weekly(poisson(random, 60, t -> t < 50 ? 30 : 0));

        assertThat(alone(soldOut.withOutOfStock(lastTen))[0]).isCloseTo(30, within(4.0));
        assertThat(alone(soldOut)[0]).isLessThan(5);
        assertThat(alone(weekly(poisson(random, 60, t -> t < 54 ? 0 : 30)))[0]).isCloseTo(30, within(6.0));
    }

    @Test
    void aNewItemBorrowsFromItsGroup() {
        List<Item> catalogue = new ArrayList<>(items(
                20,
                i -> weekly(poisson(random, 30, t -> i < 10 ? 50 : 2)).withGroups(List.of(i < 10 ? "fast" : "slow"))));
        double[] unrecorded = new double[30];
        Arrays.fill(unrecorded, Double.NaN);
        catalogue.add(
                item("new", weekly(unrecorded).withGroups(List.of("fast"))).build());
        catalogue.add(
                item("orphan", weekly(unrecorded).withGroups(List.of("other"))).build());

        List<ItemPlan> plans = auto.plan(catalogue);

        assertThat(plans.get(20).advice().meanDemand()).isCloseTo(50, within(10.0));
        assertThat(plans.get(20).note()).contains("borrows from its group");
        assertThat(plans.get(21).note()).contains("no period with a record");
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 40, 59})
    void oneFreakOrderBarelyMovesTheStock(int period) {
        double[] sales = poisson(random, 60, t -> 10);
        double usual = auto.plan(items(1, i -> weekly(sales))).get(0).advice().orderUpTo();
        sales[period] = 900;

        ItemPlan plan = auto.plan(items(1, i -> weekly(sales))).get(0);

        assertThat(plan.advice().orderUpTo()).isCloseTo(usual, withinPercentage(35));
        assertThat(plan.note()).contains("freak sale of 900");
    }

    /** Six units every third period is a rate of 2, less SBA's half a smoothing constant; then sales stop. */
    @Test
    void theNamedMethodsBehaveAsPublished() {
        List<Item> regular = items(
                1,
                i -> History.of(IntStream.range(0, 90)
                        .mapToDouble(t -> t % 3 == 2 ? 6 : 0)
                        .toArray()));
        List<Item> dead = items(
                1,
                i -> History.of(IntStream.range(0, 90)
                        .mapToDouble(t -> t < 45 && t % 3 == 2 ? 6 : 0)
                        .toArray()));
        List<Item> rising = items(
                1,
                i -> History.of(
                        IntStream.range(0, 40).mapToDouble(t -> 100 + 5 * t).toArray()));

        assertThat(means(named("croston-sba"), regular, 0, 1)[0]).isBetween(2 * 0.85, 2 * 0.985);
        assertThat(means(named("croston-sba"), dead, 0, 1)[0]).isGreaterThan(1.7);
        assertThat(means(named("tsb"), regular, 0, 1)[0]).isCloseTo(2, within(0.2));
        assertThat(means(named("tsb"), dead, 0, 1)[0]).isLessThan(0.3);
        assertThat(means(named("smoothing"), rising, 0, 3))
                .containsExactly(new double[] {300, 305, 310}, within(8.0))
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "smoothing", "croston-sba", "tsb", "stationary"})
    void everyForecasterHonoursTheFamily(String forecaster) {
        List<Item> catalogue = items(1, i -> weekly(poisson(random, 40, t -> 8)));
        for (String family : List.of("poisson", "lognormal", "empirical")) {
            Planner planner = Planner.builder()
                    .forecaster(Providers.discover().forecaster(forecaster))
                    .distribution(Providers.discover().distribution(family))
                    .build();

            Advice advice = planner.plan(catalogue).get(0).advice();

            assertThat(advice.distribution()).isEqualTo(family);
            assertThat(advice.orderUpTo()).as(family).isBetween(24.0, 38.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "smoothing", "croston-sba", "tsb"})
    void oddHistoriesGetSaneForecastsAndPlans(String forecaster) {
        Planner planner = named(forecaster);
        List<Item> catalogue = IntStream.range(0, 120).mapToObj(this::oddItem).toList();
        Forecaster.Model model = planner.learn(Catalogues.sample(planner, catalogue));

        for (Item item : catalogue) {
            double largest = Arrays.stream(item.history().observations()).max().orElseThrow();
            Explanation explained = planner.explain(item, model, 14);

            assertThat(explained.plan().advice()).as(explained.plan().note()).isNotNull();
            assertThat(explained.plan().advice().orderUpTo()).isBetween(0.0, 60 * largest + 5);
            assertThat(explained.periods())
                    .allSatisfy(period -> assertThat(period.mean()).isBetween(0.0, 4 * largest));
            assertThat(String.join(" ", explained.sentences())).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void theModelIsTheSameInAnyOrderAndSurvivesSerialization() throws Exception {
        List<Item> catalogue = items(
                30,
                i -> weekly(poisson(random, 110, t -> 3 + i + t % 52 / 10.0)).withGroups(List.of("g" + i % 3)));
        List<Item> reversed = new ArrayList<>(catalogue);
        Collections.reverse(reversed);
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(auto.learn(Catalogues.sample(auto, reversed)));
        }

        var model =
                (Forecaster.Model) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(catalogue.stream().map(item -> auto.plan(item, model))).isEqualTo(auto.plan(catalogue));
    }

    private Item oddItem(int i) {
        double unit = new double[] {1, 0.001, 1e7, 2.5}[i % 4];
        int length = new int[] {1, 2, 5, 30, 70}[i % 5];
        IntToDoubleFunction shape = switch (i / 20) {
            case 0 -> t -> 0;
            case 1 -> t -> 7;
            case 2 -> t -> t == length - 1 ? 500 : 0;
            case 3 -> t -> Math.rint(Math.pow(1.1, t));
            case 4 -> t -> Math.max(0, 40 - 2 * t);
            default -> t -> random.nextInt(6) == 0 ? Math.rint(Math.exp(2 * random.nextGaussian())) : 0;
        };
        double[] units = IntStream.range(0, length)
                .mapToDouble(t -> unit * shape.applyAsDouble(t))
                .toArray();
        Item.Builder item = item(i, History.of(units).withCalendar(Period.MONTH, MONDAY.minusMonths(length)))
                .leadTime(random.nextInt(5) / 2.0)
                .lostSales(random.nextBoolean())
                .fixedCost(random.nextInt(3) == 0 ? unit : 0)
                .onHand(unit * random.nextInt(-2, 9));
        return (i % 3 == 0 ? item.fillRate(0.95) : item).build();
    }

    private double[] alone(History history) {
        return means(auto, items(1, i -> history), 0, 3);
    }

    private static Planner named(String forecaster) {
        return Planner.builder()
                .forecaster(Providers.discover().forecaster(forecaster))
                .build();
    }

    private static double[] means(Planner planner, List<Item> catalogue, int item, int periods) {
        Forecaster.Model model = planner.learn(Catalogues.sample(planner, catalogue));
        return planner.explain(catalogue.get(item), model, periods).periods().stream()
                .mapToDouble(Explanation.ComingPeriod::mean)
                .toArray();
    }
}

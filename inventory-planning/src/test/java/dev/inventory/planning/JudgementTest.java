package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a careful buyer would expect of odd histories. */
class JudgementTest {
    private static final Planner PLANNER = Planner.builder().build();

    @Test
    void anItemThatFellSilentIsNotRestockedUnlessItIsItsOffSeason() {
        var random = new SplittableRandom(1);
        Item faded = Catalogues.target("faded", Catalogues.poisson(random, 125, week -> week < 105 ? 20 : 0));
        Item summer = Catalogues.target(
                "summer", Catalogues.poisson(random, 125, week -> week % 52 >= 22 && week % 52 < 44 ? 20 : 0));

        List<ItemPlan> plans = PLANNER.plan(List.of(faded, summer));

        assertThat(Catalogues.codes(plans.get(0))).contains("probably-dead");
        assertThat(plans.get(0).advice().orderNow()).isZero();
        assertThat(Catalogues.codes(plans.get(1))).doesNotContain("probably-dead");
        assertThat(plans.get(1).advice().orderNow()).isPositive();
    }

    @Test
    void anItemThatStillSellsEveryWeekAfterAFallIsExpectedToSell() {
        var random = new SplittableRandom(1);
        double[] fallen = IntStream.range(0, 30)
                .mapToDouble(week -> week < 10 ? 10 + 90 * (week % 2) : 2 + week % 3)
                .toArray();
        List<Item> items = Catalogues.items(
                20, i -> Catalogues.weekly(i == 0 ? fallen : Catalogues.poisson(random, 30, week -> 20)));

        Forecast forecast = PLANNER.analyze(items.get(0), PLANNER.learn(Catalogues.sample(PLANNER, items)))
                .forecast()
                .orElseThrow();

        // None of its last six spans of three weeks was blank. By the rule of three, that rules out a chance of a half.
        assertThat(forecast.total(3).cdf(0)).isLessThan(0.5);
    }

    @Test
    void aSilenceMeansLessWhereItemsUsuallyComeBack() {
        var random = new SplittableRandom(2);
        Item silent = Catalogues.target("silent", Catalogues.poisson(random, 50, week -> week < 40 ? 20 : 0));
        IntFunction<List<String>> among = gap -> {
            List<Item> items = new ArrayList<>(List.of(silent));
            IntStream.range(0, 30)
                    .forEach(i -> items.add(Catalogues.target(
                            i,
                            Catalogues.poisson(
                                    random, 50, week -> week >= 10 + i / 2 && week < 10 + i / 2 + gap ? 0 : 20))));
            return Catalogues.codes(PLANNER.plan(items).get(0));
        };

        assertThat(among.apply(12)).doesNotContain("probably-dead");
        assertThat(among.apply(50)).contains("probably-dead");
    }

    @Test
    void aShortSilenceIsNoDeathAndNothingElseBuysADeadItem() {
        var random = new SplittableRandom(5);
        var terms = new SupplierTerms("North", 5000, 100);
        List<Item> items = IntStream.of(97, 70)
                .mapToObj(last ->
                        Catalogues.target(last, Catalogues.poisson(random, 100, week -> week < last ? 50 : 0))
                                .toBuilder()
                                .unitCost(1)
                                .supplier(terms)
                                .build())
                .toList();

        List<ItemPlan> plans = PLANNER.plan(items);

        assertThat(plans.get(0).advice().orderNow()).isPositive();
        assertThat(plans.get(1).advice().orderNow()).isZero();
        assertThat(PLANNER.analyze(items.get(1), PLANNER.learn(Catalogues.sample(PLANNER, items)))
                        .standingRule(StandingRule.Kind.MIN_MAX)
                        .reorderPoint())
                .isEqualTo(-1);
    }

    @Test
    void oneLastZeroBarelyMovesASteadyMean() {
        double[] sales =
                IntStream.range(0, 100).mapToDouble(week -> week < 99 ? 100 : 0).toArray();

        assertThat(PLANNER.plan(List.of(Catalogues.target("steady", sales)))
                        .get(0)
                        .advice()
                        .meanDemand())
                .isCloseTo(100, withinPercentage(3));
    }

    @Test
    void aLaunchOrderIsNotTheSpreadForEver() {
        double[] sales = {400, 0, 6, 0, 4, 5, 0, 0, 7, 0};

        assertThat(PLANNER.plan(List.of(Catalogues.target("launch", sales)))
                        .get(0)
                        .advice()
                        .orderUpTo())
                .isLessThan(30);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aFewUnrelatedRowsMoveALevelLittle(int seed) {
        var random = new SplittableRandom(seed);
        Item own = Catalogues.target(
                "own",
                IntStream.range(0, 36)
                        .mapToDouble(week -> random.nextInt(6) == 0 ? 1 + random.nextInt(20) : 0)
                        .toArray());
        List<Item> items = new ArrayList<>(List.of(own));
        IntStream.range(0, 5)
                .forEach(i -> items.add(Catalogues.target(
                        i,
                        IntStream.range(0, 36)
                                .mapToDouble(week -> random.nextInt(1 + 2 * i) == 0
                                        ? Math.rint(Math.exp(2 * i + random.nextGaussian()))
                                        : 0)
                                .toArray())));

        assertThat(PLANNER.plan(items).get(0).advice().orderUpTo()
                        / PLANNER.plan(List.of(own)).get(0).advice().orderUpTo())
                .isBetween(0.6, 1.6);
    }

    @Test
    void aRowsFiguresAgree() {
        var random = new SplittableRandom(3);
        List<Item> items = IntStream.range(0, 40)
                .mapToObj(i -> Catalogues.target(
                        i,
                        i % 2 == 0
                                ? Catalogues.poisson(random, 40, week -> 0.02 * (i + 1))
                                : random.doubles(40)
                                        .map(u -> Math.rint(i / 4.0 + 1.2 * u))
                                        .toArray()))
                .toList();
        Forecaster.Model model = PLANNER.learn(Catalogues.sample(PLANNER, items));

        assertThat(items).map(item -> PLANNER.analyze(item, model)).allSatisfy(analysis -> {
            Advice advice = analysis.plan().advice();
            Forecast forecast = analysis.forecast().orElseThrow();
            assertThat(advice.safetyStock()).isLessThanOrEqualTo(Math.max(0, advice.reorderPoint()));
            assertThat(forecast.period(0).variance())
                    .isLessThanOrEqualTo(forecast.total(2).variance());
        });
    }

    @Test
    void aHighPromiseIsCheckedThoughSalesAreRare() {
        Planner planner = Planner.builder().goal(CatalogueGoal.fillRate(0.985)).build();

        assertThat(planner.diagnostics(planner.learn(Catalogues.sample(planner, rareSales(1)))))
                .map(Diagnostic::code)
                .doesNotContain("promise-unchecked");
    }

    @Test
    void theCurrencyDoesNotChangeTheForecasts() {
        Planner planner = Planner.builder().goal(CatalogueGoal.fillRate(0.9)).build();
        List<ItemPlan> inCents = planner.plan(rareSales(100));
        List<ItemPlan> inEuros = planner.plan(rareSales(1));

        assertThat(inCents)
                .zipSatisfy(
                        inEuros,
                        (cents, euros) -> assertThat(cents.advice().meanDemand())
                                .isCloseTo(euros.advice().meanDemand(), withinPercentage(0.1)));
    }

    /** Each sells in one week of fifteen, and a cheap one in larger lots. */
    private static List<Item> rareSales(double currency) {
        var random = new SplittableRandom(6);
        return IntStream.range(0, 300)
                .mapToObj(i -> Catalogues.target(
                                i,
                                random.doubles(100)
                                        .map(u -> u < 1.0 / 15
                                                ? Math.ceil(Math.exp(random.nextGaussian()) * 20 / (1 + i % 10))
                                                : 0)
                                        .toArray())
                        .toBuilder()
                        .leadTime(6)
                        .unitCost(currency * (1 + i % 10))
                        .holdingCost(currency * (1 + i % 10) / 100)
                        .sharedGoal()
                        .build())
                .toList();
    }
}

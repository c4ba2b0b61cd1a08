package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Poisson;
import dev.inventory.planning.forecast.StationaryForecaster;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueGoalTest {
    private static final int LEVELS = 14;

    /** A Poisson item's stock and unfilled demand at each base-stock level, summed here from the probabilities. */
    private record Known(double rate, int leadTime, double cost) {
        double stock(int level) {
            return IntStream.range(0, level)
                    .mapToDouble(units -> (level - units) * probability(rate * (leadTime + 1), units))
                    .sum();
        }

        double unfilled(int level) {
            double before = IntStream.range(0, level)
                    .mapToDouble(units -> (level - units) * probability(rate * leadTime, units))
                    .sum();
            return rate - (before - stock(level));
        }

        Item.Builder item(int key) {
            return Item.builder("item " + key)
                    .history(History.of(4 * rate, 0, 0, 0))
                    .leadTime(leadTime)
                    .holdingCost(0.01 * cost)
                    .unitCost(cost)
                    .onHand(0)
                    .sharedGoal();
        }

        private static double probability(double mean, int units) {
            return IntStream.rangeClosed(1, units).mapToDouble(k -> mean / k).reduce(Math.exp(-mean), (a, b) -> a * b);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, true", "3, false", "4, false", "5, true", "6, false"})
    void theAllocationIsThatOfBruteForce(int seed, boolean byValue) {
        var random = new SplittableRandom(seed);
        List<Known> known = Stream.generate(
                        () -> new Known((1 + random.nextInt(6)) / 4.0, random.nextInt(3), 1 + random.nextInt(30)))
                .limit(4)
                .toList();
        List<Item> items = IntStream.range(0, 4)
                .mapToObj(i -> known.get(i).item(i).build())
                .toList();
        double share = 0.8 + 0.18 * random.nextDouble();
        List<double[]> all = List.of(new double[2]);
        for (Known each : known) {
            List<double[]> own = IntStream.range(0, LEVELS)
                    .mapToObj(level -> totals(each, level, byValue))
                    .toList();
            all = all.stream()
                    .flatMap(sums -> own.stream().map(more -> new double[] {sums[0] + more[0], sums[1] + more[1]}))
                    .toList();
        }
        double allowed = (1 - share) * all.get(0)[1];
        double leastStock = all.stream()
                .filter(sums -> sums[1] <= allowed)
                .mapToDouble(sums -> sums[0])
                .min()
                .orElseThrow();
        double leastUnfilled = all.stream()
                .filter(sums -> sums[0] <= 0.8 * leastStock)
                .mapToDouble(sums -> sums[1])
                .min()
                .orElseThrow();

        double[] serving = totals(
                known,
                planner(CatalogueGoal.fillRate(share))
                        .weighByValue(byValue)
                        .build()
                        .plan(items),
                byValue);
        double[] within = totals(
                known,
                planner(CatalogueGoal.stockBudget(0.8 * leastStock))
                        .weighByValue(byValue)
                        .build()
                        .plan(items),
                byValue);

        assertThat(serving[0]).isCloseTo(leastStock, within(1e-9));
        assertThat(serving[1]).isLessThanOrEqualTo(allowed);
        assertThat(within[1]).isCloseTo(leastUnfilled, within(1e-9));
    }

    @Test
    void theFrontierIsTheSameHoweverItsPartsAreMerged() {
        Planner planner = planner(CatalogueGoal.fillRate(0.95)).build();
        List<Item> items = IntStream.range(0, 200)
                .mapToObj(i -> new Known((1 + i % 23) / 4.0, i % 3, 0.1 + i % 7)
                        .item(i)
                        .build())
                .toList();
        Forecaster.Model model = planner.learn(Catalogues.sample(planner, items));
        Frontier whole = planner.frontier(model);
        List<Frontier> parts = List.of(planner.frontier(model), planner.frontier(model));
        for (int i = 0; i < items.size(); i++) {
            whole.add(planner.analyze(items.get(i), model));
            parts.get(i % 2).add(planner.analyze(items.get(items.size() - 1 - i), model));
        }

        assertThat(parts.get(0).merge(parts.get(1)).points()).isEqualTo(whole.points());
        assertThat(whole.chosen().orElseThrow().fillRate()).isBetween(0.95, 0.952);
        assertThat(whole.diagnostics()).map(Diagnostic::code).containsExactly("service-price");
    }

    @Test
    void anItemsOwnTargetAndBoundsStand() {
        var dear = new Known(0.5, 2, 100);
        var cheap = new Known(5, 2, 1);
        List<ItemPlan> plans = planner(CatalogueGoal.fillRate(0.7))
                .weighByValue(false)
                .build()
                .plan(List.of(
                        dear.item(0).fixedCost(5).build(),
                        dear.item(1).minFillRate(0.6).build(),
                        dear.item(2).fillRate(0.99).build(),
                        cheap.item(3).build(),
                        cheap.item(4).maxCover(3).build()));

        assertThat(Catalogues.codes(plans.get(0))).contains("not-worth-stocking");
        assertThat(plans.get(0).advice().orderNow()).isZero();
        assertThat(plans.get(1).advice().orderUpTo()).isEqualTo(lowestLevel(dear, 0.6));
        assertThat(plans.get(2).advice().orderUpTo()).isEqualTo(lowestLevel(dear, 0.99));
        assertThat(plans.get(4).advice().orderUpTo()).isPositive().isLessThanOrEqualTo(15);
    }

    /** With no lead time, a level of half such demand serves half and leaves nothing over. */
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.8, 0.9})
    void aModestGoalDropsNoSteadySeller(double goal) {
        List<ItemPlan> plans = planner(CatalogueGoal.fillRate(goal))
                .build()
                .plan(IntStream.range(0, 60)
                        .mapToObj(i -> new Known(900 + i, 0, 1).item(i).build())
                        .toList());

        assertThat(plans).allMatch(plan -> plan.advice().orderUpTo() >= 450);
    }

    @ParameterizedTest
    @CsvSource({"12, WARNING", "9, WARNING", "8, OK"})
    void aRegularSellerThatIsNotStockedIsAWarning(int sales, ItemPlan.Status status) {
        History history = History.of(
                IntStream.range(0, 12).mapToDouble(t -> t < 12 - sales ? 0 : 1).toArray());
        ItemPlan dear = planner(CatalogueGoal.fillRate(0.7))
                .weighByValue(false)
                .build()
                .plan(List.of(
                        new Known(1, 2, 100).item(0).history(history).build(),
                        new Known(9, 2, 1).item(1).build()))
                .get(0);

        assertThat(Catalogues.codes(dear)).contains("not-worth-stocking");
        assertThat(dear.status()).isEqualTo(status);
    }

    @Test
    void anItemWithALeastStockIsNotSaidToHaveNone() {
        History regular = History.of(DoubleStream.generate(() -> 1).limit(12).toArray());
        ItemPlan dear = planner(CatalogueGoal.fillRate(0.7))
                .weighByValue(false)
                .build()
                .plan(List.of(
                        new Known(1, 2, 100)
                                .item(0)
                                .history(regular)
                                .minStock(2)
                                .build(),
                        new Known(9, 2, 1).item(1).build()))
                .get(0);

        assertThat(dear.advice().orderUpTo()).isGreaterThan(2);
        assertThat(Catalogues.codes(dear)).doesNotContain("not-worth-stocking", "regular-seller-unstocked");
    }

    /** Both kinds have the same demand until the next order arrives, so only what is left over can tell them apart. */
    @ParameterizedTest
    @ValueSource(ints = {4, 60})
    void stockThatAPeakWouldLeaveOverGoesToItemsThatKeepSelling(int count) {
        List<Item> items = IntStream.range(0, count)
                .mapToObj(i -> new Known(20, 1, 1)
                        .item(i)
                        .history(History.of(20 + i % 2, 20, 20, 20))
                        .build())
                .toList();
        List<ItemPlan> plans = Catalogues.knowing(
                        Planner.builder().goal(CatalogueGoal.fillRate(0.95)),
                        (history, ahead) -> Poisson.of(history.demand(0) > 20 && ahead > 1 ? 0.5 : 20))
                .plan(items);

        assertThat(plans.get(1).advice().orderUpTo())
                .isLessThan(plans.get(0).advice().orderUpTo() - 2);
        assertThat(plans.stream()
                        .mapToDouble(plan ->
                                new Known(20, 1, 1).unfilled((int) plan.advice().orderUpTo()))
                        .average()
                        .orElseThrow())
                .isLessThanOrEqualTo(0.05 * 20);
    }

    /** Each has sold 2 a week, so a level above 3 × 2 + 3 is far beyond that.  */
    @Test
    void onlyAnItemThatMattersGoesFarBeyondItsSalesAndItWarns() {
        Demand lumpy = NegativeBinomial.of(2, 3.6);
        List<Item> items = IntStream.range(0, 60)
                .mapToObj(i -> new Known(2, 0, i < 6 ? 1000 : 1)
                        .item(i)
                        .history(Catalogues.weekly(
                                DoubleStream.generate(() -> 2).limit(30).toArray()))
                        .build())
                .toList();
        DoubleFunction<List<ItemPlan>> serving = share -> Catalogues.knowing(
                        Planner.builder().goal(CatalogueGoal.fillRate(share)), (history, ahead) -> lumpy)
                .plan(items);

        List<ItemPlan> plans = serving.apply(0.98);

        assertThat(1 - lumpy.expectedShortage(plans.get(0).advice().orderUpTo()) / 2)
                .isGreaterThanOrEqualTo(0.98);
        assertThat(plans.subList(0, 6))
                .allMatch(plan -> plan.status() == ItemPlan.Status.WARNING
                        && Catalogues.codes(plan).contains("beyond-history"));
        assertThat(plans.subList(6, 60))
                .allMatch(plan ->
                        plan.status() == ItemPlan.Status.OK && plan.advice().orderUpTo() == 9);
        assertThat(serving.apply(0.8)).allMatch(plan -> plan.status() == ItemPlan.Status.OK);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6})
    void slowMoversServeTheGoalWhateverTheirFixedCost(int fixedCost) {
        List<Known> known = IntStream.range(0, 60)
                .mapToObj(i -> new Known((1 + i % 3) / 4.0, i % 10, 20))
                .toList();
        List<Item> items = IntStream.range(0, 60)
                .mapToObj(i -> known.get(i).item(i).fixedCost(fixedCost).build())
                .toList();

        List<Advice> rows = planner(CatalogueGoal.fillRate(0.95)).build().plan(items).stream()
                .map(ItemPlan::advice)
                .toList();

        // The position after a review is spread evenly over the batch, but for a little more at its top.
        double unfilled = IntStream.range(0, 60)
                .mapToDouble(i -> IntStream.rangeClosed((int) rows.get(i).reorderPoint() + 1, (int)
                                rows.get(i).orderUpTo())
                        .mapToDouble(known.get(i)::unfilled)
                        .average()
                        .orElseThrow())
                .sum();
        assertThat(1 - unfilled / known.stream().mapToDouble(Known::rate).sum()).isBetween(0.945, 0.97);
    }

    @Test
    void aForecastNeedNotReachFarAhead() {
        Planner planner = Catalogues.knowing(Planner.builder().goal(CatalogueGoal.fillRate(0.95)), (history, ahead) -> {
            if (ahead > 5) {
                throw new InvalidInputException("ahead", "Too far.");
            }
            return Poisson.of(20);
        });

        assertThat(planner.plan(List.of(new Known(20, 1, 1)
                                .item(0)
                                .history(History.of(20, 20, 20, 20))
                                .build()))
                        .get(0)
                        .advice()
                        .orderUpTo())
                .isEqualTo(IntStream.range(0, 80)
                        .filter(level -> new Known(20, 1, 1).unfilled(level) <= 1)
                        .min()
                        .orElseThrow());
    }

    @Test
    void anItemCannotShareAGoalThatThereIsNot() {
        assertThat(Catalogues.codes(Catalogues.poissonPlanner()
                        .plan(List.of(new Known(1, 0, 1).item(0).build()))
                        .get(0)))
                .containsExactly("no-catalogue-goal");
    }

    @Test
    void aBudgetKeepsThePacksThatPreventMostShortage() {
        List<Known> known = List.of(new Known(3, 1, 2), new Known(1, 1, 2), new Known(5, 1, 2));
        List<Item> items = IntStream.range(0, 3)
                .mapToObj(i -> known.get(i).item(i).fillRate(0.99).packSize(2).build())
                .toList();
        // Units short are the stock, plus the demand, less the level.
        ToDoubleFunction<int[]> shortage = orders -> IntStream.range(0, 3)
                .mapToDouble(i -> known.get(i).stock(orders[i]) + 2 * known.get(i).rate - orders[i])
                .sum();
        double least = IntStream.rangeClosed(0, 9)
                .boxed()
                .flatMap(a ->
                        IntStream.rangeClosed(0, 9 - a).mapToObj(b -> new int[] {2 * a, 2 * b, 18 - 2 * a - 2 * b}))
                .mapToDouble(shortage)
                .min()
                .orElseThrow();

        List<ItemPlan> plans = poisson().orderBudget(39).build().plan(items);

        assertThat(shortage.applyAsDouble(plans.stream()
                        .mapToInt(plan -> plan.advice().orderNow().intValue())
                        .toArray()))
                .isCloseTo(least, within(1e-9));
        assertThat(plans)
                .allMatch(plan ->
                        Catalogues.codes(plan).contains("cut-to-budget") && plan.status() == ItemPlan.Status.WARNING);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "12, false", "21, true", "40, true"})
    void aBudgetLeavesNoOrderBelowItsSuppliersMinimum(double budget, boolean ordered) {
        var terms = new SupplierTerms("North", 20, 0);
        List<Item> items = IntStream.range(0, 3)
                .mapToObj(i -> new Known(10, 1, 1)
                        .item(i)
                        .fillRate(0.99)
                        .supplier(i < 2 ? terms : SupplierTerms.NONE)
                        .onHand(i < 2 ? 0 : 15)
                        .build())
                .toList();

        double[] orders = poisson().orderBudget(budget).build().plan(items).stream()
                .mapToDouble(plan -> plan.advice().orderNow())
                .toArray();

        assertThat(Arrays.stream(orders).sum()).isEqualTo(budget);
        assertThat(orders[0] + orders[1]).isBetween(ordered ? 20.0 : 0, ordered ? budget : 0);
    }

    private static int lowestLevel(Known item, double fillRate) {
        return IntStream.range(0, LEVELS)
                .filter(level -> item.unfilled(level) <= (1 - fillRate) * item.rate)
                .findFirst()
                .orElseThrow();
    }

    private static double[] totals(Known item, int level, boolean byValue) {
        return new double[] {item.cost * item.stock(level), (byValue ? item.cost : 1) * item.unfilled(level)};
    }

    private static double[] totals(List<Known> known, List<ItemPlan> plans, boolean byValue) {
        return IntStream.range(0, known.size())
                .mapToObj(i -> totals(known.get(i), (int) plans.get(i).advice().orderUpTo(), byValue))
                .reduce(new double[2], (a, b) -> new double[] {a[0] + b[0], a[1] + b[1]});
    }

    private static Planner.Builder planner(CatalogueGoal goal) {
        return poisson().goal(goal);
    }

    private static Planner.Builder poisson() {
        return Planner.builder().forecaster(new StationaryForecaster()).distribution(new Poisson());
    }
}

package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Constant;
import dev.inventory.planning.forecast.StationaryForecaster;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A supplier's items together, in simulation and by hand. */
class SupplierOrdersTest {

    private static final Planner PLANNER = Catalogues.poissonPlanner();
    private static final double[] RATES = {40, 25, 12, 8, 5, 3, 2, 1, 0.5, 0.2};
    private static final int WEEKS = 1000;
    private static final double HOLDING = 0.05;
    private static final double SHORTAGE = 2;

    /** Alone, an item may bear all of the order cost, an equal share of it, or none. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 40, 150})
    void orderingTogetherCostsLessThanOrderingOneByOne(double orderCost) {
        double together = cost(
                play(item -> item.shortageCost(SHORTAGE).supplier(new SupplierTerms("S", 0, orderCost))), orderCost);
        double alone = DoubleStream.of(0, orderCost / RATES.length, orderCost)
                .map(own -> cost(play(item -> item.shortageCost(SHORTAGE).fixedCost(own)), orderCost))
                .min()
                .orElseThrow();

        assertThat(together).isLessThan(0.9 * alone);
    }

    /** One by one, each order that falls short is raised to the minimum with more of its own lines. */
    @Test
    void aMinimumIsMetWithLessStockThanByRaisingEachOrder() {
        double minimum = 3000;
        Shop together = play(item -> item.fillRate(0.97).supplier(new SupplierTerms("S", minimum, 0)));
        Shop alone = play(item -> item.fillRate(0.97).minOrder(minimum / 10));

        assertThat(together.shelves.stream().mapToDouble(shelf -> shelf.held).sum())
                .isLessThan(0.5
                        * alone.shelves.stream()
                                .mapToDouble(shelf -> shelf.held)
                                .sum());
        assertThat(together.ordersPlaced).isLessThan(WEEKS / 3);
        assertTargetsAreMet(together);
    }

    @Test
    void waitingForAFullerOrderKeepsTheTargets() {
        Shop together = play(item -> item.fillRate(0.97).supplier(new SupplierTerms("S", 0, 60)));

        // The economic cycle is √(2 × 60 / (0.05 × 96.7)) = 5 weeks. An item that would run out in the fifth brings the
        // order forward.
        assertThat((double) WEEKS / together.ordersPlaced).isBetween(3.5, 5.5);
        assertTargetsAreMet(together);
    }

    @Test
    void aTopUpGoesToWhatIsNeededSoonest() {
        var terms = new SupplierTerms("North", 300, 0);
        List<ItemPlan> plans = certain(terms, 0, 30, 500);

        // Each sells 10 a week at 10 and needs 20. The first needs 20 now, and 10 more next week; the second none for
        // two weeks.
        assertThat(plans).map(plan -> plan.advice().orderNow()).containsExactly(30.0, 0.0, 0.0);
        assertThat(Catalogues.codes(plans.get(0))).contains("topped-up");
        assertThat(plans).allMatch(plan -> plan.status() == ItemPlan.Status.OK);
    }

    @Test
    void aMinimumBeyondAYearsDemandIsAWarningAndNotAnOrder() {
        ItemPlan plan = certain(new SupplierTerms("North", 1e6, 0), 0).get(0);

        assertThat(plan.advice().orderNow()).isEqualTo(20);
        assertThat(Catalogues.codes(plan)).contains("below-supplier-minimum");
    }

    @Test
    void anOrderThatOnlyRestoresSafetyStockWaits() {
        Item.Builder item = Catalogues.item("a", History.of(10))
                .leadTime(1)
                .holdingCost(0.05)
                .unitCost(10)
                .fillRate(0.98);
        double level = PLANNER.plan(List.of(item.build())).get(0).advice().orderUpTo();
        ItemPlan plan = PLANNER.plan(List.of(item.supplier(new SupplierTerms("North", 600, 0))
                        .onHand(level - 1)
                        .build()))
                .get(0);

        assertThat(plan.advice().orderNow()).isZero();
        assertThat(Catalogues.codes(plan)).contains("order-waits");
    }

    @Test
    void theBacktestChargesEveryRuleOneCostForAnOrder() {
        var terms = new SupplierTerms("North", 0, 100);
        List<Item> items = Stream.of("a", "b")
                .map(key -> Catalogues.item(
                                key,
                                History.of(DoubleStream.generate(() -> 10)
                                        .limit(40)
                                        .toArray()))
                        .leadTime(0)
                        .serviceLevel(0.9)
                        .supplier(terms)
                        .build())
                .toList();
        Planner planner =
                Planner.builder().forecaster(new StationaryForecaster()).build();
        List<ItemBacktest> results = planner.backtest(planner.sample(), 13).replayTogether(items);
        ToDoubleFunction<Backtest.Rule> cost = rule -> results.stream()
                .mapToDouble(result -> result.outcomes().get(rule).cost())
                .sum();

        // Both open with a period's stock. The textbook orders in each of the other 12; the plan in every third,
        // holding 20 and 10.
        assertThat(cost.applyAsDouble(Backtest.Rule.NORMAL)).isEqualTo(12 * 100);
        assertThat(cost.applyAsDouble(Backtest.Rule.PLAN)).isEqualTo(4 * (100 + 2 * (20 + 10)));
    }

    private static List<ItemPlan> certain(SupplierTerms terms, double... onHand) {
        return Catalogues.knowing((history, ahead) -> Constant.of(10))
                .plan(IntStream.range(0, onHand.length)
                        .mapToObj(i -> Catalogues.item(i, History.of(10, 10))
                                .leadTime(1)
                                .serviceLevel(0.95)
                                .unitCost(10)
                                .supplier(terms)
                                .onHand(onHand[i])
                                .build())
                        .toList());
    }

    /** Allows three standard errors for the few units that a slow mover is asked for. */
    private static void assertTargetsAreMet(Shop shop) {
        shop.shelves.forEach(
                shelf -> assertThat(shelf.fillRate()).isGreaterThan(0.97 - 3 * Math.sqrt(0.03 / shelf.asked)));
    }

    private static Shop play(UnaryOperator<Item.Builder> terms) {
        var shop = new Shop();
        for (double rate : RATES) {
            double[] demand = Catalogues.poisson(new SplittableRandom((long) (rate * 10)), WEEKS, week -> rate);
            // Ten periods that sum to a whole number give the planner the true mean, in whole units.
            double[] history = new double[10];
            history[0] = 10 * rate;
            Item.Builder item = Item.builder("item" + rate)
                    .history(History.of(history))
                    .leadTime(2)
                    .holdingCost(HOLDING)
                    .unitCost(10);
            shop.add(terms.apply(item), Math.ceil(4 * rate), week -> demand[week]);
        }
        return shop.follow(PLANNER, WEEKS, 1);
    }

    private static double cost(Shop shop, double orderCost) {
        return (orderCost * shop.ordersPlaced
                        + shop.shelves.stream()
                                .mapToDouble(shelf -> HOLDING * shelf.held + SHORTAGE * shelf.backordered)
                                .sum())
                / WEEKS;
    }
}

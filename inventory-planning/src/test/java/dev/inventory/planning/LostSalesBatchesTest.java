package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.lostsales.LostSalesProblem;
import dev.inventory.policies.lostsales.LostSalesSolver;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The planner's orders under lost sales and a fixed cost. .ci/checks/LostSalesGap.java measures their cost. */
class LostSalesBatchesTest {
    private static Item.Builder item() {
        return Catalogues.item("a", History.of(5, 4, 6)).lostSales(true).fixedCost(40);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "2, 1"})
    void ordersFollowTheExactSolver(int leadTime, double unitsApart) {
        Demand demand = Poisson.of(5);
        List<List<Double>> states = DoubleStream.of(0, 1, 7, 10, 17, 30)
                .mapToObj(onHand -> leadTime == 0 ? List.of(onHand) : List.of(onHand, 0.0))
                .toList();
        var problem = LostSalesProblem.builder()
                .demand(demand)
                .leadTime(leadTime)
                .holdingCost(1)
                .shortageCost(9)
                .fixedCost(40)
                .states(states);

        assertThat(new LostSalesSolver().solve(problem.build()).orders())
                .hasSize(6)
                .allSatisfy(best -> assertThat(Catalogues.plan(
                                        item().leadTime(leadTime)
                                                .onHand(best.state().get(0)),
                                        t -> demand)
                                .advice()
                                .orderNow())
                        .isCloseTo(best.orderQuantity(), within(unitsApart)));
    }

    /** A batch lasts about eight periods, so the target allows under one period's shortage in each. */
    @ParameterizedTest
    @CsvSource({"2, 0.9", "2, 0.8", "6, 0.9", "12, 0.9"})
    void aSteadySellerKeepsAFillRateThatAllowsAShortageInEachCycle(int leadTime, double target) {
        var random = new SplittableRandom(1);
        double[] demand = Catalogues.poisson(random, 240, t -> 100);
        double[] due = new double[demand.length + leadTime + 1];
        Arrays.fill(due, 0, leadTime, 100);
        double onHand = 0;
        double lost = 0;
        for (int t = 0; t < demand.length; t++) {
            due[t + leadTime] = Catalogues.plan(
                            item().fixedCost(3200)
                                    .fillRate(target)
                                    .leadTime(leadTime)
                                    .onHand(onHand)
                                    .arrivals(Arrays.copyOfRange(due, t, t + leadTime)),
                            ahead -> Poisson.of(100))
                    .advice()
                    .orderNow();
            onHand += due[t];
            lost += Math.max(0, demand[t] - onHand);
            onHand = Math.max(0, onHand - demand[t]);
        }

        assertThat(1 - lost / Arrays.stream(demand).sum()).isCloseTo(target, within(0.03));
    }

    /** The stock lasts two of six periods. The economic order quantity is 283, and a review's undershoot takes about 50 off it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void aRemnantOfAnOrderDoesNotDelayABatch(double remnant) {
        Item.Builder item =
                item().fixedCost(400).fillRate(0.7).leadTime(6).onHand(200).arrivals(0, 0, 0, 0, 0, remnant);

        assertThat(Catalogues.plan(item, t -> Poisson.of(100)).advice().orderNow())
                .isGreaterThan(200);
    }

    @Test
    void aSlowItemIsStockedThoughBackordersWouldNotPay() {
        // The optimum costs 4.8 a period, against 7.2 for losing every sale.
        Demand demand = NegativeBinomial.of(0.9, 1.4);

        Advice advice = Catalogues.plan(
                        item().leadTime(4).shortageCost(8).fixedCost(2.6).onHand(0), t -> demand)
                .advice();

        assertThat(advice.orderNow()).isPositive();
        assertThat(advice.expectedCost()).isLessThan(7.2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 1e6})
    void certainDemandIsOrderedInWholePeriods(double rate) {
        // A cycle of n periods costs rate × (4.5 / n + (n − 1) / 2), which is least at 3.
        Item.Builder item = item().fixedCost(4.5 * rate);

        assertThat(Catalogues.plan(item.onHand(2 * rate), t -> Constant.of(rate))
                        .advice()
                        .orderNow())
                .isCloseTo(3 * rate, withinPercentage(1));
        assertThat(Catalogues.plan(item.onHand(3 * rate), t -> Constant.of(rate))
                        .advice()
                        .orderNow())
                .isZero();
    }
}

package dev.inventory.planning;

import static dev.inventory.planning.Catalogues.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Poisson;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders for lost sales and for changing demand, from forecasts that are given outright. */
class OrdersTest {
    private static final Demand FIVE = Poisson.of(5);

    private static Item.Builder item() {
        return Catalogues.item("a", History.of(5, 4, 6));
    }

    /** Every pair of demands in the lead time is played out, and then the period of arrival. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "3, 0, 9", "8, 6, 2", "-4, 3, 7"})
    void theFillRateIsThatOfPlayingOutEveryDemand(int onHand, int first, int second) {
        DoubleUnaryOperator fillRate = order -> {
            double unmet = 0;
            for (int a = 0; a < 40; a++) {
                for (int b = 0; b < 40; b++) {
                    double owed = Math.min(0, onHand + first);
                    double stock = Math.max(0, Math.max(0, onHand + first - a) + owed + second - b);
                    unmet += FIVE.table().probability(a)
                            * FIVE.table().probability(b)
                            * FIVE.expectedShortage(stock + order);
                }
            }
            return 1 - unmet / 5;
        };

        Advice advice = plan(
                        item().lostSales(true).fillRate(0.95).onHand(onHand).arrivals(first, second), t -> FIVE)
                .advice();

        assertThat(advice.fillRate())
                .isCloseTo(fillRate.applyAsDouble(advice.orderNow()), within(1e-5))
                .isGreaterThanOrEqualTo(0.95);
        assertThat(fillRate.applyAsDouble(advice.orderNow() - 1)).isLessThan(0.95);
    }

    @Test
    void aQuietDayOfArrivalIsStillMostlyServedFromWhatIsLeft() {
        Advice advice = plan(
                        item().lostSales(true).shortageCost(99),
                        t -> t == 2 ? Poisson.of(0.01) : NegativeBinomial.of(20, 12))
                .advice();

        assertThat(advice.fillRate()).isGreaterThan(0.95);
    }

    @Test
    void salesLostOnTheWayAreNotReplaced() {
        Item.Builder empty = item().onHand(0);

        assertThat(plan(empty, t -> Constant.of(10)).advice().orderNow()).isEqualTo(30);
        assertThat(plan(empty.lostSales(true), t -> Constant.of(10)).advice().orderNow())
                .isEqualTo(10);
        assertThat(plan(empty, t -> Constant.of(10)).note()).contains("About 20 will be lost");
    }

    @Test
    void aLeftoverThatLaterPeriodsWillNotTakeCutsTheOrder() {
        Item.Builder item = item().leadTime(0).lostSales(true).onHand(0);
        Demand peak = NegativeBinomial.of(40, 15);

        double lasting = plan(item, t -> peak).advice().orderNow();
        double ending =
                plan(item, t -> t == 0 ? peak : Poisson.of(0.01)).advice().orderNow();

        assertThat(lasting).isEqualTo(peak.quantile(0.9));
        // Held for ten periods at 1 against a lost sale of 9, the last unit is worth it only below the median.
        assertThat(ending).isBetween(peak.quantile(0.4), peak.quantile(0.55));
    }

    @Test
    void anItemIsNotStockedWhenLosingEverySaleIsCheaper() {
        // Ordering and holding cost about √(2 × 60 × 5) = 24 a period, against lost sales of 10 or 100.
        Item.Builder item = item().lostSales(true).fixedCost(60).onHand(0);

        ItemPlan cheap = plan(item.shortageCost(2), t -> FIVE);

        assertThat(cheap.advice().orderNow()).isZero();
        assertThat(cheap.advice().expectedCost()).isEqualTo(10);
        assertThat(cheap.status()).isEqualTo(ItemPlan.Status.WARNING);
        assertThat(plan(item.shortageCost(20), t -> FIVE).advice().orderNow())
                .isCloseTo(Math.sqrt(2 * 60 * 5), within(8.0));
    }

    @Test
    void aFallingSeasonLowersTheLevel() {
        Demand peak = NegativeBinomial.of(40, 15);

        ItemPlan plan = plan(item().leadTime(0), t -> t == 0 ? peak : Poisson.of(0.5));

        assertThat(plan.advice().orderUpTo()).isBetween(peak.quantile(0.4), peak.quantile(0.75));
        assertThat(plan.note()).contains("changing demand");
    }

    /** As in Wagner and Whitin: one order for the first three periods costs 50 + 30, and carrying the peak 300. */
    @Test
    void anOrderStopsShortOfAPeakThatDeservesItsOwn() {
        Item.Builder item = item().leadTime(0).fixedCost(50).shortageCost(100).onHand(0);

        assertThat(plan(item, t -> Constant.of(t < 3 ? 10 : 100)).advice().orderNow())
                .isCloseTo(30, within(3.0));
    }

    @Test
    void anExplanationProjectsTheStockAndGivesTheOrdersReason() {
        Item item = item().onHand(12).arrivals(0, 5).packSize(4).build();

        Explanation explained = Planner.builder().build().explain(item, Catalogues.model(t -> Constant.of(10)), 3);

        assertThat(explained.sentences().get(0)).startsWith("Order 16 now: stock on hand and on order is 17");
        assertThat(explained.sentences()).contains("The need of 13 is raised to 16 for whole packs.");
        assertThat(explained.periods()).map(Explanation.ComingPeriod::stock).containsExactly(2.0, -3.0, 3.0);
        assertThat(explained.periods()).map(Explanation.ComingPeriod::position).containsExactly(23.0, 13.0, 3.0);
    }
}

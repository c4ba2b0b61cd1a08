package dev.inventory.planning;

import static dev.inventory.planning.Catalogues.item;
import static dev.inventory.planning.Catalogues.items;
import static dev.inventory.planning.Catalogues.poisson;
import static dev.inventory.planning.Catalogues.weekly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Constant;
import dev.inventory.planning.backtest.Replay;
import dev.inventory.planning.backtest.ReplayedItem;
import dev.inventory.planning.forecast.StationaryForecaster;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.supplier.JointOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private final Planner stationary = Planner.builder()
            .forecaster(new StationaryForecaster())
            .distribution(new Constant())
            .build();

    /** The last four periods are replayed with a lead time of 1. Each rule opens with 4 on hand and 4 due. */
    private static Item.Builder small() {
        return item("a", History.of(4, 4, 4, 4, 4, 10, 1, 6))
                .leadTime(1)
                .shortageCost(5)
                .currentRule(5, 12);
    }

    /**
     * Min 5, max 12, with 3 an order. Positions 8, 4 and 2 order 0, 8 and 10. Closing stock is 4 (not scored), −6, 1
     * and 5, which costs 30 + 1 + 5, and 6 for the orders. Of 17 units, 4 + 1 + 6 are served from stock.
     */
    @Test
    void theCurrentRuleWithBackordersAgreesWithAWorkedCase() {
        assertThat(replay(small().fixedCost(3)).get(Backtest.Rule.CURRENT))
                .isEqualTo(new Outcome(42, 17, 11, 2, 2, 3, 1));
    }

    /** The 6 are lost, so the third position is 8 and orders nothing. Closing stock is −6, 7 and 1. */
    @Test
    void theCurrentRuleWithLostSalesAgreesWithAWorkedCase() {
        assertThat(replay(small().lostSales(true)).get(Backtest.Rule.CURRENT))
                .isEqualTo(new Outcome(38, 17, 11, 8.0 / 3, 1, 3, 1));
    }

    /**
     * The means before the orders are 4, 4 and 5, so the plan's levels are 8, 8 and 10, and stock closes at each less
     * the next two demands: −6, −3 and 3. Three periods' cover gives 12, 12 and 15: −2, 1 and 8. The normal rule's sd is
     * 0, 0 and √6, and z is 0.967, which gives 8, 8 and 13: −6, −3 and 6.
     */
    @Test
    void theOtherRulesAgreeWithAWorkedCase() {
        Map<Backtest.Rule, Outcome> outcomes = replay(small());

        assertThat(outcomes.get(Backtest.Rule.PLAN).cost()).isEqualTo(30 + 15 + 3);
        assertThat(outcomes.get(Backtest.Rule.COVER).cost()).isEqualTo(10 + 1 + 8);
        assertThat(outcomes.get(Backtest.Rule.NORMAL).cost()).isEqualTo(30 + 15 + 6);
    }

    @Test
    void aPeriodOutOfStockIsNotScored() {
        var sixth = new BitSet();
        sixth.set(5);
        Item.Builder item = small().history(History.of(4, 4, 4, 4, 4, 10, 1, 6).withOutOfStock(sixth));

        assertThat(replay(item).get(Backtest.Rule.CURRENT)).isEqualTo(new Outcome(6, 7, 7, 3, 2, 2, 0));
    }

    @Test
    void anItemThatCannotBeReplayedSaysWhy() {
        assertThat(stationary
                        .backtest(stationary.sample(), 4)
                        .replay(small().leadTime(3.5).build())
                        .note())
                .contains("Replay more");
        assertThat(stationary
                        .backtest(stationary.sample(), 8)
                        .replay(small().build())
                        .note())
                .contains("Replay fewer");
    }

    /** Every item's demand changes from the replay's seventh period on, which the pooled model must not see either. */
    @Test
    void changingFutureDemandNeverChangesAnEarlierOrder() {
        List<Double> before = orders(1);
        List<Double> after = orders(5);

        assertThat(after.subList(0, 7)).isEqualTo(before.subList(0, 7));
        assertThat(after.get(7)).isNotEqualTo(before.get(7));
    }

    private static List<Double> orders(double futureFactor) {
        var random = new SplittableRandom(3);
        List<Item> catalogue = items(12, i -> {
            double[] sales = poisson(random, 120, t -> 20 + t % 52);
            Arrays.setAll(sales, t -> (sales[t] + 0.5) * (t < 106 ? 1 : futureFactor));
            return weekly(sales).withGroups(List.of("g" + i % 2));
        });
        Planner auto = Planner.builder().build();
        Backtest backtest = auto.backtest(Catalogues.sample(auto, catalogue), 20);
        List<Double> orders = new ArrayList<>();
        ItemSpec spec = catalogue.get(0).spec();
        new Replay(List.of(new ReplayedItem(spec, spec.history(), null, 20)), 20, 0).play((turns, step) -> {
            double[] today = new JointOrder(
                            "",
                            0,
                            0,
                            List.of(ItemStages.supplierLine(
                                    turns.get(0).then(),
                                    backtest.policy(turns.get(0).then(), step))))
                    .separately();
            orders.add(today[0]);
            return today;
        });
        return orders;
    }

    private Map<Backtest.Rule, Outcome> replay(Item.Builder item) {
        return stationary.backtest(stationary.sample(), 4).replay(item.build()).outcomes();
    }
}

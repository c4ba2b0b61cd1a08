package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.perishable.PerishableProblem;
import dev.inventory.policies.perishable.PerishableSolver;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row's fill rate and cost are those of following it, whatever binds the orders. */
class RowMeasuresTest {

    private static final Planner PLANNER = Catalogues.poissonPlanner();
    private static final int PERIODS = 60_000;

    @ParameterizedTest
    @CsvSource({
        "10, 1, 0, 0, 24, UP, 1e9",
        "10, 1, 0, 60, 1, UP, 1e9",
        "10, 1, 0, 500, 1, UP, 1e9",
        "10, 1, 40, 50, 12, UP, 1e9",
        "10, 1, 0, 0, 12, DOWN, 1e9",
        "10, 1, 0, 0, 12, NEAREST, 1e9",
        "1, 1, 0, 0, 6, UP, 1e9",
        "10, 1, 0, 0, 12, UP, 36",
        "10, 7, 0, 0, 1, UP, 1e9",
        "3, 4, 30, 0, 1, UP, 1e9",
        "3, 4, 0, 0, 30, UP, 1e9",
        "100, 1, 400, 0, 200, UP, 1e9",
        "100, 1, 400, 300, 200, UP, 1e9",
        "200, 2, 5, 0, 100, UP, 1e9",
        "50, 2, 30, 30, 48, UP, 1e9",
        "20, 1, 4000, 0, 1, UP, 150"
    })
    void theMeasuresAreThoseOfPlayingTheRow(
            double rate,
            int review,
            double fixedCost,
            double minOrder,
            double pack,
            PackRounding rounding,
            double maxStock) {
        for (boolean target : new boolean[] {true, false}) {
            Item.Builder item = Catalogues.item("a", History.of(rate, rate))
                    .reviewPeriod(review)
                    .fixedCost(fixedCost)
                    .minOrder(minOrder)
                    .packSize(pack)
                    .packRounding(rounding)
                    .maxStock(maxStock);
            Advice row = PLANNER.plan(List.of((target ? item.fillRate(0.95) : item).build()))
                    .get(0)
                    .advice();
            double[] played = play(item.build(), row.reorderPoint(), row.orderUpTo(), target ? 0 : 9);

            assertThat(row.fillRate()).as("fill rate").isCloseTo(played[0], within(0.008));
            assertThat(row.expectedCost()).as("cost").isCloseTo(played[1], withinPercentage(2.5));
            if (target && rounding == PackRounding.UP && maxStock > 100) {
                assertThat(played[0]).isGreaterThan(0.945);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "60, 20, 136, 182, false",
        "60, 20, 136, 182, true",
        "60, 400, 0, 182, true",
        "8, 400, 0, 31, true",
        "20, 0, 50, 80, true"
    })
    void underATightMaximumARowWarnsOrKeepsItsTarget(
            double rate, double fixedCost, double minOrder, double maxStock, boolean lostSales) {
        Item item = Catalogues.item("a", History.of(rate, rate))
                .holdingCost(0.1)
                .reviewPeriod(1)
                .fixedCost(fixedCost)
                .minOrder(minOrder)
                .packSize(1)
                .maxStock(maxStock)
                .lostSales(lostSales)
                .fillRate(0.9)
                .build();

        ItemPlan plan = PLANNER.plan(List.of(item)).get(0);

        double played = play(item, plan.advice().reorderPoint(), plan.advice().orderUpTo(), 0)[0];
        assertThat(plan.advice().fillRate()).isCloseTo(played, within(0.01));
        assertThat(Catalogues.codes(plan).contains("service-limited")).isEqualTo(played < 0.89);
    }

    /** A pack fits only once the shelf is nearly empty, whatever the reorder point. */
    @Test
    void aTargetThatTheMaximumStockForbidsRaisesNoLevel() {
        Item.Builder item = Catalogues.item("a", History.of(19, 19)).leadTime(0).fillRate(0.98);
        Advice free = PLANNER.plan(List.of(item.build())).get(0).advice();

        ItemPlan plan =
                PLANNER.plan(List.of(item.packSize(100).maxStock(102).build())).get(0);

        assertThat(Catalogues.codes(plan)).contains("service-limited");
        assertThat(plan.diagnostics()).anyMatch(said -> said.message().startsWith("The maximum stock holds"));
        assertThat(plan.advice().orderUpTo()).isEqualTo(free.orderUpTo());
    }

    /** Demand this steady is ordered every two or three periods, and a fraction of a unit between the levels tips that. */
    @Test
    void wholeLevelsKeepASteadySellersTarget() {
        Item.Builder item = Catalogues.item("a", History.of(99, 99))
                .leadTime(1)
                .fixedCost(200)
                .fillRate(0.9);

        assertThat(IntStream.range(0, 20).mapToObj(k -> Catalogues.plan(item, ahead -> Normal.of(98 + k / 10.0, 4))))
                .allMatch(plan -> plan.advice().fillRate() >= 0.899);
    }

    @Test
    void noOtherReorderPointIsCheaperInWholePacks() {
        Item item = Catalogues.item("a", History.of(10, 10)).packSize(48).build();
        Advice row = PLANNER.plan(List.of(item)).get(0).advice();
        // The position is uniform over the 48 values above the reorder point.
        Demand protection = Poisson.of(30);
        IntToDoubleFunction cost = point -> IntStream.rangeClosed(point + 1, point + 48)
                .mapToDouble(y -> protection.expectedExcess(y) + 9 * protection.expectedShortage(y))
                .average()
                .orElseThrow();
        double least = IntStream.range(0, 50).mapToDouble(cost).min().orElseThrow();

        assertThat(row.expectedCost()).isCloseTo(least, within(1e-6));
        assertThat(cost.applyAsDouble((int) row.reorderPoint())).isEqualTo(least);
    }

    @Test
    void aServiceLevelIsForTheWholeTimeUntilTheNextOrderArrives() {
        Item.Builder item = Catalogues.item("a", History.of(10, 10)).leadTime(3).serviceLevel(0.95);

        assertThat(PLANNER.plan(List.of(item.reviewPeriod(7).build()))
                        .get(0)
                        .advice()
                        .orderUpTo())
                .isEqualTo(Poisson.of(100).quantile(0.95));
        assertThat(PLANNER.plan(List.of(item.reviewPeriod(0.5).build()))
                        .get(0)
                        .advice()
                        .orderUpTo())
                .isEqualTo(Poisson.of(35).quantile(0.95));
    }

    @ParameterizedTest
    @CsvSource({"7, 3, 1", "3, 8, 1", "1, 2, 24", "7, 10, 48"})
    void lostSalesMeetTheirTarget(int review, int leadTime, double pack) {
        var shop = new Shop();
        double[] demand = Catalogues.poisson(new SplittableRandom(1), 3000 * review, t -> 6);
        Shop.Shelf shelf = shop.add(
                Catalogues.item("a", History.of(6, 6))
                        .leadTime(leadTime)
                        .reviewPeriod(review)
                        .packSize(pack)
                        .lostSales(true)
                        .fillRate(0.95),
                60,
                t -> demand[t]);
        shop.follow(PLANNER, demand.length, review);

        // A large pack serves more than it must, since the reorder point is not lowered to where a shortage is
        // expected.
        assertThat(shelf.fillRate()).isBetween(0.942, pack == 1 ? 0.98 : 1);
    }

    /** The exact model counts every purchase, and the plan only those that are wasted, so a lost sale there costs the price more. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 0", "2, 1", "3, 1", "2, 2"})
    void aShortLifeCostsLittleMoreThanThePerishableModelsOptimum(int life, int leadTime) {
        double optimum = new PerishableSolver()
                        .solve(PerishableProblem.builder()
                                .demand(Poisson.of(4))
                                .shelfLife(life)
                                .leadTime(leadTime)
                                .holdingCost(0.1)
                                .shortageCost(8)
                                .unitCost(3)
                                .build())
                        .expectedCost()
                - 3 * 4;
        Item.Builder item = Catalogues.item("a", History.of(4, 4))
                .leadTime(leadTime)
                .holdingCost(0.1)
                .shortageCost(5)
                .unitCost(3)
                .shelfLife(life)
                .lostSales(true);
        double[] demand = Catalogues.poisson(new SplittableRandom(2), 20_000, t -> 4);
        var shop = new Shop();
        Shop.Shelf shelf = shop.add(item, 4, t -> demand[t]);
        Map<String, List<ItemPlan>> byState = new HashMap<>();
        while (shop.now < demand.length) {
            Item now = shop.items().get(0);
            shop.play(byState.computeIfAbsent(
                    now.onHand() + Arrays.toString(now.arrivals()), state -> PLANNER.plan(List.of(now))));
        }
        ItemPlan usual = PLANNER.plan(shop.items()).get(0);
        double waste = usual.diagnostics().stream()
                .filter(each -> each.code().endsWith("-waste"))
                .mapToDouble(each -> (Double) each.values().get("units"))
                .sum();

        assertThat((0.1 * shelf.held + 5 * shelf.unmet + 3 * shelf.wasted) / demand.length)
                .isLessThan(1.1 * optimum);
        assertThat(waste).isCloseTo(shelf.wasted / demand.length, within(0.15));
    }

    /** Returns the fill rate and the cost of a rule under backorders, with a lead time of 2 and a holding cost of 1. */
    private static double[] play(Item item, double point, double level, double shortageCost) {
        double rate = item.history().demand(0);
        double pack = item.packSize().orElseThrow();
        double[] demand = Catalogues.poisson(new SplittableRandom(5), PERIODS, t -> rate);
        double[] due = new double[PERIODS + 2];
        double net = Math.max(0, level);
        double position = net;
        double unmet = 0;
        double cost = 0;
        for (int t = 0; t < PERIODS; t++) {
            if (t % (int) item.reviewPeriod().orElseThrow() == 0 && position <= point) {
                double wanted = Math.max(level - position, item.minOrder()) / pack;
                double packs = switch (item.packRounding()) {
                    case UP -> Math.ceil(wanted);
                    case NEAREST -> Math.floor(wanted + 0.5);
                    case DOWN -> Math.floor(wanted);
                };
                due[t + 2] = pack * Math.min(packs, Math.floor((item.maxStock().orElseThrow() - position) / pack));
                due[t + 2] = due[t + 2] < item.minOrder() ? 0 : due[t + 2];
                position += due[t + 2];
                cost += due[t + 2] > 0 ? item.fixedCost() : 0;
            }
            net += due[t] - demand[t];
            position -= demand[t];
            unmet += Math.min(demand[t], Math.max(0, -net));
            cost += Math.max(0, net) + shortageCost * Math.max(0, -net);
            double lost = item.lostSales() ? Math.max(0, -net) : 0;
            net += lost;
            position += lost;
        }
        return new double[] {1 - unmet / Arrays.stream(demand).sum(), cost / PERIODS};
    }
}

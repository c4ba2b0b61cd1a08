package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.Poisson;
import dev.inventory.planning.forecast.StationaryForecaster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A budget is spent, and kept, where packs, a supplier's cycle or a warehouse hold much of the stock. Demand is Poisson. */
class StockBudgetTest {
    private static final int PACK = 48;

    /** The position is uniform over a pack above the reorder point, which gives the stock of each row. */
    @ParameterizedTest
    @ValueSource(doubles = {1000, 1250, 1500})
    void whatPacksHoldCountsWhetherOrNotAnItemIsStocked(double budget) {
        List<Item> items = IntStream.range(0, 60)
                .mapToObj(i -> item("a" + i, 1 + i / 10.0).packSize(PACK).build())
                .toList();

        List<ItemPlan> plans = planner(CatalogueGoal.stockBudget(budget)).plan(items);

        double stock = IntStream.range(0, items.size())
                .mapToDouble(i -> IntStream.rangeClosed(1, PACK)
                        .mapToDouble(above -> Poisson.of(3 * (1 + i / 10.0))
                                .expectedExcess(plans.get(i).advice().reorderPoint() + above))
                        .average()
                        .orElseThrow())
                .sum();
        assertThat(stock).isBetween(0.9 * budget, budget);
    }

    @Test
    void theBatchThatIsReallyOrderedCounts() {
        List<Item> items = IntStream.range(0, 60)
                .mapToObj(i -> item("a" + i, 1 + i / 10.0).fixedCost(10).build())
                .toList();

        List<ItemPlan> plans = planner(CatalogueGoal.stockBudget(2000)).plan(items);

        double stock = IntStream.range(0, items.size())
                .mapToDouble(i -> stockOf(plans.get(i).advice(), 1 + i / 10.0))
                .sum();
        assertThat(stock).isBetween(0.95 * 2000, 2000.0);
    }

    @Test
    void theStockThatAFillRateTakesInAWarehousesChainBuysThatFillRate() {
        IntFunction<List<Item>> chain = i -> List.of(
                item("w" + i, 0).fixedCost(30).packSize(PACK).build(),
                item("a" + i, 10 + i)
                        .suppliedBy(List.of("w" + i))
                        .packSize(PACK)
                        .build(),
                item("b" + i, 20 + i)
                        .suppliedBy(List.of("w" + i))
                        .packSize(PACK)
                        .build());
        List<List<Item>> chains = IntStream.range(0, 5).mapToObj(chain).toList();
        Frontier.Point asked =
                settled(CatalogueGoal.fillRate(0.95), chains).chosen().orElseThrow();

        Frontier.Point bought = settled(CatalogueGoal.stockBudget(asked.stock()), chains)
                .chosen()
                .orElseThrow();

        assertThat(bought.stock()).isBetween(0.95 * asked.stock(), asked.stock());
        assertThat(bought.fillRate()).isGreaterThanOrEqualTo(0.95);
    }

    /** The economic cycle is √(2 × 100 / (0.01 × 20)) = 32 periods, which holds some 300 units. */
    @Test
    void aBudgetThatNoSuppliersCycleFitsSaysWhy() {
        Item item = item("a", 20).supplier(new SupplierTerms("North", 0, 100)).build();

        Frontier frontier = settled(CatalogueGoal.stockBudget(20), List.of(List.of(item)));

        assertThat(frontier.chosen().orElseThrow().stock()).isZero();
        assertThat(frontier.diagnostics()).extracting(Diagnostic::code).contains("budget-unspent");
    }

    @Test
    void aBudgetThatServesEverythingStatesNoPrice() {
        Frontier frontier = settled(
                CatalogueGoal.stockBudget(1e6), List.of(List.of(item("a", 20).build())));

        assertThat(frontier.diagnostics()).extracting(Diagnostic::code).containsExactly("all-served");
    }

    /** The economic order of the cheap one is 447, and its cover allows 80. */
    @Test
    void aCoverBelowTheEconomicOrderShortensTheBatch() {
        List<Item> items = Stream.of(item("cheap", 10).fixedCost(100).maxCover(8), item("other", 10))
                .map(Item.Builder::build)
                .toList();

        ItemPlan cheap = planner(CatalogueGoal.fillRate(0.95)).plan(items).get(0);

        assertThat(cheap.advice().orderUpTo()).isEqualTo(80);
        assertThat(cheap.advice().fillRate()).isGreaterThanOrEqualTo(0.9);
    }

    /** Weighs each position of an (s, S) rule by the renewal function of the demand. */
    private static double stockOf(Advice row, double rate) {
        Demand demand = Poisson.of(rate);
        double[] visits = new double[(int) (row.orderUpTo() - row.reorderPoint())];
        double stock = 0;
        for (int below = 0; below < visits.length; below++) {
            visits[below] = below == 0 ? 1 : 0;
            for (int sold = 1; sold <= below; sold++) {
                visits[below] += visits[below - sold] * (demand.cdf(sold) - demand.cdf(sold - 1));
            }
            visits[below] /= 1 - demand.cdf(0);
            stock += visits[below] * Poisson.of(3 * rate).expectedExcess(row.orderUpTo() - below);
        }
        return stock / Arrays.stream(visits).sum();
    }

    private static Frontier settled(CatalogueGoal goal, List<List<Item>> trees) {
        Planner planner = planner(goal);
        List<Item> sold = new ArrayList<>();
        trees.forEach(tree ->
                tree.stream().filter(item -> item.history().demand(0) > 0).forEach(sold::add));
        Forecaster.Model learned = planner.learn(Catalogues.sample(planner, sold));
        return planner.settle(learned, model -> {
            Frontier frontier = planner.frontier(model);
            var orders = new SupplierOrders();
            trees.stream()
                    .flatMap(tree -> planner.analyzeNetwork(tree, List.of(), model).stream())
                    .forEach(analysis -> {
                        frontier.add(analysis);
                        orders.add(analysis);
                    });
            frontier.add(orders);
            return frontier;
        });
    }

    private static Planner planner(CatalogueGoal goal) {
        return Planner.builder()
                .forecaster(new StationaryForecaster())
                .distribution(new Poisson())
                .goal(goal)
                .build();
    }

    /** Ten whole sales have the given mean. */
    private static Item.Builder item(String key, double rate) {
        double[] sales = IntStream.range(0, 10)
                .mapToDouble(t -> Math.rint(rate * (t + 1)) - Math.rint(rate * t))
                .toArray();
        return Catalogues.item(key, History.of(sales))
                .unitCost(1)
                .holdingCost(0.01)
                .sharedGoal();
    }
}

package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.forecast.History;
import dev.inventory.distributions.NegativeBinomial;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under a catalogue's goal, a cheap item stands beside dear ones that can make up for it. All have the same lumpy forecast of 2 a week. */
class QueriedLevelsTest {
    private static final Planner PLANNER = Catalogues.knowing(
            Planner.builder().goal(CatalogueGoal.fillRate(0.98)), (history, ahead) -> NegativeBinomial.of(2, 3.6));
    private static final History ONE_SALE = year(week -> week == 30 ? 9 : 0);

    /** It sold 9 a week at first, and then less. */
    @ParameterizedTest
    @CsvSource({"1, 0, 0", "2, 0, 1", "20, 0, 1", "37, 1, 7"})
    void aLevelThatWouldBeQueriedIsNotBought(int selling, int later, int level) {
        List<ItemPlan> plans = plan(cheap("a", year(week -> week < selling ? 9 : later)));

        assertThat(plans.get(0).advice().orderUpTo()).isEqualTo(level);
        assertThat(plans.get(0).status()).isEqualTo(ItemPlan.Status.OK);
        assertThat(plans.get(1).advice().orderUpTo()).isGreaterThan(7);
    }

    /** Both have the same forecast and cost, so one price alone would give them the same level. Neither's sales bear it out. */
    @Test
    void ofTwoLevelsBeyondTheirSalesTheFartherIsHeldBack() {
        List<ItemPlan> plans = Catalogues.knowing(
                        Planner.builder().goal(CatalogueGoal.fillRate(0.998)),
                        (history, ahead) -> NegativeBinomial.of(2, 3.6))
                .plan(IntStream.range(0, 60)
                        .mapToObj(i ->
                                cheap("a" + i, year(week -> 1 + 2 * (i % 2))).build())
                        .toList());

        assertThat(plans.get(0).advice().orderUpTo())
                .isGreaterThan(3 * 3 + 3)
                .isLessThan(plans.get(1).advice().orderUpTo() - 3);
    }

    @Test
    void anItemThatSoldOutAtItsLaunchIsRestocked() {
        var since = new BitSet();
        since.set(31, 52);

        assertThat(plan(cheap("a", ONE_SALE.withOutOfStock(since)))
                        .get(0)
                        .advice()
                        .orderUpTo())
                .isGreaterThan(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void aWarehouseBuysNothingForAProductThatItsStoresDoNotStock(int packSize) {
        assertThat(chain(store -> store.packSize(packSize)))
                .allMatch(plan -> plan.advice().orderNow() == 0);
    }

    @Test
    void aWarehouseBuysNothingAheadForManySuchStores() {
        Stream<Item.Builder> stores = IntStream.range(0, 40)
                .mapToObj(i ->
                        cheap("a" + i, year(week -> week == 5 + i ? 9 : 0)).suppliedBy(List.of("w")));

        assertThat(plan(Stream.concat(Stream.of(cheap("w", year(week -> 0)).leadTime(8)), stores)
                                .toArray(Item.Builder[]::new))
                        .get(0)
                        .advice()
                        .orderNow())
                .isZero();
    }

    @Test
    void aWarehouseBuysNothingByWeightForADiscontinuedStore() {
        List<ItemPlan> plans = Planner.builder()
                .build()
                .plan(List.of(
                        cheap("w", year(week -> 0)).fillRate(0.95).leadTime(3).build(),
                        cheap("a", year(week -> 2.5 + week % 3))
                                .fillRate(0.95)
                                .suppliedBy(List.of("w"))
                                .discontinued(true)
                                .build()));

        assertThat(plans)
                .allMatch(plan ->
                        plan.status() == ItemPlan.Status.OK && plan.advice().orderNow() == 0);
    }

    /** To have a least stock of 2 left after a week's forecast, each of the two stores needs 4. */
    @ParameterizedTest
    @CsvSource({"-3, 0, false, 6", "0, 2, false, 8", "-1, 2, false, 10", "4, 2, false, 0", "0, 2, true, 8"})
    void aWarehouseBuysJustWhatSuchStoresOweAndMustHold(int onHand, int minStock, boolean lostSales, int order) {
        assertThat(chain(store -> store.onHand(onHand).minStock(minStock).lostSales(lostSales))
                        .get(0)
                        .advice()
                        .orderNow())
                .isEqualTo(order);
    }

    @Test
    void aWarehouseBuysWhatSuchStoresOweThoughTheyOrderOnAnotherDay() {
        assertThat(chain(store -> store.onHand(-3).today(Catalogues.MONDAY).orderDays(Set.of(DayOfWeek.THURSDAY)))
                        .get(0)
                        .advice()
                        .orderNow())
                .isEqualTo(2 * 3);
    }

    @Test
    void aWarehouseBuysWholePacksForSuchStores() {
        assertThat(chain(store -> store.onHand(-3).packSize(10)).get(0).advice().orderNow())
                .isEqualTo(2 * 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"w", "hub"})
    void whatSuchAStoreOwesIsBoughtOnTopOfAStockedStoresNeeds(String source) {
        IntToDoubleFunction bought = onHand -> plan(
                        cheap("w", year(week -> 0)).leadTime(3),
                        cheap("hub", year(week -> 0)).suppliedBy(List.of("w")),
                        cheap("stocked", year(week -> 9)).suppliedBy(List.of("hub")),
                        cheap("a", ONE_SALE).suppliedBy(List.of(source)).onHand(onHand))
                .get(0)
                .advice()
                .orderNow();

        assertThat(bought.applyAsDouble(-23) - bought.applyAsDouble(-3)).isEqualTo(20);
    }

    /** Twenty such stores ask for nothing: their sales are lost, or they have years of stock. */
    @ParameterizedTest
    @CsvSource({"w, 1, true, 0", "w, 50, true, 0", "w, 1, false, 400", "hub, 50, true, 0", "hub, 50, false, 400"})
    void suchStoresTakeNothingFromAStockedStore(String source, int pack, boolean lostSales, int onHand) {
        IntToDoubleFunction bought = stores -> {
            List<Item.Builder> chain = new ArrayList<>(List.of(
                    cheap("w", year(week -> 0)).leadTime(3),
                    cheap("stocked", year(week -> 9)).suppliedBy(List.of("w"))));
            if (stores > 0 && source.equals("hub")) {
                chain.add(cheap("hub", year(week -> 0)).suppliedBy(List.of("w")).packSize(pack));
            }
            IntStream.range(0, stores)
                    .mapToObj(i -> cheap("a" + i, ONE_SALE)
                            .suppliedBy(List.of(source))
                            .packSize(pack)
                            .onHand(onHand))
                    .forEach(chain::add);
            return plan(chain.stream().map(item -> item.lostSales(lostSales)).toArray(Item.Builder[]::new))
                    .get(0)
                    .advice()
                    .orderNow();
        };

        assertThat(bought.applyAsDouble(20)).isEqualTo(bought.applyAsDouble(0));
    }

    @Test
    void aWarehouseKeepsMostOfItsStoresLeastFillRate() {
        assertThat(chain(store -> store.minFillRate(0.3)).subList(1, 3))
                .allMatch(plan -> plan.advice().fillRate() >= 0.9 * 0.3);
    }

    /** Over its lead time and a week the stores ask for 16, and it may hold 5. */
    @Test
    void storesThatTheirWarehouseLeavesFarShortSaySo() {
        List<ItemPlan> plans = plan(
                cheap("w", year(week -> 0)).leadTime(3).maxStock(5),
                cheap("a", year(week -> 9)).fillRate(0.95).suppliedBy(List.of("w")),
                cheap("b", year(week -> 9)).fillRate(0.95).suppliedBy(List.of("w")));

        assertThat(Catalogues.codes(plans.get(0))).contains("stores-left-short").doesNotContain("service-limited");
        assertThat(Catalogues.codes(plans.get(1))).contains("source-leaves-short");
    }

    /** Over its lead time and a week the stores usually sell 16. Today they are full, or it has no room for a pack. */
    @ParameterizedTest
    @CsvSource({"400, 1, 15, source-maximum-low", "400, 100, 99, source-maximum-low", "0, 50, 40, stores-left-short"})
    void aMaximumThatWillStarveTheStoresIsAWarning(int storeStock, int pack, int maxStock, String code) {
        Item.Builder warehouse =
                cheap("w", year(week -> 0)).leadTime(7).packSize(pack).maxStock(maxStock);

        assertThat(Catalogues.codes(plan(
                                warehouse,
                                cheap("a", year(week -> 9))
                                        .fillRate(0.95)
                                        .onHand(storeStock)
                                        .suppliedBy(List.of("w")))
                        .get(0)))
                .contains(code);
    }

    @Test
    void aWarehousesCoverIsNoWarningWhileItsStoresAreFull() {
        List<ItemPlan> plans = plan(
                cheap("w", year(week -> 0)).leadTime(3).maxCover(12),
                cheap("a", year(week -> 9)).fillRate(0.95).onHand(400).suppliedBy(List.of("w")));

        assertThat(plans.get(0).status()).isEqualTo(ItemPlan.Status.OK);
    }

    /** Returns the plans of a warehouse and its two stores. */
    private static List<ItemPlan> chain(UnaryOperator<Item.Builder> limits) {
        Item.Builder store = limits.apply(cheap("a", ONE_SALE).suppliedBy(List.of("w")));
        Item.Builder other = limits.apply(cheap("b", ONE_SALE).suppliedBy(List.of("w")));
        return plan(cheap("w", year(week -> 0)).leadTime(3), store, other).subList(0, 3);
    }

    private static List<ItemPlan> plan(Item.Builder... first) {
        List<Item> items = new ArrayList<>();
        for (Item.Builder item : first) {
            items.add(item.build());
        }
        IntStream.range(0, 300)
                .mapToObj(i -> cheap("dear " + i, year(week -> 9)).unitCost(100).holdingCost(1))
                .forEach(item -> items.add(item.build()));
        return PLANNER.plan(items);
    }

    private static Item.Builder cheap(String key, History history) {
        return Item.builder(key)
                .history(history)
                .leadTime(0)
                .unitCost(1)
                .holdingCost(0.01)
                .sharedGoal()
                .onHand(0);
    }

    private static History year(IntToDoubleFunction sales) {
        return Catalogues.weekly(IntStream.range(0, 52).mapToDouble(sales).toArray());
    }
}

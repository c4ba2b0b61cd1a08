package dev.inventory.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.distributions.Constant;
import dev.inventory.planning.time.OrderCalendar;
import java.time.DayOfWeek;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays random catalogues with certain demand for a year of days, by following the plan. */
class CertainYearTest {

    private static final int DAYS = 364;

    /** Every week is like the last. */
    private static final Planner PLANNER =
            Catalogues.knowing((history, ahead) -> Constant.of(history.demand(history.length() - 7 + ahead % 7)));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void nothingRunsOutThatCouldHaveBeenPreventedAndNothingIsOrderedTwice(int seed) {
        var random = new SplittableRandom(seed);
        Set<DayOfWeek> orderDays =
                random.ints(random.nextInt(3), 1, 8).mapToObj(DayOfWeek::of).collect(Collectors.toSet());
        var terms = new SupplierTerms(
                "S",
                random.nextInt(3) == 0 ? random.nextInt(3000) : 0,
                random.nextInt(3) == 0 ? random.nextInt(60) : 0);
        var shop = new Shop();
        for (int i = 0; i < 3; i++) {
            add(shop, "item" + i, terms, orderDays, random);
        }
        int firstOrder = (int)
                ChronoUnit.DAYS.between(Catalogues.MONDAY, OrderCalendar.orderDayFrom(Catalogues.MONDAY, orderDays));

        while (shop.now < DAYS) {
            int today = shop.now;
            shop.shelves.forEach(shelf -> shelf.item
                    .today(Catalogues.MONDAY.plusDays(today))
                    .history(History.of(IntStream.range(today, today + 7)
                                    .mapToDouble(shelf.demand)
                                    .toArray())
                            .withPeriod(Period.DAY)));
            List<Item> items = shop.items();
            List<ItemPlan> plans = PLANNER.plan(items);
            if (plans.stream().anyMatch(plan -> plan.advice().orderNow() > 0)) {
                assertThat(orderDays.isEmpty()
                                || orderDays.contains(
                                        Catalogues.MONDAY.plusDays(today).getDayOfWeek()))
                        .isTrue();
                assertThat(plans.stream()
                                .mapToDouble(plan -> plan.details().orderValue())
                                .sum())
                        .isGreaterThanOrEqualTo(terms.minOrderValue());
                assertThat(PLANNER.plan(withOrders(items, plans)))
                        .as("a second plan on day %d", today)
                        .allMatch(plan -> plan.advice().orderNow() == 0);
            }
            shop.play(plans);
            for (int i = 0; i < items.size(); i++) {
                if (today >= firstOrder + items.get(i).leadTime()) {
                    assertThat(shop.shelves.get(i).shortNow)
                            .as("short on day %d after %s", today, plans.get(i))
                            .isZero();
                }
            }
        }
        for (Shop.Shelf shelf : shop.shelves) {
            assertThat(shelf.onHand()).as("stock after a year").isLessThan(shelf.asked / 2);
        }
    }

    private static void add(
            Shop shop, String key, SupplierTerms terms, Set<DayOfWeek> orderDays, SplittableRandom random) {
        double[] week = random.ints(7, 3, 20).asDoubleStream().toArray();
        week[6] *= random.nextInt(2);
        week[5] *= 1 + random.nextInt(3);
        Item.Builder item = Item.builder(key)
                .leadTime(random.nextInt(15))
                .holdingCost(0.02)
                .unitCost(1 + random.nextInt(10))
                .supplier(terms)
                .orderDays(orderDays)
                .lostSales(random.nextBoolean())
                .packSize(random.nextBoolean() ? 1 : 2 + random.nextInt(24))
                .minOrder(random.nextInt(3) == 0 ? random.nextInt(200) : 0)
                .serviceLevel(0.95);
        Shop.Shelf shelf = shop.add(item, random.nextInt(200), day -> week[day % 7]);
        for (int lines = random.nextInt(3); lines > 0; lines--) {
            shelf.due.put(random.nextInt(60), 10.0 + random.nextInt(300));
        }
    }

    /** Returns the items with today's orders as open lines. */
    private static List<Item> withOrders(List<Item> items, List<ItemPlan> plans) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> plans.get(i).advice().orderNow() == 0
                        ? items.get(i)
                        : items.get(i).toBuilder()
                                .openOrders(List.of(new OpenOrder(
                                        "new",
                                        plans.get(i).advice().orderNow(),
                                        plans.get(i).details().arrives().date())))
                                .build())
                .toList();
    }
}

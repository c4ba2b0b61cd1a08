package dev.inventory.app.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.app.Run;
import dev.inventory.app.workspace.ItemOutcome;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.OrderLine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing is ordered twice, and nothing is counted twice. The first plan orders 30 − 5 = 25 of each item. */
class OrderCycleTest {
    private static final String LINES = "PO,sku,quantity,received,due date¶";

    @TempDir
    Path folder;

    @Test
    void anApprovedOrderCountsUntilTheFilesShowItAndThenOnlyThere() throws IOException {
        var shop = new Shop(folder, "tea");
        Order order = shop.approve();
        assertThatThrownBy(shop::approve).hasMessageContaining("nothing left to order");
        assertThat(position(shop.plan())).isEqualTo("25 on order, 0 to order");

        assertThat(position(shop.nextWeek(10, 0))).isEqualTo("25 on order, 5 to order");
        assertThat(position(shop.plan("--open-orders", shop.file("open.csv", LINES + "4711,tea,25,0,2026-03-16"))))
                .isEqualTo("25 on order, 5 to order");
        assertThat(shop.workspace.orders().get(order.id()).shownAs()).isEqualTo("4711");

        assertThat(position(shop.nextWeek(10, 20, "--open-orders", shop.file("open.csv", LINES))))
                .isEqualTo("0 on order, 10 to order");
    }

    @Test
    void anOrderThatTheFilesNameHasComeEvenIfNoneOfItIsOpen() throws IOException {
        var shop = new Shop(folder, "tea");
        Path lines = shop.file("open.csv", LINES + shop.approve().reference() + ",tea,25,25,2026-03-09");

        assertThat(position(shop.nextWeek(10, 20, "--open-orders", lines))).isEqualTo("0 on order, 10 to order");
    }

    @Test
    void aClosedOrderNoLongerCountsUntilItIsReopened() throws IOException {
        var shop = new Shop(folder, "tea");
        Order order = shop.set(shop.approve(), Order.CLOSED);
        assertThat(position(shop.nextWeek(10, 20))).isEqualTo("0 on order, 10 to order");

        shop.set(order, Order.OPEN);
        assertThatThrownBy(shop::approve).hasMessageContaining("Make the plan again");
        assertThat(position(shop.plan())).isEqualTo("25 on order, 0 to order");
    }

    @Test
    void cancellingAnOrderGivesBackTheBuyersQuantities() throws IOException {
        var shop = new Shop(folder, "tea", "jam");
        shop.workspace.review().edit(shop.seen("tea"), 40.0, "");
        Order order = shop.set(shop.approve(), Order.CANCELLED);
        shop.plan();

        assertThat(shop.workspace.orders().lines(shop.approve().id()))
                .extracting(OrderLine::quantity)
                .containsExactly(40.0, 25.0);
        assertThatThrownBy(() -> shop.set(order, Order.OPEN)).hasMessageContaining("is cancelled");
    }

    @Test
    void aDaysBudgetIsSpentOnlyOnce() throws IOException {
        var shop = new Shop(folder, "tea", "jam");
        shop.workspace.review().edit(shop.seen("jam"), 0.0, "");
        shop.approve();

        // Of 60, the tea took 50, which leaves 5 units at 2.
        assertThat(shop.plan("--order-budget 60").column("order_now")).containsExactly("0", "5");
    }

    @Test
    void anApprovedTransferCostsNothingAndLeavesItsSourcesStock() throws IOException {
        var shop = new Shop(folder, "tea");
        shop.workspace.setup().save(shop.workspace.setup().get().withFiles(List.of()));
        shop.plan(
                shop.file("chain.csv", "location,sku,2026-02-16,2026-02-23¶Leeds,tea,10,10"),
                "--items",
                shop.file("stock.csv", "location,sku,unit_cost,on_hand¶Leeds,tea,2,5¶Central,tea,2,100"),
                "--locations",
                shop.file("locations.csv", "location,supplied_by¶Central,¶Leeds,Central"));

        Order transfer = shop.workspace.orders().approve(shop.latest(), "Central", null);
        Run again = shop.plan();

        assertThat(transfer).extracting(Order::transfer, Order::value).containsExactly(true, null);
        assertThat(again.rows())
                .extracting(row ->
                        row.getField("location") + " " + row.getField("available") + " " + row.getField("on_order"))
                .containsExactlyInAnyOrder("Leeds 5 25", "Central 75 0");
    }

    @Test
    void aPlanIsScoredByTheSalesThatFollow() throws IOException {
        var shop = new Shop(folder, "tea");
        shop.nextWeek(8, 0);

        // It expected 10, and the 5 in stock met 5 of the 8.
        assertThat(shop.workspace.outcomes().items(1, 0, 9))
                .singleElement()
                .extracting(ItemOutcome::forecast, ItemOutcome::actual, ItemOutcome::served)
                .containsExactly(10.0, 8.0, 5.0);
        assertThat(shop.workspace.outcomes().all().get(0).score().achieved()).isEqualTo(0.625);
    }

    private static String position(Run run) {
        return run.column("on_order").get(0) + " on order, "
                + run.column("order_now").get(0) + " to order";
    }
}

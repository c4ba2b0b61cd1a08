package dev.inventory.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.workspace.ItemAdjustment;
import dev.inventory.app.workspace.Order;
import dev.inventory.app.workspace.OrderLine;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must outlast a change of day, a second plan and a part delivery. */
class RoundTest {
    @TempDir
    Path folder;

    @Test
    void goingBackToADayBringsBackItsEdits() throws IOException {
        var shop = new Shop(folder, "tea");
        shop.plan("--today 2026-03-02");
        shop.workspace.review().edit(shop.seen("tea"), 7.0, "less");

        shop.plan("--today 2026-03-03");
        assertThat(shop.row("tea").quantity()).isNotEqualTo(7);
        shop.plan("--today 2026-03-02");

        assertThat(shop.row("tea").quantity()).isEqualTo(7);
    }

    @Test
    void aSchedulerDoesNotWriteOrdersThatTheBuyerHasChanged() throws IOException {
        var shop = new Shop(folder, "tea");
        shop.workspace.review().edit(shop.seen("tea"), 0.0, "");

        assertThat(shop.run("--purchase-orders", folder.resolve("orders.csv")).err())
                .contains("edited or approved");
        assertThat(folder.resolve("orders.csv")).doesNotExist();
    }

    @Test
    void aNewHistoryWithNoDatesStartsARound() throws IOException {
        var shop = new Shop(folder, "tea");
        shop.plan(shop.file("sales.csv", "sku,1,2,3¶tea,10,10,10"));
        shop.set(shop.approve(), Order.CLOSED);

        shop.plan(shop.file("sales.csv", "sku,1,2,3¶tea,20,20,20"));

        assertThat(shop.row("tea").quantity()).isEqualTo(3 * 20 - 5);
    }

    @Test
    void aDoubtfulMatchWarnsInEveryRunOfItsRound() throws IOException {
        var shop = new Shop(folder, "tea");
        shop.approve();
        shop.nextWeek(10, 4, "--open-orders", shop.file("open.csv", "po,sku,quantity,due date¶77,tea,20,2026-03-16"));

        assertThat(shop.plan().out()).contains("order-shown-otherwise");
    }

    @Test
    void receivingTheLinesThatAreDueLeavesTheOthersOnOrder() throws IOException {
        var shop = new Shop(folder, "tea", "jam");
        Order order = partlyReceived(shop);

        assertThat(shop.workspace.orders().lines(order.id()))
                .map(OrderLine::shownAs)
                .containsExactly("", null);
    }

    @Test
    void newSalesWithOldStockAreQueried() throws IOException {
        var shop = new Shop(folder, "tea");

        assertThat(shop.nextWeek(10, 5).err()).contains("The sales are newer than the stock");
        assertThat(shop.nextWeek(10, 6).err()).doesNotContain("The sales are newer than the stock");
    }

    @Test
    void cancellingAnOrderDoesNotBringBackADiscontinuedItem() throws IOException {
        var shop = new Shop(folder, "tea");
        shop.workspace.review().edit(shop.seen("tea"), 30.0, "");
        Order order = shop.approve();
        shop.workspace
                .adjustments()
                .add(shop.seen("tea"), new ItemAdjustment.Draft(ItemAdjustment.Kind.DISCONTINUE, null, null, null, ""));

        shop.set(order, Order.CANCELLED);
        shop.plan();

        assertThat(shop.row("tea").quantity()).isZero();
    }

    @Test
    void goingBackToADayDoesNotReviveAnEditThatHasBeenOrdered() throws IOException {
        var shop = new Shop(folder, "tea");
        shop.plan("--today 2026-03-02");
        shop.workspace.review().edit(shop.seen("tea"), 40.0, "");
        shop.plan("--today 2026-03-03");
        shop.workspace.review().edit(shop.seen("tea"), 40.0, "");
        shop.approve();
        shop.plan("--today 2026-03-02");

        assertThat(shop.row("tea").edited()).isNull();
    }

    @Test
    void linesThatWereReceivedByMistakeCanCountAgain() throws IOException {
        var shop = new Shop(folder, "tea", "jam");
        Order order = partlyReceived(shop);

        assertThat(shop.set(order, Order.OPEN).openLines()).isEqualTo(2);
    }

    @Test
    void anEditedItemThatCannotBeReadIsNamed() throws IOException {
        var shop = new Shop(folder, "tea", "jam");
        shop.workspace.review().edit(shop.seen("tea"), 40.0, "");

        assertThat(shop.run(
                                "--items",
                                shop.file("stock.csv", "sku,supplier,unit_cost,on_hand¶tea,North,2,abc¶jam,North,2,5"))
                        .err())
                .contains("no order will have them: \"tea\"");
    }

    @Test
    void restoringADiscontinuationEndsALaterEdit() throws IOException {
        var shop = new Shop(folder, "tea");
        long id = shop.workspace
                .adjustments()
                .add(shop.seen("tea"), new ItemAdjustment.Draft(ItemAdjustment.Kind.DISCONTINUE, null, null, null, ""));
        shop.workspace.adjustments().setUndone(id, true);
        shop.workspace.review().edit(shop.seen("tea"), 70.0, "");
        shop.workspace.adjustments().setUndone(id, false);
        shop.plan();

        assertThat(shop.row("tea").quantity()).isZero();
    }

    /** Returns an order for tea and jam, of which only the tea was due when it was received. */
    private static Order partlyReceived(Shop shop) throws IOException {
        shop.plan(
                "--items",
                shop.file("stock.csv", "sku,supplier,unit_cost,on_hand,lead_time¶tea,North,2,5,1¶jam,North,2,5,4"));
        Order order = shop.approve();
        shop.nextWeek(10, 4);
        return shop.set(order, "received");
    }
}

package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A buyer's files through the command line. The expected orders are worked out by hand. */
class BuyingTest {

    @TempDir
    Path folder;

    private Buyer buyer;

    @BeforeEach
    void start() {
        buyer = new Buyer(folder);
    }

    @Test
    void aDistantDeliveryDoesNotHideAShortageAndMayBeBroughtForward() throws IOException {
        Path orders = buyer.file("orders.csv", "PO,sku,Qty,Due¶P7,A,100,2026-04-27¶P8,B,100,2026-03-18");
        Run run = buyer.plan(buyer.sales("A", "B"), "sku,on_hand¶A,15¶B,20", "--open-orders", orders);

        // B's delivery comes two days after an order would, and those days sell 2.9.
        assertThat(Buyer.cells(run, "status order_now on_order runs_out arrives action"))
                .containsExactly("warning 15 100 2026-03-12 2026-03-16 expedite", "warning 3 100  2026-03-16 expedite");
        assertThat(run.column("note").get(0)).contains("the 100 of order P7, due 2026-04-27, came by 2026-03-12");
    }

    @Test
    void aBatchIsCutToWhatBridgesTheTimeToALaterDelivery() throws IOException {
        Run run = buyer.plan(buyer.sales("A", "B"), "sku,on_hand,on_order_7¶A,10,200¶B,10,0", "--fixed-cost 2000");

        assertThat(Double.parseDouble(run.column("order_now").get(0))).isLessThanOrEqualTo(50);
        assertThat(Double.parseDouble(run.column("order_now").get(1))).isGreaterThan(150);
    }

    @Test
    void aDeliveryThatIsNotNeededIsToBePostponed() throws IOException {
        Path orders =
                buyer.file("orders.csv", "PO,sku,Qty,Due¶P1,A,50,2026-03-09¶P2,B,50,2026-03-09¶P3,C,20,2026-03-09");
        Run run = buyer.plan(buyer.sales("A", "B", "C"), "sku,on_hand¶A,200¶B,900¶C,10", "--open-orders", orders);

        assertThat(Buyer.cells(run, "order_now action")).containsExactly("0 postpone", "0 postpone", "0");
        assertThat(run.column("note").get(0)).contains("not needed until 2026-07-20");
        assertThat(run.column("note").get(1)).contains("Cancel");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PO,sku,Qty,Due¶P1,A,8,2026-02-20                                          | warning 12 | overdue-order
            PO,sku,Qty,Due¶P1,A,8,2025-10-01                                          | warning 20 | stale-order
            PO,sku,Qty,Due,Status¶P1,A,8,2026-03-09,Cancelled¶P2,A,3,2026-03-09,Open  | ok 17      | ''
            PO,sku,Qty,Due,Status¶P1,A,8,2026-03-09,RFQ                               | warning 20 | draft-order
            Item Code,Qty,Pending Qty,Required By¶A,50,8,2026-03-09                   | ok 12      | ''
            Product,Quantity,Received Qty,Expected Arrival¶[A] Tea,9,1,2026-03-09 10:00:00 | ok 12 | ''
            sku,Qty,Order date¶A,8,2026-02-23                                         | ok 12      | ''
            sku,Qty (cases),Due¶A,2,2026-03-09                                        | error      | packs-without-size
            sku,Qty,UOM,Due¶A,2,Case,2026-03-09                                       | warning 18 | order-in-packs
            sku,Qty,Due                                                               | ok 20      | ''
            PO,Status,Order Lines/Product,Order Lines/Quantity,Expected Arrival¶P1,Purchase Order,[B] x,0,2026-06-01¶,,[A] y,99, | warning 20 | expedite-instead
            sku,Qty,Outstanding (£),Qty Backordered,Due¶A,8,900,0,2026-03-09 | ok 12 | ''
            sku,Qty,Quantity Fulfilled/Received,Due¶A,9,1,2026-03-09 | ok 12 | ''
            sku,Qty,Confirmed date,Due date¶A,99,,2026-06-01 | warning 20 | expedite-instead
            sku,Qty,Ships about¶A,8,2026-06-01 | warning 12 | dates-not-used
            sku,Qty,Due,Order Status,Line Status¶A,8,2026-03-09,Open,Closed - short | ok 20 | ''
            sku,Qty,Due,Status¶A,8,2026-03-09,On Hold | warning 12 | unsure-order
            sku,Qty,UOM,Conversion Factor,Due¶A,2,Bag,4,2026-03-09 | ok 12 | ''
            Item,Material,Qty,Due¶10,A,8,2026-03-09 | ok 12 | ''
            sku,Pending Qty,Due¶A,-1,2026-03-09 | ok 20 | ''
            sku,Qty,Due¶00A,8,2026-03-09 | warning 20 | order-may-be-missed
            sku,Qty,Due¶A,8,03/09/2026 | error | date-in-doubt
            sku,Qty,Received,Due¶A,,3,2026-03-09 | error | no-quantity
            sku,Qty,Due¶A,lots,2026-03-09                                             | error      | bad-number
            sku,Qty,Due¶A,8,soon                                                      | error      | bad-date
            sku,Qty,Due¶A,8,2026-03                                                   | error      | bad-date
            sku,Qty,Due¶A,-8,2026-03-09                                               | error      | negative-order
            """)
    void anOpenLineCountsForWhatIsStillBelievedAndABrokenOneFailsItsItemAlone(String lines, String row, String codes)
            throws IOException {
        Run run = buyer.plan(
                buyer.sales("A", "B"), "sku,on_hand¶A,10¶B,10", "--open-orders", buyer.file("orders.csv", lines));

        assertThat(Buyer.cells(run, "status order_now")).as(run.err()).containsExactly(row, "ok 20");
        assertThat(run.column("codes").get(0)).contains(codes);
        if (row.equals("error")) {
            assertThat(run.column("note").get(0)).contains("orders.csv, line 2");
        }
    }

    @Test
    void whatIsOnOrderInBothFilesCountsOnce() throws IOException {
        Path orders = buyer.file("orders.csv", "sku,Qty,Due¶A,8,2026-03-09¶B,3,2026-03-09¶Z,1,2026-03-09");
        Run run = buyer.plan(buyer.sales("A", "B"), "sku,on_hand,Incoming¶A,10,8¶B,10,8", "--open-orders", orders);

        assertThat(Buyer.cells(run, "status order_now")).containsExactly("ok 12", "warning 12");
        assertThat(run.err()).contains("in no other file", "\"Z\"");
    }

    @Test
    void anItemsOwnLinesAreNotLentToOneThatDiffersByCase() throws IOException {
        Path orders = buyer.file("orders.csv", "sku,Qty,Due¶A,8,2026-03-09¶b,3,2026-03-09");

        assertThat(buyer.plan(buyer.sales("A", "a", "B"), "sku,on_hand¶A,10¶a,10¶B,10", "--open-orders", orders)
                        .column("on_order"))
                .containsExactly("8", "0", "3");
    }

    @Test
    void anAttributeComesFromTheLaterFileThenTheSupplierThenTheFlag() throws IOException {
        Path later = buyer.file("later.csv", "sku,Lead time¶A,7d¶D,14d");
        Path suppliers = buyer.file("suppliers.csv", "Vendor code,Vendor name,Lead time¶V1,North Ltd,3w");
        Run run = buyer.plan(
                buyer.sales("A", "B", "C", "D"),
                "sku,on_hand,lead_time,supplier¶A,0,4,V1¶B,0,,v1¶C,0,,South¶D,0,2,V1",
                "--items",
                later,
                "--suppliers",
                suppliers);

        assertThat(Buyer.cells(run, "status order_now supplier"))
                .containsExactly("warning 20 North Ltd", "ok 40 North Ltd", "warning 30 South", "ok 30 North Ltd");
        assertThat(run.column("note").get(0)).contains("later.csv, line 2", "items.csv, line 2");
    }

    @Test
    void aSuppliersOrderCountsWhatComesWithinItsCycle() throws IOException {
        Path suppliers = buyer.file("suppliers.csv", "Supplier,Order cost¶N,500");
        Run run = buyer.plan(
                buyer.sales("A", "B"), "sku,on_hand,on_order_5,supplier¶A,0,0,N¶B,30,500,N", "--suppliers", suppliers);

        // The cycle is 7 weeks. B needs only the 40 that last until its delivery.
        assertThat(run.column("order_now")).containsExactly("90", "10");
    }

    @Test
    void whatExpiresNeitherPreventsALostSaleNorOutlivesItsLife() throws IOException {
        Run run = buyer.plan(
                buyer.sales("A", "B"), "sku,on_hand,lead_time,shelf_life¶A,400,3,2¶B,0,0,3.5d", "--lost-sales");

        // A's stock is gone before the order comes, which is for one week. B can sell for only part of its week.
        assertThat(run.column("order_now").get(0)).isEqualTo("10");
        assertThat(Double.parseDouble(run.column("order_now").get(1))).isBetween(4.0, 5.0);
        assertThat(run.column("codes").get(1)).contains("service-limited");
    }

    @Test
    void aBorrowedHistoryIsScaledToTheItemsOwnSales() throws IOException {
        String weeks = IntStream.range(0, 20)
                .mapToObj(week -> "," + LocalDate.of(2025, 10, 13).plusWeeks(week))
                .collect(Collectors.joining());
        Path sales = buyer.file(
                "sales.csv", "sku" + weeks + "¶BIG" + ",100".repeat(20) + "¶A" + ",0".repeat(10) + ",10".repeat(10));

        assertThat(buyer.plan(sales, "sku,on_hand,like¶BIG,0,¶A,0,BIG").column("order_now"))
                .containsExactly("300", "30");
    }

    @Test
    void aLeadTimeOfWholeReviewsIsNotSplitByRounding() throws IOException {
        Path sales = buyer.file("sales.csv", "sku,2026-02-09,2026-02-16,2026-02-23¶A,9.5,12.25,7.5");

        assertThat(buyer.plan(sales, "sku,on_hand,lead_time,review_period¶A,5,9d,3d", "--lost-sales")
                        .status())
                .isZero();
    }

    @Test
    void aFlagThatEveryItemOverridesIsRemarkedOn() throws IOException {
        assertThat(buyer.plan(buyer.sales("A"), "sku,lead_time¶A,1").err()).contains("--lead-time changed nothing");
        assertThat(buyer.plan(buyer.sales("A"), "sku,on_hand¶A,1").err()).doesNotContain("changed nothing");
    }

    @Test
    void aBrokenSupplierFailsOnlyItsItems() throws IOException {
        Path suppliers = buyer.file(
                "suppliers.csv", "Supplier,Order days,Min order value¶N,Someday,¶S,Mon,lots¶E,Mon,¶E,Tue,¶W,Mon-Fri,");
        Run run = buyer.plan(
                buyer.sales("A", "B", "C", "D"),
                "sku,on_hand,supplier¶A,0,N¶B,0,S¶C,0,E¶D,0,W",
                "--suppliers",
                suppliers);

        assertThat(run.column("codes")).startsWith("bad-order-days", "bad-number", "repeated-supplier");
        // The next order is tomorrow, so this one covers 15 days.
        assertThat(Buyer.cells(run, "status order_now")).endsWith("ok 22");
    }

    @Test
    void offItsOrderDayAnItemOrdersNothingAndWarnsIfItWillNotLast() throws IOException {
        Run run = buyer.plan(buyer.sales("A", "B"), "sku,on_hand¶A,26¶B,22", "--order-days Thu");

        // An order on Thursday comes in 17 days, which sell 24.3.
        assertThat(Buyer.cells(run, "status order_now runs_out")).containsExactly("ok 0", "warning 0 2026-03-17");
    }

    @Test
    void theLimitsOnStockBind() throws IOException {
        Run run = buyer.plan(
                buyer.sales("A", "B", "C", "D", "E"),
                "sku,on_hand,min_stock,max_stock,pack_size,shelf_life¶A,20,15,,,¶B,20,,25,,¶C,20,,40,24,¶D,20,9,5,,¶E,500,,0,,10w");

        assertThat(Buyer.cells(run, "status order_now"))
                .containsExactly("ok 25", "warning 5", "warning 0", "error", "ok 0");
        assertThat(run.column("note").get(4)).contains("About 410 on hand or on order are expected to expire");
    }

    @Test
    void aSuccessorTakesTheDemandAndTheStockOfAllBeforeIt() throws IOException {
        Run run = buyer.plan(
                buyer.sales("V1", "V2", "X", "Y", "Z"),
                "sku,on_hand,reserved,replaced_by¶V1,12,2,V2¶V2,5,0,v3¶V3,0,0,¶X,1,0,Y¶Y,1,0,X¶Z,1,0,Gone");

        assertThat(Buyer.cells(run, "sku status order_now mean_demand"))
                .containsExactly("V1 ok 0 0", "V2 ok 0 0", "X error", "Y error", "Z warning 0 0", "V3 ok 45 20");
    }

    @Test
    void anItemThatOnlyTheItemsFileHasGetsARowAndIsNeverAnError() throws IOException {
        Run run = buyer.plan(
                buyer.sales("A"), "sku,on_hand,like,pack_size¶A,30,,¶NEW,0,A,¶DEAD,7,,¶BAD,3,,many¶LOST,0,Nothing,");

        assertThat(run.status()).isZero();
        assertThat(Buyer.cells(run, "sku status order_now action"))
                .containsExactly(
                        "A ok 0", "NEW warning 30 order", "DEAD warning 0 excess", "BAD warning", "LOST warning 0");
    }

    @Test
    void leadTimesAreLearnedFromTheItemsDeliveriesOrItsSuppliers() throws IOException {
        String deliveries = IntStream.range(0, 5)
                .mapToObj(i -> "¶A,North," + LocalDate.of(2025, 6 + i, 1) + "," + LocalDate.of(2025, 6 + i, 29))
                .collect(Collectors.joining());
        Path receipts = buyer.file(
                "receipts.csv",
                "sku,Vendor,Ordered,Received" + deliveries
                        + "¶C,South,2025-06-01,2025-06-02¶A,North,2026-01-05,2026-09-01");
        Run run = buyer.plan(
                buyer.sales("A", "B", "C"),
                "sku,on_hand,supplier¶A,0,North¶B,0,North¶C,0,South",
                "--receipts",
                receipts);

        assertThat(Buyer.cells(run, "status order_now")).containsExactly("warning 50", "warning 50", "ok 30");
        assertThat(run.column("note").get(1)).contains("28 days", "not the 14 that are stated");
    }

    @Test
    void deliveriesUnderAnotherSuppliersNameAreNotDroppedInSilence() throws IOException {
        Path receipts = buyer.file("receipts.csv", "sku,Vendor,Ordered,Received¶A,North Ltd,2025-06-01,2025-06-29");

        assertThat(Buyer.cells(
                        buyer.plan(buyer.sales("A"), "sku,on_hand,supplier¶A,0,North", "--receipts", receipts),
                        "status order_now"))
                .containsExactly("warning 30");
    }

    @Test
    void theBacktestOrdersOnlyOnOrderDays() throws IOException {
        String lines = IntStream.range(0, 112)
                .mapToObj(day -> "¶A," + LocalDate.of(2025, 11, 10).plusDays(day) + ",10")
                .collect(Collectors.joining());
        Run run = Run.of(
                "backtest",
                buyer.file("lines.csv", "sku,date,qty" + lines),
                Buyer.COSTS,
                "--lead-time 2 --order-days Mon,Thu --periods 28 -o -");

        assertThat(Buyer.cells(run, "plan_orders plan_fill_rate normal_orders normal_fill_rate"))
                .containsExactly("8 1 8 1");
    }

    @Test
    void stockThatTwoLocationsShareAndStockInCasesAreWarnings() throws IOException {
        Path sales = buyer.file(
                "lines.csv",
                "sku,store,date,qty,UOM¶A,N,2026-02-16,1,ea¶A,S,2026-02-23,1,ea¶B,N,2026-02-23,1,ea¶C,N,2026-02-23,1,ea");
        Run run = buyer.plan(sales, "sku,on_hand,UOM¶A,9,ea¶B,9,case¶C,9,each");

        assertThat(run.column("codes"))
                .satisfiesExactly(
                        north -> assertThat(north).contains("stock-shared"),
                        south -> assertThat(south).contains("stock-shared"),
                        cases -> assertThat(cases).contains("stock-in-packs").doesNotContain("stock-shared"),
                        plain -> assertThat(plain).doesNotContain("stock-"));
    }

    @Test
    void aLineWithNoCodeDoesNotStopTheOthersFromJoiningOrBeingExported() throws IOException {
        Path sales = buyer.file(
                "orders.csv",
                "Name,Created at,Lineitem quantity,Lineitem name,Lineitem sku¶#1,2026-02-16,5,Tea,A¶#2,2026-02-23,5,Tea,A¶#3,2026-02-23,1,Tip,");

        assertThat(buyer.plan(sales, "SKU,on_hand¶A,3").column("available")).containsExactly("3", "");
        assertThat(buyer.plan(sales, "SKU,on_hand¶A,3", "--export odoo").column("product_id"))
                .containsExactly("A");
    }
}

package dev.inventory.app.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PurchaseOrdersTest {

    private static final String ITEMS =
            "sku,description,supplier,unit_cost,pack_size,on_hand,on_order_9¶A,=1+1,<b>North</b>,2.5,12,10,¶B,Cups,<b>North</b>,1,,0,50"
                    + "¶C,Lids,South/East,4,,25,¶D,Trays,South/East,4,,300,¶E,Bags,,,,29,";

    @TempDir
    Path folder;

    private Run plan(String file, Object... more) throws IOException {
        var buyer = new Buyer(folder);
        return buyer.plan(
                buyer.sales("A", "B", "C", "D", "E"),
                ITEMS,
                Stream.concat(Stream.of("--purchase-orders", folder.resolve(file)), Stream.of(more))
                        .toArray());
    }

    @Test
    void aTableHasEachLineWithItsPacksValueAndOrderTotal() throws IOException {
        Run run = plan("orders.csv");
        List<String> lines = Files.readAllLines(folder.resolve("orders.csv"));

        assertThat(lines)
                .hasSize(5)
                .startsWith(
                        "supplier,sku,description,quantity,packs,price,value,expected,order_total,check",
                        "<b>North</b>,A,'=1+1,24,2,2.5,60,2026-03-16,90,")
                .endsWith("South/East,C,Lids,5,,4,20,2026-03-16,20,", ",E,Bags,1,,,,2026-03-16,,");
        assertThat(lines.get(2))
                .startsWith("<b>North</b>,B,Cups,30,,1,30,2026-03-16,90,\"This order would not be needed");
        assertThat(run.err()).contains("checked before sending: \"B\"", "no supplier: \"E\"");
    }

    @Test
    void aWorkbookHasASheetForEachSupplierAndThePlansHasItsExtracts() throws IOException {
        plan("orders.xlsx", "--output", folder.resolve("plan.xlsx"));
        Map<String, List<String>> orders = sheets("orders.xlsx");
        Map<String, List<String>> plan = sheets("plan.xlsx");

        assertThat(orders.keySet()).containsExactly("Summary", "To check", "<b>North< b>", "South East", "No supplier");
        assertThat(orders.get("<b>North< b>")).endsWith("A", "B", "Total");
        assertThat(plan.keySet()).containsExactly("Inventory", "To order", "Running out", "Excess");
        assertThat(plan.get("To order")).containsExactly("sku", "A", "B", "C", "E");
        assertThat(plan.get("Running out")).containsExactly("sku", "B", "A");
        assertThat(plan.get("Excess")).containsExactly("sku", "D");
        assertThat(Run.of("plan", folder.resolve("sales.csv"), "--items", folder.resolve("plan.xlsx"), Buyer.COSTS)
                        .err())
                .contains("From plan.xlsx, sheet \"Inventory\"");
    }

    @Test
    void aPageKeepsTheUsersTextAsText() throws IOException {
        plan("orders.html", "--company", Path.of("Tea & Co"));

        assertThat(Files.readString(folder.resolve("orders.html")))
                .contains(
                        "Purchase order: &lt;b&gt;North&lt;/b&gt;",
                        "From Tea &amp; Co. Ordered 2026-03-02",
                        "<td class=number>90.00</td>")
                .doesNotContain("<b>");
    }

    @Test
    void anImportFileHasEachOrdersFieldsOnItsFirstLine() throws IOException {
        Run odoo = plan("odoo.csv", "--export odoo");
        plan("erpnext.csv", "--export erpnext --warehouse Stores --company Acme");

        assertThat(Files.readAllLines(folder.resolve("odoo.csv")))
                .containsExactly(
                        "partner_id,order_line/product_id,order_line/product_qty,order_line/price_unit",
                        "<b>North</b>,A,24,2.5",
                        ",B,30,1",
                        "South/East,C,5,4");
        assertThat(odoo.status()).isEqualTo(3);
        assertThat(Files.readAllLines(folder.resolve("erpnext.csv")))
                .element(1)
                .isEqualTo("<b>North</b>,Acme,2026-03-16,A,24,Stores,2026-03-16,2.5");
    }

    @Test
    void aPriceThatMayBeTheCustomersIsNotShownToASupplier() throws IOException {
        var buyer = new Buyer(folder);
        Run run = buyer.plan(
                buyer.sales("A"),
                "sku,supplier,price,on_hand¶A,North,99,0",
                "--purchase-orders",
                folder.resolve("orders.csv"));

        assertThat(Files.readString(folder.resolve("orders.csv"))).doesNotContain("99");
        assertThat(run.err()).contains("--column unit_cost=NAME");
    }

    @Test
    void theOrdersReplaceNeitherAnInputNorThePlan() throws IOException {
        assertThat(plan("items.csv").err()).contains("is an input");
        assertThat(plan("both.csv", "--output", folder.resolve("both.csv")).status())
                .isEqualTo(2);
        assertThat(folder.resolve("both.csv")).doesNotExist();
    }

    @Test
    void theTerminalLeadsWithTheOrdersAndThenTheExceptions() {
        Run run = Run.onTerminal("plan --settings", Run.EXAMPLES.resolve("shop/weekly.yaml"));

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence("Orders", "Hill Roasters", "Exceptions", "order PO-1044", "order_now");
    }

    /** Returns the first cell of each row, by sheet. */
    private Map<String, List<String>> sheets(String name) throws IOException {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        try (var workbook = new ReadableWorkbook(folder.resolve(name).toFile())) {
            for (var sheet : workbook.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream().map(row -> row.getCellText(0)).toList());
            }
        }
        return sheets;
    }
}

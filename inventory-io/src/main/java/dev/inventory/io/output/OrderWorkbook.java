package dev.inventory.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Purchase orders as a workbook: a summary, the lines to check, and for each supplier a sheet that can be sent as it is. */
public final class OrderWorkbook {

    /** A spreadsheet's limit on a title, less room for a number that tells two apart. */
    private static final int LONGEST_TITLE = 26;

    private static final int HEADER_ROW = 3;

    private OrderWorkbook() {}

    public static void write(OrderBook book, OutputStream out) throws IOException {
        var workbook = new Workbook(out, "Inventory", null);
        summary(book, workbook.newWorksheet("Summary"));
        if (book.orders().stream().anyMatch(order -> order.linesToCheck() > 0)) {
            checks(book, workbook.newWorksheet("To check"));
        }
        Set<String> titles = new HashSet<>(Set.of("summary", "to check", "history"));
        for (PurchaseOrder order : book.orders()) {
            order(book, order, workbook.newWorksheet(title(order, titles)));
        }
        workbook.finish();
        out.flush();
    }

    private static void summary(OrderBook book, Worksheet sheet) throws IOException {
        heading(sheet, book.orders().isEmpty() ? "Nothing to order" : "Purchase orders", book);
        var table = new SheetWriter(
                sheet,
                HEADER_ROW,
                List.of("Supplier", "Lines", "To check", "Value", "Complete by"),
                List.of(CellFormat.TEXT, CellFormat.UNITS, CellFormat.UNITS, CellFormat.MONEY));
        for (PurchaseOrder order : book.orders()) {
            table.row(Arrays.asList(
                    order.title(),
                    order.lines().size(),
                    order.linesToCheck(),
                    order.total(),
                    PlanColumn.cell(order.complete())));
        }
        var all = new PurchaseOrder(
                "",
                book.orders().stream()
                        .filter(order -> !order.transfer())
                        .flatMap(order -> order.lines().stream())
                        .toList());
        total(
                table,
                Arrays.asList(OrderBook.totalLabel(all), all.lines().size(), all.linesToCheck(), all.total(), null));
    }

    private static void checks(OrderBook book, Worksheet sheet) throws IOException {
        var table = new SheetWriter(
                sheet,
                0,
                List.of("Supplier", "Item", "Description", "Quantity", "Why"),
                List.of(CellFormat.TEXT, CellFormat.TEXT, CellFormat.TEXT, CellFormat.UNITS));
        for (PurchaseOrder order : book.orders()) {
            for (PurchaseOrder.Line line : order.lines()) {
                if (!line.check().isEmpty()) {
                    table.row(List.of(
                            order.title(),
                            String.join(" ", line.key()),
                            line.description(),
                            line.quantity(),
                            line.check()));
                }
            }
        }
        table.finish(true);
    }

    private static void order(OrderBook book, PurchaseOrder order, Worksheet sheet) throws IOException {
        heading(sheet, order.heading(), book);
        List<CellFormat> formats =
                new ArrayList<>(Collections.nCopies(book.keyNames().size() + 1, CellFormat.TEXT));
        formats.addAll(List.of(CellFormat.UNITS, CellFormat.UNITS, CellFormat.PRICE, CellFormat.MONEY));
        var table = new SheetWriter(sheet, HEADER_ROW, book.headings(), formats);
        sheet.repeatRows(HEADER_ROW);
        for (PurchaseOrder.Line line : order.lines()) {
            table.row(OrderBook.cells(line));
        }
        List<@Nullable Object> last =
                new ArrayList<>(Collections.nCopies(book.headings().size(), null));
        last.set(0, OrderBook.totalLabel(order));
        last.set(formats.size() - 1, order.total());
        total(table, last);
    }

    private static void heading(Worksheet sheet, String title, OrderBook book) {
        SheetWriter.text(sheet, 0, 0, title);
        sheet.style(0, 0).bold().fontSize(14).set();
        SheetWriter.text(sheet, 1, 0, book.byline());
        fitToPage(sheet);
    }

    private static void fitToPage(Worksheet sheet) {
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
    }

    private static void total(SheetWriter table, List<@Nullable Object> cells) throws IOException {
        table.boldRow(cells);
        table.finish(false);
    }

    /** A title may not have some characters, and must differ from the others in more than its case. */
    private static String title(PurchaseOrder order, Set<String> taken) {
        String plain = order.title().replaceAll("[\\\\/?*\\[\\]:'\\p{Cc}]", " ").strip();
        String start = plain.isEmpty()
                ? "Supplier"
                : plain.substring(
                        0,
                        plain.offsetByCodePoints(0, plain.codePointCount(0, Math.min(plain.length(), LONGEST_TITLE))));
        String title = start;
        for (int copy = 2; !taken.add(title.toLowerCase(Locale.ROOT)); copy++) {
            title = start + " " + copy;
        }
        return title;
    }
}

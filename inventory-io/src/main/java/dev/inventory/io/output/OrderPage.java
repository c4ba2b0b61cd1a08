package dev.inventory.io.output;

import com.google.common.html.HtmlEscapers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Purchase orders as one HTML file that prints a page for each supplier. What the buyer should check shows only on screen. */
public final class OrderPage {

    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Purchase orders</title>
            <style>
            body { font: 11pt/1.4 system-ui, sans-serif; color: #111; max-width: 56rem; margin: 2rem auto; padding: 0 1rem }
            section + section { break-before: page; margin-top: 3rem }
            h1 { font-size: 1.4rem; margin: 0 }
            p { margin: .2rem 0 1rem; color: #444 }
            table { border-collapse: collapse; width: 100% }
            th, td { text-align: left; padding: .3rem .5rem; border-bottom: 1px solid #ccc; vertical-align: top; overflow-wrap: break-word }
            tr { break-inside: avoid }
            th, .total td { font-weight: 600; border-bottom: 2px solid #111 }
            .number { text-align: right; font-variant-numeric: tabular-nums }
            .number, .date { white-space: nowrap }
            .check td { background: #fff4d6; font-size: .9em }
            @page { margin: 18mm }
            @media print { body { margin: 0; padding: 0; max-width: none } section + section { margin-top: 0 } .check { display: none } }
            </style>
            """;

    private final OrderBook book;
    private final Writer page;

    private OrderPage(OrderBook book, Writer page) {
        this.book = book;
        this.page = page;
    }

    /** Writes the page in UTF-8, and leaves the stream open. */
    public static void write(OrderBook book, OutputStream out) throws IOException {
        var writer = new OrderPage(book, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        writer.page.append(HEAD).append(book.orders().isEmpty() ? "<h1>Nothing to order</h1>\n" : "");
        for (PurchaseOrder order : book.orders()) {
            writer.order(order);
        }
        writer.page.append("</html>\n").flush();
    }

    private void order(PurchaseOrder order) throws IOException {
        int columns = book.headings().size();
        page.append("<section>\n<h1>")
                .append(escaped(order.heading()))
                .append("</h1>\n<p>")
                .append(escaped(book.byline()))
                .append("</p>\n<table>\n<thead>");
        row("th", book.headings());
        page.append("</thead>\n");
        for (PurchaseOrder.Line line : order.lines()) {
            row("td", OrderBook.cells(line));
            if (!line.check().isEmpty()) {
                page.append("<tr class=check><td colspan=" + columns + ">Check before sending: ")
                        .append(escaped(line.check()))
                        .append("</td></tr>\n");
            }
        }
        page.append("<tr class=total><td colspan=" + (columns - 2) + ">")
                .append(OrderBook.totalLabel(order))
                .append("</td><td class=number>")
                .append(text(order.total(), "#,##0.00"))
                .append("</td><td></td></tr>\n</table>\n</section>\n");
    }

    private void row(String tag, List<? extends @Nullable Object> cells) throws IOException {
        List<String> patterns = List.of("#,##0.######", "#,##0", "#,##0.00##", "#,##0.00");
        page.append("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            int number = column - book.keyNames().size() - 1;
            boolean numeric = number >= 0 && number < patterns.size();
            page.append("<" + tag + (numeric ? " class=number>" : number > 0 ? " class=date>" : ">"))
                    .append(text(cells.get(column), numeric ? patterns.get(number) : "0"))
                    .append("</" + tag + ">");
        }
        page.append("</tr>\n");
    }

    private static String text(@Nullable Object cell, String pattern) {
        return cell instanceof Number number
                ? new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(number)
                : escaped(Objects.toString(cell, ""));
    }

    private static String escaped(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }
}

package dev.inventory.io.output;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day's purchase orders.
 *
 * @param company who places them; may be empty
 * @param date null if the periods have no dates
 * @param reference what the supplier is to quote; may be empty
 */
public record OrderBook(
        List<String> keyNames, String company, @Nullable LocalDate date, List<PurchaseOrder> orders, String reference) {

    private static final List<String> COLUMNS =
            List.of("description", "quantity", "packs", "price", "value", "expected", "order_total", "check");

    public OrderBook(List<String> keyNames, String company, @Nullable LocalDate date, List<PurchaseOrder> orders) {
        this(keyNames, company, date, orders, "");
    }

    /** Returns the headings of one table of every line. */
    public static List<String> header(List<String> keyNames) {
        Stream<String> keys =
                keyNames.stream().map(name -> COLUMNS.contains(name) || name.equals("supplier") ? "key_" + name : name);
        return Stream.of(Stream.of("supplier"), keys, COLUMNS.stream())
                .flatMap(some -> some)
                .toList();
    }

    /** Adds every line to that table. */
    public void addTo(TableOutput table) {
        for (PurchaseOrder order : orders) {
            Double total = order.total();
            for (PurchaseOrder.Line line : order.lines()) {
                List<@Nullable Object> cells =
                        new ArrayList<>(List.of(order.transfer() ? order.title() : order.supplier()));
                cells.addAll(cells(line));
                cells.add(total);
                cells.add(line.check());
                table.row(cells);
            }
        }
    }

    /** Returns the headings of what a supplier sees. */
    List<String> headings() {
        return Stream.concat(
                        keyNames.stream(), Stream.of("Description", "Quantity", "Packs", "Price", "Value", "Expected"))
                .toList();
    }

    /** Returns who orders and when, in a line. */
    String byline() {
        return Stream.of(
                        reference.isEmpty() ? "" : "Order " + reference,
                        company.isEmpty() ? "" : "From " + company,
                        date == null ? "" : "Ordered " + date)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(". "));
    }

    /** Returns the cells under those headings. */
    static List<@Nullable Object> cells(PurchaseOrder.Line line) {
        List<@Nullable Object> cells = new ArrayList<>(line.key());
        cells.addAll(Arrays.asList(
                line.description(),
                line.quantity(),
                line.packs(),
                line.price(),
                line.value(),
                PlanColumn.cell(line.expected())));
        return cells;
    }

    /** Returns what a total is called, which says so if it leaves lines out. */
    static String totalLabel(PurchaseOrder order) {
        return order.linesWithoutPrice() > 0 && order.total() != null ? "Total of priced lines" : "Total";
    }
}

package dev.inventory.io.output;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.api.diagnostic.Severity;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.OrderDetails;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to send to one supplier today, or what one location is to send to others.
 *
 * @param supplier empty for the items that have none
 * @param transfer whether the supplier is a location of one's own
 */
public record PurchaseOrder(String supplier, List<Line> lines, boolean transfer) {
    public PurchaseOrder(String supplier, List<Line> lines) {
        this(supplier, lines, false);
    }

    /** Puts suppliers in alphabetical order, and the items that have none last. */
    public static final Comparator<String> BY_NAME =
            Comparator.comparing(String::isEmpty).thenComparing(String.CASE_INSENSITIVE_ORDER);

    /**
     * One item of an order.
     *
     * @param packs null if the item has no pack size
     * @param price null if it is not known
     * @param check what the buyer should read before sending it; empty if the plan's status is ok
     */
    public record Line(
            List<String> key,
            String description,
            double quantity,
            @Nullable Double packs,
            @Nullable Double price,
            OrderDetails.Moment expected,
            String check)
            implements Serializable {

        /** Returns an item's line if it has an order. {@code priced} says whether its unit cost is fit to show a supplier. */
        public static Optional<Line> of(ItemPlan plan, boolean priced, SettingNames names) {
            OrderDetails details = plan.details();
            Double units = plan.advice() == null ? null : plan.advice().orderNow();
            if (units == null || details.arrives() == null) {
                return Optional.empty();
            }
            return Optional.of(new Line(
                    plan.key(),
                    details.description(),
                    units,
                    details.packSize() == null ? null : Math.rint(units / details.packSize()),
                    priced ? details.unitCost() : null,
                    details.arrives(),
                    Diagnostic.join(
                            plan.diagnostics().stream()
                                    .filter(each -> each.severity() != Severity.NOTE)
                                    .toList(),
                            names)));
        }

        public @Nullable Double value() {
            return price == null ? null : price * quantity;
        }
    }

    /** Returns the value of the lines that have a price, or null if none has. */
    public @Nullable Double total() {
        List<Double> values =
                lines.stream().flatMap(line -> Stream.ofNullable(line.value())).toList();
        return values.isEmpty()
                ? null
                : values.stream().mapToDouble(value -> value).sum();
    }

    public long linesToCheck() {
        return lines.stream().filter(line -> !line.check().isEmpty()).count();
    }

    public long linesWithoutPrice() {
        return lines.stream().filter(line -> line.price() == null).count();
    }

    /** Returns when the last line should have come. */
    public OrderDetails.Moment complete() {
        return lines.stream()
                .map(Line::expected)
                .max(Comparator.comparingLong(OrderDetails.Moment::period).thenComparing(String::valueOf))
                .orElseThrow();
    }

    /** Returns its name in a list of orders. */
    public String title() {
        return transfer ? transfersFrom(supplier) : supplier.isEmpty() ? "No supplier" : supplier;
    }

    /** Returns the heading of its own page. */
    String heading() {
        return transfer || supplier.isEmpty() ? title() : "Purchase order: " + supplier;
    }

    /** Returns the name of a location's list of transfers. */
    public static String transfersFrom(String location) {
        return "Transfers from " + location;
    }
}

package dev.inventory.io.run;

import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.io.output.PurchaseOrder;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one item means for the purchase orders.
 *
 * @param line null if the item may need an order that cannot be worked out
 * @param today the day of the order, if it is known
 * @param hidesPrice whether it has a price that the line leaves out
 * @param transfer whether the supplier is another location
 */
public record OrderEntry(
        List<String> key,
        String supplier,
        PurchaseOrder.@Nullable Line line,
        @Nullable LocalDate today,
        boolean planned,
        boolean hidesPrice,
        boolean transfer)
        implements Serializable {

    /** Returns an item's entry, unless it is known to need no order. */
    public static Optional<OrderEntry> of(ItemAnalysis analysis, boolean priced, SettingNames names) {
        ItemPlan plan = analysis.plan();
        Advice advice = plan.advice();
        boolean transfer = plan.details().transfer() != null;
        PurchaseOrder.Line line =
                PurchaseOrder.Line.of(plan, priced && !transfer, names).orElse(null);
        boolean unknown = advice == null || (advice.orderNow() == null && advice.orderUpTo() > 0);
        return line == null && !unknown
                ? Optional.empty()
                : Optional.of(new OrderEntry(
                        plan.key(),
                        plan.details().supplier(),
                        line,
                        analysis.item().flatMap(Item::today).orElse(null),
                        advice != null,
                        !priced && !transfer && plan.details().unitCost() != null,
                        transfer));
    }
}

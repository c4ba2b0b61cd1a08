package dev.inventory.planning.order;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.OrderConstraints;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a rule orders at an item's present position, within the supplier's minimum order and pack size.
 *
 * @param need the units that would restore the rule's level
 * @param adjustment why the units ordered differ from the need, if a minimum or a pack is the cause
 */
public record OrderQuantity(
        double units, double need, @Nullable DiagnosticType adjustment) {
    /** Quantities that differ by less than this share are the same quantity, apart from rounding error. */
    private static final double TOLERANCE = 1e-11;

    private static final OrderQuantity NOTHING = new OrderQuantity(0, 0, null);

    /** Returns today's order, or nothing when the stock on hand is unknown. */
    public static Optional<OrderQuantity> of(ItemSpec item, double reorderPoint, double orderUpTo) {
        Double position = item.stock().position();
        if (position == null) {
            return Optional.empty();
        }
        double slack = TOLERANCE * Math.max(Math.abs(position), Math.abs(orderUpTo));
        double need = orderUpTo - position;
        if (position > reorderPoint + slack || need <= slack) {
            return Optional.of(NOTHING);
        }
        OrderConstraints limits = item.constraints();
        double wanted = Math.max(need, limits.minOrder());
        double units = limits.packSize() > 0
                ? inPacks(limits, wanted, slack)
                : item.counted() ? Math.ceil(wanted - slack) : wanted;
        return Optional.of(
                new OrderQuantity(units, need, Math.abs(units - need) > slack ? cause(limits, need, units) : null));
    }

    /** Says how the need was rounded, if that is worth a note. */
    public Optional<Diagnostic> diagnostic() {
        return Optional.ofNullable(adjustment).map(type -> type.of(need, units));
    }

    private static @Nullable DiagnosticType cause(OrderConstraints limits, double need, double units) {
        if (limits.minOrder() > need && units > 0) {
            return OrderDiagnostics.RAISED_TO_MINIMUM;
        }
        if (limits.packSize() == 0) {
            return null;
        }
        return units > need ? OrderDiagnostics.RAISED_TO_PACKS : OrderDiagnostics.CUT_TO_PACKS;
    }

    private static double inPacks(OrderConstraints limits, double wanted, double slack) {
        double packs = wanted / limits.packSize();
        double margin = slack / limits.packSize() + TOLERANCE * packs;
        double rounded = switch (limits.packRounding()) {
            case CEILING -> Math.ceil(packs - margin);
            case FLOOR -> Math.floor(packs + margin);
            default -> Math.floor(packs + 0.5 + margin);
        };
        double fewest = Math.ceil(limits.minOrder() / limits.packSize() - margin);
        return BigDecimal.valueOf(limits.packSize())
                .multiply(BigDecimal.valueOf(Math.max(rounded, fewest)))
                .doubleValue();
    }
}

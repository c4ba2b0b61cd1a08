package dev.inventory.planning.order;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Today's order.
 *
 * @param need the units that the rule asks for, before the supplier's minimum order, whole packs and the maximum stock
 * @param adjustment why the units ordered differ from the need, if that is worth a note
 */
public record OrderQuantity(
        double units, double need, @Nullable DiagnosticType adjustment) {

    public static final OrderQuantity NOTHING = new OrderQuantity(0, 0, null);

    /** Says how the need was changed. */
    public Optional<Diagnostic> diagnostic() {
        return Optional.ofNullable(adjustment).map(type -> type.of(need, units));
    }
}

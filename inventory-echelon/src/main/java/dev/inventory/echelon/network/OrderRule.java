package dev.inventory.echelon.network;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one stage orders, from its local position: on hand and on order, less all that it owes. Make one with {@link #baseStock}, {@link #orderUpTo} or {@link #fixedQuantity}.
 *
 * @param baseStockLevel order up to this every period; given alone
 * @param reorderPoint order when the position is at or below this; given with one of the next two
 * @param orderUpToLevel the position after an order
 * @param orderQuantity the lot, of which as many are ordered as lift the position above the reorder point
 */
public record OrderRule(
        @Input("units; given alone") @Nullable Double baseStockLevel,
        @Input("units") @Nullable Double reorderPoint,

        @Input("units; with reorderPoint, for (s, S)") @Nullable
        Double orderUpToLevel,

        @Input("units; with reorderPoint, for (Q, r)") @Nullable
        Double orderQuantity) {
    /** Checks that the values make exactly one rule. */
    public OrderRule {
        long targets = Stream.of(baseStockLevel, orderUpToLevel, orderQuantity)
                .filter(Objects::nonNull)
                .count();
        if (targets != 1 || (baseStockLevel == null) == (reorderPoint == null)) {
            throw new InvalidInputException(
                    "",
                    "This is not one rule. Give baseStockLevel alone, or reorderPoint with either orderUpToLevel or orderQuantity.");
        }
        if (baseStockLevel != null) {
            Require.finite("baseStockLevel", baseStockLevel);
        }
        if (orderQuantity != null) {
            Require.positive("orderQuantity", orderQuantity);
        }
        if (reorderPoint != null) {
            Require.finite("reorderPoint", reorderPoint);
            if (orderUpToLevel != null && Require.finite("orderUpToLevel", orderUpToLevel) < reorderPoint) {
                throw Require.refusal(
                        "orderUpToLevel",
                        orderUpToLevel,
                        "Give at least reorderPoint, " + Words.number(reorderPoint) + ".");
            }
        }
    }

    /** Creates a base-stock rule. */
    public static OrderRule baseStock(double level) {
        return new OrderRule(level, null, null, null);
    }

    /** Creates an (s, S) rule. */
    public static OrderRule orderUpTo(double reorderPoint, double level) {
        return new OrderRule(null, reorderPoint, level, null);
    }

    /** Creates a (Q, r) rule. */
    public static OrderRule fixedQuantity(double reorderPoint, double quantity) {
        return new OrderRule(null, reorderPoint, null, quantity);
    }

    /** Returns the position at or below which the rule orders. */
    double trigger() {
        return reorderPoint == null ? Objects.requireNonNull(baseStockLevel) : reorderPoint;
    }

    /** Returns the highest position that an order can give. */
    double ceiling() {
        return orderQuantity == null
                ? Objects.requireNonNullElse(orderUpToLevel, trigger())
                : trigger() + orderQuantity;
    }

    /** Returns the position after a review. Positions within the tolerance of each other count as equal. */
    double reviewed(double position, double tolerance) {
        if (position > trigger() + tolerance) {
            return position;
        }
        if (orderQuantity == null) {
            return position >= ceiling() - tolerance ? position : ceiling();
        }
        return position + orderQuantity * (Math.floor((trigger() + tolerance - position) / orderQuantity) + 1);
    }
}

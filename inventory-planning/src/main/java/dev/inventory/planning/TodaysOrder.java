package dev.inventory.planning;

import dev.inventory.api.internal.Words;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a rule orders at an item's present position, within the supplier's minimum order and pack size. */
final class TodaysOrder {
    /** Quantities that differ by less than this share are the same quantity, apart from rounding error. */
    private static final double CREEP = 1e-11;

    private TodaysOrder() {}

    /** Returns the units to order, or null when the stock on hand is unknown. */
    static @Nullable Double of(Item item, double reorderPoint, double orderUpTo, Notes notes) {
        Double position = item.position();
        if (position == null) {
            return null;
        }
        double slack = CREEP * Math.max(Math.abs(position), Math.abs(orderUpTo));
        double need = orderUpTo - position;
        if (position > reorderPoint + slack || need <= slack) {
            return 0.0;
        }
        double order = inPacks(item, need, slack);
        if (Math.abs(order - need) > slack && (item.minOrder > need || item.packSize > 0)) {
            String cause = item.minOrder > need && order > 0 ? "the minimum order" : "whole packs";
            notes.add("The need of " + Words.number(need, 9) + (order > need ? " is raised to " : " is cut to ")
                    + Words.number(order, 12) + " for " + cause + ".");
        }
        return order;
    }

    private static double inPacks(Item item, double need, double slack) {
        double wanted = Math.max(need, item.minOrder);
        if (item.packSize == 0) {
            return item.history.isInWholeUnits() ? Math.ceil(wanted - slack) : wanted;
        }
        double packs = wanted / item.packSize;
        double creep = slack / item.packSize + CREEP * packs;
        double rounded = switch (item.packRounding) {
            case UP -> Math.ceil(packs - creep);
            case NEAREST -> Math.floor(packs + 0.5 + creep);
            case DOWN -> Math.floor(packs + creep);
        };
        double fewest = Math.ceil(item.minOrder / item.packSize - creep);
        return BigDecimal.valueOf(item.packSize)
                .multiply(BigDecimal.valueOf(Math.max(rounded, fewest)))
                .doubleValue();
    }
}

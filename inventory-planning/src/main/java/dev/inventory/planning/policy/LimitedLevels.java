package dev.inventory.planning.policy;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.OrderConstraints;
import dev.inventory.planning.item.StockLimits;
import java.util.ArrayList;
import java.util.List;

/** Levels that were moved to keep an item's minimum and maximum stock, and what its row says of that. The maximum wins. */
record LimitedLevels(double reorderPoint, double orderUpTo, List<Diagnostic> diagnostics) {
    /** Bound: a need that is over a level by less than this is rounding error. */
    private static final double ROUNDING = 1e-6;

    /** Returns whether the maximum stock may cut a rule's levels or its orders, given the same sales as below. */
    static boolean mayTrimOrders(ItemSpec item, ReorderRule free, double sales) {
        double rise =
                item.limits().minStock() > 0 ? Math.max(0, item.limits().minStock() + sales - free.reorderPoint()) : 0;
        OrderConstraints lots = item.constraints();
        double highest = Math.max(
                free.orderUpTo() + lots.step(item.counted()) - item.unit(),
                free.reorderPoint() + lots.smallest(item.counted()));
        return highest + rise > item.limits().maxStock();
    }

    /**
     * Moves a rule's levels.
     *
     * @param sales the units expected to leave the shelf over the protection interval
     * @param byCover whether the maximum stock is that of the maximum cover
     */
    static LimitedLevels of(ItemSpec item, ReorderRule free, double sales, boolean byCover) {
        StockLimits limits = item.limits();
        List<Diagnostic> said = new ArrayList<>(0);
        double point = free.reorderPoint();
        double level = free.orderUpTo();
        if (limits.minStock() > 0) {
            double least = limits.minStock() + Math.max(0, sales);
            double rise = (item.counted() ? Math.ceil(least - ROUNDING) - 1 : least) - point;
            if (rise > 0) {
                point += rise;
                level += rise;
                said.add(PolicyDiagnostics.RAISED_TO_MIN_STOCK.of(limits.minStock()));
            }
        }
        double most = item.counted() ? Math.floor(limits.maxStock()) : limits.maxStock();
        if (level > most) {
            level = most;
            point = Math.min(point, level - item.unit());
            said.add(
                    byCover
                            ? PolicyDiagnostics.CUT_TO_MAX_COVER.of(limits.maxCover())
                            : PolicyDiagnostics.CUT_TO_MAX_STOCK.of(limits.maxStock()));
            if (limits.minStock() > 0 && point + item.unit() < limits.minStock() + sales - ROUNDING) {
                said.add(PolicyDiagnostics.LIMITS_CONFLICT.of());
            }
        }
        return new LimitedLevels(point, level, List.copyOf(said));
    }
}

package dev.inventory.echelon.warehouse;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import java.util.List;

/**
 * Local base-stock levels: each stage orders one unit for each unit asked of it.
 *
 * @param warehouseLevel the warehouse's own position, in units; zero or more
 * @param retailerLevels each retailer's position, in units, in the order of the problem
 */
public record WarehousePolicy(
        @Input("units") double warehouseLevel,
        @Input("units at each retailer") List<Double> retailerLevels) {
    /** Checks the values. */
    public WarehousePolicy {
        Require.nonNegative("warehouseLevel", warehouseLevel);
        retailerLevels = List.copyOf(retailerLevels);
        for (int i = 0; i < retailerLevels.size(); i++) {
            Require.nonNegative("retailerLevels[" + i + "]", retailerLevels.get(i));
        }
    }
}

package dev.inventory.io.catalogue;

import dev.inventory.io.location.LocationRows;
import dev.inventory.io.table.Table;
import java.util.Optional;

/** What a buyer knows besides the items. */
public record PurchasingTables(
        Optional<Table> suppliers,
        Optional<Table> openOrders,
        Optional<Table> receipts,
        Optional<LocationRows> locations) {}

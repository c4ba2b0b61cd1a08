package dev.inventory.io.catalogue;

import java.util.Optional;
import dev.inventory.io.table.Table;

/** The tables of what a buyer knows besides the items. */
public record PurchasingTables(Optional<Table> suppliers, Optional<Table> openOrders, Optional<Table> receipts) {}

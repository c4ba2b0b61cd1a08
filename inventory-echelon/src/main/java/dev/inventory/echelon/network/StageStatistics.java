package dev.inventory.echelon.network;

import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.internal.BatchMeans;
import java.util.Map;

/** One stage's measures, taken at the end of each period. */
final class StageStatistics {
    private final StageInventory inventory;
    private final BatchMeans onHand = new BatchMeans();
    private final BatchMeans backorders = new BatchMeans();
    private final BatchMeans inTransit = new BatchMeans();
    private final BatchMeans orders = new BatchMeans();
    private final BatchMeans serviceLevel = new BatchMeans();
    private final BatchMeans fillRate = new BatchMeans();

    StageStatistics(StageInventory inventory) {
        this.inventory = inventory;
    }

    void add(int batch, double demand, double served) {
        onHand.add(batch, inventory.onHand(), 1);
        backorders.add(batch, inventory.backorders(), 1);
        inTransit.add(batch, inventory.inTransit(), 1);
        orders.add(batch, inventory.hasOrdered() ? 1 : 0, 1);
        serviceLevel.add(batch, inventory.isShort() ? 0 : 1, 1);
        fillRate.add(batch, served, demand);
    }

    void report(Map<String, Estimate> measures) {
        String id = inventory.stage.id();
        measures.put(id + ".onHand", onHand.estimate(null, 0));
        measures.put(id + ".backorders", backorders.estimate(null, 0));
        measures.put(id + ".inTransit", inTransit.estimate(null, 0));
        measures.put(id + ".orderFrequency", orders.estimate(null, 0));
        if (inventory.stage.demand() != null) {
            measures.put(id + ".serviceLevel", serviceLevel.estimate(null, 1));
            measures.put(id + ".fillRate", fillRate.estimate(null, 1));
        }
    }
}

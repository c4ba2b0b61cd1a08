package dev.inventory.echelon.network;

import dev.inventory.api.internal.BatchMeans;
import dev.inventory.api.simulation.Estimate;
import java.util.Map;

/** One stage's measures, taken at the end of each period. */
final class StageStatistics {
    private final StageInventory node;
    private final BatchMeans onHand = new BatchMeans();
    private final BatchMeans backorders = new BatchMeans();
    private final BatchMeans inTransit = new BatchMeans();
    private final BatchMeans orders = new BatchMeans();
    private final BatchMeans serviceLevel = new BatchMeans();
    private final BatchMeans fillRate = new BatchMeans();

    StageStatistics(StageInventory node) {
        this.node = node;
    }

    void add(int batch, double demand, double served, double unmet) {
        onHand.add(batch, node.onHand(), 1);
        backorders.add(batch, node.backorders(), 1);
        inTransit.add(batch, node.inTransit(), 1);
        orders.add(batch, node.hasOrdered() ? 1 : 0, 1);
        // Fractional demand leaves rounding error in the books, which is no shortage.
        serviceLevel.add(batch, unmet <= 1e-9 * demand ? 1 : 0, 1);
        fillRate.add(batch, served, demand);
    }

    void report(Map<String, Estimate> measures) {
        String id = node.stage.id();
        measures.put(id + ".onHand", onHand.estimate(null, 0));
        measures.put(id + ".backorders", backorders.estimate(null, 0));
        measures.put(id + ".inTransit", inTransit.estimate(null, 0));
        measures.put(id + ".orderFrequency", orders.estimate(null, 0));
        if (node.stage.demand() != null) {
            measures.put(id + ".serviceLevel", serviceLevel.estimate(null, 1));
            measures.put(id + ".fillRate", fillRate.estimate(null, 1));
        }
    }
}

package dev.inventory.echelon.internal;

import dev.inventory.api.simulation.internal.BatchMeans;

/** What one site did, batch by batch. Stock is in unit-periods. */
public final class SiteStatistics {
    final Site site;
    final double transitRate;
    final double[] periods = new double[BatchMeans.BATCHES];
    final double[] onHand = new double[BatchMeans.BATCHES];
    final double[] backorders = new double[BatchMeans.BATCHES];
    final double[] inTransit = new double[BatchMeans.BATCHES];
    final double[] periodsOwing = new double[BatchMeans.BATCHES];
    final double[] asked = new double[BatchMeans.BATCHES];
    final double[] served = new double[BatchMeans.BATCHES];

    SiteStatistics(Site site, double transitRate) {
        this.site = site;
        this.transitRate = transitRate;
    }

    public String name() {
        return site.name();
    }
}

package dev.inventory.app.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan expects of an item in each coming period, from which its stock follows for any order.
 *
 * @param demand the forecast; empty if the item was not planned
 * @param deliveries what comes at the start of each period, without today's order
 * @param arrival the period in which today's order can first be sold, from zero
 * @param lostSales whether unmet demand is lost
 * @param orderedUnits what had been approved in its round before the run, and so is among the deliveries
 * @param supply what the files have on order
 * @param unitCost what its stock is worth, even if it comes by transfer
 * @param source whether it supplies other locations, so that its demand is their transfers
 */
public record Outlook(
        List<Double> demand,
        List<Double> deliveries,
        int arrival,
        boolean lostSales,
        double orderedUnits,
        List<Supply> supply,
        @Nullable Double unitCost,
        boolean source) {}

package dev.inventory.echelon.placement;

/**
 * The demand that one stage's stock covers.
 *
 * @param inboundServiceTime the longest that any of its suppliers quotes, in periods
 * @param netLeadTime inbound service time plus lead time less service time, and at least zero
 * @param demandMean units per period, for its own customers and for the stages that it supplies
 * @param demandSd the standard deviation of those units
 * @param baseStockLevel the mean demand over the net lead time, plus safety stock
 * @param holdingCost of its safety stock, per period
 */
public record Coverage(
        double inboundServiceTime,
        double netLeadTime,
        double demandMean,
        double demandSd,
        double baseStockLevel,
        double holdingCost) {}

package dev.inventory.planning.item;

/**
 * What bounds an item's stock, whatever its costs.
 *
 * @param minStock the least that is to be on hand when the next order arrives, if demand is as expected
 * @param maxStock the most that an order may bring the position to; infinite if there is no limit
 * @param shelfLife the periods in which a delivery can be sold; infinite if it keeps
 * @param maxCover the most that the position may be, in periods of mean demand; infinite if there is no limit
 * @param minFillRate the least share of units to serve; zero if there is no floor
 */
public record StockLimits(double minStock, double maxStock, double shelfLife, double maxCover, double minFillRate) {
    public StockLimits withMaxStock(double units) {
        return new StockLimits(minStock, units, shelfLife, maxCover, minFillRate);
    }

    /** Returns the most that the position may be at a rate of sales: the maximum stock, or the cover if that is less. */
    public double maximumAt(double rate) {
        return Double.isFinite(maxCover) ? Math.min(maxStock, Math.max(minStock, maxCover * rate)) : maxStock;
    }

    public StockLimits withoutShelfLife() {
        return new StockLimits(minStock, maxStock, Double.POSITIVE_INFINITY, maxCover, minFillRate);
    }

    public boolean expires() {
        return shelfLife < Double.POSITIVE_INFINITY;
    }
}

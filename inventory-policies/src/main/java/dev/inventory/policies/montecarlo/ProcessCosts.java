package dev.inventory.policies.montecarlo;

/**
 * What is paid for each thing that {@link Totals} count.
 *
 * @param fixed per order
 * @param purchase per unit bought
 * @param holding per unit on hand per period
 * @param shortage per unit of demand not served from stock
 * @param backorder per unit owed per period
 * @param waste per unit that expires
 */
public record ProcessCosts(
        double fixed, double purchase, double holding, double shortage, double backorder, double waste) {
    /** Returns the cost of what the totals count. */
    public double of(Totals totals) {
        return fixed * totals.orders
                + purchase * totals.bought
                + holding * totals.onHand
                + ofShortages(totals)
                + waste * totals.wasted;
    }

    /** Returns the cost of one order. */
    public double ofOrder(double units) {
        return units > 0 ? fixed + purchase * units : 0;
    }

    double ofShortages(Totals totals) {
        return shortage * totals.unserved + backorder * totals.backorders;
    }
}

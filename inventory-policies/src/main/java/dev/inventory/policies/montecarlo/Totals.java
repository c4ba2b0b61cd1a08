package dev.inventory.policies.montecarlo;

/** What happened to one item over a stretch of time, or is expected to. Stock and backorders are in units times periods. */
public final class Totals {
    public double time;
    public double timeWithoutShortage;
    public double orders;
    public double bought;
    public double onHand;
    public double backorders;
    public double demand;
    public double unserved;
    public double wasted;

    /** Returns the share of demand that was served from stock, which is 1 if nothing was asked. */
    public double fillRate() {
        return demand == 0 ? 1 : 1 - unserved / demand;
    }

    /** Adds another stretch, times a weight. */
    public void add(Totals other, double weight) {
        time += weight * other.time;
        timeWithoutShortage += weight * other.timeWithoutShortage;
        orders += weight * other.orders;
        bought += weight * other.bought;
        onHand += weight * other.onHand;
        backorders += weight * other.backorders;
        demand += weight * other.demand;
        unserved += weight * other.unserved;
        wasted += weight * other.wasted;
    }
}

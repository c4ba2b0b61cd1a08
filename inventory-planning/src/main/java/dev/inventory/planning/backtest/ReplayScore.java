package dev.inventory.planning.backtest;

import dev.inventory.planning.item.Costs;

/** The running sums of one rule's replay, over the periods that are scored. */
public final class ReplayScore {
    /** A shortage this small beside the demand is rounding error. */
    private static final double TOLERANCE = 1e-9;

    private final Costs costs;
    private double demand;
    private double served;
    private double held;
    private double lacking;
    private long orders;
    private long periods;
    private long periodsShort;

    ReplayScore(Costs costs) {
        this.costs = costs;
    }

    void addOrder(double units) {
        orders += units > 0 ? 1 : 0;
    }

    void addPeriod(double sold, double closingStock) {
        double shortage = Math.max(0, -closingStock);
        demand += sold;
        served += Math.max(0, sold - shortage);
        held += Math.max(0, closingStock);
        lacking += shortage;
        periods++;
        periodsShort += shortage > TOLERANCE * sold ? 1 : 0;
    }

    public double cost() {
        return costs.fixedCost() * (double) orders
                + costs.holdingCost() * held
                + costs.goal().shortageCost() * lacking;
    }

    public double demand() {
        return demand;
    }

    public double served() {
        return served;
    }

    public double averageStock() {
        return held / (double) Math.max(1, periods);
    }

    public long orders() {
        return orders;
    }

    public long periods() {
        return periods;
    }

    public long periodsShort() {
        return periodsShort;
    }
}

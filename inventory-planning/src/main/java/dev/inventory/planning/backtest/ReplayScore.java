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
    private long cyclesShort;
    private long cycles;
    private boolean shortInCycle;
    private double otherCost;

    ReplayScore(Costs costs) {
        this.costs = costs;
    }

    void addOrder(double units, double sharedCost) {
        orders += units > 0 ? 1 : 0;
        otherCost += units > 0 ? sharedCost : 0;
    }

    void addPeriod(double sold, double closingStock, double shortage, double expired) {
        demand += sold;
        served += Math.max(0, sold - shortage);
        held += closingStock;
        lacking += shortage;
        otherCost += costs.unitCost() * expired;
        periods++;
        shortInCycle |= shortage > TOLERANCE * sold;
    }

    void endCycle() {
        cycles++;
        cyclesShort += shortInCycle ? 1 : 0;
        shortInCycle = false;
    }

    public double cost() {
        return costs.fixedCost() * (double) orders
                + costs.holdingCost() * held
                + costs.goal().shortageCost() * lacking
                + otherCost;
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

    public long cycles() {
        return cycles;
    }

    public long cyclesShort() {
        return cyclesShort;
    }
}

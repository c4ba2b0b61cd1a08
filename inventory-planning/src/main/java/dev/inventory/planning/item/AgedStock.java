package dev.inventory.planning.item;

/** Stock on a shelf in a simulation, sold oldest first. Time is in whole steps. */
public final class AgedStock {

    private final boolean lostSales;
    private final int life;

    /** All that had come by each step: a ring of the last {@code life} steps. Empty if the stock keeps. */
    private final double[] receivedBy;

    private double onHand;
    private double received;
    private int step;

    /** {@code life} is the steps in which a delivery can be sold, or zero if it keeps. */
    public AgedStock(int life, boolean lostSales) {
        this.life = life;
        this.lostSales = lostSales;
        receivedBy = new double[life];
    }

    /** Returns the units on hand, negative for a backlog. */
    public double onHand() {
        return onHand;
    }

    public void receive(double units) {
        onHand += units;
        received += units;
    }

    /** Meets a step's demand, and returns the units lost in it, or else the whole backlog. */
    public double sell(double demand) {
        onHand -= demand;
        double lacking = Math.max(0, -onHand);
        onHand += lostSales ? lacking : 0;
        return lacking;
    }

    /** Ends the step, and returns the units that expire. They are those on hand beyond all that came recently enough. */
    public double age() {
        if (life == 0) {
            return 0;
        }
        receivedBy[step % life] = received;
        double fresh = received - receivedBy[++step % life];
        double expired = Math.max(0, onHand - fresh);
        onHand -= expired;
        return expired;
    }
}

package dev.inventory.echelon.internal;

/** How far a base-stock stage's position is from its level, until its orders have made that up. */
public final class OpeningBalance {
    private double surplus;

    /** Takes the opening stock less the level. */
    public OpeningBalance(double surplus) {
        this.surplus = surplus;
    }

    /** Returns what the stage orders after a demand: nothing while it is above its level, and at once all that it lacks. */
    public double orderAfter(double demand) {
        if (surplus == 0) {
            return demand;
        }
        double order = Math.max(0, demand - surplus);
        surplus = Math.max(0, surplus - demand);
        return order;
    }
}

package dev.inventory.echelon.internal;

import dev.inventory.api.InvalidInputException;
import java.util.ArrayDeque;
import java.util.Deque;

/** The orders that a stage has yet to fill, oldest first. */
public final class BackorderQueue {
    /** The memory for waiting orders, which all the stages of a run share. */
    public static final class Capacity {
        private static final int MOST_WAITING = 2_500_000;

        private int waiting;
    }

    /** Takes what a stage ships. */
    public interface Shipper {
        void ship(int claimant, double units);
    }

    private static final class Claim {
        private final int claimant;
        private double units;

        Claim(int claimant, double units) {
            this.claimant = claimant;
            this.units = units;
        }
    }

    private final Deque<Claim> claims = new ArrayDeque<>();
    private final String stage;
    private final Capacity capacity;
    private double total;

    public BackorderQueue(String stage, Capacity capacity) {
        this.stage = stage;
        this.capacity = capacity;
    }

    /** Returns the units owed. */
    public double total() {
        return total;
    }

    /** Adds an order at the end of the line. */
    public void add(int claimant, double units) {
        total += units;
        Claim last = claims.peekLast();
        if (last != null && last.claimant == claimant) {
            last.units += units;
        } else if (capacity.waiting < Capacity.MOST_WAITING) {
            capacity.waiting++;
            claims.addLast(new Claim(claimant, units));
        } else {
            throw new InvalidInputException(
                    "policy",
                    "More than " + Capacity.MOST_WAITING + " orders are waiting, the latest at " + stage
                            + ". Raise its level, or measure demand in a larger unit.");
        }
    }

    /** Puts units that were shipped back at the head of the line. */
    public void reinstate(int claimant, double units) {
        total += units;
        capacity.waiting++;
        claims.addFirst(new Claim(claimant, units));
    }

    /** Fills orders, the last perhaps in part, and returns the units that are left over. */
    public double fill(double available, Shipper shipper) {
        double left = available;
        while (left > 0 && !claims.isEmpty()) {
            Claim first = claims.element();
            double units = Math.min(first.units, left);
            if (units == first.units) {
                claims.remove();
                capacity.waiting--;
            }
            first.units -= units;
            left -= units;
            total = claims.isEmpty() ? 0 : total - units;
            shipper.ship(first.claimant, units);
        }
        return left;
    }
}

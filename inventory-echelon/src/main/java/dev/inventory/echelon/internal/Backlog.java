package dev.inventory.echelon.internal;

import dev.inventory.api.InvalidInputException;
import java.util.ArrayDeque;
import java.util.Deque;

/** The orders that a stage has yet to fill, oldest first. */
public final class Backlog {
    /** The most orders that all the stages of a run may have waiting. */
    private static final int MOST_WAITING = 3_000_000;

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
    private final int capacity;
    private double total;

    /** Creates the backlog of a stage that shares the room for waiting orders with {@code sharers} in all. */
    public Backlog(String stage, int sharers) {
        this.stage = stage;
        capacity = MOST_WAITING / Math.max(1, sharers);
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
        } else if (claims.size() < capacity) {
            claims.addLast(new Claim(claimant, units));
        } else {
            throw new InvalidInputException(
                    "policy",
                    "More than " + capacity + " orders wait at " + stage
                            + ". Raise its level, or measure demand in a larger unit.");
        }
    }

    /** Puts units that were shipped back at the head of the line. */
    public void reinstate(int claimant, double units) {
        total += units;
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
            }
            first.units -= units;
            left -= units;
            total = claims.isEmpty() ? 0 : total - units;
            shipper.ship(first.claimant, units);
        }
        return left;
    }
}

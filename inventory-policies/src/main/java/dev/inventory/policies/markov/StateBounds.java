package dev.inventory.policies.markov;

/**
 * The states and orders to search, in steps of the grid.
 *
 * @param position the most stock on hand and on order, after ordering
 * @param order the largest order
 * @param slot the most in a slot that holds one order
 * @param proven whether no better policy can lie beyond the position; if not, it is raised while a policy reaches it
 */
public record StateBounds(int position, int order, int slot, boolean proven) {
    /** Returns bounds that are proven. */
    public static StateBounds of(int position, int order) {
        return new StateBounds(position, order, order, true);
    }

    /** Returns a bound on the position that has to be confirmed, and none on an order. */
    public static StateBounds tentative(int position) {
        return new StateBounds(position, position, position, false);
    }

    StateBounds withOrdersUpTo(int steps) {
        return new StateBounds(position, Math.min(order, steps), Math.min(slot, steps), proven);
    }

    StateBounds withSlotsOf(int steps) {
        return new StateBounds(position, order, Math.max(slot, steps), proven);
    }
}

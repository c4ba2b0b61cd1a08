package dev.inventory.policies.markov;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.policies.montecarlo.ProcessCosts;
import java.util.Arrays;
import java.util.List;

/**
 * An item and how its stock moves. A state is taken after the period's delivery and before its order. It has a slot for
 * each age on the shelf, oldest first, and then one for each order on the way, soonest first. An order joins the last
 * slot: at once if there is no lead time, and otherwise after the period's end has moved every slot forward.
 *
 * @param shelfLife periods in which a delivery can be sold, or {@link #KEEPS}
 * @param newestFirst whether customers take the newest units
 * @param maxOrder the most units in one order; infinite for no limit
 */
public record StockSystem(
        Demand demand, int leadTime, int shelfLife, boolean newestFirst, double maxOrder, ProcessCosts costs) {
    /** The shelf life of goods that never expire, whose shelf is one slot. */
    public static final int KEEPS = 0;

    private static final int LONGEST_PERIODS = 365;

    /** Checks a lead time or a shelf life. */
    public static void requirePeriods(String field, int periods, int fewest) {
        if (periods < fewest || periods > LONGEST_PERIODS) {
            throw Require.refusal(field, periods, "Give " + fewest + " to " + LONGEST_PERIODS + " periods.");
        }
    }

    /** Checks states as a problem lists them, and returns a copy. The layout says what each number is. */
    public static List<List<Double>> requireStates(List<List<Double>> states, int length, String layout) {
        for (int i = 0; i < states.size(); i++) {
            String field = "states[" + i + "]";
            if (states.get(i).size() != length) {
                throw new InvalidInputException(
                        field,
                        field + " has " + states.get(i).size() + " values. Give " + length + ": " + layout + ".");
            }
            states.get(i).forEach(units -> Require.nonNegative(field, units));
        }
        return states.stream().<List<Double>>map(List::copyOf).toList();
    }

    static double position(double[] state) {
        return sum(state, state.length);
    }

    boolean perishes() {
        return shelfLife != KEEPS;
    }

    int shelfSlots() {
        return Math.max(1, shelfLife);
    }

    int slots() {
        return shelfSlots() + Math.max(0, leadTime - 1);
    }

    /** Returns the slots that a user sees. With no lead time, the newest age is empty until the order is placed. */
    int visibleSlots() {
        return perishes() && leadTime == 0 ? slots() - 1 : slots();
    }

    /** Returns a state as a problem lists it, with all its slots. */
    double[] state(List<Double> visible) {
        return Arrays.copyOf(visible.stream().mapToDouble(Double::doubleValue).toArray(), slots());
    }

    double onHand(double[] state) {
        return sum(state, shelfSlots());
    }

    /** Meets demand from the shelf and ends the period, in place. Returns the units that expire. */
    double sellAndAge(double[] state, double demand) {
        int shelf = shelfSlots();
        double wanted = demand;
        for (int i = 0; i < shelf && wanted > 0; i++) {
            int slot = newestFirst ? shelf - 1 - i : i;
            double sold = wanted < state[slot] ? wanted : state[slot];
            state[slot] -= sold;
            wanted -= sold;
        }
        double oldest = state[0];
        for (int slot = 1; slot < state.length; slot++) {
            state[slot - 1] = state[slot];
        }
        state[state.length - 1] = 0;
        if (perishes()) {
            return oldest;
        }
        state[0] += oldest;
        return 0;
    }

    private static double sum(double[] state, int slots) {
        double sum = 0;
        for (int slot = 0; slot < slots; slot++) {
            sum += state[slot];
        }
        return sum;
    }
}

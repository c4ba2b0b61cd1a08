package dev.inventory.policies.markov;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Numbers the states within some bounds in lexicographic order, so that a step more in the last slot is the next number. */
final class StateSpace {
    private static final int MOST_STATES = 1_500_000;

    private final StockSystem system;
    private final StateBounds bounds;
    private final int[] caps;

    /** The largest position that fits in the slots. */
    private final int total;

    /** {@code ways[i][b]} counts the ways to fill the slots from i on, summed over every allowance below b. */
    private final long[][] ways;

    private StateSpace(StockSystem system, StateBounds bounds, int[] caps, int total, long[][] ways) {
        this.system = system;
        this.bounds = bounds;
        this.caps = caps;
        this.total = total;
        this.ways = ways;
    }

    /** Returns the space, or nothing if it has too many states. */
    static Optional<StateSpace> of(StockSystem system, StateBounds bounds) {
        int[] caps = new int[system.slots()];
        Arrays.fill(caps, bounds.slot());
        caps[0] = system.perishes() ? bounds.slot() : bounds.position();
        int total = Math.min(bounds.position(), Arrays.stream(caps).sum());
        if (total >= SteppedDemand.MOST_STEPS) {
            return Optional.empty();
        }
        long[][] ways = new long[caps.length + 1][];
        ways[caps.length] = LongStream.rangeClosed(0, total + 1).toArray();
        for (int slot = caps.length - 1; slot >= 0; slot--) {
            ways[slot] = new long[total + 2];
            for (int allowance = 0; allowance <= total; allowance++) {
                long count = ways[slot + 1][allowance + 1] - ways[slot + 1][Math.max(0, allowance - caps[slot])];
                if (count > MOST_STATES) {
                    return Optional.empty();
                }
                ways[slot][allowance + 1] = ways[slot][allowance] + count;
            }
        }
        return Optional.of(new StateSpace(system, bounds, caps, total, ways));
    }

    int size() {
        return (int) (ways[0][total + 1] - ways[0][total]);
    }

    StateBounds bounds() {
        return bounds;
    }

    /** Returns the number of a state within the bounds. The empty state is 0. */
    int index(double[] state) {
        long index = 0;
        int allowance = total + 1;
        for (int slot = 0; slot < state.length; slot++) {
            index += ways[slot + 1][allowance];
            allowance -= (int) state[slot];
            index -= ways[slot + 1][allowance];
        }
        return (int) index;
    }

    /** Returns the number of the state nearest to one in units, or −1 if its position is beyond the bounds. */
    int nearest(double[] units, double step) {
        double[] state = new double[units.length];
        for (int slot = 0; slot < state.length; slot++) {
            double steps = Math.rint(units[slot] / step);
            state[slot] = slot == 0 && !system.perishes() ? steps : Math.min(caps[slot], steps);
        }
        return StockSystem.position(state) > total ? -1 : index(state);
    }

    /** Returns the steps that {@link #nearest} cuts off the slots whose stock can last until a new order arrives. */
    double cutOff(double[] units, double step) {
        double steps = 0;
        for (int slot = system.perishes() ? system.leadTime() : 1; slot < units.length; slot++) {
            steps += Math.max(0, Math.rint(units[slot] / step) - caps[slot]);
        }
        return steps;
    }

    /** Returns whether a state in units fits the slots, or has a position so high that nothing is ordered. */
    boolean covers(double[] units, double step) {
        return isFull(units, step)
                || IntStream.range(0, units.length).allMatch(slot -> Math.rint(units[slot] / step) <= caps[slot]);
    }

    /** Returns whether a state in units is at or above the bound on the position. */
    boolean isFull(double[] units, double step) {
        return !system.perishes() && StockSystem.position(units) / step >= bounds.position();
    }

    /** Returns the largest order that is searched in a state. */
    int mostOrder(double[] state) {
        int last = state.length - 1;
        int room = system.leadTime() == 0 ? caps[last] - (int) state[last] : caps[last];
        return Math.min(Math.min(bounds.order(), room), bounds.position() - (int) StockSystem.position(state));
    }

    /** Shows every state to the visitor, in order. The array is reused. */
    void forEach(ObjIntConsumer<double[]> visitor) {
        double[] state = new double[caps.length];
        int position = 0;
        for (int index = 0, size = size(); index < size; index++) {
            visitor.accept(state, index);
            int slot = state.length - 1;
            while (slot > 0 && (position == total || state[slot] == caps[slot])) {
                position -= (int) state[slot];
                state[slot--] = 0;
            }
            state[slot]++;
            position++;
        }
    }
}

package dev.inventory.policies.markov;

import java.util.stream.DoubleStream;

/**
 * When the position is at or below the reorder point, order up to the level, but no more than the cap.
 *
 * @param reorderPoint units; the level itself for a base-stock rule
 * @param level units
 * @param cap units; infinite for none
 */
public record LevelRule(double reorderPoint, double level, double cap) implements OrderRule {
    /** Fractions that should cancel leave noise of up to this share of their size. */
    static final double ROUNDING = 1e-12;

    @Override
    public double order(double[] state) {
        double position = StockSystem.position(state);
        double noise = ROUNDING * level;
        return position <= reorderPoint + noise && position < level - noise ? Math.min(cap, level - position) : 0;
    }

    DoubleStream quantities() {
        return DoubleStream.of(reorderPoint, level, cap);
    }
}

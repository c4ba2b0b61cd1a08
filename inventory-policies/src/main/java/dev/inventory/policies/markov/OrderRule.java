package dev.inventory.policies.markov;

/** What to order in each state of a {@link StockSystem}. */
public interface OrderRule {
    /** Returns the units to order. It does not change the state. */
    double order(double[] state);
}

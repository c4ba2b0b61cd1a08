package dev.inventory.planning.forecast.smoothing;

/** Follows an item's demand through its history, a period at a time. Rates are for a period of seasonal index 1. */
public interface Smoother {
    /** Takes in the units sold in a period with the given seasonal index. */
    void observe(double units, double index);

    /** Returns the rate expected in the next period. */
    double rate();

    /** Returns how much the rate is expected to grow in the period after that. */
    default double trend() {
        return 0;
    }

    /** Returns the smoothing constant that applies to a period without a sale. */
    double alpha();

    /** Returns the method in a few words. */
    String describe();
}

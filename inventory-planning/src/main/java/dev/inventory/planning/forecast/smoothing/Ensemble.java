package dev.inventory.planning.forecast.smoothing;

/** The smoothers that a forecaster blends. Their constants are tuned, and span memories from two periods to the whole history. */
public enum Ensemble {
    AUTO,
    SMOOTHING,
    SBA,
    TSB;

    /** Returns smoothers that have seen nothing yet. */
    public Smoother[] smoothers() {
        return switch (this) {
            case AUTO ->
                new Smoother[] {
                    new ExponentialAverage(0.6),
                    new ExponentialAverage(0.3),
                    new ExponentialAverage(0.12),
                    new ExponentialAverage(0.04),
                    new ExponentialAverage(0.012),
                    new ExponentialAverage(0),
                    new DampedTrend(0.25, 0.04),
                    new CrostonSba(0.1),
                    new Tsb(0.1, 0.05)
                };
            case SMOOTHING ->
                new Smoother[] {
                    new DampedTrend(0.7, 0.1), new DampedTrend(0.4, 0.08), new DampedTrend(0.4, 0.01),
                    new DampedTrend(0.2, 0.03), new DampedTrend(0.1, 0.003), new DampedTrend(0.02, 0)
                };
            case SBA -> new Smoother[] {new CrostonSba(0.3), new CrostonSba(0.1), new CrostonSba(0.03)};
            case TSB -> new Smoother[] {new Tsb(0.3, 0.2), new Tsb(0.1, 0.1), new Tsb(0.1, 0.03), new Tsb(0.03, 0.01)};
        };
    }

    /** Returns whether the catalogue's past errors may move the mean, and not only the spread. */
    public boolean correctsMean() {
        return this == AUTO;
    }
}

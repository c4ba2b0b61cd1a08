package dev.inventory.planning.forecast;

/** The smoothers that a forecaster blends. Their speeds span memories from two periods to the whole history. */
enum Recipe {
    AUTO,
    SMOOTHING,
    SBA,
    TSB;

    /** Returns smoothers that have seen nothing yet. */
    Smoother[] smoothers() {
        return switch (this) {
            case AUTO ->
                new Smoother[] {
                    new Average(0.6),
                    new Average(0.3),
                    new Average(0.12),
                    new Average(0.04),
                    new Average(0.012),
                    new Average(0),
                    new DampedTrend(0.25, 0.04),
                    new Croston(0.1),
                    new Teunter(0.1, 0.05)
                };
            case SMOOTHING ->
                new Smoother[] {
                    new DampedTrend(0.7, 0.1), new DampedTrend(0.4, 0.08), new DampedTrend(0.4, 0.01),
                    new DampedTrend(0.2, 0.03), new DampedTrend(0.1, 0.003), new DampedTrend(0.02, 0)
                };
            case SBA -> new Smoother[] {new Croston(0.3), new Croston(0.1), new Croston(0.03)};
            case TSB ->
                new Smoother[] {
                    new Teunter(0.3, 0.2), new Teunter(0.1, 0.1), new Teunter(0.1, 0.03), new Teunter(0.03, 0.01)
                };
        };
    }

    /** Returns whether the catalogue's past errors may move the mean, and not only the spread. */
    boolean correctsMean() {
        return this == AUTO;
    }
}

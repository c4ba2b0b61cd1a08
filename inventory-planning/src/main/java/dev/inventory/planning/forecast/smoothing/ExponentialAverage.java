package dev.inventory.planning.forecast.smoothing;

/** An exponentially weighted average: discounted sales over discounted seasonal indices. It needs no starting value. */
public final class ExponentialAverage implements Smoother {
    private final double alpha;
    private double sales;
    private double exposure;
    private double rate;

    /** Starts an average with the smoothing constant α. Zero gives the mean of the whole history. */
    public ExponentialAverage(double alpha) {
        this.alpha = alpha;
    }

    @Override
    public void observe(double units, double index) {
        // Scales α by an index below 1, so that a low season does not erase what the high season showed.

        double kept = index < 1 ? 1 - alpha * index : 1 - alpha;
        sales = kept * sales + units;
        exposure = kept * exposure + index;
        rate = sales / exposure;
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public String describe() {
        return alpha == 0
                ? "the average of the whole history"
                : "an average of about the last " + Math.round(2 / alpha - 1) + " periods";
    }

    @Override
    public double alpha() {
        return alpha;
    }
}

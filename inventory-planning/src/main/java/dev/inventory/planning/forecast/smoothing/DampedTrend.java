package dev.inventory.planning.forecast.smoothing;

/** Exponential smoothing of a level and a trend that fades (Gardner and McKenzie), in error-correction form. */
public final class DampedTrend implements Smoother {

    /** Tuned: φ, the share of a trend that lasts into the next period. */
    public static final double DAMPING = 0.92;

    private final double alpha;
    private final double beta;
    private double exposure;
    private double rate;
    private double trend;

    DampedTrend(double alpha, double beta) {
        this.alpha = alpha;
        this.beta = beta;
    }

    @Override
    public void observe(double units, double index) {
        double error = units - rate * index;
        double weight = index > 1 ? 1 / index : 1;
        boolean first = exposure == 0;
        exposure += index;
        // Until there is enough history for α, the level is the plain average.
        double gain = Math.max(alpha * weight, 1 / exposure);
        trend = first ? 0 : DAMPING * (trend + beta * weight * error);
        rate = Math.max(0, rate + gain * error + trend);
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public double trend() {
        return DAMPING * trend;
    }

    @Override
    public String describe() {
        return "exponential smoothing with a damped trend";
    }

    @Override
    public double alpha() {
        return alpha;
    }
}

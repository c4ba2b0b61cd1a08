package dev.inventory.planning.forecast;

/** Exponential smoothing of a level and a trend that fades (Gardner and McKenzie), in error-correction form. */
final class DampedTrend implements Smoother {
    /** The share of a trend that lasts into the next period. */
    static final double DAMPING = 0.92;

    private final double levelSpeed;
    private final double trendSpeed;
    private double exposure;
    private double rate;
    private double trend;

    DampedTrend(double levelSpeed, double trendSpeed) {
        this.levelSpeed = levelSpeed;
        this.trendSpeed = trendSpeed;
    }

    @Override
    public void observe(double units, double index) {
        double error = units - rate * index;
        double weight = index > 1 ? 1 / index : 1;
        boolean first = exposure == 0;
        exposure += index;
        // Until there is enough history for the chosen speed, the level is the plain average.
        double gain = Math.max(levelSpeed * weight, 1 / exposure);
        trend = first ? 0 : DAMPING * (trend + trendSpeed * weight * error);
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
    public double speed() {
        return levelSpeed;
    }
}

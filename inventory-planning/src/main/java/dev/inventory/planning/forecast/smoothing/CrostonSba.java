package dev.inventory.planning.forecast.smoothing;

/** Croston's method as Syntetos and Boylan corrected it: (1 − α/2) × smoothed size / smoothed interval. */
final class CrostonSba implements Smoother {
    private final double alpha;
    private double sizes;
    private double intervals;
    private double waited;
    private double rate;

    CrostonSba(double alpha) {
        this.alpha = alpha;
    }

    @Override
    public void observe(double units, double index) {
        waited += index;
        if (units > 0) {
            sizes = (1 - alpha) * sizes + units;
            intervals = (1 - alpha) * intervals + waited;
            waited = 0;
            rate = (1 - alpha / 2) * sizes / intervals;
        }
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public String describe() {
        return "Croston-SBA, the usual size of a sale over the usual wait for one";
    }

    @Override
    public double alpha() {
        return 0;
    }
}

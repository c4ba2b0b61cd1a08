package dev.inventory.planning.forecast;

/** Croston's method as Syntetos and Boylan corrected it: (1 − α/2) × smoothed size / smoothed interval. */
final class Croston implements Smoother {
    private final double speed;
    private double sizes;
    private double intervals;
    private double waited;
    private double rate;

    Croston(double speed) {
        this.speed = speed;
    }

    @Override
    public void observe(double units, double index) {
        waited += index;
        if (units > 0) {
            sizes = (1 - speed) * sizes + units;
            intervals = (1 - speed) * intervals + waited;
            waited = 0;
            rate = (1 - speed / 2) * sizes / intervals;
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
    public double speed() {
        return 0;
    }
}

package dev.inventory.planning.forecast.smoothing;

/** The Teunter-Syntetos-Babai method: the smoothed chance of a sale, which falls while none comes, times its size. */
final class Tsb implements Smoother {
    private final ExponentialAverage size;
    private final ExponentialAverage chance;

    Tsb(double alpha, double beta) {
        size = new ExponentialAverage(alpha);
        chance = new ExponentialAverage(beta);
    }

    @Override
    public void observe(double units, double index) {
        chance.observe(units > 0 ? 1 : 0, 1);
        if (units > 0) {
            size.observe(units, index);
        }
    }

    @Override
    public double rate() {
        return chance.rate() * size.rate();
    }

    @Override
    public String describe() {
        return "TSB, the recent chance of a sale times its usual size";
    }

    @Override
    public double alpha() {
        return chance.alpha();
    }
}

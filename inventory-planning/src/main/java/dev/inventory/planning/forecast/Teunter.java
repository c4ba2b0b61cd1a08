package dev.inventory.planning.forecast;

/** The Teunter-Syntetos-Babai method: the smoothed chance of a sale, which falls while none comes, times its size. */
final class Teunter implements Smoother {
    private final Average size;
    private final Average chance;

    Teunter(double sizeSpeed, double chanceSpeed) {
        size = new Average(sizeSpeed);
        chance = new Average(chanceSpeed);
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
    public double speed() {
        return chance.speed();
    }
}

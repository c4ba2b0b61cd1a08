package dev.inventory.planning.forecast;

/** An exponentially weighted average: discounted sales over discounted seasonal indices. It needs no starting value. */
final class Average implements Smoother {
    private final double speed;
    private double sales;
    private double exposure;
    private double rate;

    /** Starts an average that forgets the share {@code speed} of its past each period. */
    Average(double speed) {
        this.speed = speed;
    }

    @Override
    public void observe(double units, double index) {
        // A period out of season says little, so it displaces little.
        double kept = index < 1 ? 1 - speed * index : 1 - speed;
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
        return speed == 0
                ? "the average of the whole history"
                : "an average of about the last " + Math.round(2 / speed - 1) + " periods";
    }

    @Override
    public double speed() {
        return speed;
    }
}

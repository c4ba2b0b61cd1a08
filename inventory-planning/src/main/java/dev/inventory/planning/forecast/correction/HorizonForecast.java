package dev.inventory.planning.forecast.correction;

/** The uncorrected forecast of the total over some coming periods, and the features that its correction goes by. */
public final class HorizonForecast {
    private final double mean;
    private final double cv;
    final double meanScale;
    final double[] features;

    /**
     * Takes over the array of features.
     *
     * @param cv the sd as a share of the mean
     * @param meanScale how far a correction of 1 moves the logarithm of the mean, which is less where demand is steady
     */
    public HorizonForecast(double mean, double cv, double meanScale, double[] features) {
        this.mean = mean;
        this.cv = cv;
        this.meanScale = meanScale;
        this.features = features;
    }

    public double mean() {
        return mean;
    }

    public double cv() {
        return cv;
    }
}

package dev.inventory.planning.forecast;

/** The demand that an outlook expects over the first coming periods, and what a correction of it goes by. */
final class Window {
    final double mean;
    /** The sd as a share of the mean. */
    final double variation;
    /** How far a correction of 1 moves the logarithm of the mean: less where demand is steady. */
    final double latitude;

    final double[] features;

    Window(double mean, double variation, double latitude, double[] features) {
        this.mean = mean;
        this.variation = variation;
        this.latitude = latitude;
        this.features = features;
    }
}

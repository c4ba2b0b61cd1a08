package dev.inventory.echelon.warehouse;

/** An estimate of the distribution of the units that a retailer has on order. */
interface OnOrderDistribution {
    double bestLevel(double shortageCost, double holdingCost);

    double cdf(double level);

    double excess(double level);

    double shortage(double level);
}

package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.ForecastRequest;

/** The two horizons at which an item's errors are learned. The spread at any other follows from them. */
final class TrainingHorizons {

    /** Bound: the longest horizon that is trained on. */
    private static final int LONGEST = 400;

    private TrainingHorizons() {}

    /** Returns the protection interval in whole periods. */
    static int main(ForecastRequest request) {
        return (int) Math.min(LONGEST, Math.ceil(request.protectionPeriods()));
    }

    /** Returns the second horizon: one period, or three if one is the first. */
    static int other(int main) {
        return main == 1 ? 3 : 1;
    }
}

package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.ForecastRequest;

/** The two horizons at which an item's errors are learned. The spread at any other follows from them. */
final class Horizons {
    private static final int LONGEST = 400;

    private Horizons() {}

    /** Returns the protection interval in whole periods. */
    static int main(ForecastRequest request) {
        return (int) Math.min(LONGEST, Math.ceil(request.protectionPeriods()));
    }

    /** Returns the second horizon: one period, unless that is the first. */
    static int other(int main) {
        return main == 1 ? 3 : 1;
    }
}

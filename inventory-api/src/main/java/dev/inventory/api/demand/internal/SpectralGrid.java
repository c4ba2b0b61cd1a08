package dev.inventory.api.demand.internal;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import java.util.Arrays;

/**
 * One grid of a {@link GridDemand} on which demands are added by multiplying their transforms. The transforms are twice
 * as long as the grid. On a truncated grid they are also tilted, which damps the tail that would wrap around.
 *
 * @param step the units between points
 * @param points a power of two
 * @param truncated whether the sum reaches past the grid
 */
public record SpectralGrid(double step, int points, boolean truncated) {
    /** What wraps around is damped by 1e-9. Undoing the tilt then magnifies rounding noise at most 30,000 times. */
    private static final double LOG_DAMPING = Math.log(1e9);

    /** Returns the transform of a demand's distance above {@code lowest}, which is at most {@code width}. */
    public Spectrum transform(Demand demand, double lowest, double width) {
        int length = (int) Math.min(points, Math.ceil(width / step) + 1);
        double[] probabilities = Grids.probabilitiesKeepingVariance(demand, lowest, step, length);
        return Spectrum.of(0, Spectrum.tilted(probabilities, decay()), 2 * points);
    }

    /** Returns the table of a sum from its transform. */
    public ProbabilityTable table(Spectrum sum) {
        if (!truncated) {
            return ProbabilityTable.of(0, sum.probabilities(0, 2 * points));
        }
        double[] probabilities = Spectrum.tilted(sum.probabilities(0, points), -decay());
        probabilities[points - 1] =
                Math.max(0, 1 - Arrays.stream(probabilities, 0, points - 1).sum());
        return ProbabilityTable.of(0, probabilities);
    }

    private double decay() {
        return truncated ? LOG_DAMPING / (2 * points) : 0;
    }
}

package dev.inventory.policies.markov;

import dev.inventory.api.demand.Demand;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** TEMP. */
@SuppressWarnings("ArrayRecordComponent")
public record PointMasses(double[] values, double[] probabilities) {
    public static Optional<PointMasses> of(Demand demand, int most) {
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder masses = DoubleStream.builder();
        double x = demand.quantile(1e-17);
        double before = 1;
        for (int i = 0; i < most; i++) {
            double tail = demand.survival(x);
            if (!demand.isDiscrete() && demand.survival(Math.nextDown(x)) - tail < (before - tail) * 0.5) {
                return Optional.empty();
            }
            values.add(x);
            masses.add(before - tail);
            if (tail < 1e-17) {
                return Optional.of(
                        new PointMasses(values.build().toArray(), masses.build().toArray()));
            }
            before = tail;
            x = demand.upperQuantile(tail * (1 - 1e-9));
        }
        return Optional.empty();
    }
}

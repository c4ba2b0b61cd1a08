package dev.inventory.policies.markov;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** TEMP. */
final class Lattices {
    private Lattices() {}

    static Optional<GridDemand> of(Demand demand, List<Double> quantities) {
        return step(demand, quantities).map(step -> GridDemand.onLattice(demand, step));
    }

    static Optional<Double> step(Demand demand, List<Double> quantities) {
        return PointMasses.of(demand, 50)
                .map(m -> Arrays.stream(m.values()))
                .or(() -> demand.isDiscrete() ? Optional.of(DoubleStream.of(1)) : Optional.empty())
                .map(v -> Math.max(
                                1,
                                DoubleStream.concat(v, quantities.stream().mapToDouble(x -> x))
                                        .mapToObj(x -> java.math.BigInteger.valueOf(Math.round(x * 1e6)))
                                        .reduce(java.math.BigInteger.ZERO, java.math.BigInteger::gcd)
                                        .longValue())
                        / 1e6);
    }

    static double levelStep(Demand demand, List<Double> quantities) {
        return step(demand, quantities).orElseGet(() -> Math.pow(10, Math.floor(Math.log10(demand.sd() / 20))));
    }

    static double tidy(double units) {
        return Double.parseDouble(Words.number(units, 14));
    }
}

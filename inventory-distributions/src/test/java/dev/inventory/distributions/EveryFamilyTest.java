package dev.inventory.distributions;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inventory.api.demand.ContinuousDemand;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DiscreteDemand;
import dev.inventory.testkit.DemandContract;
import dev.inventory.testkit.DemandContractTest;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every family, and a plugin-sized subclass of each base class, from a mean of 0.001 to 10⁷. */
class EveryFamilyTest extends DemandContractTest {
    @Override
    protected List<Demand> examples() {
        return DoubleStream.of(0.001, 0.7, 25, 3000, 1e7)
                .boxed()
                .flatMap(EveryFamilyTest::withMean)
                .toList();
    }

    @Test
    void theContractCatchesAWrongMean() {
        Demand wrong = new Exponential(5) {
            @Override
            public double mean() {
                return 5.001;
            }
        };
        assertThatThrownBy(DemandContract.checks(wrong).get("losses give the mean and variance")::run)
                .isInstanceOf(AssertionError.class);
    }

    private static Stream<Demand> withMean(double mean) {
        double pack = Math.ceil(mean) * 4;
        double chance = mean / pack;
        return Stream.of(
                Poisson.of(mean),
                NegativeBinomial.of(mean, Math.sqrt(3 * mean)),
                NegativeBinomial.of(mean, mean + Math.sqrt(mean)),
                CompoundPoisson.of(mean / 3, Discrete.of(new double[] {1, 2, 12}, new double[] {0.2, 0.68, 0.12})),
                Normal.of(mean, mean / 5),
                Gamma.of(mean, mean / 10),
                Gamma.of(mean, 1.5 * mean),
                Lognormal.of(mean, mean / 5),
                Lognormal.of(mean, 2 * mean),
                Uniform.of(mean / 2, 1.5 * mean),
                Constant.of(mean),
                Discrete.of(new double[] {0, pack}, new double[] {1 - chance, chance}),
                Empirical.of(0, mean / 2, mean, 2.5 * mean, Math.ceil(mean) + 1),
                new Exponential(mean),
                new PoissonByPmf(mean));
    }

    private static class Exponential extends ContinuousDemand {
        private final double scale;

        Exponential(double scale) {
            this.scale = scale;
        }

        @Override
        public double cdf(double x) {
            return x <= 0 ? 0 : -Math.expm1(-x / scale);
        }

        @Override
        public double survival(double x) {
            return x <= 0 ? 1 : Math.exp(-x / scale);
        }
    }

    private static final class PoissonByPmf extends DiscreteDemand {
        private final double rate;

        PoissonByPmf(double rate) {
            this.rate = rate;
        }

        @Override
        public double probability(long units) {
            return Math.exp(units * Math.log(rate) - rate - org.hipparchus.special.Gamma.logGamma(units + 1.0));
        }

        @Override
        protected long typicalValue() {
            return (long) rate;
        }
    }
}

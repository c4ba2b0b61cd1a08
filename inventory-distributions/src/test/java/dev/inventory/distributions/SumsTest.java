package dev.inventory.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.ContinuousDemand;
import dev.inventory.api.demand.Demand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Convolved sums against laws that are known in closed form. */
class SumsTest {
    private static final double LOGNORMAL_EXCESS = 569.4097471648;

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1.1, 1.5, 2.4})
    void threeUniformsFollowIrwinHall(double y) {
        double excess = 0;
        for (int k = 0; k < y; k++) {
            excess += (k % 2 == 0 ? 1 : -1) * (k == 0 ? 1 : 3) * Math.pow(y - k, 4) / 24;
        }
        Demand sum = Uniform.of(0, 1).over(3);

        assertThat(sum.expectedExcess(y)).isCloseTo(excess, within(1e-6));
        assertThat(sum.isExact()).isFalse();
        assertThat(sum.warnings()).singleElement().asString().contains("grid");
    }

    @ParameterizedTest
    @CsvSource({"0.1, 2", "0.1, 200", "1, 5", "2.5, 3", "2.5, 30"})
    void gridSumOfGammasCostsTheSameAsTheClosedForm(double variation, int periods) {
        Demand gamma = Gamma.of(50, 50 * variation);
        Demand grid = withoutClosedSums(gamma).over(periods);
        Demand closed = gamma.over(periods);

        for (double fractile : new double[] {0.5, 0.95, 0.9999}) {
            assertThat(cost(grid, fractile)).isCloseTo(cost(closed, fractile), withinPercentage(1e-3));
        }
    }

    @Test
    void twoLognormalsMatchDirectIntegration() {
        // E(900 − X − Y)⁺ for independent lognormals of mean 207 and sd 459, by mpmath's quad at 25 digits.
        Demand sum = Lognormal.of(207, 459).over(2);

        assertThat(sum.expectedExcess(900)).isCloseTo(LOGNORMAL_EXCESS, withinPercentage(1e-4));
        assertThat(sum.expectedShortage(900)).isCloseTo(LOGNORMAL_EXCESS - 900 + 414, withinPercentage(1e-3));
    }

    @Test
    void unitCustomersAreAPoissonAtAnyRate() {
        Demand compound = CompoundPoisson.of(2e6, Constant.of(1));

        assertThat(compound.expectedShortage(2_003_291))
                .isCloseTo(Poisson.of(2e6).expectedShortage(2_003_291), withinPercentage(1e-7));
    }

    @Test
    void fractionalValuesAddExactly() {
        Demand sum = Empirical.of(0.1, 0.2).over(2);

        assertThat(sum.isExact()).isTrue();
        assertThat(sum.cdf(0.3)).isEqualTo(0.75);
    }

    @Test
    void partOfAnEmpiricalPeriodIsRefusedWithARemedy() {
        assertThatThrownBy(() -> Empirical.of(1, 2).over(1.5))
                .hasMessageContaining("1.5")
                .hasMessageContaining("gamma");
    }

    private static double cost(Demand demand, double fractile) {
        double level = demand.quantile(fractile);
        return (1 - fractile) * demand.expectedExcess(level) + fractile * demand.expectedShortage(level);
    }

    private static Demand withoutClosedSums(Demand demand) {
        return new ContinuousDemand() {
            @Override
            public double cdf(double x) {
                return demand.cdf(x);
            }

            @Override
            public double survival(double x) {
                return demand.survival(x);
            }
        };
    }
}

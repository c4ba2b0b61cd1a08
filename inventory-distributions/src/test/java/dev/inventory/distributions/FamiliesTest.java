package dev.inventory.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.Providers;
import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
    private final Providers providers = Providers.discover();

    @Test
    void everyTypeIsDiscovered() {
        assertThat(providers.distributions())
                .extracting(DemandDistribution::name)
                .containsExactly(
                        "compound-poisson",
                        "constant",
                        "discrete",
                        "empirical",
                        "gamma",
                        "lognormal",
                        "negative-binomial",
                        "normal",
                        "poisson",
                        "uniform");
    }

    @ParameterizedTest
    @ValueSource(strings = {"compound-poisson", "gamma", "lognormal", "negative-binomial", "normal", "uniform"})
    void twoParameterFamiliesMatchBothMoments(String name) {
        Demand fitted = providers
                .distribution(name)
                .fit(new double[] {14, 20, 26, 12, 28})
                .orElseThrow();

        assertThat(fitted.mean()).isCloseTo(20, within(1e-9));
        assertThat(fitted.variance()).isCloseTo((36 + 36 + 64 + 64) / 4.0, within(1e-9));
    }

    @Test
    void everyFamilyFitsAnItemThatNeverSoldOrNeverVaries() {
        for (DemandDistribution family : providers.distributions()) {
            assertThat(family.fit(new double[4]).orElseThrow().survival(0)).isZero();
            assertThat(family.fit(new double[] {3, 3, 3}).orElseThrow().mean()).isCloseTo(3, within(1e-12));
        }
    }

    @Test
    void badParametersNameTheFieldTheValueAndARemedy() {
        assertThatThrownBy(() -> Poisson.of(Double.NaN)).hasMessage("mean is NaN. Give a finite number.");
        assertThatThrownBy(() -> Poisson.of(1e300)).hasMessageContaining("limit");
        assertThatThrownBy(() -> NegativeBinomial.of(9, 2))
                .hasMessageContaining("sd is 2")
                .hasMessageContaining("poisson");
        assertThatThrownBy(() -> Uniform.of(5, 4)).hasMessageContaining("max is 4");
        assertThatThrownBy(() -> Discrete.of(new double[] {1, 2}, new double[] {0.5, 0.4}))
                .hasMessageContaining("sum to 0.9");
        assertThatThrownBy(() -> CompoundPoisson.of(1, Normal.of(3, 1))).hasMessageContaining("whole numbers");
    }

    @Test
    void normalWarnsOnlyWhenOverOnePercentIsNegative() {
        assertThat(Normal.of(24, 10).warnings()).isEmpty();
        assertThat(Normal.of(23, 10).warnings()).singleElement().asString().startsWith("1.1%");
    }

    @Test
    void negativeBinomialIsTheTotalOfItsCustomers() {
        Demand demand = NegativeBinomial.of(8, 5);
        Customers customers = demand.customers().orElseThrow();

        assertThat(CompoundPoisson.of(customers.rate(), customers.size()).cdf(11))
                .isCloseTo(demand.cdf(11), within(1e-12));
    }
}

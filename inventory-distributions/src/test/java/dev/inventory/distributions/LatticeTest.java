package dev.inventory.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Lattice;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatticeTest {
    private static double step(double... values) {
        return Lattice.of(Empirical.of(values)).orElseThrow().step();
    }

    @Test
    void theStepIsTheGreatestCommonDivisor() {
        assertThat(step(0, 2.5, 7.3)).isEqualTo(0.1);
        assertThat(step(0.1 + 0.2, 0.9)).isEqualTo(0.3);
        assertThat(step(2e12, 5e12)).isEqualTo(1e12);
        assertThat(step(1 / 3.0, 0.5)).isEqualTo(1 / 6.0);
        assertThat(step(0, 2 * Math.PI, 3 * Math.PI)).isCloseTo(Math.PI, within(1e-14));
        assertThat(step(1234.567891, 0.5)).isEqualTo(1e-6);
        assertThat(step(0)).isEqualTo(1);
    }

    @Test
    void continuousAndIncommensurateValuesHaveNone() {
        assertThat(Lattice.of(Gamma.of(3, 1))).isEmpty();
        assertThat(Lattice.of(Empirical.of(1, Math.sqrt(2)))).isEmpty();
    }

    @Test
    void severalDemandsAndAQuantityShareOne() {
        Lattice lattice = Lattice.of(List.of(Constant.of(0), Constant.of(0.6), Empirical.of(0, 1.2)), -0.9)
                .orElseThrow();
        ProbabilityTable steps = lattice.tabulate(Empirical.of(0.6, 1.2, 1.2, 1.2));

        assertThat(lattice.toUnits(3)).isEqualTo(0.9);
        assertThat(lattice.toSteps(0.3 * 3)).isEqualTo(3);
        assertThat(steps.first()).isEqualTo(2);
        assertThat(steps.probabilities()).containsExactly(0.25, 0, 0.75);
    }

    @Test
    void aFractionPlusACountIsExact() {
        Demand sum = Empirical.of(0.1, 0.7).plus(Poisson.of(1));

        assertThat(sum.isExact()).isTrue();
        assertThat(sum.cdf(1.1)).isCloseTo(1.5 / Math.E, within(1e-15));
        assertThat(sum.cdf(Math.nextDown(1.1))).isCloseTo(1 / Math.E, within(1e-15));
    }

    @Test
    void customersWhoBuyHugePacksNeedNoHugeTable() {
        Demand demand = CompoundPoisson.of(2, Constant.of(1e7));

        assertThat(demand.cdf(1e7)).isCloseTo(3 * Math.exp(-2), within(1e-15));
        assertThat(demand.over(0.5).expectedShortage(1e7)).isCloseTo(1e7 / Math.E, within(1e-6));
    }
}

package dev.inventory.policies.ss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.Refusals;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnimodalCostTest {
    private final ZhengFedergruen solver = new ZhengFedergruen();

    /** With one unit a period, a cycle visits each position once. */
    @ParameterizedTest
    @ValueSource(longs = {-500, 0, 12, 900})
    void findsTheOptimumOfACostThatIsFlatOnBothSides(long near) {
        LongToDoubleFunction cost = y -> Math.min(40, y < 12 ? 7 * Math.sqrt(12.0 - y) : 1.3 * (y - 12)) - 3;
        double least = Double.POSITIVE_INFINITY;
        for (long s = -40; s < 60; s++) {
            for (long top = s + 1; top <= 60; top++) {
                least = Math.min(
                        least,
                        (20
                                        + LongStream.rangeClosed(s + 1, top)
                                                .mapToDouble(cost)
                                                .sum())
                                / (top - s));
            }
        }
        assertThat(solver.solve(Constant.of(1), 20, cost, near).expectedCost()).isCloseTo(least, within(1e-12));
    }

    @Test
    void theUsualCostGivesThePublishedOptimum() {
        Demand demand = Poisson.of(6);
        SsOptimum best = solver.solve(
                demand, 5, y -> demand.expectedExcess((double) y) + 4 * demand.expectedShortage((double) y), 0);
        assertThat(best.policy()).isEqualTo(new SsPolicy(4, 10));
        assertThat(best.expectedCost()).isCloseTo(8.0341, within(5e-5));
    }

    @Test
    void aCostWithNoMinimumIsRefused() {
        Refusals.assertNames("periodCost", () -> solver.solve(Poisson.of(6), 5, y -> (double) y, 0));
        Refusals.assertNames("periodCost", () -> solver.solve(Poisson.of(6), 5, y -> Double.NaN, 0));
        Refusals.assertNames("demand", () -> solver.solve(Normal.of(6, 1), 5, y -> (double) y * y, 0));
    }
}

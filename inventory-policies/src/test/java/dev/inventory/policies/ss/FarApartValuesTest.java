package dev.inventory.policies.ss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Discrete;
import org.junit.jupiter.api.Test;

class FarApartValuesTest {
    private static final double[] RARELY_THE_LAST = {0.5, 0.49, 0.01};

    @Test
    void aHugeValueDoesNotHideTheGapBetweenSmallOnes() {
        var problem = SsProblem.builder()
                .demand(Discrete.of(new double[] {0, 0.001, 1e8}, RARELY_THE_LAST))
                .holdingCost(1)
                .shortageCost(9)
                .fixedCost(1)
                .policy(new SsPolicy(0, 0));

        assertThat(new ZhengFedergruen().solve(problem.build()).measures().serviceLevel())
                .isEqualTo(0.5);
    }

    /** The target never needs the rare value, and any such value ends a cycle, so its size cannot matter. */
    @Test
    void aRareHugeValueLeavesATargetsPolicyAsItIs() {
        SsSolution modest = best(Discrete.of(new double[] {1, 2, 50}, RARELY_THE_LAST), 3);
        SsSolution huge = best(Discrete.of(new double[] {1, 2, 1e8}, RARELY_THE_LAST), 3);

        assertThat(huge.exact()).isTrue();
        assertThat(huge.policy()).isEqualTo(modest.policy());
    }

    /** The cost is that of a search over every pair of reachable totals. */
    @Test
    void customersWhoBuyLargeLotsAreSolvedOnTheirTotals() {
        assertThat(best(
                                CompoundPoisson.of(
                                        1, Discrete.of(new double[] {10_003, 25_007}, new double[] {0.5, 0.5})),
                                1000)
                        .expectedCost())
                .isCloseTo(29_500.8, within(0.1));
    }

    private static SsSolution best(Demand demand, double fixedCost) {
        return new ZhengFedergruen()
                .solve(SsProblem.builder()
                        .demand(demand)
                        .holdingCost(1)
                        .fixedCost(fixedCost)
                        .serviceLevel(0.9)
                        .build());
    }
}

package dev.inventory.policies.ss;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.distributions.Poisson;
import org.junit.jupiter.api.Test;

class PowerApproximationTest {
    private final PowerApproximation power = new PowerApproximation();

    @Test
    void followsTheFormula() {
        // Q = 1.3 × 21^0.494 × 64^0.506 × (1 + 1/21)^0.116 = 48.24, z = 1.0815, and s = 15.22.
        var problem = SsProblem.builder()
                .demand(Poisson.of(21))
                .holdingCost(1)
                .shortageCost(9)
                .fixedCost(64);
        SsSolution rough = power.solve(problem.build());
        assertThat(rough.policy()).isEqualTo(new SsPolicy(15, 63));
        assertThat(rough.exact()).isFalse();
        assertThat(rough.gap().share()).isBetween(0.0, 0.01);
        assertThat(new ZhengFedergruen()
                        .solve(problem.policy(rough.policy()).build())
                        .expectedCost())
                .isEqualTo(rough.expectedCost());
    }

    @Test
    void freeOrdersGiveTheBaseStockLevel() {
        SsSolution rough = power.solve(SsProblem.builder()
                .demand(Poisson.of(25))
                .holdingCost(1)
                .shortageCost(3)
                .fixedCost(0)
                .build());
        assertThat(rough.policy()).isEqualTo(new SsPolicy(27, 28));
    }
}

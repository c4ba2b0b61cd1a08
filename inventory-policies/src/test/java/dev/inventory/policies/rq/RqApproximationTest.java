package dev.inventory.policies.rq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.Refusals;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Examples 5.5 and 5.6 of Snyder and Shen (2019), with the answers that Stockpyl's manual gives. */
class RqApproximationTest {
    private static RqProblem.Builder item() {
        return RqProblem.builder()
                .demand(Normal.of(1300, 150))
                .leadTime(1 / 12.0)
                .holdingCost(0.225)
                .shortageCost(7.5)
                .fixedCost(8);
    }

    @Test
    void lossFunction() {
        RqPolicy policy = new RqLossFunction().solve(item().build()).policy();
        assertThat(policy.reorderPoint()).isCloseTo(126.867063, within(1e-5));
        assertThat(policy.orderQuantity()).isCloseTo(328.449142, within(1e-5));
    }

    @Test
    void eoqPlusSafetyStock() {
        RqSolution answer = new RqEoqSafetyStock().solve(item().build());
        assertThat(answer.policy().reorderPoint()).isCloseTo(190.3369965715624, within(1e-9));
        assertThat(answer.policy().orderQuantity()).isCloseTo(304.0467800264368, within(1e-9));
        assertThat(answer.exact()).isFalse();
        assertThat(answer.gap().share()).isPositive();
        assertThat(answer.expectedCost())
                .isEqualTo(new FedergruenZheng()
                        .solve(item().policy(answer.policy()).build())
                        .expectedCost());
    }

    @Test
    void discreteDemandGetsWholeNumbersAndAGivenBatchIsRefused() {
        RqPolicy policy = new RqLossFunction()
                .solve(item().demand(Poisson.of(30)).build())
                .policy();
        assertThat(List.of(policy.reorderPoint() % 1, policy.orderQuantity() % 1))
                .allMatch(part -> part == 0);
        Refusals.assertNames(
                "orderQuantity",
                () -> new RqLossFunction().solve(item().orderQuantity(9).build()));
    }
}

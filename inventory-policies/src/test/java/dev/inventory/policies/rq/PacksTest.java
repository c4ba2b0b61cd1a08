package dev.inventory.policies.rq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Empirical;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PacksTest {
    private final FedergruenZheng solver = new FedergruenZheng();

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    /** Every whole r and Q is priced by walking its cycle of positions, one customer at a time. */
    @ParameterizedTest
    @MethodSource("seeds")
    void noWholePolicyMeetsATargetForLess(int seed) {
        var random = new SplittableRandom(seed);
        int pack = random.nextInt(2, 9);
        double rate = random.nextDouble(0.1, 1);
        double leadTime = random.nextDouble(0.01, 1.5);
        double fixedCost = random.nextDouble(20);
        double target = random.nextDouble(0.4, 0.97);
        boolean fillRate = seed % 3 > 0;
        double least = Double.POSITIVE_INFINITY;
        for (int quantity = 1; quantity <= 7 * pack; quantity++) {
            for (int top = 0; top <= 9 * pack; top++) {
                double customers = 0;
                double cost = 0;
                double reached = 0;
                int position = top;
                do {
                    double chance = Math.exp(-rate * leadTime);
                    for (int n = 0, stock = position; stock >= 0; n++, stock -= pack) {
                        cost += chance * stock;
                        reached += chance * (fillRate ? Math.min(1, (double) stock / pack) : 1);
                        chance *= rate * leadTime / (n + 1);
                    }
                    customers++;
                    cost += position - pack <= top - quantity ? fixedCost * rate : 0;
                    position = top - (top - position + pack) % quantity;
                } while (position != top);
                least = reached / customers >= target ? Math.min(least, cost / customers) : least;
            }
        }
        var item = RqProblem.builder()
                .demand(CompoundPoisson.of(rate, Constant.of(pack)))
                .holdingCost(1)
                .fixedCost(fixedCost)
                .leadTime(leadTime);

        RqSolution best = solver.solve((fillRate ? item.fillRate(target) : item.serviceLevel(target)).build());

        assertThat(best.exact()).isTrue();
        assertThat(best.expectedCost()).isCloseTo(least, within(1e-9));
        assertThat(solver.solve(item.orderQuantity(best.policy().orderQuantity())
                                .build())
                        .policy())
                .isEqualTo(best.policy());
    }

    @Test
    void fractionalValuesCostWhatTheirWholeMultiplesDo() {
        var item = RqProblem.builder().fixedCost(9).leadTime(2);

        RqSolution whole = solver.solve(item.demand(Empirical.of(0, 25, 73))
                .holdingCost(0.1)
                .shortageCost(0.9)
                .build());
        RqSolution tenths = solver.solve(item.demand(Empirical.of(0, 2.5, 7.3))
                .holdingCost(1)
                .shortageCost(9)
                .build());

        assertThat(tenths.exact()).isTrue();
        assertThat(tenths.policy())
                .isEqualTo(new RqPolicy(
                        whole.policy().reorderPoint() / 10, whole.policy().orderQuantity() / 10));
        assertThat(tenths.expectedCost()).isCloseTo(whole.expectedCost(), within(1e-9));
        assertThat(tenths.measures().serviceLevel()).isCloseTo(whole.measures().serviceLevel(), within(1e-12));
        assertThat(tenths.stockoutProbability()).isCloseTo(whole.stockoutProbability(), within(1e-12));
    }
}

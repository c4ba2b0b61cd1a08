package dev.inventory.policies.basestock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.Refusals;
import dev.inventory.policies.Review;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaxOrderTest {
    private static final int[] VALUES = {0, 2, 7};
    private static final double[] CHANCES = {0.4, 0.35, 0.25};
    private static final int LOWEST = -400;
    private static final int HIGHEST = 50;

    private final BaseStockSolver solver = new BaseStockSolver();

    /** Value iteration over all order quantities, which assumes no form of policy. */
    @ParameterizedTest
    @CsvSource({"3, 1, 1", "4, 1, 0.1", "5, 1, 1e6", "3, 0.9, 1", "4, 0.8, 2.5"})
    void matchesValueIteration(int limit, double discount, double unit) {
        double[] values = new double[HIGHEST - LOWEST + 1];
        double gain = 0;
        int level = 0;
        for (int sweep = 0; sweep < 4000; sweep++) {
            double[] after = new double[values.length];
            level = 0;
            for (int i = 0; i < after.length; i++) {
                for (int k = 0; k < VALUES.length; k++) {
                    int left = LOWEST + i - VALUES[k];
                    after[i] +=
                            CHANCES[k] * (Math.max(left, -9 * left) + discount * values[Math.max(0, i - VALUES[k])]);
                }
                level = after[i] < after[level] ? i : level;
            }
            gain = after[level];
            for (int i = 0; i < values.length; i++) {
                values[i] = Double.POSITIVE_INFINITY;
                for (int j = i; j <= Math.min(i + limit, after.length - 1); j++) {
                    values[i] = Math.min(values[i], after[j] - gain);
                }
            }
        }

        BaseStockSolution best = solver.solve(BaseStockProblem.builder()
                .demand(Discrete.of(new double[] {0, 2 * unit, 7 * unit}, CHANCES))
                .holdingCost(1 / unit)
                .shortageCost(9 / unit)
                .discountFactor(discount)
                .maxOrder(limit * unit)
                .build());

        assertThat(best.exact()).isTrue();
        assertThat(best.policy().baseStockLevel() / unit).isCloseTo(LOWEST + level, within(1e-12));
        if (discount == 1) {
            assertThat(best.expectedCost()).isCloseTo(gain, within(1e-8));
        }
    }

    /** With exponential demand of mean 1, Z + D is exponential with the rate γ that solves 1 − γ = exp(−γ c). */
    @ParameterizedTest
    @CsvSource({"0.5", "0.05"})
    void exponentialDemandMatchesItsClosedForm(double rate) {
        BaseStockSolution best = solver.solve(BaseStockProblem.builder()
                .demand(Gamma.of(1, 1))
                .holdingCost(1)
                .shortageCost(9)
                .maxOrder(-Math.log(1 - rate) / rate)
                .build());

        assertThat(best.exact()).isFalse();
        assertThat(best.policy().baseStockLevel()).isCloseTo(Math.log(10) / rate, withinPercentage(0.01));
        assertThat(best.expectedCost()).isCloseTo(Math.log(10) / rate, withinPercentage(0.01));
    }

    @Test
    void noDemandNeedsNoStockUnderALimit() {
        var item = BaseStockProblem.builder()
                .demand(Poisson.of(0))
                .holdingCost(1)
                .fillRate(0.95)
                .maxOrder(5);

        assertThat(solver.solve(item.build()).policy().baseStockLevel()).isZero();
    }

    @Test
    void aLimitThatCannotWorkIsRefused() {
        var item =
                BaseStockProblem.builder().demand(Poisson.of(5)).holdingCost(1).shortageCost(9);

        Refusals.assertNames("maxOrder", () -> item.maxOrder(5).build());
        Refusals.assertNames("maxOrder", () -> item.maxOrder(9).reviewPeriod(2).build());
        Refusals.assertNames(
                "reviewPeriod", () -> item.review(Review.CONTINUOUS).build());
        Refusals.assertNames("maxOrder", () -> item.reviewPeriod(1).build());
        Refusals.assertNames(
                "maxOrder",
                () -> solver.solve(item.review(Review.PERIODIC)
                        .demand(Gamma.of(5, 5))
                        .maxOrder(5.00001)
                        .build()));
    }

    /** Lindley's recursion in tenths of a unit, and then every level. */
    @ParameterizedTest
    @CsvSource({"35", "43"})
    void takesAFractionalLimitForCounts(int tenths) {
        double[] shortfall = new double[3000];
        shortfall[0] = 1;
        for (int period = 0; period < 2000; period++) {
            double[] next = new double[shortfall.length];
            for (int z = 0; z < next.length - 70; z++) {
                for (int k = 0; k < VALUES.length; k++) {
                    next[Math.max(0, z + 10 * VALUES[k] - tenths)] += CHANCES[k] * shortfall[z];
                }
            }
            shortfall = next;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level < 300; level++) {
            double cost = 0;
            for (int z = 0; z < shortfall.length; z++) {
                for (int k = 0; k < VALUES.length; k++) {
                    double left = (level - z) / 10.0 - VALUES[k];
                    cost += shortfall[z] * CHANCES[k] * Math.max(left, -9 * left);
                }
            }
            least = Math.min(least, cost);
        }

        BaseStockSolution best = solver.solve(BaseStockProblem.builder()
                .demand(Discrete.of(new double[] {0, 2, 7}, CHANCES))
                .holdingCost(1)
                .shortageCost(9)
                .maxOrder(tenths / 10.0)
                .build());

        assertThat(best.exact()).isTrue();
        assertThat(best.expectedCost()).isCloseTo(least, within(1e-8));
    }
}

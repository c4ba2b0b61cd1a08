package dev.inventory.policies.ss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Empirical;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fractional and huge values against the Markov chain of the same demand in whole units. */
class PointMassesTest {
    private static final double[] UNITS = {0.1, 2.5, 1 / 3.0, 1e6, Math.E};

    private final ZhengFedergruen solver = new ZhengFedergruen();

    static IntStream seeds() {
        return IntStream.range(0, 15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimumDoesNotDependOnTheUnit(int seed) {
        var random = new SplittableRandom(seed);
        double unit = UNITS[seed % UNITS.length];
        double[] pmf = {0.3, 0, 0.45, 0, 0, 0.25};
        int leadTime = random.nextInt(2);
        double fixedCost = random.nextDouble(15);
        double target = random.nextDouble(0.7, 0.99);
        Supplier<SsProblem.Builder> item = () -> SsProblem.builder()
                .demand(Discrete.of(new double[] {0, 2 * unit, 5 * unit}, new double[] {0.3, 0.45, 0.25}))
                .holdingCost(1 / unit)
                .fixedCost(fixedCost)
                .leadTime(leadTime);
        double cheapest = Double.POSITIVE_INFINITY;
        double serving = cheapest;
        double filling = cheapest;
        for (int span = 1; span <= 18; span++) {
            MarkovChain below = MarkovChain.of(pmf, leadTime, -span, 0);
            for (int level = 1; level <= 24; level++) {
                MarkovChain chain = MarkovChain.of(pmf, leadTime, level - span, level);
                double cost = chain.cost(fixedCost, 1, 0);
                cheapest = Math.min(cheapest, chain.cost(fixedCost, 1, 7));
                serving = chain.serviceLevel() >= target ? Math.min(serving, cost) : serving;
                if (chain.fillRate() >= target && below.fillRate() < target) {
                    // Fill rate and stock are both linear between whole levels.
                    double spare = (chain.fillRate() - target) / (chain.fillRate() - below.fillRate());
                    filling = Math.min(filling, cost - spare * (cost - below.cost(fixedCost, 1, 0)));
                }
                below = chain;
            }
        }

        assertOptimal(item.get().shortageCost(7 / unit), cheapest, 1e-9);
        assertOptimal(item.get().serviceLevel(target), serving, 1e-9);
        // Whole demand gets a whole level, which costs up to one unit's holding more.
        assertOptimal(item.get().fillRate(target), filling, unit % 1 == 0 ? 1 / unit : 1e-9);
    }

    /** Values a hair off a coarse lattice have a very fine one, and cost nearly the same. */
    @ParameterizedTest
    @MethodSource("seeds")
    void fewValuesAreSolvedExactlyOnAnyLattice(int seed) {
        var random = new SplittableRandom(seed);
        double[] chances = {0.3, 0.45, 0.25};
        double fixedCost = random.nextDouble(15);
        double target = random.nextDouble(0.7, 0.99);
        List<SsSolution> answers = new ArrayList<>();
        for (double largest : new double[] {5, 5 + Math.PI * 1e-8}) {
            var item = SsProblem.builder()
                    .demand(Discrete.of(new double[] {0.5, 2, largest}, chances))
                    .holdingCost(1)
                    .fixedCost(fixedCost)
                    .leadTime(seed % 2);
            answers.add(solver.solve(
                    switch (seed % 3) {
                        case 0 -> item.shortageCost(7).build();
                        case 1 -> item.serviceLevel(target).build();
                        default -> item.fillRate(target).build();
                    }));
        }

        assertThat(answers).allMatch(SsSolution::exact);
        // Totals that coincide on the coarse lattice are apart on the fine one, which gives a target more cycles to
        // pick from.
        assertThat(answers.get(1).expectedCost())
                .isBetween(
                        answers.get(0).expectedCost() * (seed % 3 == 0 ? 1 - 1e-6 : 0.95),
                        answers.get(0).expectedCost() * (1 + 1e-6));
    }

    @Test
    void aConstantFractionMeetsItsTargetAtTheTie() {
        // Ordering n periods at a time costs 100 / n + 0.3 (n − 1) / 2, least at n = 26.
        var item = SsProblem.builder()
                .demand(Constant.of(0.3))
                .holdingCost(1)
                .fixedCost(100)
                .serviceLevel(0.99);

        assertOptimal(item, 100 / 26.0 + 3.75, 1e-9);
    }

    @Test
    void manyValuesOnAGridClaimNoAccuracy() {
        var item = SsProblem.builder()
                .demand(Empirical.of(new SplittableRandom(1).doubles(30, 0, 10).toArray()))
                .holdingCost(1)
                .shortageCost(9)
                .fixedCost(5);

        SsSolution best = solver.solve(item.build());

        assertThat(best.exact()).isFalse();
        assertThat(best.warnings()).noneMatch(warning -> warning.contains("%"));
        assertThat(solver.solve(item.policy(best.policy()).build()).expectedCost())
                .isCloseTo(best.expectedCost(), withinPercentage(1e-9));
    }

    @Test
    void aReviewPeriodChargesStockAtEveryPeriodEnd() {
        // Ordering every n periods, n even, costs 50 / n + 3 (n − 1) / 2: least at n = 6.
        SsSolution best = solver.solve(SsProblem.builder()
                .demand(Constant.of(3))
                .holdingCost(1)
                .shortageCost(99)
                .fixedCost(50)
                .leadTime(1)
                .reviewPeriod(2)
                .build());

        assertThat(best.policy().orderUpToLevel()).isEqualTo(21);
        assertThat(best.expectedCost()).isCloseTo(50 / 6.0 + 7.5, within(1e-12));
        assertThat(best.measures().leadTimeDemandMean()).isEqualTo(9);
    }

    /** The policy must also cost that much, and meet its target, when it is given back. */
    private void assertOptimal(SsProblem.Builder item, double cost, double tolerance) {
        SsSolution best = solver.solve(item.build());
        SsSolution given = solver.solve(item.policy(best.policy()).build());

        assertThat(List.of(best, given)).allSatisfy(answer -> {
            assertThat(answer.exact()).isTrue();
            assertThat(answer.warnings()).isEmpty();
            assertThat(answer.expectedCost()).isCloseTo(cost, within(tolerance));
        });
    }
}

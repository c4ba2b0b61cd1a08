package dev.inventory.policies.finitehorizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.solver.Range;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import dev.inventory.policies.Refusals;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FiniteHorizonSolverTest {
    private final FiniteHorizonSolver solver = new FiniteHorizonSolver();

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    private static FiniteHorizonProblem.Builder drawn(SplittableRandom random) {
        int periods = random.nextInt(1, 7);
        List<Demand> demands = Stream.<Demand>generate(() -> ProbabilityTable.of(
                        random.nextInt(4), random.doubles(random.nextInt(1, 6)).toArray()))
                .limit(periods)
                .toList();
        double refund = random.nextDouble(-1, 0.15);
        return FiniteHorizonProblem.builder()
                .demands(demands)
                .leadTime(random.nextInt(Math.min(3, periods)))
                .holdingCost(random.doubles(periods, 0.2, 2).toArray())
                .shortageCost(random.doubles(periods, 0.5, 12).toArray())
                .discountFactor(random.nextBoolean() ? 1 : 0.9)
                .initialInventory(random.nextInt(-8, 20))
                .terminal(new TerminalCost(-refund, random.nextDouble(0.15, 3)));
    }

    private static FiniteHorizonProblem.Builder steady(Demand demand, int periods) {
        return FiniteHorizonProblem.builder()
                .demands(Collections.nCopies(periods, demand))
                .holdingCost(1)
                .shortageCost(9);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void matchesThePlainRecursion(int seed) {
        var random = new SplittableRandom(seed);
        var builder = drawn(random);
        int periods = builder.build().demands().size();
        builder.unitCost(random.doubles(periods, 0, 6).toArray())
                .fixedCost(random.doubles(seed % 2 == 0 ? 1 : periods, 0, 40).toArray());
        if (seed % 3 == 0) {
            builder.maxOrder(random.ints(seed % 9 == 0 ? periods : 1, 0, 12)
                    .asDoubleStream()
                    .toArray());
        }
        FiniteHorizonProblem problem = builder.build();
        FiniteHorizonSolution best = solver.solve(problem);
        assertThat(best.expectedCost()).isCloseTo(PlainRecursion.optimalCost(problem), within(1e-9));
        assertThat(best.expectedCost()).isCloseTo(PlainRecursion.costOf(problem, best.policy()), within(1e-9));
        assertThat(best.exact()).isTrue();
        assertThat(best.policy().bands() == null || seed % 2 == 1 || seed % 3 == 0)
                .as("a steady fixed cost and no limit make (s, S) optimal")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void myopicLevelsBoundTheOptimalOnesAndHeuristicsShowTheirTrueCost(int seed) {
        FiniteHorizonProblem problem =
                drawn(new SplittableRandom(seed)).unitCost(0.3).build();
        FiniteHorizonSolution best = solver.solve(problem);
        for (int t = 0; t < problem.orderingPeriods(); t++) {
            Range bounds = best.bounds().get(t);
            assertThat(best.policy().orderUpToLevels().get(t)).isBetween(bounds.lower(), bounds.upper());
        }
        for (var method : List.of(new FiniteHorizonMyopic(), new FiniteHorizonScarf())) {
            FiniteHorizonSolution rough = method.solve(problem);
            assertThat(rough.exact()).isFalse();
            assertThat(rough.expectedCost()).isCloseTo(PlainRecursion.costOf(problem, rough.policy()), within(1e-9));
            assertThat(rough.gap().optimalCost()).isCloseTo(best.expectedCost(), within(1e-9));
        }
    }

    /** The same problem, with demand in fractions or millions of a unit, must have the same cost and service. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimumDoesNotDependOnTheUnit(int seed) {
        var random = new SplittableRandom(seed);
        double unit = new double[] {0.1, 2.5, 1 / 3.0, 1e6}[seed % 4];
        List<double[]> values = Stream.generate(() ->
                        random.ints(random.nextInt(1, 4), 0, 9).asDoubleStream().toArray())
                .limit(4)
                .toList();
        double[] fixedCosts = random.doubles(4, 0, 30).toArray();
        DoubleFunction<FiniteHorizonProblem> inUnitsOf = size -> {
            var problem = FiniteHorizonProblem.builder()
                    .demands(values.stream()
                            .map(each -> Empirical.of(Arrays.stream(each)
                                    .map(value -> value * size)
                                    .toArray()))
                            .toList())
                    .leadTime(seed % 3 % 2)
                    .holdingCost(1.1 / size)
                    .shortageCost(Math.PI * 3 / size)
                    .fixedCost(fixedCosts)
                    .initialInventory(seed % 7 * size);
            return (seed % 5 < 2 ? problem.maxOrder(7 * size) : problem).build();
        };

        FiniteHorizonSolution best = solver.solve(inUnitsOf.apply(unit));

        assertThat(best.exact()).isTrue();
        assertThat(best.expectedCost()).isCloseTo(PlainRecursion.optimalCost(inUnitsOf.apply(1)), within(1e-9));
        assertThat(best.measures().serviceLevel())
                .isCloseTo(solver.solve(inUnitsOf.apply(1)).measures().serviceLevel(), within(1e-9));
    }

    @Test
    void aRisingFixedCostNeedsBandsOnlyWhereTheyCanOccur() {
        // In the second period, 38 plus 23 of holding beats 53 plus holding only from a stock of 9 to 22.
        var problem = steady(Constant.of(0), 3).shortageCost(1000).fixedCost(109, 38, 53);

        FiniteHorizonSolution certain =
                solver.solve(problem.demands(List.of(Constant.of(0), Constant.of(0), Constant.of(23)))
                        .build());
        FiniteHorizonSolution uncertain =
                solver.solve(problem.demands(List.of(Empirical.of(0, 15), Constant.of(0), Constant.of(23)))
                        .initialInventory(15)
                        .build());

        assertThat(certain.expectedCost()).isCloseTo(53, within(1e-9));
        assertThat(certain.policy().bands()).isNull();
        assertThat(uncertain.expectedCost()).isCloseTo(7.5 + (53 + 61) / 2.0, within(1e-9));
        assertThat(uncertain.policy().bands()).containsExactly(new OrderBand(2, 8, 22, 23));
    }

    @Test
    void certainFractionsAmongContinuousDemandAreMetInFull() {
        // One lot covers the two certain periods, and the third is a newsvendor: 2 × 60 + 35.3 + 10 × 20 / (2 × 21).
        FiniteHorizonSolution best = solver.solve(steady(Constant.of(0), 3)
                .demands(List.of(Constant.of(20.3), Constant.of(35.3), Uniform.of(100, 110)))
                .shortageCost(20)
                .fixedCost(60)
                .build());

        assertThat(best.expectedCost()).isCloseTo(155.3 + 100 / 21.0, within(1e-9));
        assertThat(best.measures().serviceLevel()).isCloseTo((2 + 20 / 21.0) / 3, within(1e-9));
    }

    @Test
    void steadyNormalDemandWithABuyBackRepeatsTheNewsvendor() {
        var problem = steady(Normal.of(100, 20), 6)
                .shortageCost(3)
                .unitCost(2)
                .terminal(new TerminalCost(-2, 2))
                .build();
        FiniteHorizonSolution best = solver.solve(problem);
        // The newsvendor's level is 113.4898 and its cost 25.42213; every unit sold is bought once.
        assertThat(best.policy().orderUpToLevels())
                .allSatisfy(level -> assertThat(level).isCloseTo(113.4898, within(0.01)));
        assertThat(best.expectedCost()).isCloseTo(6 * (25.4221258 + 200), withinPercentage(1e-4));
        assertThat(best.exact()).isFalse();
    }

    @Test
    void continuousDemandAgreesWithTheSameDemandCountedInSmallUnits() {
        Demand gamma = Gamma.of(10, 4);
        double unit = 0.01;
        double[] weights = new double[8000];
        Arrays.setAll(weights, k -> gamma.cdf((k + 0.5) * unit) - gamma.cdf((k - 0.5) * unit));
        FiniteHorizonSolution smooth =
                solver.solve(steady(gamma, 5).fixedCost(30).build());
        FiniteHorizonSolution counted = solver.solve(steady(ProbabilityTable.of(0, weights), 5)
                .holdingCost(unit)
                .shortageCost(9 * unit)
                .fixedCost(30)
                .build());
        assertThat(counted.exact()).isTrue();
        assertThat(smooth.expectedCost()).isCloseTo(counted.expectedCost(), withinPercentage(1e-3));
        assertThat(smooth.policy().reorderPoints().get(0))
                .isCloseTo(counted.policy().reorderPoints().get(0) * unit, within(2 * unit));
    }

    @Test
    void scarfLevelsFollowTheFormula() {
        var problem = steady(Normal.of(100, 20), 2).shortageCost(3).build();
        assertThat(new FiniteHorizonScarf()
                        .solve(problem)
                        .policy()
                        .orderUpToLevels()
                        .get(0))
                .isCloseTo(111.55, within(0.005));
    }

    @Test
    void certainDemandIsBoughtInTheCheapestLots() {
        // Two lots of three periods: 2 × (50 + 20 + 10).
        assertThat(solver.solve(steady(Constant.of(10), 6).fixedCost(50).build())
                        .expectedCost())
                .isCloseTo(160, within(1e-9));
        assertThat(solver.solve(steady(Constant.of(2.5), 6).fixedCost(12.5).build())
                        .expectedCost())
                .isCloseTo(40, within(1e-4));
        assertThat(solver.solve(steady(Constant.of(0), 6).fixedCost(50).build()).expectedCost())
                .isZero();
    }

    @Test
    void aLevelLandsOnAValueOfDemandThatIsNotOnTheGrid() {
        Demand weighed = Discrete.of(new double[] {0.1, 2.7}, new double[] {0.5, 0.5});
        Demand outlier = Discrete.of(new double[] {0, 1e7}, new double[] {1 - 1e-8, 1e-8});
        assertThat(solver.solve(steady(weighed, 5).build()).policy().orderUpToLevels())
                .containsOnly(2.7);
        assertThat(solver.solve(steady(outlier, 5).build()).policy().orderUpToLevels())
                .containsOnly(0.0);
    }

    @Test
    void aHugeLimitChangesNothing() {
        var problem = steady(Uniform.of(0, 0.001), 3).fixedCost(0.001);
        double unlimited = solver.solve(problem.build()).expectedCost();

        assertThat(solver.solve(problem.maxOrder(1e15).build()).expectedCost())
                .isCloseTo(unlimited, withinPercentage(1e-3));
    }

    @Test
    void saysWhenNoOrderPays() {
        FiniteHorizonSolution best =
                solver.solve(steady(Poisson.of(5), 2).unitCost(100).build());
        assertThat(best.expectedCost()).isCloseTo(9 * (5 + 10), within(1e-9));
        assertThat(best.warnings()).singleElement().asString().contains("No order pays in 2");
    }

    @Test
    void aFastMoverIsSolvedOnAGridAndSaysSo() {
        FiniteHorizonSolution best =
                solver.solve(steady(Poisson.of(4e8), 3).shortageCost(3).build());
        assertThat(best.exact()).isFalse();
        assertThat(best.expectedCost()).isCloseTo(3 * 4 * 2e4 * 0.3177766, withinPercentage(0.01));
    }

    @Test
    void refusalsNameTheField() {
        Map<String, FiniteHorizonProblem.Builder> faults = Map.of(
                "holdingCost",
                steady(Poisson.of(5), 3).holdingCost(0),
                "shortageCost",
                steady(Poisson.of(5), 3).shortageCost(1, 2),
                "unitCost[1]",
                steady(Poisson.of(5), 3).unitCost(1, Double.NaN, 1),
                "maxOrder",
                steady(Poisson.of(5), 3).maxOrder(-1),
                "leadTime",
                steady(Poisson.of(5), 3).leadTime(3),
                "demands",
                steady(Poisson.of(5), 0),
                "terminal.holdingCost",
                steady(Poisson.of(5), 3).terminal(new TerminalCost(-5, 5)),
                "policy.orderUpToLevels",
                steady(Poisson.of(5), 3).policy(new FiniteHorizonPolicy(List.of(4.0), List.of())));
        faults.forEach((field, builder) -> Refusals.assertNames(field, () -> solver.solve(builder.build())));
    }
}

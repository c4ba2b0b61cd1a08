package dev.inventory.echelon.serial;

import static dev.inventory.echelon.Runs.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Range;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Lognormal;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerialTest {
    private final ClarkScarf solver = new ClarkScarf();

    /** Takes each stage's holding cost and lead time in turn. */
    static SerialProblem.Builder chain(Demand demand, double shortageCost, double... stages) {
        return SerialProblem.builder()
                .demand(demand)
                .shortageCost(shortageCost)
                .stages(IntStream.range(0, stages.length / 2)
                        .mapToObj(j -> new SerialStage(stages[2 * j], stages[2 * j + 1]))
                        .toList());
    }

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    static Stream<Demand> families() {
        return Stream.of(
                Poisson.of(3),
                NegativeBinomial.of(2, 3),
                Normal.of(20, 4),
                Gamma.of(5, 6),
                Lognormal.of(5, 2),
                Uniform.of(2, 9),
                Empirical.of(0, 0, 1, 7),
                Empirical.of(0, 0.5, 2.25),
                CompoundPoisson.of(1.5, Empirical.of(1, 1, 4)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPolicyBeatsTheOptimumAndEachCostsWhatEnumerationSays(int seed) {
        var random = new SplittableRandom(seed);
        double[] values = {0, random.nextInt(3), 2};
        double[] stages = new double[6];
        for (int j = 0; j < 3; j++) {
            stages[2 * j] = j == 0 ? 0.3 : stages[2 * j - 2] + random.nextInt(3) * random.nextDouble();
            stages[2 * j + 1] = random.nextInt(3);
        }
        var problem = chain(Empirical.of(values), random.nextDouble(0.5, 30), stages);
        double least = Double.POSITIVE_INFINITY;
        for (int code = 0; code < 5 * 9 * 13; code++) {
            double[] levels = {code % 5, Math.floorDiv(code, 5) % 9, Math.floorDiv(code, 45)};
            double cost = enumerate(problem.build(), values, levels, 0, 0, 0);
            least = Math.min(least, cost);
            if (code % 37 == 0) {
                SerialSolution given = solver.solve(
                        problem.policy(SerialPolicy.ofLocal(levels)).build());
                assertThat(given.expectedCost()).isCloseTo(cost, within(1e-10));
                assertThat(given.measures().echelonCost()).isCloseTo(cost, within(1e-10));
            }
        }

        SerialSolution best =
                solver.solve(chain(Empirical.of(values), problem.build().shortageCost(), stages)
                        .build());

        assertThat(best.expectedCost()).isCloseTo(least, within(1e-10));
        assertThat(best.exact()).isTrue();
    }

    /** Follows every sequence of demands down the chain. */
    static double enumerate(
            SerialProblem problem, double[] values, double[] levels, int stage, int period, double owed) {
        if (stage == levels.length) {
            return problem.shortageCost() * owed;
        }
        SerialStage here = problem.stages().get(stage);
        if (period == here.leadTime()) {
            return here.holdingCost() * Math.max(0, levels[stage] - owed)
                    + enumerate(problem, values, levels, stage + 1, 0, Math.max(0, owed - levels[stage]));
        }
        double transitRate = stage == 0 ? 0 : problem.stages().get(stage - 1).holdingCost();
        double sum = 0;
        for (double value : values) {
            sum += transitRate * value + enumerate(problem, values, levels, stage, period + 1, owed + value);
        }
        return sum / values.length;
    }

    @ParameterizedTest
    @MethodSource("families")
    void oneStageIsTheNewsvendor(Demand demand) {
        double level = demand.quantile(0.9);

        SerialSolution best = solver.solve(chain(demand, 9, 1, 1).build());

        assertThat(best.policy().localLevels().get(0)).isCloseTo(level, within(1e-9));
        assertThat(best.expectedCost())
                .isCloseTo(demand.expectedExcess(level) + 9 * demand.expectedShortage(level), within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("families")
    void theBoundsHoldAndBothRecursionsAgreeOnTheHeuristic(Demand demand) {
        var problem = chain(demand, 19, 1, 2, 1.5, 0, 1.5, 1, 3, 1);
        SerialSolution best = solver.solve(problem.build());
        SerialSolution heuristic = new ShangSong().solve(problem.build());
        SerialSolution replayed =
                solver.solve(problem.policy(heuristic.policy()).build());

        for (int j = 0; j < 4; j++) {
            Range range = best.bounds().echelonLevels().get(j);
            assertThat(best.policy().echelonLevels().get(j)).isBetween(range.lower(), range.upper());
        }
        assertThat(best.expectedCost())
                .isBetween(
                        best.bounds().expectedCost().lower(),
                        best.bounds().expectedCost().upper());
        assertThat(heuristic.exact()).isFalse();
        assertThat(heuristic.expectedCost())
                .isCloseTo(best.expectedCost() * (1 + heuristic.gap().share()), withinPercentage(1e-4));
        assertThat(heuristic.expectedCost()).isGreaterThanOrEqualTo(best.expectedCost());
        Demand total = demand.over(4);
        assertThat(heuristic.policy().echelonLevels().get(0))
                .isCloseTo(
                        (total.quantile(19 / 22.0) + total.quantile(19 / 20.0)) / 2,
                        within(demand.isDiscrete() ? 0.5 : 1e-9));
        assertThat(replayed.expectedCost()).isEqualTo(heuristic.expectedCost());
        assertThat(replayed.measures().echelonCost()).isCloseTo(replayed.expectedCost(), withinPercentage(1e-3));
    }

    @Test
    void boundsWithoutAClosedFormAreQuantilesOfTheSum() {
        // Two uniforms on (0, 1) sum to a triangle with the upper tail (2 − x)² / 2.
        Range middle = solver.solve(chain(Uniform.of(0, 1), 9, 1, 1, 2, 1, 4, 1).build())
                .bounds()
                .echelonLevels()
                .get(1);

        assertThat(middle.lower()).isCloseTo(2 - Math.sqrt(2 * 3 / 13.0), within(1e-3));
        assertThat(middle.upper()).isCloseTo(2 - Math.sqrt(2 / 11.0), within(1e-3));
    }

    @Test
    void fiftyStagesWithOneHoldingCostAreOneNewsvendor() {
        double[] stages = new double[100];
        Arrays.fill(stages, 1);
        Demand total = Gamma.of(500, 4 * Math.sqrt(50));
        double level = total.quantile(0.9);

        SerialSolution best = solver.solve(chain(Gamma.of(10, 4), 9, stages).build());

        assertThat(best.expectedCost() - 490)
                .isCloseTo(total.expectedExcess(level) + 9 * total.expectedShortage(level), withinPercentage(1e-3));
        assertThat(best.policy().localLevels().subList(0, 49)).containsOnly(0.0);
        assertThat(best.exact()).isFalse();
    }

    @Test
    void aChainWithNoLeadTimeHoldsNothing() {
        SerialSolution best = solver.solve(chain(Normal.of(5, 1), 9, 1, 0, 2, 0).build());

        assertThat(best.policy().echelonLevels()).containsExactly(0.0, 0.0);
        assertThat(best.expectedCost()).isZero();
        assertThat(best.measures().fillRate()).isEqualTo(1);
    }

    @Test
    void levelsThatCrossAreLoweredToTheirSuppliers() {
        assertThat(SerialPolicy.ofEchelon(10, 12, 4)).isEqualTo(SerialPolicy.ofLocal(0, 6, 4));
    }

    @Test
    void badInputNamesTheStage() {
        Demand demand = Poisson.of(1);
        assertRefused(() -> chain(demand, 9, 1, 1, 3, 1, 2, 1).build(), "stages[2].holdingCost", "Stage 3 of 3");
        assertRefused(() -> chain(demand, 9, 0, 1).build(), "stages[0].holdingCost", "no best level");
        assertRefused(
                () -> chain(demand, 9, 1, 1).policy(SerialPolicy.ofLocal(1, 2)).build(),
                "policy",
                "one for each stage");
        assertRefused(
                () -> solver.solve(
                        chain(demand, 9, 1, 1).policy(SerialPolicy.ofLocal(1.5)).build()),
                "policy",
                "stages[0]");
        assertRefused(
                () -> solver.solve(chain(Empirical.of(1, 2), 9, 1, 1, 1, 0.5).build()),
                "stages[1].leadTime",
                "whole periods");
        assertRefused(() -> new SerialPolicy(List.of(5.0, 2.0), List.of(4.0, 2.0)), "localLevels[0]", "imply 3");
    }
}

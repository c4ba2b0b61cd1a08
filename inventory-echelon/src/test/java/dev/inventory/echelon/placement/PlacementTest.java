package dev.inventory.echelon.placement;

import static dev.inventory.echelon.Runs.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.distributions.Normal;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.Runs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
    /** The standard normal quantile at 0.95, from tables. */
    private static final double Z = 1.6448536269514722;

    private static final Demand DEMAND = Normal.of(100, 10);

    private final GravesWillems solver = new GravesWillems();

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    private static PlacementProblem.Builder network(List<PlacementStage> stages, Arc... arcs) {
        return PlacementProblem.builder().serviceLevel(0.95).stages(stages).arcs(List.of(arcs));
    }

    private static PlacementProblem.Builder drawn(int seed, int size, double density, double tick) {
        var random = new SplittableRandom(seed);
        List<Arc> arcs = new ArrayList<>();
        List<PlacementStage> stages = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            int before = arcs.size();
            for (int k = j + 1; k < size; k++) {
                if (random.nextDouble() < density) {
                    arcs.add(new Arc("s" + j, "s" + k, random.nextInt(1, 3)));
                }
            }
            var stage = PlacementStage.of(
                    "s" + j, tick * random.nextInt(4), random.nextDouble(0.5, 2) * Math.pow(1 + j, 2));
            boolean sells = arcs.size() == before || random.nextInt(10) == 0;
            stages.add(
                    sells
                            ? stage.withDemand(Normal.of(100, random.nextDouble(5, 30)))
                                    .withMaxServiceTime(tick * random.nextInt(4))
                            : stage);
        }
        return network(stages).arcs(arcs);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimumIsTheBestOfAllServiceTimes(int seed) {
        PlacementProblem problem = drawn(seed, 7, 0.2 + seed % 5 * 0.1, 1).build();
        double[] rates = problem.stages().stream()
                .mapToDouble(stage -> stage.holdingCost() * Z * sd(problem, stage))
                .toArray();

        PlacementSolution best = solver.solve(problem);

        assertThat(best.expectedCost()).isCloseTo(enumerate(problem, rates, new HashMap<>(), 0), within(1e-7));
        assertThat(best.exact()).isTrue();
        assertThat(best.bounds().provenGap()).isZero();
        assertThat(solver.solve(drawn(seed, 7, 0.2 + seed % 5 * 0.1, 1)
                                .policy(best.policy())
                                .build())
                        .expectedCost())
                .isEqualTo(best.expectedCost());
    }

    private static double sd(PlacementProblem problem, PlacementStage stage) {
        return Math.sqrt(problem.stages().stream()
                .filter(end -> end.demand() != null)
                .mapToDouble(end -> Math.pow(
                        usage(problem, stage.id(), end.id()) * end.demand().sd(), 2))
                .sum());
    }

    private static double usage(PlacementProblem problem, String from, String end) {
        return from.equals(end)
                ? 1
                : problem.arcs().stream()
                        .filter(arc -> arc.from().equals(from))
                        .mapToDouble(arc -> arc.units() * usage(problem, arc.to(), end))
                        .sum();
    }

    private static double enumerate(PlacementProblem problem, double[] rates, Map<String, Integer> quotes, int next) {
        if (next == rates.length) {
            return 0;
        }
        PlacementStage stage = problem.stages().get(next);
        double ready = stage.leadTime();
        for (Arc arc : problem.arcs()) {
            ready = arc.to().equals(stage.id()) ? Math.max(ready, stage.leadTime() + quotes.get(arc.from())) : ready;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int quote = 0;
                quote <= Math.min(ready, Objects.requireNonNullElse(stage.maxServiceTime(), ready));
                quote++) {
            quotes.put(stage.id(), quote);
            least = Math.min(
                    least, rates[next] * Math.sqrt(ready - quote) + enumerate(problem, rates, quotes, next + 1));
        }
        return least;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.25, 7})
    void scalingEveryTimeScalesTheCostByItsRoot(double tick) {
        double whole = solver.solve(drawn(5, 9, 0.4, 1).build()).expectedCost();

        assertThat(solver.solve(drawn(5, 9, 0.4, tick).build()).expectedCost())
                .isCloseTo(whole * Math.sqrt(tick), withinPercentage(1e-9));
    }

    @Test
    void twoPathsToOneEndItemAddBeforeSquaring() {
        var stages = List.of(
                PlacementStage.of("screw", 4, 0.01),
                PlacementStage.of("door", 0, 1),
                PlacementStage.of("cabinet", 0, 5).withDemand(DEMAND));

        PlacementSolution best = solver.solve(network(
                        stages,
                        new Arc("screw", "door", 3),
                        new Arc("door", "cabinet", 2),
                        new Arc("screw", "cabinet", 4))
                .build());

        assertThat(best.policy().safetyStocks().get("screw")).isCloseTo(Z * (3 * 2 + 4) * 10 * 2, within(1e-9));
        assertThat(best.policy().serviceTimes()).containsEntry("cabinet", 0.0);
    }

    @Test
    void aChainOfTwoThousandStagesMatchesAShortestPath() {
        // In a chain each stage holds for all the time since the last stock, or holds nothing.
        var random = new SplittableRandom(1);
        int size = 2000;
        List<PlacementStage> stages = new ArrayList<>();
        double[] elapsed = new double[size + 1];
        double[] least = new double[size + 1];
        for (int j = 1; j <= size; j++) {
            var stage = PlacementStage.of("s" + j, random.nextInt(5), j * random.nextDouble(0.5, 1.5));
            stages.add(j == size ? stage.withDemand(DEMAND) : stage);
            elapsed[j] = elapsed[j - 1] + stage.leadTime();
            least[j] = Double.POSITIVE_INFINITY;
            for (int i = 0; i < j; i++) {
                least[j] = Math.min(
                        least[j], least[i] + stage.holdingCost() * Z * 10 * Math.sqrt(elapsed[j] - elapsed[i]));
            }
        }
        List<Arc> arcs = IntStream.range(1, size)
                .mapToObj(j -> Arc.of("s" + j, "s" + (j + 1)))
                .toList();

        assertThat(solver.solve(network(stages).arcs(arcs).timeLimit(0).build()).expectedCost())
                .isCloseTo(least[size], withinPercentage(1e-9));
    }

    @Test
    void aSearchCutShortBracketsTheOptimum() {
        int cutShort = 0;
        for (int seed = 0; seed < 10; seed++) {
            double optimum =
                    solver.solve(drawn(seed, 12, 0.3, 1).timeLimit(1e6).build()).expectedCost();

            PlacementSolution early =
                    solver.solve(drawn(seed, 12, 0.3, 1).timeLimit(0).build());

            assertThat(optimum)
                    .isBetween(early.bounds().expectedCost().lower() * (1 - 1e-10), early.expectedCost() * (1 + 1e-10));
            assertThat(early.bounds().provenGap() == 0)
                    .isEqualTo(early.exact())
                    .isEqualTo(early.warnings().isEmpty());
            cutShort += early.exact() ? 0 : 1;
        }
        assertThat(cutShort).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyStageMeetsItsServiceLevelInSimulation(int seed) {
        Runs.assertAgreesWithTheSolver(
                new PlacementSimulator().simulate(drawn(seed, 7, 0.4, 1).build(), Runs.periods(40_000)));
    }

    @Test
    void badInputNamesTheStage() {
        var a = PlacementStage.of("a", 1, 1);
        var stages = List.of(
                a, PlacementStage.of("b", 1, 1), PlacementStage.of("shop", 1, 1).withDemand(DEMAND));
        assertRefused(
                () -> network(stages, Arc.of("a", "b"), Arc.of("b", "a"), Arc.of("b", "shop"))
                        .build(),
                "arcs",
                "a → b → a");
        assertRefused(() -> network(stages, Arc.of("a", "a")).build(), "arcs", "a → a");
        assertRefused(() -> network(stages, Arc.of("a", "shpo")).build(), "arcs[0].to", "Did you mean \"shop\"");
        assertRefused(() -> network(stages, Arc.of("a", "b"), Arc.of("a", "b")).build(), "arcs[1]", "repeated");
        assertRefused(() -> network(stages, Arc.of("a", "shop")).build(), "stages[1].demand", "\"b\"");
        assertRefused(() -> network(List.of(a, a)).build(), "stages[1].id", "\"a\"");
        var late = network(stages.subList(2, 3)).policy(PlacementPolicy.of(Map.of("shop", 1.0)));
        assertRefused(() -> solver.solve(late.build()), "policy.serviceTimes.shop", "maxServiceTime");
        var stocked =
                network(stages.subList(2, 3)).policy(new PlacementPolicy(Map.of("shop", 0.0), Map.of("shop", 3.0)));
        assertRefused(() -> solver.solve(stocked.build()), "policy.safetyStocks.shop", "16.4485");
    }
}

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
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
    /** The standard normal quantiles at 0.95 and 0.99, from tables. */
    private static final double Z = 1.6448536269514722;

    private static final double Z_99 = 2.3263478740408408;

    private static final Demand DEMAND = Normal.of(100, 10);

    private static final double[] WHOLE =
            IntStream.range(0, 40).asDoubleStream().toArray();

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
            stage = j % 3 == 1 ? stage.withServiceLevel(0.99) : stage;
            stage = (seed + j) % 4 == 0 ? stage.withInboundServiceTime(2 * tick) : stage;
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

        PlacementSolution best = solver.solve(problem);

        assertThat(best.expectedCost()).isCloseTo(cheapest(problem, WHOLE), within(1e-7));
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

    /** Tries every ascending candidate as every stage's service time. Stages must be listed suppliers first. */
    private static double cheapest(PlacementProblem problem, double[] candidates) {
        double[] rates = problem.stages().stream()
                .mapToDouble(
                        stage -> stage.holdingCost() * (stage.serviceLevel() == null ? Z : Z_99) * sd(problem, stage))
                .toArray();
        return enumerate(problem, rates, candidates, new HashMap<>(), 0);
    }

    private static double enumerate(
            PlacementProblem problem, double[] rates, double[] candidates, Map<String, Double> quotes, int next) {
        if (next == rates.length) {
            return 0;
        }
        PlacementStage stage = problem.stages().get(next);
        double arrival = stage.inboundServiceTime();
        boolean supplies = false;
        for (Arc arc : problem.arcs()) {
            arrival = arc.to().equals(stage.id()) ? Math.max(arrival, quotes.get(arc.from())) : arrival;
            supplies |= arc.from().equals(stage.id());
        }
        double ready = arrival + stage.leadTime();
        double longest = Math.min(ready, Objects.requireNonNullElse(stage.maxServiceTime(), ready));
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k == 0 || (supplies && candidates[k - 1] < longest); k++) {
            double quote = supplies ? Math.min(candidates[k], longest) : longest;
            quotes.put(stage.id(), quote);
            double rest = enumerate(problem, rates, candidates, quotes, next + 1);
            least = Math.min(least, rates[next] * Math.sqrt(ready - quote) + rest);
        }
        return least;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyRealTimesGiveTheBestExtremePoint(int seed) {
        var random = new SplittableRandom(seed);
        double[] times = random.doubles(5, 0, 10).toArray();
        double promised = random.nextDouble(0, 12);
        var stages = List.of(
                PlacementStage.of("a", times[0], random.nextDouble(0.1, 1)),
                PlacementStage.of("b", times[1], random.nextDouble(0.1, 2)),
                PlacementStage.of("c", times[2], random.nextDouble(1, 4))
                        .withDemand(DEMAND)
                        .withMaxServiceTime(promised),
                PlacementStage.of("d", times[3], random.nextDouble(1, 4))
                        .withDemand(DEMAND)
                        .withMaxServiceTime(times[4]));
        PlacementProblem problem = network(
                        stages,
                        Arc.of("a", "b"),
                        Arc.of("a", "c"),
                        Arc.of("b", "c"),
                        Arc.of("a", "d"),
                        Arc.of("b", "d"))
                .build();
        // At an extreme point each time is a sum of the given ones, each added, subtracted or left out.
        DoubleStream sums = DoubleStream.of(0, promised);
        for (double time : times) {
            sums = sums.flatMap(sum -> DoubleStream.of(sum - time, sum, sum + time));
        }

        PlacementSolution best = solver.solve(problem);

        assertThat(best.expectedCost())
                .isCloseTo(
                        cheapest(problem, sums.filter(sum -> sum >= 0).sorted().toArray()), withinPercentage(1e-5));
        assertThat(best.exact()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.25, 7, 0.0001, 1.2345, Math.PI, 1e-9, 3e12})
    void scalingEveryTimeScalesTheCostByItsRoot(double tick) {
        for (int seed = 0; seed < 5; seed++) {
            double whole = solver.solve(drawn(seed, 9, 0.4, 1).build()).expectedCost();

            assertThat(solver.solve(drawn(seed, 9, 0.4, tick).build()).expectedCost())
                    .isCloseTo(whole * Math.sqrt(tick), withinPercentage(1e-9));
        }
    }

    /** On these seeds the bound stalls below the optimum, so the search branches. */
    @Test
    void aNetworkWhoseRelaxationIsNotTightIsStillSolved() {
        for (int seed : new int[] {22, 23, 26, 31, 39}) {
            PlacementProblem problem = drawn(seed, 9, 0.5, 1).build();

            PlacementSolution best = solver.solve(problem);

            assertThat(best.expectedCost()).isCloseTo(cheapest(problem, WHOLE), within(1e-6));
            assertThat(best.exact()).isTrue();
        }
    }

    @Test
    void oneTimeOffTheCommonStepChangesNothingElse() {
        for (int seed = 0; seed < 8; seed++) {
            PlacementProblem thirds = drawn(seed, 7, 0.4, 1.0 / 3).build();
            List<PlacementStage> stages = new ArrayList<>(thirds.stages());
            stages.add(PlacementStage.of("apart", Math.E, 1).withDemand(DEMAND));

            PlacementSolution best =
                    solver.solve(network(stages).arcs(thirds.arcs()).build());

            double whole = cheapest(drawn(seed, 7, 0.4, 1).build(), WHOLE);
            assertThat(best.expectedCost())
                    .isCloseTo(whole / Math.sqrt(3) + Z * 10 * Math.sqrt(Math.E), withinPercentage(1e-7));
        }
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
        assertRefused(() -> a.withServiceLevel(0.4), "serviceLevel", "0.5 or more");
        assertRefused(() -> a.withInboundServiceTime(-1), "inboundServiceTime", "-1");
        var late = network(stages.subList(2, 3)).policy(PlacementPolicy.of(Map.of("shop", 1.0)));
        assertRefused(() -> solver.solve(late.build()), "policy.serviceTimes.shop", "maxServiceTime");
        var stocked =
                network(stages.subList(2, 3)).policy(new PlacementPolicy(Map.of("shop", 0.0), Map.of("shop", 3.0)));
        assertRefused(() -> solver.solve(stocked.build()), "policy.safetyStocks.shop", "16.4485");
    }
}

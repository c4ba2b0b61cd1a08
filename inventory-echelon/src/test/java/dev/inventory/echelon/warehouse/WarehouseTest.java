package dev.inventory.echelon.warehouse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import dev.inventory.echelon.Runs;
import dev.inventory.echelon.serial.ClarkScarf;
import dev.inventory.echelon.serial.SerialProblem;
import dev.inventory.echelon.serial.SerialSolution;
import dev.inventory.echelon.serial.SerialStage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarehouseTest {
    private static final int VALUES = 32;

    private final WarehouseSolver solver = new WarehouseSolver();
    private final WarehouseSimulator simulator = new WarehouseSimulator();

    static IntStream seeds() {
        return IntStream.range(0, 10);
    }

    private static WarehouseProblem.Builder drawn(int seed, int count) {
        var random = new SplittableRandom(seed);
        List<Retailer> retailers = Stream.generate(() -> new Retailer(
                        Poisson.of(random.nextDouble(0.2, 1.2)),
                        random.nextDouble(0.8, 2),
                        random.nextDouble(2, 20),
                        random.nextInt(4) * 0.4))
                .limit(count)
                .toList();
        return WarehouseProblem.builder()
                .warehouse(new Warehouse(random.nextDouble(0.2, 1.2), random.nextDouble(0.5, 2)))
                .retailers(retailers);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimumIsTheBestOfAllLevels(int seed) {
        WarehouseProblem problem = drawn(seed, 3).build();
        double rate = problem.retailers().stream()
                .mapToDouble(retailer -> retailer.demand().mean())
                .sum();
        double[] total = poisson(rate * problem.warehouse().leadTime());
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level < 20; level++) {
            double cost = cost(total, level, problem.warehouse().holdingCost(), 0);
            for (Retailer retailer : problem.retailers()) {
                double[] onOrder =
                        onOrder(total, level, retailer, retailer.demand().mean() / rate);
                cost += problem.warehouse().holdingCost() * retailer.demand().mean() * retailer.leadTime();
                cost += IntStream.range(0, VALUES)
                        .mapToDouble(own -> cost(onOrder, own, retailer.holdingCost(), retailer.shortageCost()))
                        .min()
                        .orElseThrow();
            }
            least = Math.min(least, cost);
        }

        WarehouseSolution best = solver.solve(problem);

        assertThat(best.expectedCost()).isCloseTo(least, within(1e-9));
        assertThat(solver.solve(drawn(seed, 3).policy(best.policy()).build())).isEqualTo(best);
    }

    private static double[] poisson(double mean) {
        double[] probabilities = new double[VALUES];
        Arrays.setAll(probabilities, k -> k == 0 ? Math.exp(-mean) : probabilities[k - 1] * mean / k);
        return probabilities;
    }

    private static double[] onOrder(double[] total, int level, Retailer retailer, double share) {
        double[] own = poisson(retailer.demand().mean() * retailer.leadTime());
        double[] onOrder = new double[2 * VALUES];
        for (int demand = 0; demand < VALUES; demand++) {
            int owed = Math.max(0, demand - level);
            double binomial = Math.pow(1 - share, owed);
            for (int mine = 0; mine <= owed; mine++) {
                for (int k = 0; k < VALUES; k++) {
                    onOrder[mine + k] += total[demand] * binomial * own[k];
                }
                binomial *= share / (1 - share) * (owed - mine) / (mine + 1);
            }
        }
        return onOrder;
    }

    private static double cost(double[] probabilities, int level, double holding, double shortage) {
        return IntStream.range(0, probabilities.length)
                .mapToDouble(k -> probabilities[k] * Math.max(holding * (level - k), shortage * (k - level)))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"2, 0.3, 1.5", "40, 0.5, 1", "40, 0.5, 0", "500, 1, 1", "500, 0.2, 0.5"})
    void oneRetailerIsATwoStageChain(double rate, double holdingCost, double leadTime) {
        SerialSolution chain = new ClarkScarf()
                .solve(SerialProblem.builder()
                        .demand(Poisson.of(rate))
                        .shortageCost(9)
                        .stages(List.of(new SerialStage(holdingCost, 2), new SerialStage(1, leadTime)))
                        .build());

        WarehouseSolution best = solver.solve(WarehouseProblem.builder()
                .warehouse(new Warehouse(holdingCost, 2))
                .retailers(List.of(new Retailer(Poisson.of(rate), 1, 9, leadTime)))
                .build());

        assertThat(best.expectedCost()).isCloseTo(chain.expectedCost(), within(1e-9));
        assertThat(List.of(
                        best.policy().warehouseLevel(),
                        best.policy().retailerLevels().get(0)))
                .isEqualTo(chain.policy().localLevels());
        assertThat(best.measures().retailers().get(0).fillRate())
                .isCloseTo(chain.measures().fillRate(), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMeasureAgreesWithTheSimulator(int seed) {
        Runs.assertAgreesWithTheSolver(simulator.simulate(drawn(seed, 4).build(), Runs.periods(20_000)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 200})
    void twoMomentsComeCloseToTheOptimum(int count) {
        WarehouseProblem problem = drawn(count, count).build();
        double optimum = solver.solve(problem).expectedCost();

        WarehouseSolution near = new TwoMoment().solve(problem);

        assertThat(near.exact()).isFalse();
        assertThat(near.expectedCost()).isCloseTo(optimum, withinPercentage(1));
        assertThat(solver.solve(drawn(count, count).policy(near.policy()).build())
                        .expectedCost())
                .isBetween(optimum, 1.01 * optimum);
    }

    static Stream<Demand> otherDemands() {
        return Stream.of(
                NegativeBinomial.of(4, 3),
                Normal.of(20, 4),
                Gamma.of(10, 5),
                Uniform.of(2, 9),
                Empirical.of(0, 1, 2, 3, 3, 6),
                CompoundPoisson.of(2, Empirical.of(1, 2, 3)));
    }

    @ParameterizedTest
    @MethodSource("otherDemands")
    void theTwoMomentCostIsNearTheSimulatedOne(Demand demand) {
        var problem = WarehouseProblem.builder()
                .warehouse(new Warehouse(0.4, 3))
                .retailers(List.of(
                        new Retailer(demand, 1, 9, 1),
                        new Retailer(demand, 1, 19, 2),
                        new Retailer(demand.over(2), 1, 9, 1)))
                .build();

        Simulation run = simulator.simulate(problem, Runs.periods(8_000));

        Estimate cost = run.measures().get("expectedCost");
        assertThat(cost.analytic())
                .isEqualTo(new TwoMoment().solve(problem).expectedCost())
                .isCloseTo(cost.mean(), withinPercentage(5));
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("two-moment"));
        Runs.assertRefused(() -> solver.solve(problem), "retailers[0].demand", "two-moment");
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 1e7})
    void customersWhoAllTakeOnePackAreSolvedInPacks(double pack) {
        WarehouseSolution units = solver.solve(twoRetailers(Poisson.of(1.5)));

        WarehouseSolution packs = solver.solve(twoRetailers(CompoundPoisson.of(1.5, Constant.of(pack))));

        assertThat(packs.exact()).isTrue();
        assertThat(packs.policy().warehouseLevel())
                .isEqualTo(pack * units.policy().warehouseLevel());
        assertThat(packs.expectedCost()).isCloseTo(pack * units.expectedCost(), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e7})
    void twoMomentLevelsLieOnTheLatticeOfDemand(double step) {
        WarehouseSolution whole = new TwoMoment().solve(twoRetailers(Empirical.of(0, 25, 73)));

        WarehouseSolution scaled = new TwoMoment().solve(twoRetailers(Empirical.of(0, 25 * step, 73 * step)));

        assertThat(scaled.policy().warehouseLevel() / step)
                .isCloseTo(whole.policy().warehouseLevel(), within(1e-9));
        assertThat(scaled.policy().retailerLevels().get(1) / step)
                .isCloseTo(whole.policy().retailerLevels().get(1), within(1e-9));
        assertThat(scaled.expectedCost()).isCloseTo(step * whole.expectedCost(), withinPercentage(1e-7));
    }

    private static WarehouseProblem twoRetailers(Demand demand) {
        return WarehouseProblem.builder()
                .warehouse(new Warehouse(0.4, 3))
                .retailers(List.of(new Retailer(demand, 1, 9, 1), new Retailer(demand.over(2), 1, 19, 2)))
                .build();
    }

    @Test
    void noUnitIsCreatedOrLost() {
        List<TraceStep> steps = new ArrayList<>();
        var retailers = List.of(new Retailer(NegativeBinomial.of(2, 2), 1, 9, 0), new Retailer(Poisson.of(1), 1, 9, 0));
        var problem = WarehouseProblem.builder()
                .warehouse(new Warehouse(1, 2))
                .retailers(retailers)
                .policy(new WarehousePolicy(4, List.of(3.0, 2.0)));
        simulator.simulate(problem.build(), Runs.periods(1000).withTrace(steps::add));

        Runs.assertBooksBalance(steps);
        // With no transit, what the retailers still wait for is exactly what the warehouse owes, once each moment is
        // over.
        Map<String, TraceStep> latest = new HashMap<>();
        for (int i = 0; i + 1 < steps.size(); i++) {
            latest.put(steps.get(i).stage(), steps.get(i));
            if (latest.size() == 3 && steps.get(i + 1).time() > steps.get(i).time()) {
                double awaited = 3
                        - latest.get("retailers[0]").netStock()
                        + 2
                        - latest.get("retailers[1]").netStock();
                assertThat(awaited)
                        .isEqualTo(Math.max(0, -latest.get("warehouse").netStock()));
            }
        }
    }
}

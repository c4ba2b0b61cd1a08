package dev.inventory.echelon;

import static dev.inventory.echelon.Runs.assertNear;
import static dev.inventory.echelon.Runs.periods;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Lognormal;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.distributions.Uniform;
import dev.inventory.echelon.network.NetworkPolicy;
import dev.inventory.echelon.network.NetworkProblem;
import dev.inventory.echelon.network.NetworkSimulator;
import dev.inventory.echelon.network.NetworkStage;
import dev.inventory.echelon.network.OrderRule;
import dev.inventory.echelon.placement.GravesWillems;
import dev.inventory.echelon.placement.PlacementProblem;
import dev.inventory.echelon.placement.PlacementSimulator;
import dev.inventory.echelon.placement.PlacementStage;
import dev.inventory.echelon.serial.ClarkScarf;
import dev.inventory.echelon.serial.SerialProblem;
import dev.inventory.echelon.serial.SerialSimulator;
import dev.inventory.echelon.serial.SerialSolution;
import dev.inventory.echelon.serial.SerialStage;
import dev.inventory.echelon.warehouse.Retailer;
import dev.inventory.echelon.warehouse.Warehouse;
import dev.inventory.echelon.warehouse.WarehouseProblem;
import dev.inventory.echelon.warehouse.WarehouseSimulator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model's measures against its simulator, on a drawn problem for each family of demand. */
class SolverSimulatorAgreementTest {
    private static final int PERIODS = 6000;

    static Stream<Arguments> demands() {
        List<Demand> demands = List.of(
                Poisson.of(2),
                NegativeBinomial.of(2, 3),
                CompoundPoisson.of(1, Empirical.of(1, 1, 4)),
                CompoundPoisson.of(0.8, Constant.of(6)),
                CompoundPoisson.of(0.8, Empirical.of(1e6, 3e6)),
                Normal.of(20, 4),
                Gamma.of(5, 6),
                Lognormal.of(5, 2),
                Uniform.of(2, 9),
                Constant.of(12),
                Constant.of(0.3),
                Empirical.of(0, 0, 1, 7),
                Empirical.of(0, 2.5, 7.3),
                Empirical.of(0, 0.1, 0.2),
                Empirical.of(0, 1, Math.PI),
                Empirical.of(0, 1e9, 3e9 + 1),
                Discrete.of(new double[] {0, 6}, new double[] {0.8, 0.2}));
        // -Dseed=N draws other problems.
        long seed = Long.getLong("seed", 0);
        return IntStream.range(0, demands.size()).mapToObj(i -> Arguments.of(demands.get(i), 100 * seed + i));
    }

    @ParameterizedTest
    @MethodSource("demands")
    void serial(Demand demand, long seed) {
        var random = new SplittableRandom(seed);
        double unit = demand.isDivisible() ? 0.5 : 1;
        SerialProblem problem = SerialProblem.builder()
                .demand(demand)
                .shortageCost(random.nextDouble(1, 9))
                .stages(List.of(
                        new SerialStage(0.3, unit * random.nextInt(1, 4)),
                        new SerialStage(random.nextDouble(0.3, 1), unit * random.nextInt(3)),
                        new SerialStage(1, unit * random.nextInt(3))))
                .build();

        assertAllNear(new SerialSimulator().simulate(problem, periods(PERIODS).withSeed(seed)));
    }

    @ParameterizedTest
    @MethodSource("demands")
    void warehouse(Demand demand, long seed) {
        var random = new SplittableRandom(seed);
        WarehouseProblem problem = WarehouseProblem.builder()
                .warehouse(new Warehouse(random.nextDouble(0.2, 0.6), random.nextInt(1, 4)))
                .retailers(List.of(
                        new Retailer(demand, 1, random.nextDouble(4, 12), random.nextInt(1, 3)),
                        new Retailer(demand, 1, random.nextDouble(4, 12), random.nextInt(3))))
                .build();

        Simulation run =
                new WarehouseSimulator().simulate(problem, periods(PERIODS / 2).withSeed(seed));

        if (run.warnings().stream().noneMatch(warning -> warning.contains("two-moment"))) {
            assertAllNear(run);
            return;
        }
        // The accuracy that docs/models/warehouse-retailers.md gives for the two-moment method.
        run.measures().forEach((name, estimate) -> {
            double allowed = name.endsWith("Cost")
                    ? 0.05 * run.measures().get("expectedCost").mean()
                    : name.endsWith("Level") ? 0.05 : 0.1 * demand.sd();
            if (estimate.analytic() != null) {
                assertThat(estimate.analytic())
                        .as(name)
                        .isCloseTo(estimate.mean(), within(allowed + 2.5 * estimate.halfWidth() + 1e-7));
            }
        });
    }

    /** The model promises its service level only for normal demand, so the stock's true coverage is the yardstick. */
    @ParameterizedTest
    @MethodSource("demands")
    void guaranteedService(Demand demand, long seed) {
        var random = new SplittableRandom(seed);
        PlacementProblem problem = PlacementProblem.builder()
                .serviceLevel(random.nextDouble(0.7, 0.95))
                .stages(List.of(
                        PlacementStage.of("part", random.nextInt(4), random.nextDouble(0.05, 0.5))
                                .withInboundServiceTime(1),
                        PlacementStage.of("shop", random.nextInt(1, 3), 1)
                                .withDemand(demand)
                                .withServiceLevel(0.9)))
                .arcs(List.of(new Arc("part", "shop", 2)))
                .build();
        var shop = new GravesWillems().solve(problem).measures().stages().get("shop");

        Simulation run =
                new PlacementSimulator().simulate(problem, periods(PERIODS).withSeed(seed));

        for (String measure : List.of("expectedCost", "part.safetyStock", "shop.safetyStock")) {
            assertNear(run, measure, run.measures().get(measure).analytic());
        }
        assertNear(run, "shop.serviceLevel", demand.over(shop.netLeadTime()).cdf(shop.baseStockLevel() * (1 + 1e-12)));
    }

    /** A network in a line is a serial chain whose last stage protects one more period, with nothing in transit. */
    @ParameterizedTest
    @MethodSource("demands")
    void network(Demand demand, long seed) {
        var random = new SplittableRandom(seed);
        int first = random.nextInt(1, 4);
        int second = random.nextInt(3);
        double shortageCost = random.nextDouble(1, 9);
        SerialSolution chain = new ClarkScarf()
                .solve(SerialProblem.builder()
                        .demand(demand)
                        .shortageCost(shortageCost)
                        .stages(List.of(new SerialStage(0.3, first), new SerialStage(1, second + 1.0)))
                        .build());
        List<Double> levels = chain.policy().localLevels();
        NetworkProblem problem = NetworkProblem.builder()
                .stages(List.of(
                        NetworkStage.of("depot", first, 0.3),
                        NetworkStage.of("shop", second, 1).withDemand(demand, shortageCost)))
                .arcs(List.of(Arc.of("depot", "shop")))
                .policy(new NetworkPolicy(Map.of(
                        "depot", OrderRule.baseStock(levels.get(0)), "shop", OrderRule.baseStock(levels.get(1)))))
                .build();

        Simulation run =
                new NetworkSimulator().simulate(problem, periods(PERIODS).withSeed(seed));

        assertNear(run, "expectedCost", chain.expectedCost() - 0.3 * demand.mean());
        assertNear(run, "shop.serviceLevel", chain.measures().serviceLevel());
        assertNear(run, "shop.backorders", chain.measures().stages().get(1).backorders());
        assertNear(run, "depot.onHand", chain.measures().stages().get(0).onHand());
    }

    private static void assertAllNear(Simulation run) {
        run.measures().forEach((name, estimate) -> assertNear(run, name, estimate.analytic()));
        Estimate cost = run.measures().get("expectedCost");
        assertThat(cost.halfWidth())
                .as("an interval narrow enough to prove something")
                .isLessThan(0.15 * cost.mean() + 1e-9);
    }
}

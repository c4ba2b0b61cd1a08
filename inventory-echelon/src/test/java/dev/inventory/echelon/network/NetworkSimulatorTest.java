package dev.inventory.echelon.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Poisson;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.Runs;
import dev.inventory.echelon.serial.ClarkScarf;
import dev.inventory.echelon.serial.SerialPolicy;
import dev.inventory.echelon.serial.SerialProblem;
import dev.inventory.echelon.serial.SerialSolution;
import dev.inventory.echelon.serial.SerialStage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkSimulatorTest {
    private final NetworkSimulator simulator = new NetworkSimulator();

    private static NetworkProblem single(NetworkStage stage, OrderRule rule) {
        return NetworkProblem.builder()
                .stages(List.of(stage))
                .policy(new NetworkPolicy(Map.of(stage.id(), rule)))
                .build();
    }

    @Test
    void oneStageCostsWhatTheSsModelSays() {
        var shop = NetworkStage.of("shop", 0, 1).withDemand(Poisson.of(6), 4).withFixedCost(5);

        // The optimum of the s-s reference case with these costs, found by exhaustive search.
        Runs.assertNear(
                simulator.simulate(single(shop, OrderRule.orderUpTo(4, 10)), Runs.periods(100_000)),
                "expectedCost",
                8.0341);
    }

    @Test
    void aFixedQuantitySpreadsThePositionEvenly() {
        var shop = NetworkStage.of("shop", 2, 1).withDemand(Poisson.of(3), 9);
        Demand exposed = Poisson.of(9);
        double cost = IntStream.rangeClosed(9, 12)
                .mapToDouble(y -> exposed.expectedExcess(y) + 9 * exposed.expectedShortage(y))
                .average()
                .orElseThrow();

        Runs.assertNear(
                simulator.simulate(single(shop, OrderRule.fixedQuantity(8, 4)), Runs.periods(100_000)),
                "expectedCost",
                cost);
    }

    @Test
    void roundingErrorDecidesNoTie() {
        var shop = NetworkStage.of("shop", 0, 1).withDemand(Constant.of(0.1), 9);

        for (OrderRule rule : List.of(OrderRule.orderUpTo(0, 0.7), OrderRule.fixedQuantity(0, 0.7))) {
            Simulation run = simulator.simulate(single(shop, rule), Runs.periods(7000));

            // Every cycle ends its seven periods with 0.6, 0.5, …, 0 units.
            assertThat(run.measures().get("expectedCost").mean()).isCloseTo(0.3, Offset.offset(1e-9));
            assertThat(run.measures().get("shop.serviceLevel").mean()).isEqualTo(1);
        }
    }

    @Test
    void lostSalesWithNoLeadTimeAreANewsvendor() {
        Demand demand = Poisson.of(6);
        NetworkProblem problem = single(NetworkStage.of("shop", 0, 1).withDemand(demand, 4), OrderRule.baseStock(6));

        Simulation run = simulator.simulate(problem, Runs.periods(50_000).withLostSales(true));

        Runs.assertNear(run, "expectedCost", demand.expectedExcess(6) + 4 * demand.expectedShortage(6));
        Runs.assertNear(run, "shop.fillRate", 1 - demand.expectedShortage(6) / 6);
        assertThat(run.measures().get("shop.backorders").mean()).isZero();
    }

    @Test
    void assemblyFromPartsThatMoveInStepIsAChain() {
        Demand demand = Poisson.of(4);
        var problem = NetworkProblem.builder()
                .stages(List.of(
                        NetworkStage.of("bike", 1, 2).withDemand(demand, 9),
                        NetworkStage.of("frame", 2, 0.6),
                        NetworkStage.of("wheel", 2, 0.2)))
                .arcs(List.of(Arc.of("frame", "bike"), new Arc("wheel", "bike", 2)))
                .policy(new NetworkPolicy(Map.of(
                        "bike",
                        OrderRule.baseStock(11),
                        "frame",
                        OrderRule.baseStock(8),
                        "wheel",
                        OrderRule.baseStock(16))));
        // Review by period adds one period of exposure at the last stage, in which nothing is in transit.
        SerialSolution chain = new ClarkScarf()
                .solve(SerialProblem.builder()
                        .demand(demand)
                        .shortageCost(9)
                        .stages(List.of(new SerialStage(1, 2), new SerialStage(2, 2)))
                        .policy(SerialPolicy.ofLocal(8, 11))
                        .build());

        Simulation run = simulator.simulate(problem.build(), Runs.periods(100_000));

        Runs.assertNear(run, "expectedCost", chain.expectedCost() - 4);
        Runs.assertNear(run, "bike.serviceLevel", chain.measures().serviceLevel());
        Runs.assertNear(
                run, "wheel.onHand", 2 * chain.measures().stages().get(0).onHand());
    }

    /** A supplier with ample stock leaves each shop a newsvendor. */
    @Test
    void shopsBehindAFullDepotAreIndependent() {
        var problem = NetworkProblem.builder()
                .stages(List.of(
                        NetworkStage.of("depot", 2, 0),
                        NetworkStage.of("north", 1, 1).withDemand(Gamma.of(5, 2), 9),
                        NetworkStage.of("south", 0, 1).withDemand(Poisson.of(3), 9)))
                .arcs(List.of(Arc.of("depot", "north"), Arc.of("depot", "south")))
                .policy(new NetworkPolicy(Map.of(
                        "depot",
                        OrderRule.baseStock(100),
                        "north",
                        OrderRule.baseStock(12.5),
                        "south",
                        OrderRule.baseStock(4))));

        Simulation run = simulator.simulate(problem.build(), Runs.periods(50_000));

        Runs.assertNear(run, "north.backorders", Gamma.of(5, 2).over(2).expectedShortage(12.5));
        Runs.assertNear(run, "south.serviceLevel", Poisson.of(3).cdf(4));
        Runs.assertNear(run, "depot.onHand", 100 - 2 * 8);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void noUnitIsCreatedOrLost(int seed) {
        NetworkProblem problem = drawn(new SplittableRandom(seed));
        List<TraceStep> steps = new ArrayList<>();
        Simulation run = simulator.simulate(problem, Runs.periods(2000).withTrace(steps::add));

        Runs.assertBooksBalance(steps);
        Map<String, List<TraceStep>> byStage = steps.stream().collect(Collectors.groupingBy(TraceStep::stage));
        for (NetworkStage stage : problem.stages()) {
            List<TraceStep> own = byStage.get(stage.id());
            List<Arc> uses = problem.arcs().stream()
                    .filter(arc -> arc.from().equals(stage.id()))
                    .toList();
            for (int t = 0; t < own.size() && !uses.isEmpty(); t++) {
                int period = t;
                double ordered = uses.stream()
                        .mapToDouble(arc ->
                                arc.units() * byStage.get(arc.to()).get(period).ordered())
                        .sum();
                double awaited = uses.stream()
                        .mapToDouble(arc ->
                                arc.units() * onOrder(byStage.get(arc.to()).get(period)))
                        .sum();
                assertThat(own.get(t).demand()).isEqualTo(ordered);
                assertThat(awaited)
                        .as("nothing arrives that is still owed")
                        .isGreaterThanOrEqualTo(-own.get(t).netStock());
            }
            // A stage with no supplier to wait for has on order exactly what is in transit.
            if (problem.arcs().stream().noneMatch(arc -> arc.to().equals(stage.id()))) {
                assertThat(own.stream()
                                .mapToDouble(NetworkSimulatorTest::onOrder)
                                .average()
                                .orElseThrow())
                        .isCloseTo(run.measures().get(stage.id() + ".inTransit").mean(), within(1e-9));
            }
            assertThat(own.stream().mapToDouble(TraceStep::received).sum())
                    .as("nothing leaks away")
                    .isCloseTo(own.stream().mapToDouble(TraceStep::demand).sum(), withinPercentage(1));
        }
    }

    private static double onOrder(TraceStep step) {
        return step.position() - step.netStock();
    }

    private static NetworkProblem drawn(RandomGenerator random) {
        List<NetworkStage> stages = new ArrayList<>();
        List<Arc> arcs = new ArrayList<>();
        Map<String, OrderRule> rules = new HashMap<>();
        for (int j = 0; j < 7; j++) {
            int before = arcs.size();
            for (int k = j + 1; k < 7; k++) {
                if (random.nextDouble() < 0.4) {
                    arcs.add(new Arc("s" + j, "s" + k, random.nextInt(1, 3)));
                }
            }
            var stage = NetworkStage.of("s" + j, random.nextInt(4), 1);
            stages.add(arcs.size() == before ? stage.withDemand(Poisson.of(4), 9) : stage);
            int level = random.nextInt(30);
            rules.put(
                    stage.id(),
                    List.of(
                                    OrderRule.baseStock(level),
                                    OrderRule.orderUpTo(level, level + 12),
                                    OrderRule.fixedQuantity(level, 10))
                            .get(j % 3));
        }
        return NetworkProblem.builder()
                .stages(stages)
                .arcs(arcs)
                .policy(new NetworkPolicy(rules))
                .build();
    }

    @Test
    void badInputNamesTheStage() {
        var shop = NetworkStage.of("shop", 0, 1).withDemand(Poisson.of(6), 4);
        Runs.assertRefused(
                () -> NetworkProblem.builder()
                        .stages(List.of(shop))
                        .policy(new NetworkPolicy(Map.of()))
                        .build(),
                "policy.stages",
                "\"shop\"");
        Runs.assertRefused(() -> new OrderRule(null, 3.0, 9.0, 4.0), "", "not one rule");
        Runs.assertRefused(() -> OrderRule.orderUpTo(5, 4), "orderUpToLevel", "at least reorderPoint");
    }
}

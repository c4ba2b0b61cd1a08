package dev.inventory.echelon.network;

import static dev.inventory.echelon.Runs.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.Runs;
import dev.inventory.echelon.serial.ClarkScarf;
import dev.inventory.echelon.serial.SerialPolicy;
import dev.inventory.echelon.serial.SerialProblem;
import dev.inventory.echelon.serial.SerialStage;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkSolverTest {
    private final NetworkSolver solver = new NetworkSolver();

    static Stream<Demand> demands() {
        return Stream.of(Poisson.of(3), Gamma.of(5, 6), Empirical.of(0, 2.5, 7.3), Empirical.of(0, 0, 0, 6e6));
    }

    private static NetworkProblem.Builder single(NetworkStage stage) {
        return NetworkProblem.builder().stages(List.of(stage)).searchPeriods(4000);
    }

    /** Parts with one lead time move in step, so this assembly is a serial chain (Rosling's equivalence). */
    @ParameterizedTest
    @MethodSource("demands")
    void anAssemblyComesWithinOnePercentOfItsOptimum(Demand demand) {
        NetworkSolution found = solver.solve(NetworkProblem.builder()
                .stages(List.of(
                        NetworkStage.of("frame", 2, 0.3),
                        NetworkStage.of("wheel", 2, 0.1),
                        NetworkStage.of("bike", 1, 1).withDemand(demand, 9)))
                .arcs(List.of(Arc.of("frame", "bike"), new Arc("wheel", "bike", 2)))
                .searchPeriods(5000)
                .build());

        Map<String, OrderRule> rules = found.policy().stages();
        double frames = rules.get("frame").baseStockLevel();
        double pairs = rules.get("wheel").baseStockLevel() / 2;
        var chain = SerialProblem.builder()
                .demand(demand)
                .shortageCost(9)
                .stages(List.of(new SerialStage(0.5, 2), new SerialStage(1, 2)));
        // By period, nothing is in transit during the last period of protection.
        double optimum = new ClarkScarf().solve(chain.build()).expectedCost() - 0.5 * demand.mean();
        chain.policy(
                SerialPolicy.ofLocal(Math.min(frames, pairs), rules.get("bike").baseStockLevel()));
        double unmatched = frames > pairs ? 0.3 * (frames - pairs) : 0.2 * (pairs - frames);
        double cost = new ClarkScarf().solve(chain.build()).expectedCost() - 0.5 * demand.mean() + unmatched;
        assertThat(cost).isLessThan(1.01 * optimum);
        assertThat(found.expectedCost())
                .isCloseTo(
                        cost, within(2.5 * found.measures().get("expectedCost").halfWidth()));
        assertThat(found.exact()).isFalse();
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("not proven optimal"));
    }

    @Test
    void aFixedCostGivesAnSsRuleWithinOnePercentOfTheOptimum() {
        var problem = single(NetworkStage.of("shop", 0, 1)
                        .withDemand(Poisson.of(6), 4)
                        .withFixedCost(5))
                .searchPeriods(10_000);

        // By the renewal formula these cost 8.034, 8.044 and 8.077, and every other rule at least 8.158.
        assertThat(solver.solve(problem.build()).policy().stages().get("shop"))
                .isIn(OrderRule.orderUpTo(4, 10), OrderRule.orderUpTo(4, 9), OrderRule.orderUpTo(4, 11));
    }

    @Test
    void steadyDemandIsNotLeftAtTheWrongCycleLength() {
        var problem = single(
                NetworkStage.of("shop", 1, 1).withDemand(Normal.of(100, 5), 9).withFixedCost(60));

        // Ordering every period costs K + (h + p) σ√2 φ(z) = 72.41, and every second period over 90.
        assertThat(solver.solve(problem.build()).expectedCost()).isCloseTo(72.41, withinPercentage(1));
    }

    @Test
    void theSeedDecidesTheAnswerAndAGivenPolicyIsPriced() {
        var problem = single(NetworkStage.of("shop", 1, 1).withDemand(Gamma.of(5, 2), 9));
        NetworkSolution found = solver.solve(problem.build());

        assertThat(solver.solve(problem.build())).isEqualTo(found);
        assertThat(solver.solve(problem.searchSeed(2).build()).expectedCost()).isNotEqualTo(found.expectedCost());
        NetworkSolution given =
                solver.solve(problem.searchSeed(1).policy(found.policy()).build());
        assertThat(given.measures()).isEqualTo(found.measures());
        assertThat(given.exact()).isFalse();
    }

    @Test
    void theSimulatorSearchesUnderItsOwnRuleForShortages() {
        NetworkProblem problem = single(NetworkStage.of("shop", 4, 1).withDemand(Poisson.of(5), 4))
                .build();

        Simulation lost =
                new NetworkSimulator().simulate(problem, Runs.periods(20_000).withLostSales(true));

        // Zipkin (2008) gives 4.73 for the best of all policies, and 5.20 for the best base stock.
        Runs.assertNear(lost, "expectedCost", 5.20);
    }

    @Test
    void whatCannotBeSearchedIsRefused() {
        List<NetworkStage> many = IntStream.range(0, 200)
                .mapToObj(j -> NetworkStage.of("shop" + j, 1, 1).withDemand(Poisson.of(1), 9))
                .toList();
        assertRefused(
                () -> solver.solve(NetworkProblem.builder().stages(many).build()), "stages", "guaranteed-service");
        assertRefused(
                () -> solver.solve(NetworkProblem.builder()
                        .stages(many)
                        .searchPeriods(1_000_000)
                        .build()),
                "searchPeriods",
                "at most 500000");
        var shop = NetworkStage.of("shop", 1, 1);
        assertRefused(() -> single(shop.withDemand(Poisson.of(1), 0)).build(), "stages[0].shortageCost", "above zero");
        assertRefused(
                () -> single(shop.withDemand(Poisson.of(1), 9)).searchPeriods(5).build(), "searchPeriods", "100");
    }
}

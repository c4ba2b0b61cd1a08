package dev.inventory.policies.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.distributions.Discrete;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.PlainMdp;
import dev.inventory.policies.lostsales.LostSalesProblem;
import dev.inventory.policies.lostsales.LostSalesSolution;
import dev.inventory.policies.lostsales.LostSalesSolver;
import dev.inventory.policies.montecarlo.ProcessCosts;
import dev.inventory.policies.perishable.PerishablePolicy;
import dev.inventory.policies.perishable.PerishableProblem;
import dev.inventory.policies.perishable.PerishableSolution;
import dev.inventory.policies.perishable.PerishableSolver;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Problems whose demand, limit or states do not fit one small lattice. */
class PastTheLatticeTest {
    private final PerishableSolver solver = new PerishableSolver();

    private static PerishableProblem.Builder item(Demand demand, int shelfLife, int leadTime) {
        return PerishableProblem.builder()
                .demand(demand)
                .shelfLife(shelfLife)
                .leadTime(leadTime)
                .holdingCost(1)
                .shortageCost(9)
                .wasteCost(3);
    }

    @Test
    void aGridReachesTheLimitOnAnOrder() {
        // Demand is far above the limit, so an empty system orders all that it may.
        var system = new StockSystem(Poisson.of(150), 2, 2, false, 97, new ProcessCosts(0, 0, 1, 9, 0, 3));
        Evaluation table = new TableSearch(system, List.of(), demand -> StateBounds.of(Integer.MAX_VALUE, 1000))
                .optimal(List::of)
                .orElseThrow();
        assertThat(table.rule().order(new double[3])).isEqualTo(97);
        assertThat(table.cost()).isCloseTo(9 * (150 - 97), within(0.5));
    }

    @Test
    void aLevelReplacesADearerTable() {
        Demand lumpy = Discrete.of(new double[] {20, 41}, new double[] {0.5, 0.5});
        // The cost of ordering up to 82, from its Markov chain iterated in Python.
        double level82 = 21.0666666667;
        PerishableSolution best =
                solver.solve(item(lumpy, 3, 1).shortageCost(500).build());
        assertThat(best.exact()).isFalse();
        assertThat(best.expectedCost()).isLessThanOrEqualTo(level82 + 1e-8);
        assertThat(best.policy().rule()).isEqualTo(PerishablePolicy.Rule.BASE_STOCK);
    }

    @Test
    void statesDoNotChangeTheCost() {
        var keeps = LostSalesProblem.builder()
                .demand(Poisson.of(3))
                .leadTime(2)
                .holdingCost(1)
                .shortageCost(9);
        LostSalesSolution whole = new LostSalesSolver()
                .solve(keeps.states(List.of(List.of(2.0, 3.0))).build());
        LostSalesSolution fine = new LostSalesSolver()
                .solve(keeps.states(List.of(List.of(2.37, 3.0))).build());
        assertThat(whole.exact()).isTrue();
        assertThat(fine.expectedCost()).isCloseTo(whole.expectedCost(), within(1e-9));
        assertThat(fine.warnings()).singleElement().asString().startsWith("states[0]");

        // 200 fresh units outlast the order's arrival, and 200 old ones do not.
        PerishableSolution large = solver.solve(item(Poisson.of(3), 3, 1)
                .states(List.of(List.of(0.0, 0.0, 200.0), List.of(200.0, 0.0, 0.0)))
                .build());
        assertThat(large.exact()).isFalse();
        assertThat(large.orders().get(0).orderQuantity()).isZero();
        assertThat(large.orders().get(1).orderQuantity()).isPositive();
    }

    @Test
    void aFractionalLimitIsAnswered() {
        Demand demand = ProbabilityTable.of(0, new double[] {0.1, 0.2, 0.3, 0.4});
        var plain = new PlainMdp(demand.table(), 2, 2, false, 0, 0, 1, 9, 3);
        PerishableSolution loose =
                solver.solve(item(demand, 2, 2).maxOrder(20.37).build());
        assertThat(loose.exact()).isTrue();
        assertThat(loose.expectedCost()).isCloseTo(plain.leastCost(state -> IntStream.rangeClosed(0, 6)), within(1e-8));
        assertThat(solver.solve(item(demand, 2, 2).maxOrder(1.37).build()).expectedCost())
                .isBetween(
                        plain.leastCost(state -> IntStream.rangeClosed(0, 2)),
                        plain.leastCost(state -> IntStream.rangeClosed(0, 1)));
    }
}

package dev.inventory.policies.eoq;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.policies.Refusals;
import java.util.List;
import org.junit.jupiter.api.Test;

class EoqSolverTest {
    private final EoqSolver solver = new EoqSolver();

    private static EoqProblem.Builder item() {
        return EoqProblem.builder().demandRate(100).holdingCost(2).fixedCost(25);
    }

    @Test
    void orderingAndHoldingCostTheSameAtTheOptimum() {
        EoqSolution best = solver.solve(item().build());
        assertThat(best.policy().orderQuantity()).isEqualTo(50);
        assertThat(List.of(best.measures().orderingCost(), best.measures().holdingCost()))
                .containsOnly(50.0);
    }

    @Test
    void backordersLengthenTheCycle() {
        // H = 2 × 2 / 4 = 1.
        EoqSolution best = solver.solve(item().shortageCost(2).fixedCost(50).build());
        assertThat(List.of(best.policy().orderQuantity(), best.expectedCost())).containsOnly(100.0);
        assertThat(best.measures().safetyStock()).isEqualTo(-50);
    }

    @Test
    void twiceTheBatchCostsAQuarterMore() {
        assertThat(solver.solve(item().policy(new EoqPolicy(100)).build()).expectedCost())
                .isEqualTo(125);
    }

    @Test
    void freeOrdersCostNothingAndFreeStockIsRefused() {
        assertThat(solver.solve(item().fixedCost(0).build()).expectedCost()).isZero();
        Refusals.assertNames("holdingCost", () -> item().holdingCost(0).build());
        Refusals.assertNames("shortageCost", () -> item().shortageCost(0).build());
    }
}

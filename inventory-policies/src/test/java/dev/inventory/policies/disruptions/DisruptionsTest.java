package dev.inventory.policies.disruptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.distributions.Constant;
import dev.inventory.policies.Refusals;
import dev.inventory.policies.basestock.BaseStockPolicy;
import dev.inventory.policies.basestock.BaseStockSolution;
import dev.inventory.policies.eoq.EoqPolicy;
import dev.inventory.policies.eoq.EoqSolution;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The examples are from chapter 9 of Snyder and Shen (2019), with the answers that Stockpyl's manual gives. */
class DisruptionsTest {
    private static EoqDisruptionsProblem.Builder steady() {
        return EoqDisruptionsProblem.builder()
                .demandRate(1300)
                .fixedCost(8)
                .holdingCost(0.225)
                .shortageCost(5)
                .disruptionRate(1.5)
                .recoveryRate(14);
    }

    private static BaseStockDisruptionsProblem.Builder periodic() {
        return BaseStockDisruptionsProblem.builder()
                .demand(Constant.of(2000))
                .holdingCost(0.25)
                .shortageCost(3)
                .disruptionProbability(0.04)
                .recoveryProbability(0.25);
    }

    @Test
    void solvesTheBatchExample() {
        var solver = new EoqDisruptionsSolver();
        EoqSolution best = solver.solve(steady().build());
        assertThat(best.policy().orderQuantity()).isCloseTo(772.811, within(1e-3));
        assertThat(best.expectedCost()).isCloseTo(173.95000257319708, within(1e-9));
        assertThat(solver.solve(steady().policy(new EoqPolicy(700)).build()).expectedCost())
                .isCloseTo(174.78711738886236, within(1e-9));
    }

    @Test
    void noBatchIsCheaperWhateverTheCosts() {
        var solver = new EoqDisruptionsSolver();
        var random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            double[] scales = random.doubles(4, -5, 3).map(Math::exp).toArray();
            var problem = steady().fixedCost(trial % 3 * 50 * scales[0])
                    .shortageCost(scales[1])
                    .disruptionRate(scales[2])
                    .recoveryRate(scales[3]);
            double found = solver.solve(problem.build()).expectedCost();
            for (double quantity = 0.01; quantity < 1e6; quantity *= 1.2) {
                assertThat(solver.solve(problem.policy(new EoqPolicy(quantity)).build())
                                .expectedCost())
                        .isGreaterThan(found * (1 - 1e-12));
            }
        }
    }

    @Test
    void solvesTheBaseStockExample() {
        var solver = new BaseStockDisruptionsSolver();
        BaseStockSolution best = solver.solve(periodic().build());
        assertThat(best.policy().baseStockLevel()).isEqualTo(8000);
        // Stockpyl leaves out a tail of 1e-10, which is worth about 4e-5.
        assertThat(best.expectedCost()).isCloseTo(2737.06893, within(1e-4));
        assertThat(solver.solve(periodic().policy(new BaseStockPolicy(1200)).build())
                        .expectedCost())
                .isCloseTo(5710.34479, within(1e-4));
    }

    @Test
    void namesTheInputAtFault() {
        Refusals.assertNames("recoveryRate", () -> steady().recoveryRate(0).build());
        Refusals.assertNames(
                "recoveryProbability",
                () -> periodic().recoveryProbability(1e-5).build());
    }
}

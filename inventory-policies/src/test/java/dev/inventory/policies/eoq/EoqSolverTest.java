package dev.inventory.policies.eoq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.policies.Refusals;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
    void aProductionRateLeavesPartOfTheBatchUnstored() {
        // Three quarters of each batch is sold while it is made, so H = 0.5.
        EoqSolution best = solver.solve(item().productionRate(400 / 3.0).build());
        assertThat(best.policy().orderQuantity()).isCloseTo(100, within(1e-9));
        assertThat(best.measures().onHand()).isCloseTo(12.5, within(1e-9));
        Refusals.assertNames("productionRate", () -> item().productionRate(100).build());
    }

    @ParameterizedTest
    @EnumSource(Discount.class)
    void noWholeQuantityBeatsThePriceBreakOptimum(Discount discount) {
        var random = new Random(3);
        for (int trial = 0; trial < 50; trial++) {
            int second = random.nextInt(20, 200);
            int third = second + random.nextInt(1, 500);
            double cut = random.nextDouble(0, 0.3);
            double least = Double.POSITIVE_INFINITY;
            double paid = 0;
            for (int quantity = 1; quantity < 3000; quantity++) {
                int priced = discount == Discount.ALL_UNITS ? quantity : quantity - 1;
                double price = 5 - (priced >= second ? cut : 0) - (priced >= third ? cut : 0);
                paid = discount == Discount.ALL_UNITS ? price * quantity : paid + price;
                least = Math.min(least, (25 + paid) * 100 / quantity + (0.1 * quantity + 0.05 * paid) / 2);
            }
            var prices =
                    List.of(new PriceBreak(0, 5), new PriceBreak(second, 5 - cut), new PriceBreak(third, 5 - 2 * cut));
            var problem = item().holdingCost(0.1)
                    .holdingRate(0.05)
                    .priceBreaks(prices)
                    .discount(discount);
            // Half a unit from a smooth optimum costs under 0.001.
            assertThat(solver.solve(problem.build()).expectedCost()).isBetween(least - 1e-3, least + 1e-9);
        }
    }

    @Test
    void pricesStartAtZeroAndNeverRise() {
        Refusals.assertNames("priceBreaks", () -> item().holdingRate(0.2).build());
        Refusals.assertNames(
                "priceBreaks[0].from",
                () -> item().priceBreaks(List.of(new PriceBreak(5, 1))).build());
        Refusals.assertNames(
                "priceBreaks[1].unitCost",
                () -> item().priceBreaks(List.of(new PriceBreak(0, 1), new PriceBreak(9, 2)))
                        .build());
    }

    @Test
    void freeOrdersCostNothingAndFreeStockIsRefused() {
        assertThat(solver.solve(item().fixedCost(0).build()).expectedCost()).isZero();
        Refusals.assertNames("holdingCost", () -> item().holdingCost(0).build());
        Refusals.assertNames("shortageCost", () -> item().shortageCost(0).build());
    }
}

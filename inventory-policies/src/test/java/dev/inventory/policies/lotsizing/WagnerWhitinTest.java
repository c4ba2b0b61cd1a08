package dev.inventory.policies.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.policies.Refusals;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WagnerWhitinTest {
    private final WagnerWhitin solver = new WagnerWhitin();

    private static LotSizingProblem.Builder item() {
        return LotSizingProblem.builder()
                .demands(90, 120, 80, 70)
                .fixedCost(500)
                .holdingCost(2);
    }

    @Test
    void solvesSnyderAndShensExample() {
        LotSizingSolution best = solver.solve(item().build());
        assertThat(best.policy().orderQuantities()).containsExactly(210.0, 0.0, 150.0, 0.0);
        assertThat(best.measures()).isEqualTo(new LotSizingMeasures(1000, 380, 0, 2));
    }

    @Test
    void noSetOfOrderPeriodsIsCheaper() {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] demands =
                    random.doubles(8, -20, 50).map(units -> Math.max(0, units)).toArray();
            double[] fixed = random.doubles(8, 0, 200).toArray();
            double[] holding = random.doubles(8, 0, 2).toArray();
            double[] unit = random.doubles(8, 0, 6).toArray();
            double least = IntStream.range(0, 1 << 8)
                    .mapToDouble(open -> costOf(open, demands, fixed, holding, unit))
                    .min()
                    .orElseThrow();
            var problem = LotSizingProblem.builder()
                    .demands(demands)
                    .fixedCost(fixed)
                    .holdingCost(holding)
                    .unitCost(unit);
            assertThat(solver.solve(problem.build()).expectedCost()).isCloseTo(least, within(1e-9));
        }
    }

    /** Buys each period's demand in whichever open period delivers it cheapest. */
    private static double costOf(int open, double[] demands, double[] fixed, double[] holding, double[] unit) {
        double cost = 0;
        double delivered = Double.POSITIVE_INFINITY;
        for (int t = 0; t < demands.length; t++) {
            if ((open >> t & 1) == 1) {
                cost += fixed[t];
                delivered = Math.min(delivered, unit[t]);
            }
            cost += demands[t] > 0 ? demands[t] * delivered : 0;
            delivered += holding[t];
        }
        return cost;
    }

    @Test
    void pricesAGivenPlanAndRefusesOneThatRunsShort() {
        var once = new LotSizingPolicy(List.of(360.0, 0.0, 0.0, 0.0));
        assertThat(solver.solve(item().policy(once).build()).expectedCost()).isEqualTo(500 + 2 * (270 + 150 + 70));
        var late = new LotSizingPolicy(List.of(200.0, 0.0, 160.0, 0.0));
        Refusals.assertNames(
                "policy.orderQuantities[1]",
                () -> solver.solve(item().policy(late).build()));
    }

    @Test
    void namesTheInputAtFault() {
        Refusals.assertNames("fixedCost", () -> item().fixedCost(1, 2).build());
        Refusals.assertNames("demands[1]", () -> item().demands(1, -2).build());
        Refusals.assertNames("demands", () -> item().demands(new double[20_001]).build());
    }
}

package dev.inventory.policies.jointreplenishment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.policies.Refusals;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JointReplenishmentTest {
    private final JointReplenishmentSolver solver = new JointReplenishmentSolver();

    private static JointReplenishmentProblem.Builder sharing(double fixedCost, JointItem... items) {
        return JointReplenishmentProblem.builder().fixedCost(fixedCost).items(List.of(items));
    }

    @Test
    void noMultiplesAreCheaper() {
        var random = new Random(2);
        for (int trial = 0; trial < 60; trial++) {
            double shared = Math.exp(random.nextDouble(0, 5));
            JointItem[] items = Stream.generate(() -> new JointItem(
                            Math.exp(random.nextDouble(2, 5)), random.nextDouble(0.5, 2), random.nextDouble(10, 90)))
                    .limit(3)
                    .toArray(JointItem[]::new);
            double least = Double.POSITIVE_INFINITY;
            for (int code = 0; code < 30 * 30 * 30; code++) {
                double ordering = shared;
                double holding = 0;
                for (int i = 0, rest = code; i < 3; i++, rest /= 30) {
                    ordering += items[i].fixedCost() / (1 + rest % 30);
                    holding += items[i].holdingCost() * items[i].demandRate() * (1 + rest % 30);
                }
                least = Math.min(least, Math.sqrt(2 * ordering * holding));
            }
            assertThat(solver.solve(sharing(shared, items).build()).expectedCost())
                    .isCloseTo(least, within(1e-9));
        }
    }

    @Test
    void silverSolvesSnyderAndShensExample() {
        var problem = sharing(600, new JointItem(1, 160, 120), new JointItem(1, 20, 840), new JointItem(1, 50, 300))
                .build();
        JointReplenishmentSolution silver = new JointReplenishmentSilver().solve(problem);
        assertThat(silver.policy().multiples()).containsExactly(1L, 3L, 1L);
        assertThat(silver.expectedCost()).isCloseTo(Math.sqrt(2 * 1300 * 270), within(1e-9));
        assertThat(silver.exact()).isFalse();
        assertThat(silver.gap().optimalCost()).isEqualTo(solver.solve(problem).expectedCost());
    }

    @Test
    void pricesAGivenPolicy() {
        var policy = new JointReplenishmentPolicy(2, List.of(1L, 3L));
        JointReplenishmentSolution priced = solver.solve(sharing(10, new JointItem(5, 1, 4), new JointItem(1, 2, 6))
                .policy(policy)
                .build());
        assertThat(priced.measures()).isEqualTo(new JointReplenishmentMeasures(8, 11, List.of(10.0, 6.0)));
    }

    @Test
    void pastItsLimitTheSearchNamesSilver() {
        var problem = sharing(1, new JointItem(100, 1, 50), new JointItem(30, 1, 70), new JointItem(1e-15, 1, 1e4))
                .build();
        assertThatThrownBy(() -> solver.solve(problem)).hasMessageContaining("silver");
        Refusals.assertNames(
                "fixedCost", () -> sharing(0, new JointItem(1, 1, 1)).build());
    }
}

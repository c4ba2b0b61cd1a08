package dev.inventory.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProblemTest {
    /** A ratio of times means something only if both sides reach the same answer. */
    @ParameterizedTest
    @EnumSource
    void bothVersionsFindTheSameCost(Problem problem) {
        double share = problem.name().contains("NORMAL") ? 1e-5 : 1e-9;

        assertThat(problem.inventory()).isCloseTo(problem.textbook(), withinPercentage(100 * share));
    }
}

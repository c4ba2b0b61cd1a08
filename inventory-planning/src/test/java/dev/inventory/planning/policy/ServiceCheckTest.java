package dev.inventory.planning.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.planning.item.ServiceGoal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceCheckTest {
    @ParameterizedTest
    @CsvSource({
        "FILL_RATE, 0.9, 0.896, 0.95, false, none",
        "FILL_RATE, 0.9, 0.88, 0.95, false, service-limited",
        "FILL_RATE, 0.9, 0.88, 0.88, false, target-missed",
        "FILL_RATE, 0.9, 0.88, 0.88, true, none",
        "FILL_RATE, 0.9, 0.7, 0.88, true, service-limited",
        "SERVICE_LEVEL, 0.9, 0.95, 0.95, false, target-missed",
        "SHORTAGE_COST, 9, 0.86, 0.9, false, none",
        "SHORTAGE_COST, 9, 0.84, 0.9, false, service-limited"
    })
    void aMissIsPutDownToTheStepThatCausedIt(
            ServiceGoal.Kind kind, double goal, double followed, double meant, boolean excused, String code) {
        assertThat(ServiceCheck.of(new ServiceGoal(kind, goal), filling(followed), filling(meant), excused)
                        .map(warning -> warning.code())
                        .orElse("none"))
                .isEqualTo(code);
    }

    /** Its service level is 10 points under its fill rate. */
    private static ReorderRule filling(double fillRate) {
        return new ReorderRule(4, 5, 1, 2, fillRate, fillRate - 0.1, 1, List.of(), ReorderRule.Basis.STATIONARY);
    }
}

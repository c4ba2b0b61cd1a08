package dev.inventory.echelon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.simulation.Estimate;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the tests of every simulator share. */
public final class Runs {
    private Runs() {}

    public static SimulationSettings periods(long periods) {
        return SimulationSettings.defaults().withPeriods(periods);
    }

    /** Allows 2.5 half-widths, about five standard errors, since a run makes dozens of comparisons. */
    public static void assertNear(Simulation run, String measure, double expected) {
        Estimate estimate = run.measures().get(measure);
        assertThat(estimate.mean()).as(measure).isCloseTo(expected, within(2.5 * estimate.halfWidth() + 1e-7));
    }

    public static void assertAgreesWithTheSolver(Simulation run) {
        run.measures().forEach((name, estimate) -> assertNear(run, name, estimate.analytic()));
        Estimate cost = run.measures().get("expectedCost");
        assertThat(cost.halfWidth())
                .as("an interval narrow enough to prove something")
                .isLessThan(0.05 * cost.mean());
    }

    /** Checks that from step to step a stage's net stock moves only by receipts and demand, and its position by orders and demand. */
    public static void assertBooksBalance(List<TraceStep> steps) {
        Map<String, TraceStep> latest = new HashMap<>();
        double worst = 0;
        for (TraceStep step : steps) {
            TraceStep before = latest.put(step.stage(), step);
            if (before != null) {
                worst = Math.max(
                        worst, Math.abs(before.netStock() + step.received() - step.demand() - step.netStock()));
                worst = Math.max(worst, Math.abs(before.position() + step.ordered() - step.demand() - step.position()));
            }
        }
        assertThat(steps).hasSizeGreaterThan(1000);
        assertThat(worst).isLessThan(1e-8);
    }

    public static void assertRefused(Runnable call, String field, String words) {
        assertThatThrownBy(call::run)
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field))
                .hasMessageContaining(words);
    }
}

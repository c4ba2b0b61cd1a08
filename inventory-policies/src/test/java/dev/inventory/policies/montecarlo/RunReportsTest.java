package dev.inventory.policies.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.distributions.Constant;
import dev.inventory.policies.disruptions.BaseStockDisruptionsProblem;
import dev.inventory.policies.disruptions.BaseStockDisruptionsSimulator;
import dev.inventory.policies.eoq.EoqPolicy;
import dev.inventory.policies.randomyield.EoqYieldProblem;
import dev.inventory.policies.randomyield.EoqYieldSimulator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunReportsTest {
    @Test
    void aRunThatMissesRareShortagesSaysSo() {
        var problem = BaseStockDisruptionsProblem.builder()
                .demand(Constant.of(10))
                .holdingCost(1)
                .shortageCost(9)
                .disruptionProbability(1e-6)
                .recoveryProbability(0.1)
                .build();
        assertThat(new BaseStockDisruptionsSimulator()
                        .simulate(problem, SimulationSettings.defaults().withPeriods(10_000))
                        .warnings())
                .anyMatch(text -> text.contains("few shortages"));
    }

    @Test
    void aTraceTellsWhatWasOrderedFromWhatWasUsable() {
        var problem = EoqYieldProblem.builder()
                .demandRate(10)
                .holdingCost(1)
                .fixedCost(1)
                .yieldLoss(Constant.of(3))
                .policy(new EoqPolicy(20))
                .build();
        List<TraceStep> steps = new ArrayList<>();
        new EoqYieldSimulator()
                .simulate(
                        problem, SimulationSettings.defaults().withPeriods(1000).withTrace(steps::add));
        assertThat(steps.stream().filter(step -> step.received() > 0))
                .isNotEmpty()
                .allMatch(step -> step.received() == 17 && step.ordered() == 20);
    }
}

package dev.inventory.echelon.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.distributions.Poisson;
import dev.inventory.echelon.Arc;
import dev.inventory.echelon.serial.ClarkScarf;
import dev.inventory.echelon.serial.SerialProblem;
import dev.inventory.echelon.serial.SerialSolution;
import dev.inventory.echelon.serial.SerialStage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DistributionTest {
    private static final List<DistributionStage> SHOPS = List.of(
            DistributionStage.warehouse("depot", 3, 0.4),
            new DistributionStage("north", 1, 1, Poisson.of(6), 15),
            new DistributionStage("south", 0, 1, Poisson.of(2.5), 15));
    private static final List<Arc> ARCS = List.of(Arc.of("depot", "north"), Arc.of("depot", "south"));

    /** The serial model reviews continuously, so its last lead time has the period added. It also charges for transit. */
    @Test
    void aChainHasTheLevelsAndTheCostOfTheSerialModel() {
        SerialSolution exact = new ClarkScarf()
                .solve(SerialProblem.builder()
                        .demand(Poisson.of(4))
                        .shortageCost(19)
                        .stages(List.of(new SerialStage(0.25, 2), new SerialStage(0.5, 1), new SerialStage(1, 2)))
                        .build());

        DistributionSolution found = new DistributionSolver()
                .solve(DistributionProblem.of(
                        List.of(
                                DistributionStage.warehouse("a", 2, 0.25),
                                DistributionStage.warehouse("b", 1, 0.5),
                                new DistributionStage("c", 1, 1, Poisson.of(4), 19)),
                        List.of(Arc.of("a", "b"), Arc.of("b", "c"))));

        assertThat(found.policy().echelonLevels().values())
                .containsExactlyElementsOf(exact.policy().echelonLevels());
        assertThat(found.expectedCost())
                .isCloseTo(
                        exact.expectedCost() - 4 * (0.25 * 1 + 0.5 * 2),
                        within(2 * found.measures().get("expectedCost").halfWidth()));
    }

    @Test
    void noNeighbouringLevelsAreAPercentCheaper() {
        Simulation own = play(null, SimulationSettings.defaults().withPeriods(10_000));
        Map<String, Double> levels = ((DistributionPolicy) own.policy()).echelonLevels();

        for (String id : levels.keySet()) {
            for (double change : new double[] {-1, 1}) {
                Map<String, Double> other = new HashMap<>(levels);
                other.merge(id, change, Double::sum);
                Simulation run = play(
                        new DistributionPolicy(other),
                        SimulationSettings.defaults().withPeriods(10_000));
                assertThat(run.measures().get("expectedCost").mean())
                        .isGreaterThan(0.99 * own.measures().get("expectedCost").mean());
            }
        }
    }

    @Test
    void whatTheDepotSendsIsWhatTheShopsGet() {
        List<TraceStep> steps = new ArrayList<>();
        play(
                null,
                SimulationSettings.defaults()
                        .withPeriods(300)
                        .withLostSales(true)
                        .withTrace(steps::add));

        for (int i = 3; i < steps.size(); i += 3) {
            TraceStep depot = steps.get(i);
            assertThat(depot.demand())
                    .isEqualTo(steps.get(i + 1).ordered() + steps.get(i + 2).ordered());
            assertThat(depot.netStock())
                    .isNotNegative()
                    .isEqualTo(steps.get(i - 3).netStock() + depot.received() - depot.demand());
            assertThat(steps.get(i + 1).received()).isEqualTo(steps.get(i - 2).ordered());
        }
    }

    @Test
    void refusesWhatIsNotATreeWithDemandAtItsEnds() {
        assertThatThrownBy(() ->
                        DistributionProblem.of(SHOPS, List.of(Arc.of("depot", "north"), Arc.of("north", "south"))))
                .hasMessageContaining("\"north\" must either have a demand or supply others");
        assertThatThrownBy(() ->
                        DistributionProblem.of(SHOPS, List.of(ARCS.get(0), ARCS.get(1), Arc.of("north", "south"))))
                .hasMessageContaining("\"south\" must have one source");
        assertThatThrownBy(() -> new DistributionProblem(SHOPS, ARCS, new DistributionPolicy(Map.of("depot", 9.0))))
                .hasMessageContaining("one for each of [depot, north, south]");
    }

    private static Simulation play(DistributionPolicy policy, SimulationSettings settings) {
        return new DistributionSimulator().simulate(new DistributionProblem(SHOPS, ARCS, policy), settings);
    }
}

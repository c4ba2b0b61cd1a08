package dev.inventory.echelon.serial;

import static dev.inventory.echelon.serial.SerialTest.chain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.simulation.TraceStep;
import dev.inventory.distributions.CompoundPoisson;
import dev.inventory.distributions.Empirical;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;
import dev.inventory.echelon.Runs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SerialSimulatorTest {
    private final SerialSimulator simulator = new SerialSimulator();

    @ParameterizedTest
    @MethodSource("dev.inventory.echelon.serial.SerialTest#families")
    void everyMeasureAgreesWithTheSolver(Demand demand) {
        Runs.assertAgreesWithTheSolver(
                simulator.simulate(chain(demand, 9, 1, 2, 1.5, 0, 2, 1, 3, 2).build(), Runs.periods(30_000)));
    }

    @ParameterizedTest
    @CsvSource({"4, 6, 0", "4, 3, 2", "9, 6, -1"})
    void stockBehindAZeroLeadTimeServesCustomersAtOnce(double first, double second, double last) {
        var problem = chain(CompoundPoisson.of(1.5, Empirical.of(1, 1, 4)), 9, 1, 1.5, 2, 0.7, 3, 0)
                .policy(SerialPolicy.ofLocal(first, second, last));

        Runs.assertAgreesWithTheSolver(simulator.simulate(problem.build(), Runs.periods(30_000)));
    }

    @Test
    void negativeDemandFlowsBackAsTheModelAssumes() {
        Runs.assertAgreesWithTheSolver(simulator.simulate(
                chain(Normal.of(2, 3), 9, 1, 1.5, 2, 0.5, 4, 1).build(), Runs.periods(40_000)));
    }

    @Test
    void noUnitIsCreatedOrLost() {
        List<TraceStep> steps = new ArrayList<>();
        simulator.simulate(
                chain(Poisson.of(3), 4, 1, 2, 2, 1.25).build(),
                Runs.periods(1000).withTrace(steps::add));

        Runs.assertBooksBalance(steps);
        // The first stage ships when a unit is asked for and in stock, or arrives and is owed. Each must reach the
        // second.
        List<Double> due = steps.stream()
                .filter(step -> step.stage().equals("stages[0]"))
                .filter(step -> step.demand() > 0 ? step.netStock() >= 0 : step.netStock() <= 0)
                .map(step -> step.time() + 1.25)
                .filter(time -> time < 1000)
                .toList();
        assertThat(steps.stream()
                        .filter(step -> step.stage().equals("stages[1]") && step.received() > 0 && step.time() >= 1.25)
                        .map(TraceStep::time)
                        .toList())
                .isEqualTo(due);
    }

    @Test
    void theSeedDecidesTheRun() {
        SerialProblem problem = chain(Poisson.of(3), 4, 1, 2, 2, 1).build();

        assertThat(simulator.simulate(problem, Runs.periods(500)))
                .isEqualTo(simulator.simulate(problem, Runs.periods(500)))
                .isNotEqualTo(simulator.simulate(problem, Runs.periods(500).withSeed(2)));
    }

    @Test
    void whatCannotBePlayedIsRefused() {
        Runs.assertRefused(
                () -> simulator.simulate(
                        chain(Poisson.of(3), 4, 1, 1).build(), Runs.periods(100).withLostSales(true)),
                "lostSales",
                "no lost sales");
        Runs.assertRefused(
                () -> simulator.simulate(chain(Poisson.of(1e5), 4, 1, 1).build(), Runs.periods(100_000)),
                "periods",
                "fewer periods");
    }
}

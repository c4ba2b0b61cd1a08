package dev.inventory.benchmarks;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.distributions.Poisson;
import dev.inventory.policies.simulation.SsSimulator;
import dev.inventory.policies.ss.SsProblem;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Item-periods played per microsecond, which is millions a second, on one thread. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class Simulators {
    private static final int PERIODS = 1_000_000;

    @Benchmark
    @OperationsPerInvocation(PERIODS)
    public Simulation periodicReview() {
        var problem = SsProblem.builder()
                .demand(Poisson.of(21))
                .leadTime(2)
                .holdingCost(1)
                .shortageCost(9)
                .fixedCost(64);
        return new SsSimulator()
                .simulate(problem.build(), SimulationSettings.defaults().withPeriods(PERIODS));
    }
}

package dev.inventory.testkit;

import dev.inventory.api.simulation.Simulator;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Extend this, and JUnit runs every check of {@link SimulatorContract}.
 *
 * @param <P> the problem record
 */
public abstract class SimulatorContractTest<P extends Record> {
    /** For subclasses. */
    protected SimulatorContractTest() {}

    /** Returns the simulator to check. */
    protected abstract Simulator<P> simulator();

    /** Returns the problems to check it on. Include the smallest and largest that users may give. */
    protected abstract List<P> examples();

    /** Returns a test for each check. */
    @TestFactory
    public List<DynamicTest> keepsTheContract() {
        return DynamicTests.of(examples(), problem -> SimulatorContract.checks(simulator(), problem));
    }
}

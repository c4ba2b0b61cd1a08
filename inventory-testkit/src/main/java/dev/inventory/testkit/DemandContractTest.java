package dev.inventory.testkit;

import dev.inventory.api.demand.Demand;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Extend this with some examples of a demand, and JUnit runs every check of {@link DemandContract} on each. */
public abstract class DemandContractTest {
    /** For subclasses. */
    protected DemandContractTest() {}

    /** Returns the demands to check. Include the smallest and largest parameters that users may give. */
    protected abstract List<Demand> examples();

    /** Returns a test for each check on each example. */
    @TestFactory
    public List<DynamicTest> keepsTheContract() {
        return DynamicTests.of(examples(), DemandContract::checks);
    }
}

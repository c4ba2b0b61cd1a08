package dev.inventory.testkit;

import dev.inventory.api.solver.PolicySolver;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Extend this, and JUnit runs every check of {@link SolverContract}.
 *
 * @param <P> the problem record
 */
public abstract class SolverContractTest<P extends Record> {
    /** For subclasses. */
    protected SolverContractTest() {}

    /** Returns the solver to check. */
    protected abstract PolicySolver<P, ?> solver();

    /** Returns the problems to check it on. Include the smallest and largest that users may give. */
    protected abstract List<P> examples();

    /** Returns a test for each check. */
    @TestFactory
    public List<DynamicTest> keepsTheContract() {
        return DynamicTests.of(examples(), problem -> SolverContract.checks(solver(), problem));
    }
}

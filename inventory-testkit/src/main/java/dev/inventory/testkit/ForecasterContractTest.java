package dev.inventory.testkit;

import dev.inventory.api.forecast.Forecaster;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Extend this, and JUnit runs every check of {@link ForecasterContract}. */
public abstract class ForecasterContractTest {
    /** For subclasses. */
    protected ForecasterContractTest() {}

    /** Returns the forecaster to check. */
    protected abstract Forecaster forecaster();

    /** Returns a test for each check. */
    @TestFactory
    public List<DynamicTest> keepsTheContract() {
        return DynamicTests.of(List.of(forecaster().name()), name -> ForecasterContract.checks(forecaster()));
    }
}

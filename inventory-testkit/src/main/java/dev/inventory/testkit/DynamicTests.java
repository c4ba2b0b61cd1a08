package dev.inventory.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;

/** Turns a contract's checks into JUnit's tests. */
final class DynamicTests {
    private DynamicTests() {}

    static <T> List<DynamicTest> of(List<T> examples, Function<T, Map<String, Runnable>> checks) {
        List<DynamicTest> tests = new ArrayList<>();
        for (T example : examples) {
            checks.apply(example)
                    .forEach((name, check) -> tests.add(DynamicTest.dynamicTest(example + ": " + name, check::run)));
        }
        return tests;
    }
}

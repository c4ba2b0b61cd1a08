package dev.inventory.testkit;

import dev.inventory.api.solver.PolicySolver;
import dev.inventory.api.solver.Solution;
import java.util.LinkedHashMap;
import java.util.Map;

/** What every {@link PolicySolver} must satisfy. It needs no test framework. */
public final class SolverContract {
    private SolverContract() {}

    /** Returns the checks on one problem, by name. One that fails throws an {@link AssertionError} that gives the values. */
    public static <P extends Record> Map<String, Runnable> checks(PolicySolver<P, ?> solver, P problem) {
        var checks = new LinkedHashMap<String, Runnable>();
        checks.put("it is named and described", () -> {
            Checks.isName("model()", solver.model());
            Checks.isName("method()", solver.method());
            Checks.isName("description()", solver.description());
        });
        checks.put("the answer is whole", () -> isWhole(solver, solver.solve(problem)));
        checks.put(
                "the same problem gets the same answer",
                () -> Checks.same(
                        "solve", Checks.flatten(solver.solve(problem)), Checks.flatten(solver.solve(problem))));
        return checks;
    }

    private static void isWhole(PolicySolver<?, ?> solver, Solution answer) {
        Checks.holds(
                solver.solutionType().isInstance(answer),
                "solve returned " + answer + ", not a " + solver.solutionType().getName());
        Checks.holds(Double.isFinite(answer.expectedCost()), "expectedCost is " + answer.expectedCost());
        Checks.areSentences("warnings", answer.warnings());
        Checks.noneIsNaN(Checks.flatten(answer));
    }
}

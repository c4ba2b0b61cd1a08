package dev.inventory.api.solver;

import dev.inventory.api.InvalidInputException;

/**
 * One method for one inventory model, found with {@link java.util.ServiceLoader}. Implementations are stateless,
 * thread-safe, and have a public constructor without arguments. A long solve ends with a
 * {@link java.util.concurrent.CancellationException} when its thread is interrupted.
 *
 * <p>The app binds JSON to the problem record by the names of its components, which {@link Input} describes. A component
 * may be a number, a boolean, a string, an enum, a {@link dev.inventory.api.demand.Demand}, a list, a {@code double[]}, a map with string
 * keys, another record, or a sealed interface of records for an input that has several forms. It is optional if it is
 * {@code @Nullable} or has a default.
 *
 * @param <P> the problem, a public record that checks its values in its constructor
 * @param <S> the solution, a public record whose components become the fields of the answer
 */
public interface PolicySolver<P extends Record, S extends Record & Solution> {
    /** Returns the {@code model} that names the problem in a problem file, such as {@code s-s}. */
    String model();

    /** Returns the {@code method} that picks this solver among its model's. A problem that names none gets "exact". */
    default String method() {
        return "exact";
    }

    /** Returns one sentence on what this solver finds. */
    String description();

    /** Returns the class of the problem record. */
    Class<P> problemType();

    /** Returns the class of the solution record. */
    Class<S> solutionType();

    /**
     * Finds the policy, or evaluates the one that the problem gives.
     *
     * @throws InvalidInputException if the problem has no answer or is beyond a stated limit
     */
    S solve(P problem);
}

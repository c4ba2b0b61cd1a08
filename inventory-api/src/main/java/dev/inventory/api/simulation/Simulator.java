package dev.inventory.api.simulation;

import dev.inventory.api.InvalidInputException;

/**
 * Plays one model's policies against random demand. Found with {@link java.util.ServiceLoader}; implementations are
 * stateless, thread-safe, and have a public constructor without arguments. The same settings give the same result.
 *
 * @param <P> the problem record, the same as the model's solvers take
 */
public interface Simulator<P extends Record> {
    /** Returns the {@code model} that names the problem in a problem file. */
    String model();

    /** Returns one sentence on what is played. */
    String description();

    /** Returns the class of the problem record. */
    Class<P> problemType();

    /**
     * Plays the problem's policy, or the optimal one if it gives none.
     *
     * @throws InvalidInputException if the problem, or a setting, cannot be played
     */
    Simulation simulate(P problem, SimulationSettings settings);
}

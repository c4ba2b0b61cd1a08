package dev.inventory.policies.montecarlo;

import dev.inventory.api.simulation.TraceStep;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A system that can be played one period at a time. */
public interface PeriodProcess {
    /** Plays the next period, adds it to the totals, and tells the listener, if there is one, of each step. */
    void play(long period, Totals totals, @Nullable Consumer<TraceStep> listener);

    /** Returns roughly how many steps one period takes. */
    default double stepsPerPeriod() {
        return 1;
    }
}

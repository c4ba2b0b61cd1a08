package dev.inventory.api.simulation;

/**
 * One period, or one event in continuous time, at one stage.
 *
 * @param time periods since the start
 * @param stage the stage's name; empty for a single item
 * @param received units that arrived
 * @param ordered units that were ordered
 * @param demand units asked of this stage
 * @param netStock units on hand less backorders, afterwards
 * @param position net stock plus units on order, afterwards
 */
public record TraceStep(
        double time, String stage, double received, double ordered, double demand, double netStock, double position) {}

package dev.inventory.echelon.placement;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;
import dev.inventory.echelon.internal.InputChecks;

/** Plays a placement by period under the model's own promise: every stage ships on time, and makes up a shortfall by means outside the model. A stage's {@code serviceLevel} is the share of periods in which it needed none, and its {@code safetyStock} is its mean net stock. Lost sales are refused. */
public final class PlacementSimulator implements Simulator<PlacementProblem> {

    /** Creates the simulator, which holds no state. */
    public PlacementSimulator() {}

    @Override
    public String model() {
        return "guaranteed-service";
    }

    @Override
    public String description() {
        return "A placement of safety stock by period, with every service time kept.";
    }

    @Override
    public Class<PlacementProblem> problemType() {
        return PlacementProblem.class;
    }

    @Override
    public Simulation simulate(PlacementProblem problem, SimulationSettings settings) {
        InputChecks.backordersOnly(settings, model());
        return new PlacementSimulation(problem, new GravesWillems().solve(problem), settings).play();
    }
}

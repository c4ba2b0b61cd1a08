package dev.inventory.echelon.network;

import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;

/** Plays any acyclic network by period. In each period the stages receive; order, from the customers' end upwards; ship, from the suppliers' end downwards; meet demand; and pay. With lost sales, only customers leave: stages always wait for each other. */
public final class NetworkSimulator implements Simulator<NetworkProblem> {

    /** Creates the simulator, which holds no state. */
    public NetworkSimulator() {}

    @Override
    public String model() {
        return "network";
    }

    @Override
    public String description() {
        return "Any acyclic network by period, with a base-stock, (s, S) or (Q, r) policy at each stage.";
    }

    @Override
    public Class<NetworkProblem> problemType() {
        return NetworkProblem.class;
    }

    @Override
    public Simulation simulate(NetworkProblem problem, SimulationSettings settings) {
        return new PeriodicSimulation(problem, settings).play();
    }
}

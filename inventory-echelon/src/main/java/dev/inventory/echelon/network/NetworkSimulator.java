package dev.inventory.echelon.network;

import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.simulation.Simulation;
import dev.inventory.api.simulation.SimulationSettings;
import dev.inventory.api.simulation.Simulator;

/** Plays any acyclic network by period. In each period the stages receive; order, from the customers' end upwards; ship, from the suppliers' end downwards; meet demand; and pay. With lost sales, only customers leave: stages always wait for each other. A problem without a policy gets one by the search of {@link NetworkSolver}. */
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
        double opening = settings.openingStock().orElse(0);
        if (settings.lostSales() && opening < 0) {
            throw Require.refusal("openingStock", opening, "Customers who leave are owed nothing. Give zero or more.");
        }
        var caveats = new Caveats();
        NetworkPolicy policy = PolicySearch.policyOf(problem, settings.lostSales(), caveats);
        return new PeriodicSimulation(problem, policy, settings, caveats).play();
    }
}

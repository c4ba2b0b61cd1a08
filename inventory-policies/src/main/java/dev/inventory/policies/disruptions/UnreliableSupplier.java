package dev.inventory.policies.disruptions;

import dev.inventory.policies.montecarlo.BatchSupplier;
import java.util.random.RandomGenerator;

/** A supplier that starts up, and is then down and up in turn for exponential times. */
final class UnreliableSupplier implements BatchSupplier {
    private final EoqDisruptionsProblem problem;
    private final double quantity;
    private final RandomGenerator random;
    private boolean up = true;
    private double untilChange;

    UnreliableSupplier(EoqDisruptionsProblem problem, double quantity, RandomGenerator random) {
        this.problem = problem;
        this.quantity = quantity;
        this.random = random;
        untilChange = duration();
    }

    @Override
    public double deliver() {
        return quantity;
    }

    @Override
    public double downtime() {
        return up ? 0 : untilChange;
    }

    @Override
    public void elapse(double periods) {
        for (untilChange -= periods; untilChange <= 0; untilChange += duration()) {
            up = !up;
        }
    }

    private double duration() {
        return random.nextExponential() / (up ? problem.disruptionRate() : problem.recoveryRate());
    }
}

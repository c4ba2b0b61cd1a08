package dev.inventory.api.demand.internal;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Lazy;
import dev.inventory.api.text.internal.Words;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A discrete demand times the step of a lattice. */
final class LatticeDemand implements Demand, PointMasses.Source {
    private final Demand steps;
    private final Lattice lattice;
    private final double step;
    private final Lazy<ProbabilityTable> table = new Lazy<>(Demand.super::table);

    LatticeDemand(Demand steps, Lattice lattice) {
        this.steps = steps;
        this.lattice = lattice;
        step = lattice.step();
    }

    Lattice lattice() {
        return lattice;
    }

    @Override
    public PointMasses pointMasses() {
        return PointMasses.of(steps.table(), lattice);
    }

    @Override
    public double mean() {
        return lattice.toUnits(steps.mean());
    }

    @Override
    public double variance() {
        return steps.variance() * step * step;
    }

    @Override
    public boolean isDiscrete() {
        return step == Math.rint(step);
    }

    @Override
    public double cdf(double x) {
        return steps.cdf(lastPointAtMost(x));
    }

    @Override
    public double survival(double x) {
        return steps.survival(lastPointAtMost(x));
    }

    @Override
    public double quantile(double probability) {
        return lattice.toUnits(steps.quantile(probability));
    }

    @Override
    public double upperQuantile(double tail) {
        return lattice.toUnits(steps.upperQuantile(tail));
    }

    @Override
    public double expectedShortage(double level) {
        return step * steps.expectedShortage(lattice.toSteps(level));
    }

    @Override
    public double expectedExcess(double level) {
        return step * steps.expectedExcess(lattice.toSteps(level));
    }

    @Override
    public double secondOrderShortage(double level) {
        return step * step * steps.secondOrderShortage(lattice.toSteps(level));
    }

    @Override
    public Demand over(double periods) {
        return Require.nonNegative("periods", periods) == 1 ? this : lattice.inUnits(steps.over(periods));
    }

    @Override
    public boolean isDivisible() {
        return steps.isDivisible();
    }

    @Override
    public Optional<Customers> customers() {
        return steps.customers()
                .filter(any -> isDiscrete())
                .map(each -> new Customers(each.rate(), lattice.inUnits(each.size())));
    }

    @Override
    public double sample(RandomGenerator random) {
        return lattice.toUnits(steps.sample(random));
    }

    @Override
    public ProbabilityTable table() {
        return table.get();
    }

    @Override
    public boolean isExact() {
        return steps.isExact();
    }

    @Override
    public List<String> warnings() {
        return steps.warnings();
    }

    @Override
    public String toString() {
        return steps + " × " + Words.number(step);
    }

    /** Compares in units, so that the cdf jumps exactly at the values that {@link #quantile} returns. */
    private double lastPointAtMost(double x) {
        double nearest = Math.rint(x / step);
        return lattice.toUnits(nearest) <= x ? nearest : nearest - 1;
    }
}

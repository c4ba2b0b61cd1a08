package dev.inventory.policies.finitehorizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Part of the distribution of the inventory position: evenly spaced grids, and single points that lie on none. */
final class Positions {
    final List<PositionGrid> grids = new ArrayList<>();
    final NavigableMap<Double, Double> points = new TreeMap<>();

    private final double tie;

    /** Starts with no probability. Points within {@code tie} of each other are one point. */
    Positions(double tie) {
        this.tie = tie;
    }

    void add(PositionGrid grid) {
        PositionGrid.addTo(grids, grid);
    }

    void add(double position, double probability) {
        Double near = points.ceilingKey(position - tie);
        points.merge(near != null && near <= position + tie ? near : position, probability, Double::sum);
    }

    /** Adds other positions, each raised by the given units. */
    void add(Positions other, double raise) {
        other.grids.forEach(grid -> add(grid.raised(raise)));
        other.points.forEach((position, probability) -> add(position + raise, probability));
    }

    /** Returns the part above one position and at most another. */
    Positions between(double above, double atMost) {
        var part = new Positions(tie);
        grids.forEach(grid -> part.add(grid.between(above, atMost)));
        part.points.putAll(points.subMap(above, false, atMost, true));
        return part;
    }

    /** Returns Σ probability × f(position). */
    double sum(DoubleUnaryOperator function) {
        double sum = 0;
        for (PositionGrid grid : grids) {
            sum += grid.sum(function);
        }
        for (Map.Entry<Double, Double> point : points.entrySet()) {
            sum += point.getValue() * function.applyAsDouble(point.getKey());
        }
        return sum;
    }
}

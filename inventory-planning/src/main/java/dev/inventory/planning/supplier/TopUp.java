package dev.inventory.planning.supplier;

import dev.inventory.planning.item.OrderConstraints;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Brings an order up to a value. It adds a little at a time, where that costs least for the value added: the cost is that of
 * holding the units until they are needed, and of any line that is new.
 */
final class TopUp {

    /** A fast mover is added to in about this many steps. */
    private static final int STEPS = 200;

    private final List<SupplierLine> lines;
    private final double[] units;
    private final double stride;
    private double lacking;

    /** A line's next quantity, and what it costs for each unit of value. */
    private record Step(int line, double units, double price) {}

    private TopUp(List<SupplierLine> lines, double[] units, double lacking) {
        this.lines = lines;
        this.units = units.clone();
        this.lacking = lacking;
        stride = lacking / STEPS;
    }

    /** Returns the quantities that add some value to the given ones, unless the lines have no room for it. */
    static Optional<double[]> of(List<SupplierLine> lines, double[] units, double value) {
        return new TopUp(lines, units, value).fill();
    }

    private Optional<double[]> fill() {
        var steps = new PriorityQueue<>(Comparator.comparingDouble(Step::price).thenComparingInt(Step::line));
        IntStream.range(0, units.length).forEach(line -> next(line).ifPresent(steps::add));
        while (lacking > 1e-9 * stride && !steps.isEmpty()) {
            Step cheapest = steps.remove();
            // A step gets dearer as the value that it could usefully add shrinks.
            Step now = next(cheapest.line()).orElse(cheapest);
            if (now.price() <= cheapest.price()) {
                lacking -= (now.units() - units[now.line()])
                        * lines.get(now.line()).costs().unitCost();
                units[now.line()] = now.units();
                next(now.line()).ifPresent(steps::add);
            } else {
                steps.add(now);
            }
        }
        return lacking > 1e-9 * stride ? Optional.empty() : Optional.of(units);
    }

    private Optional<Step> next(int index) {
        SupplierLine line = lines.get(index);
        double unitCost = line.costs().unitCost();
        if (!line.ordersToday() || unitCost == 0 || line.rate() == 0 || lacking <= 0) {
            return Optional.empty();
        }
        OrderConstraints lots = line.constraints();
        double wanted = units[index] + Math.max(lots.step(line.counted()), Math.min(stride, lacking) / unitCost);
        double more =
                lots.fit(wanted, Objects.requireNonNull(line.requirement()).room(), line.counted(), 1e-9 * wanted);
        double added = more - units[index];
        double lasts = line.idle(more);
        if (added <= 0
                || lasts
                        > Math.min(
                                line.year(),
                                line.limits().shelfLife() - line.protection().review())) {
            return Optional.empty();
        }
        double cost = line.costs().holdingCost()
                        * added
                        * (line.idle(units[index] + added / 2)
                                + line.protection().review() / 2)
                + (units[index] == 0 ? line.costs().fixedCost() : 0);
        return Optional.of(new Step(index, more, cost / Math.min(lacking, added * unitCost)));
    }
}

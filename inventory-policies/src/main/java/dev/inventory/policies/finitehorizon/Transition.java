package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.PointMasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The distribution of the position after one period's demand. Tables, and few point masses, carry it exactly. The rest is
 * shared between the points of a grid that starts at the lower end of the range asked for, so that the error is a smooth
 * multiple of the step's square.
 */
final class Transition {
    /** Pairs of a position and a value of demand that are listed one by one, over the whole horizon. */
    private static final int MOST_PAIRS = 2_000_000;

    /** Each point that is carried alone takes its own pass over the demand. */
    private static final int MOST_SEPARATE_POINTS = 8;

    private final Horizon horizon;
    private final double step;
    private final Positions exact;

    /** The positions, before the demand, that are carried on a grid. */
    private final List<PositionGrid> sources = new ArrayList<>();

    private Demand demand = ProbabilityTable.certain(0);

    /** Creates the distribution that is certain to be at the opening position. */
    Transition(Horizon horizon, double step) {
        this.horizon = horizon;
        this.step = step;
        exact = new Positions(horizon.tie);
        exact.add(horizon.problem.initialInventory(), 1);
    }

    /** Creates the distribution after the demand of period t, of which nothing at or below {@code floor} will be asked. */
    Transition(Horizon horizon, double step, Positions before, int t, double floor) {
        this.horizon = horizon;
        this.step = step;
        exact = new Positions(horizon.tie);
        demand = horizon.demand(t);
        sources.addAll(before.grids);
        if (horizon.tabulated) {
            addAsGrids(before);
            ProbabilityTable table = horizon.steps(t);
            double[] probabilities = table.probabilities();
            sources.forEach(source -> exact.add(source.less(table.first() * step, probabilities, floor)));
            sources.clear();
            return;
        }
        Optional<PointMasses> values = PointMasses.of(demand)
                .filter(masses -> (long) masses.size() * before.points.size() <= MOST_PAIRS / horizon.periods);
        if (values.isPresent()) {
            PointMasses masses = values.get();
            before.points.forEach((position, probability) -> {
                for (int i = 0; i < masses.size(); i++) {
                    exact.add(position - masses.value(i), probability * masses.probability(i));
                }
            });
        } else if (before.points.size() <= MOST_SEPARATE_POINTS) {
            addAsGrids(before);
        } else {
            sources.add(PositionGrid.sharing(before.points, step));
        }
    }

    /** Returns whether nothing was rounded to a grid. */
    boolean isExact() {
        return sources.isEmpty();
    }

    /** Returns the probability of a position above one value and at most another. */
    double probability(double above, double atMost) {
        return exact.between(above, atMost).sum(y -> 1) + Math.max(0, chanceAbove(above) - chanceAbove(atMost));
    }

    /** Returns the positions above one value and at most another. */
    Positions between(double above, double atMost) {
        Positions part = exact.between(above, atMost);
        var higher = new Positions(horizon.tie);
        for (PositionGrid source : sources) {
            carry(source, Double.isInfinite(above) ? source.first - horizon.most(demand) - step : above, higher);
        }
        part.add(Double.isInfinite(atMost) ? higher : cutAt(higher, above, atMost), 0);
        return part;
    }

    private void addAsGrids(Positions before) {
        before.points.forEach((position, probability) ->
                PositionGrid.addTo(sources, new PositionGrid(position, step, new double[] {probability})));
    }

    private void carry(PositionGrid source, double threshold, Positions next) {
        double toThreshold = source.first - threshold;
        double least = toThreshold + Math.floor((horizon.least(demand) - toThreshold) / step) * step;
        double most = Math.min(horizon.most(demand), source.last() - threshold);
        if (most < least) {
            return;
        }
        double[] probabilities =
                horizon.cache.probabilities(demand, least, step, (int) Math.ceil((most - least) / step) + 1);
        PositionGrid clear =
                source.less(least, probabilities, threshold).between(threshold + step / 2, Double.POSITIVE_INFINITY);
        next.add(clear);
        if (source.first - horizon.most(demand) < threshold + step) {
            // The chance of staying above the threshold is known exactly; the point on it takes what the others lack.
            double staying = source.sum(y -> demand.cdf(Math.nextDown(y - threshold)));
            next.add(new PositionGrid(threshold, step, new double[] {Math.max(0, staying - clear.sum(y -> 1))}));
        }
    }

    /** Keeps the points clear of an upper end. One more point takes the remaining probability, at its exact mean. */
    private Positions cutAt(Positions higher, double above, double atMost) {
        Positions kept = higher.between(Double.NEGATIVE_INFINITY, atMost - step);
        Positions rest = higher.between(atMost - step, Double.POSITIVE_INFINITY);
        double probability = rest.sum(y -> 1) - chanceAbove(atMost);
        if (probability > 1e-15) {
            double depth =
                    (rest.sum(y -> atMost - y) + overSources(y -> demand.expectedExcess(y - atMost))) / probability;
            double position = Math.max(above, atMost - Math.max(0, Math.min(2 * step, depth)));
            kept.add(new PositionGrid(position, step, new double[] {probability}));
        }
        return kept;
    }

    private double chanceAbove(double threshold) {
        if (Double.isInfinite(threshold)) {
            return threshold > 0 ? 0 : overSources(y -> 1);
        }
        return overSources(y -> demand.cdf(Math.nextDown(y - threshold)));
    }

    private double overSources(DoubleUnaryOperator function) {
        return sources.stream().mapToDouble(source -> source.sum(function)).sum();
    }
}

package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import org.jspecify.annotations.Nullable;

/**
 * A stage's cost J between its grid points. The period's own cost G is computed exactly, since a high shortage cost or a
 * point mass bends it within one step. Only the rest, J − G, is interpolated.
 */
final class StageInterpolation {
    private final Stage stage;
    private final double step;
    private final PeriodCost periodCost;

    /** Point masses put corners in the cost ahead, where a parabola would overshoot. */
    private final boolean linear;

    /** A search asks about one point dozens of times. */
    private @Nullable Rest lastRest;

    private long lastPoint;

    /**
     * G(y) = h E(y − D)⁺ + p E(D − y)⁺.
     *
     * @param demand D, over the lead time and one period more
     */
    record PeriodCost(Demand demand, double holdingCost, double shortageCost) {
        double at(double y) {
            double mean = demand.mean();
            return y < mean
                    ? shortageCost * (mean - y) + (holdingCost + shortageCost) * demand.expectedExcess(y)
                    : holdingCost * (y - mean) + (holdingCost + shortageCost) * demand.expectedShortage(y);
        }

        double slopeAt(double y) {
            return holdingCost * (1 + Quantiles.TIE) - (holdingCost + shortageCost) * demand.survival(y);
        }
    }

    /** J − G around one grid point, as a function of the steps u from it. */
    private record Rest(double below, double at, double above, boolean linear) {
        double value(double u) {
            return linear ? at + u * slope(u) : at + u * (above - below) / 2 + u * u * (above - 2 * at + below) / 2;
        }

        double slope(double u) {
            return linear ? (u < 0 ? at - below : above - at) : (above - below) / 2 + u * (above - 2 * at + below);
        }
    }

    StageInterpolation(Stage stage, double step, PeriodCost periodCost, boolean linear) {
        this.stage = stage;
        this.step = step;
        this.periodCost = periodCost;
        this.linear = linear;
    }

    /** Returns the position, within a step of a cheapest grid point, at which J stops falling. */
    double minimumNear(long point) {
        double centre = point * step;
        if (point <= stage.first() || point >= stage.last()) {
            return centre;
        }
        Rest rest = restAround(point);
        double found = Search.firstReal(
                y -> y >= centre + step
                        || (y > centre - step && rest.slope((y - centre) / step) / step + periodCost.slopeAt(y) >= 0),
                centre,
                step);
        return cost(found) <= stage.cost(point) + 1e-13 * Math.abs(stage.cost(point)) ? found : centre;
    }

    /** Returns the position, within the step above a grid point, at which J falls to the given cost. */
    double fallsTo(double cost, long point) {
        double from = point * step;
        return Search.firstReal(y -> y >= from + step || (y >= from && cost(y) <= cost), from, step);
    }

    double cost(double y) {
        long point = Math.max(stage.first() + 1, Math.min(stage.last() - 1, Math.round(y / step)));
        return periodCost.at(y) + restAround(point).value(y / step - point);
    }

    private Rest restAround(long point) {
        if (lastRest == null || lastPoint != point) {
            lastRest = new Rest(rest(point - 1), rest(point), rest(point + 1), linear);
            lastPoint = point;
        }
        return lastRest;
    }

    private double rest(long point) {
        return stage.cost(point) - periodCost.at(point * step);
    }
}

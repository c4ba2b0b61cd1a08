package dev.inventory.planning.goal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How the shortfalls that the forecasts predict turned out in the catalogue's past. A shortfall is one less the fill rate or
 * the service level. Between the points that were measured, the logarithms are joined by straight lines.
 */
public final class Calibration implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The calibration that takes the forecasts at their word. */
    public static final Calibration NONE = new Calibration(List.of(), false);

    /** Bound: a shortfall is aimed no lower than this share of the promised one, since stock cannot mend every surprise. */
    private static final double LEAST_SHARE = 0.1;

    /** Bound: nor higher than this many times it. */
    private static final double MOST_TIMES = 2;

    /**
     * One measured point.
     *
     * @param stockFactor the stock that was held, over that predicted
     */
    record Point(double predicted, double achieved, double stockFactor) implements Serializable {}

    private final ArrayList<Point> points = new ArrayList<>();

    /** Whether even the highest levels left enough shortfalls to measure, so that no smaller one can be had. */
    private final boolean complete;

    /** Keeps the points, from the largest shortfall down, at which both shortfalls fall. */
    Calibration(List<Point> measured, boolean complete) {
        this.complete = complete;
        Point last = new Point(1, 1, 1);
        points.add(last);
        for (Point point : measured) {
            if (point.predicted > 0
                    && point.predicted < last.predicted
                    && point.achieved > 0
                    && point.achieved < last.achieved) {
                points.add(point);
                last = point;
            }
        }
    }

    /** Returns the shortfall to expect where the forecasts predict the given one. */
    public double achieved(double predicted) {
        return predicted * interpolate(predicted, Point::predicted, point -> point.achieved / point.predicted);
    }

    /** Returns the shortfall that the forecasts must predict for the given one to be achieved. */
    double aim(double promised) {
        double share = interpolate(promised, Point::achieved, point -> point.predicted / point.achieved);
        return Math.min((1 + promised) / 2, promised * Math.max(LEAST_SHARE, Math.min(MOST_TIMES, share)));
    }

    /** Returns whether shortfalls about as small as the given one, or as can be had, were measured. */
    boolean reaches(double promised) {
        return (complete || points.get(points.size() - 1).predicted <= MOST_TIMES * promised) && points.size() > 1;
    }

    double stockFactor(double predicted) {
        return interpolate(predicted, Point::predicted, Point::stockFactor);
    }

    private double interpolate(double at, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        for (int i = 1; i < points.size(); i++) {
            Point upper = points.get(i - 1);
            Point lower = points.get(i);
            if (at >= x.applyAsDouble(lower)) {
                double share = Math.log(at / x.applyAsDouble(lower))
                        / Math.log(x.applyAsDouble(upper) / x.applyAsDouble(lower));
                return y.applyAsDouble(lower) * Math.pow(y.applyAsDouble(upper) / y.applyAsDouble(lower), share);
            }
        }
        return y.applyAsDouble(points.get(points.size() - 1));
    }
}

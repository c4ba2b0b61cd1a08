package dev.inventory.policies.markov;

import dev.inventory.api.internal.Search;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Descends on pairs of whole numbers from zero up, trying the neighbours at a stride that halves when none is better. */
final class PatternSearch {
    /** A level and a second parameter, both in steps. */
    record Point(long level, long second) {}

    /** Costs that differ by less than this share tie, and the smaller point is taken. */
    private static final double TIE = 1e-10;

    /** A short simulation can misjudge two minima that are this close. */
    private static final double NEAR_BEST = 0.03;

    private static final int MOST_MINIMA = 3;

    private final Map<Point, Double> known = new HashMap<>();
    private final ToDoubleFunction<Point> costs;
    private final long mostEvaluations;

    PatternSearch(ToDoubleFunction<Point> costs, long mostEvaluations) {
        this.costs = costs;
        this.mostEvaluations = mostEvaluations;
    }

    double cost(Point point) {
        Search.stopIfCancelled();
        return known.computeIfAbsent(point, costs::applyAsDouble);
    }

    /** Returns the cheapest of some points. */
    Point best(Stream<Point> points) {
        return points.reduce((best, other) -> beats(other, best) ? other : best).orElseThrow();
    }

    /** Returns the cheapest few points of a scan that no neighbour at its stride beats, and that cost little more than the best. */
    List<Point> localMinima(List<Point> scan, Point stride) {
        Point cheapest = best(scan.stream());
        double least = cost(cheapest);
        return scan.stream()
                .filter(point -> cost(point) <= least * (1 + NEAR_BEST))
                .filter(point -> point.equals(cheapest)
                        || neighbours(point, stride).filter(scan::contains).noneMatch(other -> beats(other, point)))
                .sorted(Comparator.comparingDouble(this::cost))
                .limit(MOST_MINIMA)
                .toList();
    }

    /** Descends from the start. A stride of zero keeps that parameter as it is. */
    Point descend(Point start, Point firstStride) {
        Point best = start;
        Point stride = firstStride;
        while (known.size() < mostEvaluations) {
            Point centre = best;
            best = neighbours(centre, stride)
                    .filter(other -> beats(other, centre))
                    .findFirst()
                    .orElse(centre);
            if (best.equals(centre)) {
                if (stride.level() <= 1 && stride.second() <= 1) {
                    break;
                }
                stride = new Point((stride.level() + 1) / 2, (stride.second() + 1) / 2);
            }
        }
        return best;
    }

    private boolean beats(Point challenger, Point holder) {
        boolean smaller = challenger.level() + challenger.second() < holder.level() + holder.second();
        // A tie going down is far narrower than a gain going up, so that ties cannot lead round in a circle.
        return smaller
                ? cost(challenger) <= cost(holder) * (1 + TIE / 1000)
                : cost(challenger) < cost(holder) * (1 - TIE);
    }

    private static Stream<Point> neighbours(Point centre, Point stride) {
        return IntStream.range(0, 9)
                .mapToObj(i -> new Point(
                        centre.level() + (i / 3 - 1) * stride.level(), centre.second() + (i % 3 - 1) * stride.second()))
                .filter(point -> point.level() >= 0 && point.second() >= 0 && !point.equals(centre));
    }
}

package dev.inventory.io.run;

import dev.inventory.planning.Backtest;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.Outcome;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Each rule's stock against its service over a whole catalogue, so that rules can be compared at the same service. */
public final class ServiceCurves {
    private final Map<Backtest.Rule, List<Sums>> curves = new EnumMap<>(Backtest.Rule.class);

    /** The plan's own outcome, over the items that have each rule. */
    private final Map<Backtest.Rule, Sums> plans = new EnumMap<>(Backtest.Rule.class);

    private boolean anyFillRate;

    /** A share of demand or of order cycles, and the average stock. */
    public record Point(double service, double stock) {}

    /**
     * One rule, tuned with hindsight.
     *
     * @param plan what the plan achieved on the items that have the rule
     * @param stock what the rule needs to serve as much; empty if it never does
     */
    public record Curve(Backtest.Rule rule, List<Point> points, Point plan, OptionalDouble stock) {}

    private record Sums(double demand, double served, double cycles, double cyclesShort, double stock) {
        static Sums of(Outcome outcome, ItemBacktest.Details item) {
            return new Sums(
                    item.weight() * outcome.demand(),
                    item.weight() * outcome.served(),
                    (double) outcome.periods(),
                    (double) outcome.periodsShort(),
                    item.unitValue() * outcome.averageStock());
        }

        Sums plus(Sums other) {
            return new Sums(
                    demand + other.demand,
                    served + other.served,
                    cycles + other.cycles,
                    cyclesShort + other.cyclesShort,
                    stock + other.stock);
        }
    }

    void add(ItemBacktest item, Outcome plan) {
        item.details().curves().forEach((rule, outcomes) -> {
            List<Sums> own = outcomes.stream()
                    .map(outcome -> Sums.of(outcome, item.details()))
                    .toList();
            curves.merge(
                    rule,
                    own,
                    (sums, more) -> IntStream.range(0, sums.size())
                            .mapToObj(i -> sums.get(i).plus(more.get(i)))
                            .toList());
            plans.merge(rule, Sums.of(plan, item.details()), Sums::plus);
            anyFillRate |= item.promisedServiceLevel() == null;
        });
    }

    /** Returns what service means here: "Fill rate", unless every target is a "Service level". */
    public String measure() {
        return anyFillRate ? "Fill rate" : "Service level";
    }

    /** Returns the plan's curve and then each other rule's; none if no item has a target. */
    public List<Curve> all() {
        return curves.entrySet().stream()
                .map(curve -> {
                    List<Point> points =
                            curve.getValue().stream().map(this::point).toList();
                    Point plan = point(Objects.requireNonNull(plans.get(curve.getKey())));
                    return new Curve(curve.getKey(), points, plan, stockToServe(points, plan.service));
                })
                .toList();
    }

    private Point point(Sums sums) {
        return new Point(
                anyFillRate
                        ? (sums.demand > 0 ? sums.served / sums.demand : 1)
                        : sums.cycles > 0 ? 1 - sums.cyclesShort / sums.cycles : 1,
                sums.stock);
    }

    /** Stock grows about in line with the logarithm of the shortfall, so that is what is interpolated. */
    private static OptionalDouble stockToServe(List<Point> points, double service) {
        Point below = new Point(0, 0);
        for (Point point : points) {
            if (point.service >= service) {
                double share = point.service == 1 || point.service <= below.service
                        ? (point.service > below.service
                                ? (service - below.service) / (point.service - below.service)
                                : 1)
                        : Math.log((1 - service) / (1 - below.service))
                                / Math.log((1 - point.service) / (1 - below.service));
                return OptionalDouble.of(below.stock + share * (point.stock - below.stock));
            }
            below = point;
        }
        return OptionalDouble.empty();
    }
}

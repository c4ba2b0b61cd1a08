package dev.inventory.planning.standing;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Finds the cheapest standing rule that meets an item's goal under daily review. Days closed are not scored. */
public final class StandingRuleSearch {
    /** The search for a quantity ends when its stride is this share of it, since cost is flat near the optimum. */
    private static final double QUANTITY_TOLERANCE = 0.02;

    /** A system that refuses a quantity of zero gets this share of a day's demand. */
    private static final double SMALLEST_QUANTITY = 0.1;

    /** A target counts as met within rounding error. */
    private static final double SLACK = 1e-7;

    /**
     * Order at or below the reorder point.
     *
     * @param cost ordering, holding and shortage per period
     */
    public record Rule(double reorderPoint, double quantity, double cost) {}

    private final ReviewDays days;
    private final Costs costs;
    private final boolean counted;
    private final boolean upToMaximum;
    private final Map<Double, Rule> byQuantity = new HashMap<>();

    /** {@code upToMaximum} is as for {@link PositionChain}. */
    public StandingRuleSearch(ItemSpec item, ItemForecaster forecaster, boolean upToMaximum) {
        days = new ReviewDays(item, forecaster);
        costs = item.costs();
        counted = item.counted();
        this.upToMaximum = upToMaximum;
    }

    /** Returns the best rule, or nothing if no demand is expected. */
    public Optional<Rule> find() {
        if (days.open().isEmpty()) {
            return Optional.empty();
        }
        double least = counted ? 1 : upToMaximum ? 0 : SMALLEST_QUANTITY * days.dailyMean();
        Rule best = withQuantity(Math.max(least, costs.economicOrder(days.dailyMean() * days.daysPerPeriod())));
        double finest = Math.max(counted ? 1 : 0, QUANTITY_TOLERANCE * best.quantity());
        for (double stride = Math.max(finest, best.quantity() / 2); costs.fixedCost() > 0; ) {
            Search.stopIfCancelled();
            Rule lower = withQuantity(Math.max(least, best.quantity() - stride));
            Rule higher = withQuantity(best.quantity() + stride);
            if (Math.min(lower.cost(), higher.cost()) < best.cost()) {
                best = lower.cost() <= higher.cost() ? lower : higher;
            } else if (stride > finest) {
                stride = Math.max(finest, stride / 2);
            } else {
                break;
            }
        }
        return Optional.of(best);
    }

    private Rule withQuantity(double quantity) {
        return byQuantity.computeIfAbsent(counted ? Math.rint(quantity) : quantity, this::solve);
    }

    private Rule solve(double quantity) {
        var positions = new PositionChain(days.all(), quantity, counted, upToMaximum);
        Demand through = days.open().get(0).through();
        double stride = through.sd() + days.dailyMean();
        double nudge = counted ? 1 : 1e-4 * stride;
        double dailyDemand = days.all().stream()
                .mapToDouble(day -> day.own().mean())
                .average()
                .orElseThrow();
        DoubleUnaryOperator surplus = point -> switch (costs.goal().kind()) {
            case FILL_RATE -> (1 - costs.goal().value() + SLACK) * dailyDemand - unmet(positions, point);
            case SERVICE_LEVEL ->
                average(days.open(), positions, point, (day, y) -> day.through().cdf(y + 1e-9 * stride))
                        - costs.goal().value()
                        + SLACK;
            case SHORTAGE_COST ->
                stockCost(positions, point + nudge) - stockCost(positions, point) - SLACK * costs.holdingCost() * nudge;
        };
        // Below this the maximum is negative, and the item is already bought only when it is owed.
        double lowest = -quantity;
        DoubleUnaryOperator bounded = point -> point < lowest ? -1 : surplus.applyAsDouble(point);
        double point = counted
                ? (double)
                        Search.firstWhole(whole -> bounded.applyAsDouble((double) whole) >= 0, through.mean(), stride)
                : Search.crossing(bounded, through.mean(), stride, nudge);
        // Without backorders the position stops at zero, and a lower point would never be reached.
        point = costs.lostSales() && point + quantity > 0 ? Math.max(0, point) : point;
        return new Rule(
                point,
                quantity,
                costs.fixedCost() * positions.orders() * days.daysPerPeriod() + stockCost(positions, point));
    }

    private double stockCost(PositionChain positions, double point) {
        double holding = costs.holdingCost()
                * average(
                        days.open(), positions, point, (day, y) -> day.through().expectedExcess(y));
        if (costs.goal().isTarget()) {
            return holding;
        }
        double shortage = costs.lostSales()
                ? unmet(positions, point) * days.daysPerPeriod()
                : average(
                        days.open(), positions, point, (day, y) -> day.through().expectedShortage(y));
        return holding + costs.goal().value() * shortage;
    }

    /** Returns the units that an average day cannot serve from stock. */
    private double unmet(PositionChain positions, double point) {
        return average(
                days.all(),
                positions,
                point,
                (day, y) -> day.through().expectedShortage(y) - day.before().expectedShortage(y));
    }

    /** Scores each day from the position of the review that supplies it. */
    private static double average(List<ReviewDays.Day> scored, PositionChain positions, double point, Measure measure) {
        double sum = 0;
        for (ReviewDays.Day day : scored) {
            sum += positions.mean(day.review(), point, position -> measure.of(day, position));
        }
        return sum / scored.size();
    }

    private interface Measure {
        double of(ReviewDays.Day day, double position);
    }
}

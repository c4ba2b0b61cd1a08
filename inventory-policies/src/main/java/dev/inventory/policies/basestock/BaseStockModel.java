package dev.inventory.policies.basestock;

import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import dev.inventory.policies.Measures;
import dev.inventory.policies.Review;
import dev.inventory.policies.internal.DemandProcess;
import dev.inventory.policies.internal.LeadTimeDemand;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds and evaluates the level of one base-stock problem. */
final class BaseStockModel {
    private final BaseStockProblem problem;
    private final Caveats caveats = new Caveats();
    private final ServiceGoal goal;
    private final ProtectionInterval interval;
    private final Shortfall shortfall;

    BaseStockModel(BaseStockProblem problem) {
        this.problem = problem;
        goal = ServiceGoal.of(
                problem.shortageCost(), problem.serviceLevel(), problem.fillRate(), problem.policy() != null);
        interval = problem.review() == Review.PERIODIC
                ? ProtectionInterval.periodic(problem.demand(), problem.leadTime(), problem.reviewPeriod(), caveats)
                : ProtectionInterval.of(problem.demand(), problem.leadTime(), Review.CONTINUOUS, caveats);
        shortfall = shortfall(1);
    }

    BaseStockSolution solve() {
        BaseStockPolicy policy = Objects.requireNonNullElseGet(
                problem.policy(), () -> new BaseStockPolicy(goal.isTarget() ? levelMeetingTarget() : cheapestLevel()));
        double level = policy.baseStockLevel();
        Measures measures = interval.measures(
                new Positions(level, shortfall, orderFrequency()), 0, problem.holdingCost(), goal.shortageCost());
        goal.warnIfMissed(measures, caveats);
        Double discountedCost = discountedCost(level);
        return new BaseStockSolution(
                caveats.exact(), policy, measures.totalCost(), measures, caveats.warnings(), discountedCost);
    }

    private double levelMeetingTarget() {
        double unlimited = interval.lowestMeeting(goal);
        return shortfall.mean() == 0
                ? unlimited
                : lowestLevel(
                        level -> shortfall.average(level, y -> interval.reached(goal, y))
                                - goal.value()
                                + ServiceGoal.SLACK,
                        unlimited);
    }

    private double cheapestLevel() {
        double interest = problem.unitCost() * (1 - problem.discountFactor());
        double underage = goal.shortageCost() - interest;
        double overage = problem.holdingCost() + interest;
        Demand demand = discountedDemand();
        double unlimited = Quantiles.ofOdds(demand, underage, overage);
        if (shortfall.mean() == 0) {
            return unlimited;
        }
        double discount = Math.pow(problem.discountFactor(), problem.reviewPeriod());
        Shortfall weighted = discount == 1 ? shortfall : shortfall(discount);
        double tail = overage / (underage + overage) * (1 + Quantiles.TIE);
        return lowestLevel(level -> tail - weighted.average(level, demand::survival), unlimited);
    }

    /** Returns the lowest level at which a rising function is zero or more. */
    private double lowestLevel(DoubleUnaryOperator rising, double unlimited) {
        double guess = unlimited + shortfall.mean();
        Lattice parts = shortfall.parts();
        if (parts != null) {
            return parts.toUnits((double) Search.firstWhole(
                    steps -> rising.applyAsDouble(parts.toUnits((double) steps)) >= 0,
                    parts.toSteps(guess),
                    parts.toSteps(1)));
        }
        Double limit = problem.maxOrder();
        if (PointMasses.describe(problem.demand())
                && (limit == null || !Shortfall.splitsUnits(problem.demand(), limit))) {
            return interval.withoutTie(interval.lowest(level -> rising.applyAsDouble(level) >= 0, guess));
        }
        double scale = interval.demand().sd() + shortfall.mean();
        return Search.crossing(rising, guess, scale, 1e-9 * scale);
    }

    private Shortfall shortfall(double discount) {
        Double limit = problem.maxOrder();
        return limit == null
                ? Shortfall.NONE
                : Shortfall.of(problem.demand(), problem.reviewPeriod(), limit, discount, caveats);
    }

    /** Under discounting, the later periods of a review period weigh less. */
    private Demand discountedDemand() {
        return problem.reviewPeriod() == 1 || problem.discountFactor() == 1
                ? interval.demand()
                : LeadTimeDemand.toPeriodEnd(
                        problem.demand(),
                        problem.leadTime(),
                        problem.reviewPeriod(),
                        problem.discountFactor(),
                        caveats);
    }

    /** The first order buys S, and each later one the demand of a review period. */
    private @Nullable Double discountedCost(double level) {
        double alpha = problem.discountFactor();
        if (alpha == 1 || problem.review() == Review.CONTINUOUS || problem.maxOrder() != null || level < 0) {
            return null;
        }
        Demand demand = discountedDemand();
        double stockCost = problem.holdingCost() * demand.expectedExcess(level)
                + goal.shortageCost() * demand.expectedShortage(level);
        double perReview = Math.pow(alpha, problem.reviewPeriod());
        double laterUnits = problem.demand().mean() * problem.reviewPeriod() * perReview / (1 - perReview);
        return problem.unitCost() * (level + laterUnits) + stockCost / (1 - alpha);
    }

    private @Nullable Double orderFrequency() {
        Demand demand = problem.demand();
        if (problem.review() == Review.CONTINUOUS) {
            return demand.isDiscrete() && interval.process() != DemandProcess.FLOW
                    ? demand.customers().map(Customers::rate).orElse(demand.mean())
                    : null;
        }
        double sells = (problem.reviewPeriod() == 1 ? demand : demand.over(problem.reviewPeriod())).survival(0);
        return sells + (1 - sells) * shortfall.steps().survival(0);
    }

    /** The position after each order: the level less the shortfall. */
    private record Positions(
            double level, Shortfall shortfall, @Nullable Double orderFrequency) implements PositionDistribution {
        @Override
        public double average(DoubleUnaryOperator function) {
            return shortfall.average(level, function);
        }

        @Override
        public double lowest() {
            return level - shortfall.mean();
        }
    }
}

package dev.inventory.policies.eoq;

import dev.inventory.api.Require;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.Measures;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The economic order quantity Q = √(2 K λ / H), where K is the fixed cost and λ the demand rate. H is the holding cost h,
 * or h p / (h + p) if demand may wait at a cost p. Each order then arrives when Q h / (h + p) units are owed. A production
 * rate P scales H and the stock by 1 − λ / P. With price breaks, each price has its own Q and the cheapest is taken.
 */
public final class EoqSolver implements PolicySolver<EoqProblem, EoqSolution> {

    /** Creates the solver, which holds no state. */
    public EoqSolver() {}

    @Override
    public String model() {
        return "eoq";
    }

    @Override
    public String description() {
        return "The best batch size for steady demand, with backorders, a production rate or price breaks.";
    }

    @Override
    public Class<EoqProblem> problemType() {
        return EoqProblem.class;
    }

    @Override
    public Class<EoqSolution> solutionType() {
        return EoqSolution.class;
    }

    @Override
    public EoqSolution solve(EoqProblem problem) {
        EoqPolicy given = problem.policy();
        Stream<EoqSolution> candidates = PriceRange.of(problem).stream().flatMap(range -> {
            double quantity =
                    given == null ? Math.max(range.from(), economicQuantity(problem, range)) : given.orderQuantity();
            // Prices never rise, so a range whose cost falls all the way is beaten at the start of the next.
            return range.contains(quantity) ? Stream.of(evaluate(problem, range, quantity)) : Stream.empty();
        });
        return candidates
                .min(Comparator.comparingDouble(EoqSolution::expectedCost))
                .orElseThrow(() -> Require.refusal(
                        "holdingCost", problem.holdingCost(), "The batch size overflows. Give a larger cost."));
    }

    private static double economicQuantity(EoqProblem problem, PriceRange range) {
        double holdingCost = holdingCost(problem, range.unitCost());
        return Math.sqrt(2
                * (problem.fixedCost() + range.surcharge())
                * problem.demandRate()
                / (holdingCost * shareInStock(problem, holdingCost) * shareStored(problem)));
    }

    private static EoqSolution evaluate(EoqProblem problem, PriceRange range, double quantity) {
        Double shortageCost = problem.shortageCost();
        double price = range.averageCost(quantity);
        double holdingCost = holdingCost(problem, price);
        double inStock = shareInStock(problem, holdingCost);
        double waiting = shortageCost == null ? 0 : holdingCost / (holdingCost + shortageCost);
        double orders = quantity == 0 ? 0 : problem.demandRate() / quantity;
        double swing = quantity * shareStored(problem);
        double onHand = swing * inStock * inStock / 2;
        double backorders = swing * waiting * waiting / 2;
        double served = quantity == 0 ? 1 : inStock;
        boolean flows = quantity == 0 && problem.demandRate() > 0;
        var measures = new Measures(
                problem.fixedCost() * orders,
                holdingCost * onHand,
                shortageCost == null ? 0 : shortageCost * backorders,
                served,
                served,
                0 - swing * waiting,
                onHand,
                backorders,
                flows ? null : orders,
                0,
                0);
        double purchases = price * problem.demandRate();
        return new EoqSolution(
                true,
                new EoqPolicy(quantity),
                measures.totalCost() + purchases,
                measures,
                List.of(),
                problem.priceBreaks().isEmpty() ? null : purchases);
    }

    private static double holdingCost(EoqProblem problem, double price) {
        return problem.holdingCost() + Objects.requireNonNullElse(problem.holdingRate(), 0.0) * price;
    }

    private static double shareInStock(EoqProblem problem, double holdingCost) {
        Double shortageCost = problem.shortageCost();
        return shortageCost == null ? 1 : shortageCost / (holdingCost + shortageCost);
    }

    /** Returns the share of a batch that is not sold while it is being made. */
    private static double shareStored(EoqProblem problem) {
        Double rate = problem.productionRate();
        return rate == null ? 1 : (rate - problem.demandRate()) / rate;
    }
}

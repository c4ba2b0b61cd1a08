package dev.inventory.policies.randomyield;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.PolicySolver;
import dev.inventory.policies.newsvendor.NewsvendorPolicy;
import java.util.Comparator;
import java.util.stream.DoubleStream;

/**
 * The newsvendor with random yield. With R the usable part of an order Q, the cost c Q + h E(R − D)⁺ + p E(D − R)⁺ is convex
 * in Q for a share, and the order is the first at which its slope reaches zero. For a loss, that order is only the largest
 * that can be best.
 */
public final class NewsvendorYieldSolver implements PolicySolver<NewsvendorYieldProblem, NewsvendorYieldSolution> {

    /** Creates the solver, which holds no state. */
    public NewsvendorYieldSolver() {}

    @Override
    public String model() {
        return "newsvendor-yield";
    }

    @Override
    public String description() {
        return "The best single order when part of it is unusable.";
    }

    @Override
    public Class<NewsvendorYieldProblem> problemType() {
        return NewsvendorYieldProblem.class;
    }

    @Override
    public Class<NewsvendorYieldSolution> solutionType() {
        return NewsvendorYieldSolution.class;
    }

    @Override
    public NewsvendorYieldSolution solve(NewsvendorYieldProblem problem) {
        YieldLaw law = YieldLaw.of(problem.yieldShare(), problem.yieldLoss());
        var stock = new UsableStock(law, problem.demand());
        Caveats caveats = new Caveats().from(problem.demand()).from(law.variable());
        if (!stock.isExact()) {
            caveats.approximate("There are too many values to sum, so they are integrated as if they were continuous.");
        }
        NewsvendorPolicy policy = problem.policy();
        if (policy == null) {
            double flattest = firstRising(problem, law, stock);
            boolean whole = problem.demand().isDiscrete();
            double best = law.proportional() || flattest == 0
                    ? flattest
                    : lossSearch(problem, law, stock).best(flattest, caveats);
            DoubleStream candidates =
                    whole ? DoubleStream.of(0, Math.floor(best), Math.ceil(best)) : DoubleStream.of(0, best);
            policy = new NewsvendorPolicy(candidates
                    .boxed()
                    .min(Comparator.comparingDouble(
                            quantity -> cost(problem, quantity, measures(problem, law, stock, quantity))))
                    .orElseThrow());
            LossSearch.warnIfVanishing(law, policy.orderQuantity(), caveats);
        }
        NewsvendorYieldMeasures measures = measures(problem, law, stock, policy.orderQuantity());
        return new NewsvendorYieldSolution(
                caveats.exact(), policy, cost(problem, policy.orderQuantity(), measures), measures, caveats.warnings());
    }

    /** The cost is c Q + (h + p) E(R − D)⁺ − p E(R), and a constant. */
    private static LossSearch lossSearch(NewsvendorYieldProblem problem, YieldLaw law, UsableStock stock) {
        double both = problem.holdingCost() + problem.shortageCost();
        return new LossSearch(
                law,
                quantity -> problem.unitCost() * quantity + both * stock.leftover(quantity),
                quantity -> problem.unitCost() + both * stock.leftoverSlope(quantity),
                problem.shortageCost(),
                problem.demand().isDiscrete());
    }

    private static double firstRising(NewsvendorYieldProblem problem, YieldLaw law, UsableStock stock) {
        double gain = problem.shortageCost() * law.meanSlope() - problem.unitCost();
        if (gain <= 0) {
            return 0;
        }
        double slopeNeeded = gain / (problem.holdingCost() + problem.shortageCost()) * (1 - Quantiles.TIE);
        double guess = law.proportional()
                ? problem.demand().mean() / law.meanSlope()
                : problem.demand().mean() + law.variable().mean();
        double first = Search.firstReal(
                quantity -> quantity > 0 && stock.leftoverSlope(quantity) >= slopeNeeded, guess, guess / 2 + 1);
        // With a loss below zero, the least order differs from none.
        return first >= Double.MIN_NORMAL
                ? first
                : law.proportional() || law.mean(Double.MIN_NORMAL) < 2 * Double.MIN_NORMAL
                        ? 0
                        : law.variable().sd();
    }

    private static NewsvendorYieldMeasures measures(
            NewsvendorYieldProblem problem, YieldLaw law, UsableStock stock, double quantity) {
        double demand = problem.demand().mean();
        double received = law.mean(quantity);
        double leftover = stock.leftover(quantity);
        double shortage = Math.max(0, demand - received + leftover);
        return new NewsvendorYieldMeasures(
                received,
                leftover,
                shortage,
                Math.min(1, stock.serviceLevel(quantity)),
                demand == 0 ? 1 : 1 - shortage / demand);
    }

    private static double cost(NewsvendorYieldProblem problem, double quantity, NewsvendorYieldMeasures measures) {
        return problem.unitCost() * quantity
                + problem.holdingCost() * measures.leftover()
                + problem.shortageCost() * measures.shortage();
    }
}

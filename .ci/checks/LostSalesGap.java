import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.forecast.Fit;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.History;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Poisson;
import dev.inventory.planning.Item;
import dev.inventory.planning.Planner;
import dev.inventory.policies.lostsales.LostSalesProblem;
import dev.inventory.policies.lostsales.LostSalesSolution;
import dev.inventory.policies.lostsales.LostSalesSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;

/**
 * Measures the planner's lost-sales orders against the optimum, on drawn items whose steady demand is known. The planner is
 * asked for its order in every state that it can reach, and the resulting Markov chain gives its exact cost.
 *
 * <p>Arguments: the number of items, and a seed. It fails if a mean gap is above 1%.
 */
public final class LostSalesGap {
    private static final Planner PLANNER = Planner.builder().build();

    private LostSalesGap() {}

    public static void main(String[] arguments) {
        var random = new Random(Long.parseLong(arguments[1]));
        var without = new DoubleSummaryStatistics();
        var with = new DoubleSummaryStatistics();
        while (with.getCount() < Integer.parseInt(arguments[0])) {
            double mean = logUniform(random, 0.3, 10);
            Demand demand = random.nextBoolean()
                    ? Poisson.of(mean)
                    : NegativeBinomial.of(mean, Math.sqrt(mean * random.nextDouble(1.5, 4)));
            var problem = LostSalesProblem.builder()
                    .demand(demand)
                    .leadTime(random.nextInt(mean < 2 ? 5 : 4))
                    .holdingCost(1)
                    .shortageCost(logUniform(random, 4, 40));
            LostSalesProblem free = problem.build();
            // The economic order quantity lasts this many periods.
            double cycle = logUniform(random, 0.5, 6);
            LostSalesProblem fixed = problem.fixedCost(cycle * cycle * mean / 2).build();
            OptionalDouble leastFixed = optimum(fixed);
            OptionalDouble leastFree = leastFixed.isPresent() ? optimum(free) : leastFixed;
            if (leastFree.isEmpty()) {
                System.out.println("Drawn again, for want of an exact optimum: " + fixed);
                continue;
            }
            without.accept(gap(free, leastFree.getAsDouble()));
            with.accept(gap(fixed, leastFixed.getAsDouble()));
        }
        System.out.printf("No fixed cost: mean %.2f%%, largest %.2f%%%n", without.getAverage(), without.getMax());
        System.out.printf("Fixed cost:    mean %.2f%%, largest %.2f%%%n", with.getAverage(), with.getMax());
        System.exit(without.getAverage() <= 1 && with.getAverage() <= 1 ? 0 : 1);
    }

    private static double logUniform(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** Returns the least cost, or nothing if the item is past the exact method's limits. */
    private static OptionalDouble optimum(LostSalesProblem problem) {
        try {
            LostSalesSolution best = new LostSalesSolver().solve(problem);
            return best.exact() ? OptionalDouble.of(best.expectedCost()) : OptionalDouble.empty();
        } catch (InvalidInputException tooLarge) {
            return OptionalDouble.empty();
        }
    }

    /** Returns the percentage by which the planner's cost exceeds the optimum. */
    private static double gap(LostSalesProblem problem, double optimum) {
        return 100 * (plannersCost(problem) / optimum - 1);
    }

    /** A state is the stock on hand, and then the units due in each coming period. */
    private static double plannersCost(LostSalesProblem problem) {
        ProbabilityTable demand = problem.demand().table();
        List<List<Integer>> states = new ArrayList<>(List.of(Collections.nCopies(Math.max(1, problem.leadTime()), 0)));
        Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
        List<int[]> nextBySales = new ArrayList<>();
        List<Double> costs = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            List<Integer> stock = new ArrayList<>(states.get(i));
            int order = order(problem, stock);
            stock.add(order);
            int onHand = stock.remove(0) + (problem.leadTime() == 0 ? stock.set(0, 0) : 0);
            costs.add((order > 0 ? problem.fixedCost() : 0)
                    + problem.holdingCost() * demand.expectedExcess(onHand)
                    + problem.shortageCost() * demand.expectedShortage(onHand));
            int[] next = new int[onHand + 1];
            for (int sales = 0; sales <= onHand; sales++) {
                List<Integer> after = new ArrayList<>(stock);
                after.set(0, after.get(0) + onHand - sales);
                if (numbers.putIfAbsent(after, states.size()) == null) {
                    states.add(after);
                }
                next[sales] = numbers.get(after);
            }
            nextBySales.add(next);
        }
        double[] shares = longRunShares(nextBySales, demand);
        Arrays.setAll(shares, i -> shares[i] * costs.get(i));
        return Arrays.stream(shares).sum();
    }

    private static double[] longRunShares(List<int[]> nextBySales, ProbabilityTable demand) {
        double[] shares = new double[nextBySales.size()];
        shares[0] = 1;
        for (double change = 1; change > 1e-9; ) {
            double[] moved = new double[shares.length];
            for (int i = 0; i < shares.length; i++) {
                int[] next = nextBySales.get(i);
                for (int sales = 0; sales < next.length; sales++) {
                    boolean soldOut = sales == next.length - 1;
                    moved[next[sales]] += shares[i] * (soldOut ? demand.survival(sales - 1) : demand.probability(sales));
                }
            }
            change = 0;
            for (int i = 0; i < shares.length; i++) {
                change += Math.abs(moved[i] - shares[i]);
                shares[i] = (shares[i] + moved[i]) / 2;
            }
        }
        return shares;
    }

    private static int order(LostSalesProblem problem, List<Integer> state) {
        double[] arrivals = state.stream().mapToDouble(units -> units).toArray();
        arrivals[0] = 0;
        Item item = Item.builder("item")
                .history(History.of(1, 2))
                .leadTime(problem.leadTime())
                .holdingCost(problem.holdingCost())
                .shortageCost(problem.shortageCost())
                .fixedCost(problem.fixedCost())
                .lostSales(true)
                .onHand(state.get(0))
                .arrivals(arrivals)
                .build();
        Forecast known = Forecast.stationary(new Fit("known", problem.demand()));
        return PLANNER.plan(item, (request, fitter) -> known).advice().orderNow().intValue();
    }
}

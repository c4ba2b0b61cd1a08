package dev.inventory.policies;

import dev.inventory.api.demand.ProbabilityTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Average costs by plain value iteration over lists, as a check that shares no code or bounds with the solvers. A state is
 * the stock by age, oldest first, and then the orders on the way.
 */
public record PlainMdp(
        ProbabilityTable demand,
        int leadTime,
        int shelfLife,
        boolean newestFirst,
        double fixedCost,
        double unitCost,
        double holdingCost,
        double shortageCost,
        double wasteCost) {
    private record Outcome(double probability, double cost, int next) {}

    /** Returns the least cost per period over the orders that are allowed in each state. A shelf life of 0 never ends. */
    public double leastCost(Function<List<Integer>, IntStream> allowed) {
        List<List<Integer>> states = new ArrayList<>(List.of(
                Collections.nCopies(Math.max(1, shelfLife + leadTime - 1 + (shelfLife == 0 ? 1 : 0)), 0)));
        Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
        List<Outcome[][]> actions = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            List<Integer> state = states.get(i);
            actions.add(allowed.apply(state)
                    .mapToObj(order -> IntStream.rangeClosed(0, (int) demand.last())
                            .mapToObj(units -> {
                                List<Integer> next = new ArrayList<>(state);
                                double cost = play(next, order, units);
                                if (numbers.putIfAbsent(next, states.size()) == null) {
                                    states.add(next);
                                }
                                return new Outcome(demand.probability(units), cost, numbers.get(next));
                            })
                            .toArray(Outcome[]::new))
                    .toArray(Outcome[][]::new));
        }
        double[] values = new double[states.size()];
        while (true) {
            double[] change = new double[values.length];
            Arrays.setAll(change, i -> best(actions.get(i), values) - values[i]);
            if (Arrays.stream(change).allMatch(each -> Math.abs(each - change[0]) < 1e-10)) {
                return change[0];
            }
            Arrays.setAll(values, i -> values[i] + (change[i] - change[0]) / 2);
        }
    }

    private static double best(Outcome[][] actions, double[] values) {
        double best = Double.POSITIVE_INFINITY;
        for (Outcome[] outcomes : actions) {
            double sum = 0;
            for (Outcome outcome : outcomes) {
                sum += outcome.probability() * (outcome.cost() + values[outcome.next()]);
            }
            best = Math.min(best, sum);
        }
        return best;
    }

    /** Plays one period, unit by unit, and returns its cost. */
    private double play(List<Integer> stock, int order, int units) {
        int length = stock.size();
        if (shelfLife == 1 && leadTime == 0) {
            stock.clear();
        }
        stock.add(order);
        int ages = shelfLife > 0 ? shelfLife : leadTime == 0 ? 2 : 1;
        double cost = (order > 0 ? fixedCost : 0) + unitCost * order;
        for (int unit = 0; unit < units; unit++) {
            int age = IntStream.range(0, ages)
                    .map(i -> newestFirst ? ages - 1 - i : i)
                    .filter(i -> stock.get(i) > 0)
                    .findFirst()
                    .orElse(-1);
            if (age < 0) {
                cost += shortageCost;
            } else {
                stock.set(age, stock.get(age) - 1);
            }
        }
        cost += holdingCost
                * stock.subList(1, ages).stream().mapToInt(each -> each).sum();
        int oldest = stock.remove(0);
        if (stock.size() < length) {
            stock.add(0);
        }
        if (shelfLife > 0) {
            return cost + wasteCost * oldest;
        }
        stock.set(0, stock.get(0) + oldest);
        return cost + holdingCost * oldest;
    }

    /** Returns the units on hand and on order. */
    public static int position(List<Integer> state) {
        return state.stream().mapToInt(each -> each).sum();
    }

    /** Returns random probabilities of the values 0 to 3, of which one of 1 and 2 may be impossible. */
    public static ProbabilityTable drawDemand(Random random) {
        double[] weights = random.doubles(4, 0.05, 1).toArray();
        weights[random.nextInt(1, 3)] *= random.nextInt(2);
        return ProbabilityTable.of(0, weights);
    }
}

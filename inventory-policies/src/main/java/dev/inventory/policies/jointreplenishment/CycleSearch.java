package dev.inventory.policies.jointreplenishment;

import dev.inventory.api.internal.Search;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Goyal's (1974) enumeration. As the cycle T shortens, an item's best multiple rises from k to k + 1 at τ / √(k (k + 1)),
 * where τ is its own best cycle. Every set of multiples is visited, from the longest cycle that can be optimal until the
 * shared cost K / T alone exceeds what is left to gain.
 */
final class CycleSearch {
    /** About a second of work. */
    static final int MOST_STEPS = 5_000_000;

    private static final int BOUND_ROUNDS = 20;

    /** The cycle below which an item's multiple should rise. */
    private record Breakpoint(JointItem item, long multiple, double cycle) {
        static Breakpoint of(JointItem item, long multiple) {
            return new Breakpoint(item, multiple, item.ownCycle() / Math.sqrt(multiple * (multiple + 1.0)));
        }
    }

    private CycleSearch() {}

    /** Returns the optimal policy, or nothing if the search is past its limit. */
    static Optional<JointReplenishmentPolicy> optimum(JointReplenishmentProblem problem) {
        List<JointItem> items = problem.items();
        List<Long> multiples = bestMultiples(items, longestCycle(problem));
        var breakpoints = new PriorityQueue<Breakpoint>(Comparator.comparingDouble(point -> -point.cycle()));
        for (int i = 0; i < items.size(); i++) {
            breakpoints.add(Breakpoint.of(items.get(i), multiples.get(i)));
        }
        double unshared = items.stream()
                .mapToDouble(item -> 2 * item.holdingSlope() * item.ownCycle())
                .sum();
        CycleCost cost = CycleCost.of(problem, multiples);
        CycleCost best = cost;
        for (int step = 0; problem.fixedCost() < breakpoints.element().cycle() * (best.least() - unshared); step++) {
            if (step == MOST_STEPS) {
                return Optional.empty();
            }
            Search.stopIfCancelled();
            Breakpoint next = breakpoints.remove();
            cost = cost.raising(next.item(), (double) next.multiple());
            best = cost.least() < best.least() ? cost : best;
            breakpoints.add(Breakpoint.of(next.item(), next.multiple() + 1));
        }
        return Optional.of(CycleCost.withBestCycle(problem, bestMultiples(items, best.bestCycle())));
    }

    /** Higher multiples have a shorter best cycle, so a cycle's own best multiples give a new bound from above. */
    private static double longestCycle(JointReplenishmentProblem problem) {
        double cycle = CycleCost.of(problem, Collections.nCopies(problem.items().size(), 1L))
                .bestCycle();
        for (int round = 0; round < BOUND_ROUNDS; round++) {
            cycle = CycleCost.of(problem, bestMultiples(problem.items(), cycle)).bestCycle();
        }
        return cycle;
    }

    /** Returns for each item the least k with k (k + 1) ≥ (τ / T)². */
    private static List<Long> bestMultiples(List<JointItem> items, double cycle) {
        return items.stream()
                .map(item -> Math.max(1, (long) Math.ceil(Math.hypot(0.5, item.ownCycle() / cycle) - 0.5)))
                .toList();
    }
}

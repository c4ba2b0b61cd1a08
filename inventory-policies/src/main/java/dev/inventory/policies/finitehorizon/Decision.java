package dev.inventory.policies.finitehorizon;

import java.util.ArrayList;
import java.util.List;

/**
 * What a policy does, in one period, at the positions in a range.
 *
 * @param above the range holds the positions above this one, which may be minus infinity
 * @param atMost and up to this one, which may be infinity
 * @param level the position to order up to, or minus infinity for no order
 */
record Decision(double above, double atMost, double level) {
    static final double NO_ORDER = Double.NEGATIVE_INFINITY;

    /** Returns a period's decisions, in ascending order and covering every position. The first is the (s, S) pair. */
    static List<Decision> of(FiniteHorizonPolicy policy, int t) {
        double top = policy.reorderPoints().get(t);
        List<Decision> decisions = new ArrayList<>();
        decisions.add(new Decision(
                Double.NEGATIVE_INFINITY, top, policy.orderUpToLevels().get(t)));
        for (OrderBand band : policy.bandsIn(t)) {
            if (band.above() > top) {
                decisions.add(new Decision(top, band.above(), NO_ORDER));
            }
            decisions.add(new Decision(band.above(), band.atMost(), band.orderUpToLevel()));
            top = band.atMost();
        }
        decisions.add(new Decision(top, Double.POSITIVE_INFINITY, NO_ORDER));
        return decisions;
    }

    /** Returns the policy with the given decisions to order in each period. A period without a pair gets {@code never}. */
    static FiniteHorizonPolicy policy(List<List<Decision>> orders, double never) {
        List<Double> levels = new ArrayList<>();
        List<Double> reorderPoints = new ArrayList<>();
        List<OrderBand> bands = new ArrayList<>();
        for (List<Decision> period : orders) {
            boolean hasPair = !period.isEmpty() && Double.isInfinite(period.get(0).above);
            levels.add(hasPair ? period.get(0).level : never);
            reorderPoints.add(hasPair ? period.get(0).atMost : never);
            for (Decision band : period.subList(hasPair ? 1 : 0, period.size())) {
                if (band.atMost > Math.max(band.above, never)) {
                    bands.add(new OrderBand(levels.size(), Math.max(band.above, never), band.atMost, band.level));
                }
            }
        }
        return new FiniteHorizonPolicy(levels, reorderPoints, bands);
    }

    /** Returns the fewest decisions to order that act as the given ones do at the positions that can occur. */
    static List<Decision> simplified(List<Decision> all, List<Decision> occurring) {
        List<Decision> orders = occurring.stream().filter(Decision::orders).toList();
        if (orders.isEmpty()) {
            return List.of(all.get(0));
        }
        int last = 0;
        while (last + 1 < occurring.size() && occurring.get(last + 1).level == occurring.get(0).level) {
            last++;
        }
        if (!occurring.get(0).orders()) {
            return concat(all.get(0), orders);
        }
        var pair = new Decision(Double.NEGATIVE_INFINITY, occurring.get(last).atMost, occurring.get(0).level);
        return concat(pair, orders.subList(last + 1, orders.size()));
    }

    boolean orders() {
        return level != NO_ORDER;
    }

    private static List<Decision> concat(Decision pair, List<Decision> bands) {
        List<Decision> decisions = new ArrayList<>(List.of(pair));
        decisions.addAll(bands);
        return decisions;
    }
}

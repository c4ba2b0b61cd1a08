package dev.inventory.planning.goal;

import dev.inventory.api.internal.Search;
import dev.inventory.planning.item.Costs;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** A catalogue's stock and unfilled demand at each price of service. Ladders of different items can be merged. Not thread-safe. */
public final class Ladder implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Weights weights;

    /** Each holds what a rung changes from the one below. */
    private final ExactSums stock = new ExactSums(PricedCurve.RUNGS);

    private final ExactSums holdingCost = new ExactSums(PricedCurve.RUNGS);
    private final ExactSums unfilled = new ExactSums(PricedCurve.RUNGS);
    private final ExactSums demand = new ExactSums(1);

    /** The stock that lots, cycles and networks add, and its holding cost. The replay has none of it, so it is not calibrated. */
    private final ExactSums extraStock = new ExactSums(1);

    private final ExactSums extraCost = new ExactSums(1);

    /**
     * The catalogue at one price.
     *
     * @param stock its average value, or units if no item has a cost
     * @param holdingCost of that stock, per period
     */
    public record Rung(int number, double fillRate, double stock, double holdingCost) implements Serializable {}

    public Ladder(Weights weights) {
        this.weights = weights;
    }

    /** Adds an item whose level follows the price, and which stands for some items like it. */
    public void add(Costs costs, PricedCurve priced, double times) {
        LevelCurve curve = priced.curve;
        int[] hull = priced.hull;
        addFixed(costs, times * curve.demand, times * curve.stock[hull[0]], times * curve.unfilled[hull[0]]);
        for (int i = 1; i < hull.length; i++) {
            add(
                    priced.rungs[i],
                    costs,
                    times * (curve.stock[hull[i]] - curve.stock[hull[i - 1]]),
                    times * (curve.unfilled[hull[i]] - curve.unfilled[hull[i - 1]]));
        }
    }

    /** Adds units of demand per period, of stock and of unfilled demand that are the same at any price. */
    public void addFixed(Costs costs, double asked, double held, double lacking) {
        demand.add(0, weights.demand(costs) * asked);
        add(0, costs, held, lacking);
    }

    /** Adds units of stock and of unfilled demand that were measured beyond the curves at one price, as if they held at any. */
    public void addExtra(Costs costs, double held, double lacking) {
        add(0, costs, 0, lacking);
        extraStock.add(0, weights.value(costs) * held);
        extraCost.add(0, costs.holdingCost() * held);
    }

    public double extraStock() {
        return extraStock.cumulative()[0];
    }

    public void merge(Ladder other) {
        stock.add(other.stock);
        holdingCost.add(other.holdingCost);
        unfilled.add(other.unfilled);
        demand.add(other.demand);
        extraStock.add(other.extraStock);
        extraCost.add(other.extraCost);
    }

    /** Returns every rung, from the lowest price up, as the catalogue's past says that it will turn out. */
    public List<Rung> rungs(Calibration calibration) {
        double asked = demand.cumulative()[0];
        double[] held = stock.cumulative();
        double[] cost = holdingCost.cumulative();
        double[] lacking = unfilled.cumulative();
        double extra = extraStock();
        double extraHolding = extraCost.cumulative()[0];
        return IntStream.range(0, held.length)
                .mapToObj(rung -> {
                    double shortfall = asked > 0 ? Math.max(0, Math.min(1, lacking[rung] / asked)) : 0;
                    double factor = calibration.stockFactor(shortfall);
                    return new Rung(
                            rung,
                            1 - calibration.achieved(shortfall),
                            Math.max(0, factor * held[rung] + extra),
                            Math.max(0, factor * cost[rung] + extraHolding));
                })
                .toList();
    }

    /** Returns the weighted demand that could go unfilled beyond a rung's, with a fill rate still expected. */
    double spareShortfall(Rung rung, Calibration calibration, double fillRate) {
        double allowed = Search.firstReal(
                shortfall -> shortfall >= 1 || (shortfall > 0 && 1 - calibration.achieved(shortfall) < fillRate),
                1 - fillRate,
                0.01);
        return Math.max(0, (1 - 1e-7) * allowed * demand.cumulative()[0] - unfilled.cumulative()[rung.number]);
    }

    /** Returns the stock that could be held beyond a rung's, with a budget still expected to hold. */
    double spareStock(Rung rung, Calibration calibration, double budget) {
        double asked = demand.cumulative()[0];
        return (1 - 1e-7)
                * (budget - rung.stock)
                / calibration.stockFactor(asked > 0 ? unfilled.cumulative()[rung.number] / asked : 0);
    }

    private void add(int rung, Costs costs, double held, double lacking) {
        stock.add(rung, weights.value(costs) * held);
        holdingCost.add(rung, costs.holdingCost() * held);
        unfilled.add(rung, weights.demand(costs) * lacking);
    }
}

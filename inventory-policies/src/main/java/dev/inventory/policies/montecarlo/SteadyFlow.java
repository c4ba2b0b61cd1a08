package dev.inventory.policies.montecarlo;

import dev.inventory.api.Require;
import dev.inventory.api.internal.Search;
import dev.inventory.api.simulation.TraceStep;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Certain demand that flows evenly, event by event. A batch is ordered when net stock falls to the reorder point. While the
 * supplier takes no order, demand is lost.
 */
public final class SteadyFlow implements PeriodProcess {
    private final double demandRate;
    private final double productionRate;
    private final double reorderPoint;
    private final BatchSupplier supplier;
    private final double stepsPerPeriod;
    private double netStock;

    /** The units of the current batch that are still to be made. */
    private double unmade;

    /**
     * Creates the process.
     *
     * @param demandRate above zero
     * @param productionRate above the demand rate; infinite if a batch arrives at once
     * @param stepsPerPeriod roughly the events in a period
     */
    public SteadyFlow(
            double demandRate,
            double productionRate,
            double reorderPoint,
            BatchSupplier supplier,
            double openingStock,
            double stepsPerPeriod) {
        this.demandRate = demandRate;
        this.productionRate = productionRate;
        this.reorderPoint = reorderPoint;
        this.supplier = supplier;
        this.stepsPerPeriod = 1 + stepsPerPeriod;
        netStock = openingStock;
    }

    /** Returns the batches per period, or refuses a flow that has none. */
    public static double requireBatches(double demandRate, double meanBatch) {
        if (meanBatch == 0 || demandRate == 0) {
            throw Require.refusal(
                    demandRate == 0 ? "demandRate" : "policy.orderQuantity",
                    0,
                    "There are no batches to play. Give a " + (demandRate == 0 ? "rate" : "fixed cost, or a quantity")
                            + " above zero.");
        }
        return demandRate / meanBatch;
    }

    @Override
    public void play(long period, Totals totals, @Nullable Consumer<TraceStep> listener) {
        for (double left = 1; left > 0; ) {
            Search.stopIfCancelled();
            boolean due = unmade == 0 && netStock <= reorderPoint;
            double ordered = 0;
            double delivered = 0;
            double span = 0;
            double unmadeBefore = unmade;
            if (!due) {
                span = flow(left, totals);
            } else if (supplier.downtime() > 0) {
                span = Math.min(left, supplier.downtime());
                totals.unserved += demandRate * span;
            } else {
                delivered = order(totals);
                ordered = supplier.ordered(delivered);
            }
            supplier.elapse(span);
            totals.time += span;
            totals.demand += demandRate * span;
            left -= span;
            if (listener != null) {
                listener.accept(new TraceStep(
                        (double) period + 1 - left,
                        "",
                        delivered + unmadeBefore - unmade,
                        ordered,
                        demandRate * span,
                        netStock,
                        netStock + unmade));
            }
        }
    }

    @Override
    public double stepsPerPeriod() {
        return stepsPerPeriod;
    }

    private double order(Totals totals) {
        double units = supplier.deliver();
        totals.orders++;
        totals.bought += units;
        if (Double.isInfinite(productionRate)) {
            netStock += units;
        } else {
            unmade = units;
        }
        return units;
    }

    /** Moves on to the next event, but no further than the given time. Returns the time taken. */
    private double flow(double most, Totals totals) {
        boolean making = unmade > 0;
        double toEvent = making ? unmade / productionRate : (netStock - reorderPoint) / demandRate;
        double span = Math.min(most, toEvent);
        double before = netStock;
        if (making) {
            netStock += (productionRate - demandRate) * span;
            unmade = span == toEvent ? 0 : Math.max(0, unmade - productionRate * span);
        } else {
            netStock = span == toEvent ? reorderPoint : Math.max(reorderPoint, netStock - demandRate * span);
        }
        double high = Math.max(before, netStock);
        double low = Math.min(before, netStock);
        double inStock = span * (low >= 0 ? 1 : high <= 0 ? 0 : high / (high - low));
        totals.timeWithoutShortage += inStock;
        totals.onHand += inStock * (Math.max(0, high) + Math.max(0, low)) / 2;
        totals.backorders -= (span - inStock) * (Math.min(0, high) + Math.min(0, low)) / 2;
        totals.unserved += demandRate * (span - inStock);
        return span;
    }
}

package dev.inventory.policies.simulation;

import java.util.function.DoubleSupplier;

/**
 * Continuous review of continuous demand, in slices of time that divide the lead time. Each batch counts as an order. As
 * the model assumes, negative demand sends batches back, so the position never leaves its range.
 */
final class TimeSlicedProcess implements InventoryProcess {
    private final InventoryState stock;
    private final DoubleSupplier demand;
    private final double slice;
    private final double top;
    private final double quantity;
    private long tick;
    private double slicesOwed;

    /** Whether the position has come down into its range. An opening stock above it is sold off, not sent back. */
    private boolean inRange;

    /** Creates the process, given draws of the demand in one slice. A quantity of zero replaces every sale. */
    TimeSlicedProcess(InventoryState stock, DoubleSupplier demand, double slice, double top, double quantity) {
        this.stock = stock;
        this.demand = demand;
        this.slice = slice;
        this.top = top;
        this.quantity = quantity;
        inRange = stock.position() <= top;
    }

    @Override
    public void advance(double periods, double leadTime) {
        double delay = Math.rint(leadTime / slice);
        reorder(tick + delay); // An opening stock may already be below the reorder point.
        for (slicesOwed += periods / slice; slicesOwed > 0.5; slicesOwed--) {
            double now = (double) ++tick;
            stock.meet(demand.getAsDouble());
            reorder(now + delay);
            stock.receive(now);
            stock.hold(slice);
            stock.endStep(now * slice);
        }
    }

    @Override
    public double stepsPerPeriod() {
        return 1 / slice;
    }

    private void reorder(double due) {
        inRange |= stock.position() <= top;
        if (!inRange || stock.position() == top) {
            return;
        }
        if (quantity == 0) {
            stock.orderUpTo(top, due, 0);
            return;
        }
        double batches = Math.floor((top - stock.position()) / quantity);
        if (batches > 0 || (batches < 0 && !stock.lostSales)) {
            stock.orderUpTo(stock.position() + batches * quantity, due, batches);
        }
    }
}

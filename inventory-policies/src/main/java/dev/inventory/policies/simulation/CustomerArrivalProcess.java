package dev.inventory.policies.simulation;

/** Continuous review of demand that comes in purchases, event by event. Batches of Q keep the position above its top less Q. */
final class CustomerArrivalProcess implements InventoryProcess {
    private final InventoryState stock;
    private final CustomerArrivals arrivals;
    private final double top;
    private final double quantity;
    private double now;
    private double nextCustomer;

    /** Creates the process. A quantity of zero replaces every sale. */
    CustomerArrivalProcess(InventoryState stock, CustomerArrivals arrivals, double top, double quantity) {
        this.stock = stock;
        this.arrivals = arrivals;
        this.top = top;
        this.quantity = quantity;
        nextCustomer = arrivals.nextTime();
    }

    @Override
    public void advance(double periods, double leadTime) {
        double end = now + periods;
        reorder(leadTime); // An opening stock may already be below the reorder point.
        while (Math.min(nextCustomer, stock.nextDue()) < end) {
            // An order that waited for an earlier one is overdue, and arrives with it.
            waitUntil(Math.max(now, Math.min(nextCustomer, stock.nextDue())));
            // A delivery that is due with a customer comes first, even if rounding puts it a moment later.
            stock.receive(now + 4 * Math.ulp(now));
            if (nextCustomer <= now) {
                stock.meet(arrivals.nextSize());
                reorder(leadTime);
                nextCustomer = arrivals.nextTime();
            }
            stock.endStep(now);
        }
        waitUntil(end);
    }

    @Override
    public double stepsPerPeriod() {
        return arrivals.rate();
    }

    private void reorder(double leadTime) {
        double sold = top - stock.position();
        double tolerance = stock.positionTolerance();
        double batches = quantity == 0 ? sold : Math.floor((sold + tolerance) / quantity);
        if (sold > tolerance && batches > 0) {
            double left = quantity == 0 ? 0 : sold - batches * quantity;
            stock.orderUpTo(left > tolerance ? top - left : top, now + leadTime, arrivals.orders(batches));
            stock.receive(now);
        }
    }

    private void waitUntil(double time) {
        stock.hold(time - now);
        now = time;
    }
}

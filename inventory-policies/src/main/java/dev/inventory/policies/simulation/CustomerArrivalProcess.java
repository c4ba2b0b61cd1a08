package dev.inventory.policies.simulation;

/** Continuous review of discrete demand, event by event. Batches of Q keep the position above its top less Q. */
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
        while (Math.min(nextCustomer, stock.nextDue()) < end) {
            // An order that waited for an earlier one is overdue, and arrives with it.
            waitUntil(Math.max(now, Math.min(nextCustomer, stock.nextDue())));
            stock.receive(now);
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
        // Sales are whole, so rounding only removes the noise of a fractional level.
        double sold = Math.rint(top - stock.position());
        if (quantity == 0 ? stock.position() < top : sold >= quantity) {
            stock.orderUpTo(quantity == 0 ? top : top - sold % quantity, now + leadTime, 1);
            stock.receive(now);
        }
    }

    private void waitUntil(double time) {
        stock.hold(time - now);
        now = time;
    }
}

package dev.inventory.policies.simulation;

/** Certain demand that flows evenly, event by event: an order, a delivery, or the shelf running empty. */
final class ConstantRateProcess implements InventoryProcess {
    private final InventoryState stock;
    private final double rate;
    private final double top;
    private final double quantity;
    private double now;

    /** Creates the process, for a rate and a quantity above zero. */
    ConstantRateProcess(InventoryState stock, double rate, double top, double quantity) {
        this.stock = stock;
        this.rate = rate;
        this.top = top;
        this.quantity = quantity;
    }

    @Override
    public void advance(double periods, double leadTime) {
        double end = now + periods;
        while (now < end) {
            boolean stalled = stock.lostSales && stock.netStock() <= 0;
            double toOrder = Math.max(0, stock.position() - (top - quantity));
            double toEmpty = stock.netStock() > 0 ? stock.netStock() : Double.POSITIVE_INFINITY;
            double toEvent =
                    stalled && toOrder > 1e-9 * quantity ? Double.POSITIVE_INFINITY : Math.min(toOrder, toEmpty);
            double until = Math.max(now, Math.min(end, stock.nextDue()));
            double units = Math.min(toEvent, rate * (until - now));
            double average = stock.netStock() - (stalled ? 0 : units / 2);
            stock.meet(units);
            stock.hold(units / rate, average);
            now = units < toEvent ? until : now + units / rate;
            if (units == toOrder && toOrder == toEvent) {
                // An opening stock may be more than one batch below the top, and not a whole number of them.
                double batches = Math.max(1, Math.floor((top - stock.position()) / quantity));
                double level = stock.position() + batches * quantity;
                stock.orderUpTo(level < top - 1e-9 * quantity ? level : top, now + leadTime, 1);
            }
            stock.receive(now);
            stock.endStep(now);
        }
    }

    @Override
    public double stepsPerPeriod() {
        return 3 * rate / quantity;
    }
}

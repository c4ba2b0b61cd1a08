package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.echelon.allocation.BalancedSource;
import dev.inventory.echelon.allocation.PooledCost;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.StockStatus;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** What it changes for a source that its stores' unmet demand is lost. */
record LostSalesEffect(ItemSpec source, Stores stores, double correlation, PooledCost pool) {
    /** Bound: the steps through the lead time. */
    private static final int MOST_STEPS = 30;

    /** Tuned: a run of shortages leaves nothing over, so even with independent errors it goes on a little more often than not. */
    private static final double RUN_GOES_ON = 0.55;

    /** Bound: the correlation of one cycle's error with the next one's. */
    private static final double MOST_PERSISTENCE = 0.9;

    /** A sale that is lost late in an order cycle is paid for once, and the unit that would save it is held until one is. */
    double cheapestLevel(Demand byLastReview, double batch, double holding) {
        double review = source.protection().review();
        double rate = stores.sum(store -> store.policy().meanDemand());
        double cycle = review + (rate > 0 ? batch / rate : 0);
        double theirReview = stores.average(store -> store.policy().protection().review());
        double periods = shortageRun(cycle) * (theirReview > 0 ? Math.max(1, cycle / theirReview) : 1);
        double penalty = stores.average(StoreStage::penalty);
        double theirs = Math.max(0, echelonHolding());
        // The price at which the stores run short as often as a newsvendor with that holding cost would.
        double price = penalty > 0
                ? penalty * (holding * periods + theirs) / (penalty + holding * (periods - 1)) - theirs
                : holding;
        return new BalancedSource(pool, List.of(byLastReview), Math.min(batch, rate * review), source.counted())
                .level(price);
    }

    /** Carries the transfers through the lead time. No more can be lost than customers ask for, whatever the stores need. */
    LostSalesProjection project(TransferForecast transfers, double interval) {
        double leadTime = source.protection().leadTime();
        double penalty = stores.average(StoreStage::penalty);
        double holdingSaved = echelonHolding();
        var projection = new LostSalesProjection(transfers, source.protection().periods(), source.counted());
        StockStatus stock = source.stock().scheduled(leadTime, 0);
        double stride = interval * Math.ceil(leadTime / interval / MOST_STEPS);
        for (double time = 0; time < leadTime - OrderCalendar.TOLERANCE && penalty > 0; time += stride) {
            double until = Math.min(leadTime, time + stride);
            double sales = sales(until) - sales(time);
            projection.lose(
                    until,
                    Objects.requireNonNull(
                            stock.dueBy(Math.max(time, until - interval)).position()),
                    lacking -> Math.min(sales, Math.max(0, pool.at(lacking) + holdingSaved * lacking) / penalty));
        }
        return projection;
    }

    /**
     * Returns the order cycles that a shortage lasts. One short cycle follows another about as often as two errors have the same
     * sign, until an order can react. It is less often if a shortage here is shallow beside the stores' own spread.
     */
    private double shortageRun(double cycle) {
        ProtectionInterval protection = source.protection();
        double cycles = (protection.leadTime()
                                + stores.average(
                                        store -> store.policy().protection().leadTime()))
                        / cycle
                + 1;
        DoubleUnaryOperator variance = time -> stores.demand(time).variance(correlation);
        double one = variance.applyAsDouble(cycle);
        double persistence =
                one > 0 && cycles > 1 ? (variance.applyAsDouble(cycles * cycle) / one / cycles - 1) / (cycles - 1) : 0;
        double apart = stores.all().stream()
                .mapToDouble(store -> store.protectedAt(0).sds())
                .sum();
        double depth = apart > 0 ? Math.min(1, Math.sqrt(variance.applyAsDouble(protection.leadTime())) / apart) : 1;
        double again = Math.sqrt(depth)
                * (RUN_GOES_ON + Math.asin(Math.max(0, Math.min(MOST_PERSISTENCE, persistence))) / Math.PI);
        return (1 - Math.pow(again, cycles)) / (1 - again);
    }

    private double echelonHolding() {
        return stores.average(store -> store.site.item().costs().holdingCost())
                - source.costs().holdingCost();
    }

    private double sales(double time) {
        return stores.sum(store -> store.outflow(time).mean());
    }
}

package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.History;
import dev.inventory.echelon.allocation.BalancedSource;
import dev.inventory.echelon.allocation.PooledCost;
import dev.inventory.echelon.allocation.Shortfall;
import dev.inventory.echelon.allocation.ShortfallCost;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.goal.Aim;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.item.StockStatus;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A location that supplies others. It is planned as a single item whose demand is their transfers and whose shortages cost
 * what theirs do, which gives its batches. Its levels are then lowered to those of the echelon recursion, as their safety
 * stock takes up the first of any shortage.
 */
final class SourceStage extends Stage {
    /** Bound: the reviews of a cycle, and the steps through the lead time, that are looked at. */
    private static final int MOST_REVIEWS = 4;

    private static final int MOST_STEPS = 30;

    /** Tuned: a run of shortages leaves nothing over, so even with independent errors it goes on a little more often than not. */
    private static final double RUN_GOES_ON = 0.55;

    /** Bound: the correlation of one cycle's error with the next one's. */
    private static final double MOST_PERSISTENCE = 0.9;

    final List<Requisition> below;
    final TransferForecast transfers;
    final double correlation;

    /** What a unit that is kept today is expected to save at the next review, beyond the cost of holding it below. */
    final double reservePrice;

    final double lowered;

    private final ItemSpec item;
    private final BalancedSource balanced;
    private final ItemPolicy policy;

    /** The lowest position after a review, by the recursion. */
    private final double level;

    /** The sales that its stores are expected to lose for want of stock here, before an order can arrive. */
    private final double lost;

    /** Finds its policy, or throws an {@link InvalidInputException} that says why it has none. */
    SourceStage(Site site, Upstream above, List<Stage> supplied, ItemForecaster forecaster) {
        super(site, above);
        below = supplied.stream().map(Stage::requisition).toList();
        double interval = Math.min(
                1,
                supplied.stream()
                        .mapToDouble(each -> each.policy().protection().review())
                        .min()
                        .orElseThrow());
        ProtectionInterval given = site.item().protection();
        // What it orders today cannot leave again before the next transfers do.
        var protection =
                new ProtectionInterval(Math.max(interval, given.leadTime()), given.leadTimeSd(), given.review());
        item = site.item()
                .withProtection(protection)
                .withHistory(TotalSales.recorded(histories()))
                .withCosts(costs());
        correlation = correlation(forecaster);
        transfers = new TransferForecast(below, correlation, item.counted(), protection.periods());
        ItemPolicy alone = ItemPolicy.of(item, transfers, Aim.of(item.costs().goal()));
        var pool = new PooledCost(supplied.stream().map(Stage::shortfallCost).toList());
        List<Demand> asked = asked(interval, pool, batch(alone));
        reservePrice = reservePrice(interval, pool);
        lost = Math.max(
                0, transfers.total(protection.periods()).mean() - asked.get(0).mean());
        balanced = new BalancedSource(
                pool, asked.subList(asked.size() > 1 ? 1 : 0, asked.size()), batch(alone), item.counted());
        double cheapest = site.item().costs().lostSales() && stores().noneMatch(store -> store.goal.isTarget())
                ? cheapestWithLostSales(pool, asked.get(0), batch(alone))
                : balanced.level(ownShare * item.costs().holdingCost());
        double wanted = ableToShip(
                site.source() == Site.OUTSIDE ? keepingPromises(cheapest) : cheapest,
                asked.get(0).mean());
        policy = alone.meanDemand() == 0 ? alone : alone.loweredBy(lowest(alone) - wanted);
        lowered = lowest(alone) - lowest(policy);
        // It cannot plan to owe, so a level below zero is kept apart from its rule's.
        level = wanted < 0 && item.limits().minStock() == 0 ? wanted : lowest(policy);
    }

    @Override
    ItemPolicy policy() {
        return policy;
    }

    @Override
    Flow outflow(double time) {
        return transfers.before(time);
    }

    @Override
    Flow protectedAt(double time) {
        double span = item.protection().periods();
        Flow now = outflow(span);
        return new Flow(outflow(time + span).mean() - outflow(time).mean(), now.sds(), now.variances(), now.lumps());
    }

    @Override
    double lostBefore(double time) {
        return lost;
    }

    @Override
    ShortfallCost shortfallCost() {
        return balanced.asSupplied(level, echelonHolding);
    }

    @Override
    double costAt(double position) {
        return balanced.cost(position - batch(policy) / 2) + echelonHolding * position;
    }

    @Override
    Stream<StoreStage> stores() {
        return below.stream().flatMap(each -> each.stage.stores());
    }

    @Override
    double unfilled(Shortfall shortfall) {
        return unfilled(shortfalls(shortfall));
    }

    @Override
    double cushion() {
        return Math.max(
                0,
                cushionBelow()
                        + level
                        + lost
                        - outflow(item.protection().periods()).mean());
    }

    /** Returns the stock that the locations below it can do without, if demand is as expected. */
    double cushionBelow() {
        return below.stream().mapToDouble(each -> each.stage.cushion()).sum();
    }

    /** Returns how the locations below it fare, given how it does. */
    List<Shortfall> shortfalls(Shortfall own) {
        return balanced.shortfalls(level, own);
    }

    /** Returns the units on hand at the end of an average period. */
    double averageStock(Shortfall own) {
        return own.expect(cut -> balanced.stock(level - cut));
    }

    /** Returns the units by which the locations below it are short of their levels in an average period. */
    double averageShortfall(Shortfall own) {
        return own.expect(cut -> balanced.shortage(level - cut));
    }

    private double unfilled(List<Shortfall> shortfalls) {
        return IntStream.range(0, below.size())
                .mapToDouble(i -> below.get(i).stage.unfilled(shortfalls.get(i)))
                .sum();
    }

    /** Equal marginal costs keep a service level, but a fill rate only roughly, since a deep shortage loses more units. */
    private double keepingPromises(double cheapest) {
        double allowed = stores().mapToDouble(StoreStage::allowance).sum();
        return allowed > 0
                        && stores().filter(StoreStage::isStocked)
                                .allMatch(store -> store.goal.kind() == ServiceGoal.Kind.FILL_RATE)
                ? balanced.firstPosition(position -> unfilled(balanced.shortfalls(position)) <= allowed)
                : cheapest;
    }

    /** Less than a store's smallest shipment is of no use, and about half of one is always left over. */
    private double ableToShip(double level, double asked) {
        double lot = below.stream()
                .filter(each -> !each.isIdle())
                .mapToDouble(each -> each.stage.policy().item().constraints().smallest(item.counted()))
                .max()
                .orElse(0);
        return lot > item.unit()
                ? Math.max(level + (lot - item.unit()) / 2, asked >= lot / 2 ? lot : Double.NEGATIVE_INFINITY)
                : level;
    }

    /** A sale that is lost late in an order cycle is paid for once, and the unit that would save it is held until one is. */
    private double cheapestWithLostSales(PooledCost pool, Demand byLastReview, double batch) {
        double review = item.protection().review();
        double rate = stores().filter(StoreStage::isStocked)
                .mapToDouble(store -> store.policy().meanDemand())
                .sum();
        double cycle = review + (rate > 0 ? batch / rate : 0);
        double theirReview = storesAverage(store -> store.policy().protection().review());
        double periods = shortageRun(cycle) * (theirReview > 0 ? Math.max(1, cycle / theirReview) : 1);
        double holding = ownShare * item.costs().holdingCost();
        double penalty = storesAverage(StoreStage::penalty);
        double theirs = Math.max(
                0,
                storesAverage(store -> store.site.item().costs().holdingCost())
                        - item.costs().holdingCost());
        // The price at which the stores run short as often as a newsvendor with that holding cost would.
        double price = penalty > 0
                ? penalty * (holding * periods + theirs) / (penalty + holding * (periods - 1)) - theirs
                : holding;
        return new BalancedSource(pool, List.of(byLastReview), Math.min(batch, rate * review), item.counted())
                .level(price);
    }

    /** Returns what it is asked for by the last review of an order cycle, and then, if there are several, by some of them spread evenly. */
    private List<Demand> asked(double interval, PooledCost pool, double batch) {
        ProtectionInterval protection = item.protection();
        double span = protection.periods();
        double late = Math.pow(protection.leadTimeSd() * outflow(span).mean() / span, 2);
        double reviews = Math.max(1, Math.rint(protection.review() / interval));
        int count = reviews == 1 ? 0 : (int) Math.min(MOST_REVIEWS, reviews);
        DoubleFunction<Demand> by = time -> transfers.between(0, time, late);
        // With a batch the choice is when to order, and what waiting would lose must count against it.
        if (site.item().costs().lostSales() && item.stock().onHand() != null && batch == 0) {
            LostSalesProjection projection = projection(interval, pool);
            by = time -> projection.total(time, late);
        }
        return DoubleStream.concat(
                        DoubleStream.of(span),
                        IntStream.range(0, count)
                                .mapToDouble(k ->
                                        span - protection.review() * Math.floor((k + 0.5) * reviews / count) / reviews))
                .mapToObj(by)
                .toList();
    }

    /**
     * Returns the order cycles that a shortage lasts. A further unit saves only the first lost sale of a run, and is held until
     * then. One short cycle follows another about as often as two errors have the same sign, until an order can react. It is less often if
     * a shortage here is shallow beside the stores' own spread, so that a store still seldom runs out.
     */
    private double shortageRun(double cycle) {
        ProtectionInterval protection = item.protection();
        double span = protection.periods()
                + storesAverage(store -> store.policy().protection().leadTime());
        double cycles = (span - protection.review()) / cycle + 1;
        DoubleUnaryOperator variance = time -> stores().map(store -> store.outflow(time))
                .reduce(Flow.NONE, Flow::plus)
                .variance(correlation);
        double one = variance.applyAsDouble(cycle);
        double persistence =
                one > 0 && cycles > 1 ? (variance.applyAsDouble(cycles * cycle) / one / cycles - 1) / (cycles - 1) : 0;
        double apart = stores().mapToDouble(store -> store.protectedAt(0).sds()).sum();
        double depth = apart > 0 ? Math.min(1, Math.sqrt(variance.applyAsDouble(protection.leadTime())) / apart) : 1;
        double again = Math.sqrt(depth)
                * (RUN_GOES_ON + Math.asin(Math.max(0, Math.min(MOST_PERSISTENCE, persistence))) / Math.PI);
        return (1 - Math.pow(again, cycles)) / (1 - again);
    }

    private double reservePrice(double interval, PooledCost pool) {
        ProtectionInterval protection = item.protection();
        if (item.stock().onHand() == null
                || below.size() == 1
                || site.untilOrder() + protection.leadTime() <= interval + OrderCalendar.TOLERANCE) {
            return 0;
        }
        double lacking = outflow(2 * interval).mean()
                - Objects.requireNonNull(item.stock()
                        .scheduled(protection.leadTime(), 0)
                        .dueBy(interval)
                        .position());
        double unit = item.counted() ? 1 : 1e-3 * lacking;
        return lacking > 0 ? (pool.at(lacking + unit) - pool.at(lacking)) / unit : 0;
    }

    private LostSalesProjection projection(double interval, PooledCost pool) {
        double leadTime = item.protection().leadTime();
        double penalty = storesAverage(StoreStage::penalty);
        double holdingSaved = storesAverage(store -> store.site.item().costs().holdingCost())
                - item.costs().holdingCost();
        var projection = new LostSalesProjection(transfers, item.protection().periods(), item.counted());
        StockStatus stock = item.stock().scheduled(leadTime, 0);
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

    /** Returns what its stores' customers ask for by a time, which is the most that can be lost. */
    private double sales(double time) {
        return stores().filter(StoreStage::isStocked)
                .mapToDouble(store -> store.outflow(time).mean())
                .sum();
    }

    /** Returns an average over its live stores, weighted by their demand. */
    double storesAverage(ToDoubleFunction<StoreStage> figure) {
        List<StoreStage> live = stores().filter(store -> store.site.item().lifeCycle() == LifeCycle.LIVE)
                .toList();
        double demand =
                live.stream().mapToDouble(store -> store.policy().meanDemand()).sum();
        return demand > 0
                ? live.stream()
                                .mapToDouble(store -> store.policy().meanDemand() * figure.applyAsDouble(store))
                                .sum()
                        / demand
                : 0;
    }

    /** Its shortages are its stores', so it has their penalty on average, and they wait for it. */
    private Costs costs() {
        Costs own = site.item().costs();
        double shortage =
                Math.max(own.holdingCost(), storesAverage(StoreStage::penalty) / ownShare - own.holdingCost());
        return new Costs(
                own.holdingCost(),
                own.fixedCost(),
                new ServiceGoal(ServiceGoal.Kind.SHORTAGE_COST, shortage),
                false,
                own.unitCost());
    }

    /** The forecast of the stores' total has their real correlation in its spread, whatever season or drivers they share. */
    private double correlation(ItemForecaster forecaster) {
        double span = item.protection().leadTime()
                + stores().mapToDouble(store -> store.policy().protection().periods())
                        .average()
                        .orElseThrow();
        double periods = Math.ceil(span - OrderCalendar.TOLERANCE);
        Flow apart = stores().map(store -> store.outflow(periods)).reduce(Flow.NONE, Flow::plus);
        if (stores().count() == 1 || apart.variances() == 0) {
            return 1;
        }
        History together = TotalSales.likeForLike(histories());
        if (together.observations().length == 0) {
            return 1;
        }
        Demand total = forecaster.forecast(item.withHistory(together), periods).total(periods);
        return total.mean() > 0 ? apart.correlationFor(total.variance() * Math.pow(apart.mean() / total.mean(), 2)) : 1;
    }

    private List<History> histories() {
        return stores().map(store -> store.site.item().history()).toList();
    }
}

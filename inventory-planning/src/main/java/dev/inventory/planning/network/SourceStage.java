package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.echelon.allocation.BalancedSource;
import dev.inventory.echelon.allocation.PooledCost;
import dev.inventory.echelon.allocation.Shortfall;
import dev.inventory.echelon.allocation.ShortfallCost;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.goal.Aim;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A location that supplies others. It is planned as a single item whose demand is their transfers and whose shortages cost
 * what theirs do, which gives its batches. Its levels are then lowered to those of the echelon recursion, as their safety
 * stock takes up the first of any shortage.
 */
final class SourceStage extends Stage {
    /** Bound: the reviews of a cycle that are looked at. */
    private static final int MOST_REVIEWS = 4;

    /** Bound: a cheaper shortage, against holding, would give a batch over 5% larger that plans to owe. A source that keeps promises would hold it all. */
    private static final double LEAST_ODDS_UNDER_TARGETS = 9;

    /** Tuned: a source that can buy only as fast as its stores sell never catches up after a busy spell. */
    private static final double HEADROOM = 1.1;

    final List<Requisition> below;
    final Stores stores;
    final TransferForecast transfers;
    final double correlation;

    /** What a unit that is kept today is expected to save at the next review, beyond the cost of holding it below. */
    final double reservePrice;

    /** How far its levels lie below those of a single item with its demand. */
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
        stores = new Stores(supplied.stream().flatMap(Stage::stores).toList());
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
                .withHistory(TotalSales.recorded(stores.histories()))
                .withCosts(costs());
        correlation = stores.correlation(item, forecaster);
        transfers = new TransferForecast(below, correlation, item.counted(), protection.periods());
        ItemPolicy alone = ItemPolicy.of(item, transfers, Aim.of(item.costs().goal()));
        var pool = new PooledCost(below.stream().map(Requisition::shortfallCost).toList());
        var lostSales = new LostSalesEffect(item, stores, correlation, pool);
        List<Demand> asked = asked(interval, lostSales, batch(alone));
        reservePrice = reservePrice(interval, pool);
        lost = Math.max(
                0, transfers.total(protection.periods()).mean() - asked.get(0).mean());
        balanced = new BalancedSource(
                pool, asked.subList(asked.size() > 1 ? 1 : 0, asked.size()), batch(alone), item.counted());
        double wanted = meetingFirmNeeds(feedsStock() ? worthHolding(asked.get(0), lostSales, batch(alone)) : 0);
        policy = alone.meanDemand() == 0 ? alone : alone.loweredBy(lowest(alone) - wanted);
        lowered = lowest(alone) - lowest(policy);
        // It cannot plan to owe, so a level below zero is kept apart from its rule's. A lot waits until it fits under
        // the maximum.
        level = Math.min(
                wanted < 0 && item.limits().minStock() == 0 ? wanted : lowest(policy),
                Math.max(usualMaximum(), policy.item().limits().maxStock()) - lotBeyondAUnit());
    }

    /** Returns its maximum stock, with a maximum cover taken of its stores' usual sales. Today's transfers may be none. */
    double usualMaximum() {
        return item.limits().maximumAt(usualSales());
    }

    /** Returns the maximum with which it can keep up with its stores. No safety stock of theirs makes up a lack that recurs. */
    double leastMaximum() {
        return Math.max(
                item.constraints().smallest(item.counted()),
                HEADROOM * usualSales() * item.protection().periods() + lotBeyondAUnit() / 2);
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
        return stores.all().stream();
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

    private double usualSales() {
        return stores.sum(store -> store.policy().meanDemand());
    }

    private double lotBeyondAUnit() {
        return Math.max(0, item.constraints().smallest(item.counted()) - item.unit());
    }

    private double unfilled(List<Shortfall> shortfalls) {
        return IntStream.range(0, below.size())
                .mapToDouble(i -> below.get(i).stage.unfilled(shortfalls.get(i)))
                .sum();
    }

    /** Returns the level that its stocked stores call for. */
    private double worthHolding(Demand asked, LostSalesEffect lostSales, double batch) {
        double holding = ownShare * item.costs().holdingCost();
        double cheapest = site.item().costs().lostSales() && stores().noneMatch(store -> store.goal.isTarget())
                ? lostSales.cheapestLevel(asked, batch, holding)
                : balanced.level(holding);
        return ableToShip(site.source() == Site.OUTSIDE ? keepingPromises(cheapest) : cheapest, asked.mean());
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

    /** An unstocked store's shortages have no price, so nothing else would buy what it must have. */
    private double meetingFirmNeeds(double level) {
        double firm = below.stream().mapToDouble(Requisition::firm).sum();
        return firm > 0 ? Math.max(level, firm) : level;
    }

    /** Less than a store's smallest shipment is of no use, and about half of one is always left over. */
    private double ableToShip(double level, double asked) {
        double lot = below.stream()
                .filter(each -> !each.isIdle() && each.stage.feedsStock())
                .mapToDouble(each -> each.stage.policy().item().constraints().smallest(item.counted()))
                .max()
                .orElse(0);
        return lot > item.unit()
                ? Math.max(level + (lot - item.unit()) / 2, asked >= lot / 2 ? lot : Double.NEGATIVE_INFINITY)
                : level;
    }

    /** Returns what it is asked for by the last review of an order cycle, and then, if there are several, by some of them spread evenly. */
    private List<Demand> asked(double interval, LostSalesEffect lostSales, double batch) {
        ProtectionInterval protection = item.protection();
        double span = protection.periods();
        double late = Math.pow(protection.leadTimeSd() * outflow(span).mean() / span, 2);
        double reviews = Math.max(1, Math.rint(protection.review() / interval));
        int count = reviews == 1 ? 0 : (int) Math.min(MOST_REVIEWS, reviews);
        DoubleFunction<Demand> by = time -> transfers.between(0, time, late);
        // With a batch the choice is when to order, and what waiting would lose must count against it.
        if (site.item().costs().lostSales() && item.stock().onHand() != null && batch == 0) {
            LostSalesProjection projection = lostSales.project(transfers, interval);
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

    /** Its shortages are its stores', so it has their penalty on average, and they wait for it. */
    private Costs costs() {
        Costs own = site.item().costs();
        double least = stores().allMatch(store -> store.goal.isTarget()) ? LEAST_ODDS_UNDER_TARGETS : 1;
        double shortage =
                Math.max(least * own.holdingCost(), stores.average(StoreStage::penalty) / ownShare - own.holdingCost());
        return new Costs(
                own.holdingCost(),
                own.fixedCost(),
                new ServiceGoal(ServiceGoal.Kind.SHORTAGE_COST, shortage),
                false,
                own.unitCost());
    }
}

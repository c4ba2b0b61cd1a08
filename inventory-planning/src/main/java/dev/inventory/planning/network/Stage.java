package dev.inventory.planning.network;

import dev.inventory.echelon.allocation.EchelonShare;
import dev.inventory.echelon.allocation.Shortfall;
import dev.inventory.echelon.allocation.ShortfallCost;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.MinMax;
import dev.inventory.planning.item.OrderConstraints;
import dev.inventory.planning.order.NetRequirement;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.policy.ReorderRule;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A location that has its policy, as its source sees it. */
abstract sealed class Stage permits StoreStage, SourceStage {

    final Site site;

    /** What a unit costs to hold here beyond its cost at the source. */
    final double echelonHolding;

    /** The share of its holding cost that its level is set by, which is also the share of its shortages that are its own. */
    final double ownShare;

    Stage(Site site, Upstream above) {
        this.site = site;
        double holding = site.item().costs().holdingCost();
        echelonHolding = holding - above.holdingCost();
        ownShare = EchelonShare.of(holding, above.holdingCost(), above.alone());
    }

    abstract ItemPolicy policy();

    /** Returns what leaves it by a time. */
    abstract Flow outflow(double time);

    /** Returns what leaves it in the protection interval of an order placed at a time, with the spread that will then be left. */
    abstract Flow protectedAt(double time);

    /** Returns the sales that are expected to be lost by the time that an order placed at a time arrives. */
    abstract double lostBefore(double time);

    /** Returns what it costs to leave it below its level, when its source's next order arrives. */
    abstract ShortfallCost shortfallCost();

    /** Returns the cost per period of a position after today's order. */
    abstract double costAt(double position);

    /** Returns the stores at and below it. */
    abstract Stream<StoreStage> stores();

    /** Returns the sales per period, at and below it, that go unfilled because it is left short. */
    abstract double unfilled(Shortfall shortfall);

    /** Returns the stock at and below it that it can do without, if demand is as expected. */
    abstract double cushion();

    /** Returns whether any store at or below it is stocked. */
    boolean feedsStock() {
        return stores().anyMatch(StoreStage::isStocked);
    }

    /** Returns today's order by its own rule, or null if its stock is not known. */
    @Nullable
    Double needed() {
        return requirement()
                .map(need -> site.untilOrder() > 0 ? 0 : need.order().units())
                .orElse(null);
    }

    Optional<NetRequirement> requirement() {
        ItemPolicy policy = policy();
        ReorderRule rule = policy.rule();
        return Optional.ofNullable(policy.item().stock().onHand())
                .map(known -> new NetRequirement(
                        policy.item(),
                        policy.protection(),
                        policy.curve(),
                        new MinMax(rule.reorderPoint(), rule.orderUpTo())));
    }

    /** Returns the lowest position that a review leaves it at. */
    static double lowest(ItemPolicy policy) {
        ReorderRule rule = policy.rule();
        OrderConstraints lots = policy.item().constraints();
        double below = switch (lots.packRounding()) {
            case CEILING -> 0;
            case FLOOR -> 1;
            default -> 0.5;
        };
        return rule.orderUpTo()
                - cycle(policy)
                - below * Math.max(0, lots.packSize() - policy.item().unit());
    }

    /** Returns how far above that a review may leave it. */
    static double batch(ItemPolicy policy) {
        ItemSpec item = policy.item();
        OrderConstraints lots = item.constraints();
        double usual = cycle(policy)
                + Math.max(
                        item.unit(), policy.meanDemand() * policy.protection().review());
        return cycle(policy)
                + Math.max(0, Math.max(lots.packSize() - item.unit(), lots.smallest(item.counted()) - usual));
    }

    /** Returns the cost of its orders per period. */
    static double orderingCost(ItemPolicy policy) {
        double rate = policy.meanDemand();
        double each = batch(policy)
                + Math.max(policy.item().unit(), rate * policy.protection().review());
        return rate > 0 && policy.rule().orderUpTo() > 0 ? policy.item().costs().fixedCost() * rate / each : 0;
    }

    /** Returns it with its stock and today's need, which a source asks for many times. */
    Requisition requisition() {
        ItemPolicy policy = policy();
        double review = policy.meanDemand() * policy.protection().review();
        double level = lowest(policy) + batch(policy) / 2;
        double position = requirement().map(NetRequirement::position).orElse(level - review);
        return new Requisition(
                this, position, Objects.requireNonNullElse(needed(), site.untilOrder() > 0 ? 0 : review));
    }

    /** Undershoot takes about half a review's demand off the distance between the two levels. */
    private static double cycle(ItemPolicy policy) {
        ReorderRule rule = policy.rule();
        return Math.max(
                0,
                rule.orderUpTo()
                        - rule.reorderPoint()
                        - policy.item().unit()
                        - policy.meanDemand() * policy.protection().review() / 2);
    }
}

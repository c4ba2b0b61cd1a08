package dev.inventory.planning.network;

import dev.inventory.api.demand.Demand;
import dev.inventory.distributions.Normal;
import dev.inventory.echelon.allocation.Claim;
import dev.inventory.echelon.allocation.ShortfallCost;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.policy.ItemPolicy;
import dev.inventory.planning.time.OrderCalendar;
import java.util.Objects;

/** What one location will ask of its source: today's need, and then whatever restores its level at each review. */
final class Requisition {
    /** Bound: demand this many sds from a gap is sure to pass it, or not to. */
    private static final double SURE = 5;

    /** Bound: a chance that is not worth holding stock back for. */
    private static final double RARELY = 0.05;

    final Stage stage;

    /** Its stock on hand and on order, or its usual stock if that is not known. */
    final double position;

    final double today;

    private final ItemPolicy policy;
    private final double batch;
    private final Flow protectedNow;
    private final double safety;

    Requisition(Stage stage, double position, double today) {
        this.stage = stage;
        this.position = position;
        this.today = today;
        policy = stage.policy();
        batch = Stage.batch(policy);
        protectedNow = stage.protectedAt(0);
        safety = Stage.lowest(policy) + stage.lostBefore(0) - protectedNow.mean();
    }

    /** Returns the units that it asks for before a time, if it gets them all. */
    Flow before(double time) {
        double review = policy.protection().review();
        double first = stage.site.untilOrder();
        double last = first + review * (Math.ceil((time - first) / review - OrderCalendar.TOLERANCE) - 1);
        if (last < first || isIdle()) {
            return Flow.NONE;
        } else if (last == 0) {
            return new Flow(today, 0, 0, 0);
        }
        Flow protectedThen = stage.protectedAt(last);
        // What it learns by then: the demand so far, and the change in its forecast.
        Flow known = stage.outflow(last + policy.protection().periods()).without(protectedThen);
        double risk =
                protectedNow.variances() > 0 ? Math.sqrt(protectedThen.variances() / protectedNow.variances()) : 1;
        double level = Math.min(
                protectedThen.mean() + (safety > 0 ? risk : Math.min(1, risk)) * safety,
                policy.item().limits().maxStock() - batch + stage.lostBefore(0));
        return beyond(known, position + today + stage.lostBefore(last) - level);
    }

    /**
     * Returns its claim on today's stock. A unit that is sent early does no harm if it would be asked for at the next review, and
     * otherwise misses what it could then have saved elsewhere. So the last units of a slow mover may be held back.
     * One that is sent in batches is not: its source's level already counts on their slack.
     */
    Claim claim(double reservePrice) {
        ItemSpec item = policy.item();
        double review = policy.protection().review();
        double step = item.constraints().step(item.counted());
        double smallest = item.constraints().smallest(item.counted());
        double units = needed();
        if (reservePrice > 0 && step > 0 && batch == 0 && units > 0) {
            Flow next = stage.outflow(review);
            Demand sold = new AutoFitter(item.counted())
                    .fit(next.mean(), next.variances() + next.lumps())
                    .demand();
            double idle = sold.cdf(position + units - Stage.lowest(policy));
            while (units > 0 && idle > RARELY) {
                double fewer = units - step < smallest ? 0 : units - step;
                double price = (stage.costAt(position + fewer) - stage.costAt(position + units)) / (units - fewer);
                if (price * (1 + idle) >= idle * reservePrice) {
                    break;
                }
                units = fewer;
                idle = sold.cdf(position + units - Stage.lowest(policy));
            }
        }
        double wanted = units;
        return new Claim(wanted, step, smallest, fewer -> review * stage.costAt(position + wanted - fewer));
    }

    /** Returns today's order by its own rule, which is nothing if its stock is not known. */
    double needed() {
        return Objects.requireNonNullElse(stage.needed(), 0.0);
    }

    /** Returns what it lacks now if no store at or below it is stocked for its goal: what is owed, and the least stock. */
    double firm() {
        return isIdle() || stage.feedsStock()
                ? 0
                : stage.requirement().map(need -> need.lacking().units()).orElse(0.0);
    }

    /** Where no store is stocked, nothing is kept that the others could draw on. */
    ShortfallCost shortfallCost() {
        return stage.feedsStock()
                ? stage.shortfallCost()
                : stage.shortfallCost().withoutStock();
    }

    boolean isIdle() {
        return policy.item().lifeCycle() != LifeCycle.LIVE
                || (policy.item().costs().lostSales()
                        && !policy.isStocked()
                        && policy.rule().orderUpTo() <= 0);
    }

    /** Demand draws on the source only once it has used up a gap, since one store's excess is of no use to another. */
    private Flow beyond(Flow demand, double gap) {
        double mean = Math.max(0, demand.mean());
        double sd = Math.sqrt(demand.variances() + demand.lumps());
        double units = Math.max(0, mean - gap);
        double chance = units > 0 ? 1 : 0;
        if (mean > 0 && sd > 0 && Math.abs(mean - gap) < SURE * sd) {
            // A normal, scaled so that it has the right mean above zero.
            Demand shape = Normal.of(mean, sd);
            double scale = mean / shape.expectedShortage(0);
            units = gap > 0 ? scale * shape.expectedShortage(gap) : units;
            chance = gap > 0 ? shape.survival(gap) : 1;
        }
        double orders = Math.min(chance, units / Math.max(policy.item().unit(), 1e-300));
        // The first order is a whole batch, and later ones leave it half a batch above its level on average.
        double extra = orders > 0 ? Math.max(batch / 2, batch + policy.item().unit() - units / orders) : 0;
        return new Flow(
                today + units + orders * extra,
                Math.sqrt(chance) * demand.sds(),
                chance * demand.variances(),
                chance * demand.lumps() + orders * (1 - orders) * extra * extra + orders * batch * batch / 12);
    }
}

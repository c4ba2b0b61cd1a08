package dev.inventory.planning.network;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.policy.ItemPolicy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** Finds the stores that have more than they will need while others are about to run short, and pairs them, largest first. */
final class Rebalancing {
    /** A store whose transfer was cut is about to run short if the chance of that is above this. */
    private static final double LIKELY = 0.25;

    private final List<Amount> spare = new ArrayList<>();
    private final List<Amount> lacking = new ArrayList<>();
    private final ToDoubleFunction<Stage> sent;

    private record Amount(Stage store, double units) {}

    /** {@code sent} gives a stage's transfer today, or NaN if it has none. */
    Rebalancing(Stage top, ToDoubleFunction<Stage> sent) {
        this.sent = sent;
        if (top instanceof SourceStage source) {
            gather(source);
        }
    }

    /** Returns the demand that a location is expected to miss before its next order can arrive, if that is half a unit or more. */
    static double lack(Requisition location, double sent) {
        Stage stage = location.stage;
        ItemPolicy policy = stage.policy();
        double demand = stage.outflow(
                        stage.site.untilOrder() + policy.protection().periods())
                .mean();
        double cushion = stage instanceof SourceStage source ? source.cushionBelow() : 0;
        double units =
                demand - cushion - location.position - sent - (stage instanceof StoreStage ? policy.lostOnTheWay() : 0);
        return policy.item().counted() ? Math.max(0, Math.floor(units + 0.5)) : units > 1e-6 * demand ? units : 0;
    }

    void suggest(BiConsumer<Stage, Diagnostic> say) {
        Comparator<Amount> largestFirst = Comparator.comparingDouble(amount -> -amount.units);
        spare.sort(largestFirst);
        lacking.sort(largestFirst);
        int donor = 0;
        double given = 0;
        for (Amount taker : lacking) {
            if (donor < spare.size()) {
                Stage giver = spare.get(donor).store;
                double units = Math.min(taker.units, spare.get(donor).units - given);
                say.accept(giver, NetworkDiagnostics.COULD_SPARE.of(units, taker.store.site.nameBeside(giver.site)));
                say.accept(
                        taker.store,
                        NetworkDiagnostics.COULD_BORROW.of(giver.site.nameBeside(taker.store.site), units));
                given += units;
                if (given >= spare.get(donor).units) {
                    donor++;
                    given = 0;
                }
            }
        }
    }

    /** A store can spare what it would still have above its level when its source's next order arrives. */
    private void gather(SourceStage source) {
        for (Requisition each : source.below) {
            double units = sent.applyAsDouble(each.stage);
            if (each.stage instanceof SourceStage lower) {
                gather(lower);
            } else if (!Double.isNaN(units)) {
                ItemPolicy policy = each.stage.policy();
                double kept = Math.max(0, Stage.lowest(policy) + Stage.batch(policy))
                        + each.stage
                                .outflow(source.policy().protection().leadTime())
                                .mean();
                double over =
                        Math.min(Objects.requireNonNull(policy.item().stock().onHand()), each.position - kept);
                double whole = policy.item().counted() ? Math.floor(over) : over;
                double lack = policy.isStocked() && policy.item().lifeCycle() == LifeCycle.LIVE ? lack(each, units) : 0;
                if (whole > 0) {
                    spare.add(new Amount(each.stage, whole));
                } else if (lack > 0
                        || (units < each.today
                                && policy.protectedDemand().survival(each.position + units + policy.lostOnTheWay())
                                        > LIKELY)) {
                    lacking.add(new Amount(each.stage, Math.max(lack, each.today - units)));
                }
            }
        }
    }
}

package dev.inventory.planning.goal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.PastSales;
import dev.inventory.planning.item.ServiceGoal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What turns each item's promise into its aim: the catalogue's calibration, and its price of service if it has one.
 *
 * @param overall the calibration of the whole catalogue's fill rate at a price
 * @param chosen the rung at that price; null if the catalogue has no goal
 * @param promised the catalogue's fill rate, for an item to which the price means nothing since it has no demand to fill
 * @param exact the levels of a small catalogue's items, which do better than any one price
 * @param diagnostics what to say of the calibration
 */
public record Goals(
        Weights weights,
        Calibration fillRate,
        Calibration serviceLevel,
        Calibration overall,
        Ladder.@Nullable Rung chosen,
        double promised,
        Map<String, SmallCatalogue.Choice> exact,
        List<Diagnostic> diagnostics)
        implements Serializable {
    public static final Goals NONE = unchecked(Weights.UNITS);

    /** A fill rate is solved for this far below that of its level, so that rounding cannot add a unit. */
    private static final double SLACK = 1e-7;

    /** Takes every forecast at its word. */
    public static Goals unchecked(Weights weights) {
        return new Goals(
                weights,
                Calibration.NONE,
                Calibration.NONE,
                Calibration.NONE,
                null,
                ServiceGoal.SHARED.value(),
                Map.of(),
                List.of());
    }

    /** Takes the fill rate that the allocation was to reach, which is zero under a budget. */
    public Goals at(SmallCatalogue.Allocation found, double leastFillRate) {
        return new Goals(
                weights,
                fillRate,
                serviceLevel,
                overall,
                found.rung(),
                leastFillRate > 0 ? leastFillRate : promised,
                found.choices(),
                diagnostics);
    }

    /** Returns an item's aim, or throws an {@link InvalidInputException} if it shares a goal that there is not. */
    public Aim aim(ItemSpec item, Forecast forecast) {
        ServiceGoal goal = item.costs().goal();
        if (item.lifeCycle() != LifeCycle.LIVE) {
            return Aim.own(item);
        }
        Ceiling ceiling = Ceiling.of(item, forecast, item.history().length());
        if (goal.shared()) {
            return shared(item, forecast, ceiling);
        }
        double floor = item.limits().minFillRate() > 0
                        && Ceiling.isDead(
                                item,
                                forecast,
                                PastSales.of(item, item.history().length(), 1))
                ? 0
                : item.limits().minFillRate();
        if (!goal.isTarget()) {
            return new Aim(goal, floor, ceiling, 1, Optional.empty(), List.of());
        }
        double shortfall = 1 - goal.value();
        double aimed = (goal.kind() == ServiceGoal.Kind.FILL_RATE ? fillRate : serviceLevel).aim(shortfall);
        double factor = goal.kind() == ServiceGoal.Kind.FILL_RATE ? odds(shortfall) / odds(aimed) : 1;
        return new Aim(
                aimed == shortfall ? goal : new ServiceGoal(goal.kind(), 1 - aimed),
                predicted(floor, factor),
                ceiling,
                factor,
                Optional.empty(),
                List.of());
    }

    /** Returns the levels that an item would take at each price, were it to share the catalogue's goal. */
    public PricedCurve curve(ItemSpec item, Forecast forecast) {
        ItemSpec sharing = item.withGoal(ServiceGoal.SHARED);
        return curve(
                sharing, forecast, Ceiling.of(sharing, forecast, item.history().length()));
    }

    /** Returns what turns the odds of a predicted shortfall into those to expect, at the catalogue's price. */
    private double shortfallFactor() {
        double shortfall = chosen == null ? 0 : 1 - chosen.fillRate();
        return shortfall > 0 && shortfall < 1 ? odds(shortfall) / odds(overall.aim(shortfall)) : 1;
    }

    private PricedCurve curve(ItemSpec item, Forecast forecast, Ceiling ceiling) {
        return new PricedCurve(
                new LevelCurve(item, forecast, ceiling, weights, LevelCurve.FINE),
                weights.burden(item.costs()),
                predicted(item.limits().minFillRate(), shortfallFactor()));
    }

    private Aim shared(ItemSpec item, Forecast forecast, Ceiling pricedFrom) {
        if (chosen == null) {
            throw new InvalidInputException("sharedGoal", GoalDiagnostics.NO_CATALOGUE_GOAL.of());
        }
        PricedCurve priced = curve(item, forecast, pricedFrom);
        // With nothing to fill there is no price to pay, so it is planned as if the promise were its own.
        Ceiling ceiling = priced.curve.demand > 0
                ? pricedFrom
                : Ceiling.of(
                        item.withGoal(new ServiceGoal(ServiceGoal.Kind.FILL_RATE, promised)),
                        forecast,
                        item.history().length());
        SmallCatalogue.Choice choice = exact.isEmpty() ? null : exact.get(SmallCatalogue.name(item.key()));
        int level =
                choice != null && choice.demand() == priced.curve.demand && choice.level() < priced.curve.levels.length
                        ? choice.level()
                        : priced.at(chosen.number());
        // Under lost sales another model sets the level, and rounds it up. From half a unit lower it takes the nearest.
        // Batches and lots meet a target closely, so they keep the whole of it.
        boolean roundsUp = item.costs().lostSales()
                && item.costs().fixedCost() == 0
                && item.constraints().smallest(true) == 1;
        double served = roundsUp ? priced.curve.fillRateJustBelow(level) : priced.curve.fillRate(level);
        double fill = Math.max(SLACK, Math.min(1, served) - SLACK);
        boolean stocked = priced.curve.levels[level] > 0 || priced.curve.demand == 0;
        Costs costs = item.costs();

        double factor = shortfallFactor();
        boolean limited = priced.curve.limited && level == priced.curve.levels.length - 1 && !ceiling.forbidsStock();
        List<Diagnostic> said = new ArrayList<>(0);
        if (limited) {
            said.add(GoalDiagnostics.HELD_BY_LIMIT.of(priced.curve.levels[level]));
        }
        boolean leftOut =
                !stocked && !limited && !ceiling.forbidsStock() && item.limits().minStock() == 0;
        if (leftOut && PastSales.areRegular(item.history())) {
            said.add(GoalDiagnostics.REGULAR_SELLER_UNSTOCKED.of());
        }
        if (weights.priced() && costs.unitCost() == 0) {
            said.add(GoalDiagnostics.COST_ASSUMED.of(weights.value(costs)));
        }
        // An item that is not stocked gets its level from its ceiling, and a fill rate of nothing would make its cycle
        // endless.
        return new Aim(
                new ServiceGoal(
                        ServiceGoal.Kind.FILL_RATE,
                        !stocked ? ServiceGoal.SHARED.value() : priced.curve.demand > 0 ? fill : promised),
                stocked ? predicted(item.limits().minFillRate(), factor) : 0,
                stocked || ceiling.forbidsStock()
                        ? ceiling.atLeast(priced.curve.levels[level])
                        : Ceiling.firmAt(
                                0,
                                Optional.of(GoalDiagnostics.NOT_WORTH_STOCKING.of())
                                        .filter(reason -> leftOut)),
                factor,
                Optional.of(priced),
                said);
    }

    private static double predicted(double fillRate, double shortfallFactor) {
        return fillRate == 0 ? 0 : 1 / (1 + odds(1 - fillRate) / shortfallFactor);
    }

    private static double odds(double share) {
        return share / (1 - share);
    }
}

package dev.inventory.io.attribute;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.PlanRequest;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.planning.CatalogueGoal;
import dev.inventory.planning.Planner;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the settings that weigh the items together. Their numbers are written as those of an item's own goal are. */
public final class GoalSettings {
    private static final DiagnosticType NEEDS_UNIT_COST = DiagnosticType.error(
            "needs-unit-cost",
            "{place} is a value, and no item has a cost.",
            "Give a unit_cost column, or name it with {--column unit_cost=NAME}.");

    private GoalSettings() {}

    /** Puts them on a planner, or throws {@link UnusableException}. */
    public static void applyTo(Planner.Builder planner, PlanRequest request) {
        try {
            value(request, Setting.OVERALL_FILL_RATE)
                    .ifPresent(
                            value -> value.give(value.share(), share -> planner.goal(CatalogueGoal.fillRate(share))));
            value(request, Setting.STOCK_BUDGET)
                    .ifPresent(value ->
                            value.give(value.money(), budget -> planner.goal(CatalogueGoal.stockBudget(budget))));
            value(request, Setting.ORDER_BUDGET).ifPresent(value -> value.give(value.money(), planner::orderBudget));
            planner.weighByValue(!request.values(Setting.WEIGH_BY).contains("units"));
        } catch (InvalidInputException refusal) {
            throw new UnusableException(refusal.diagnostic());
        }
    }

    /** Throws {@link UnusableException} if one of them needs costs that the tables do not have. */
    public static void checkCosts(PlanRequest request, AttributeSources sources) {
        Stream.of(Setting.STOCK_BUDGET, Setting.ORDER_BUDGET, Setting.WEIGH_BY)
                .filter(setting ->
                        request.has(setting) && !request.values(setting).contains("units"))
                .filter(setting -> !sources.hasColumn(Attribute.UNIT_COST) && !sources.hasColumn(Attribute.PRICE))
                .findFirst()
                .ifPresent(setting -> {
                    throw new UnusableException(NEEDS_UNIT_COST.at(setting.place()));
                });
    }

    private static Optional<AttributeValue> value(PlanRequest request, Setting setting) {
        return request.value(setting).map(text -> AttributeValue.ofSetting(setting, text));
    }
}

package dev.inventory.policies.lostsales;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How to order when sales are lost.
 *
 * @param rule the kind of policy; only {@link Rule#BASE_STOCK} has the other three components
 * @param baseStockLevel the position to order up to, in units
 * @param reorderPoint if given, the position at or below which to order
 * @param orderCap if given, the most units in one order
 */
public record LostSalesPolicy(
        @Input(value = "the kind of policy", orElse = "\"base-stock\"")
        Rule rule,

        @Input("the position to order up to") @Nullable Double baseStockLevel,

        @Input("order only at or below this position") @Nullable
        Double reorderPoint,

        @Input("the most units in one order") @Nullable Double orderCap) {

    /** The kinds of policy. */
    public enum Rule {
        /** Order up to a level. */
        BASE_STOCK,
        /** Order what is best for the period of arrival alone. */
        MYOPIC,
        /** Order what gives the least long-run cost. */
        OPTIMAL
    }

    /** Checks the values. */
    public LostSalesPolicy {
        if (rule == Rule.BASE_STOCK) {
            double level = Require.nonNegative("baseStockLevel", Require.present("baseStockLevel", baseStockLevel));
            if (reorderPoint != null && Require.nonNegative("reorderPoint", reorderPoint) > level) {
                throw Require.refusal(
                        "reorderPoint", reorderPoint, "Give no more than baseStockLevel, " + Words.number(level) + ".");
            }
            if (orderCap != null) {
                Require.nonNegative("orderCap", orderCap);
            }
        } else if (baseStockLevel != null || reorderPoint != null || orderCap != null) {
            throw new InvalidInputException(
                    "rule",
                    "rule is " + rule.name().toLowerCase(Locale.ROOT)
                            + ", which has no levels. Leave them out, or give the rule base-stock.");
        }
    }

    /** Returns the policy that orders up to a level every period. */
    public static LostSalesPolicy baseStock(double level) {
        return new LostSalesPolicy(Rule.BASE_STOCK, level, null, null);
    }
}

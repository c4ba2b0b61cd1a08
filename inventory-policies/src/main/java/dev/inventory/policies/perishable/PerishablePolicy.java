package dev.inventory.policies.perishable;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import org.jspecify.annotations.Nullable;

/**
 * How to order goods that expire.
 *
 * @param rule the kind of policy
 * @param baseStockLevel for {@link Rule#BASE_STOCK} only: the position to order up to, in units
 * @param orderCap for {@link Rule#BASE_STOCK} only, and if given: the most units in one order
 */
public record PerishablePolicy(
        @Input(value = "the kind of policy", orElse = "\"base-stock\"")
        Rule rule,

        @Input("the position to order up to") @Nullable Double baseStockLevel,

        @Input("the most units in one order") @Nullable Double orderCap) {

    /** The kinds of policy. */
    public enum Rule {
        /** Order up to a level, counting stock of every age alike, but no more than the cap or the problem's limit. */
        BASE_STOCK,
        /** Order what gives the least long-run cost. */
        OPTIMAL
    }

    /** Checks the values. */
    public PerishablePolicy {
        if (rule == Rule.BASE_STOCK) {
            Require.nonNegative("baseStockLevel", Require.present("baseStockLevel", baseStockLevel));
            if (orderCap != null) {
                Require.nonNegative("orderCap", orderCap);
            }
        } else if (orderCap != null) {
            throw Require.refusal(
                    "orderCap",
                    orderCap,
                    "The optimal rule has no cap. Give the problem a maxOrder, or give the rule base-stock.");
        } else if (baseStockLevel != null) {
            throw Require.refusal(
                    "baseStockLevel",
                    baseStockLevel,
                    "The optimal rule has no level. Leave it out, or give the rule base-stock.");
        }
    }

    /** Creates a policy with no cap of its own. */
    public PerishablePolicy(Rule rule, @Nullable Double baseStockLevel) {
        this(rule, baseStockLevel, null);
    }

    /** Returns the policy that orders up to a level every period. */
    public static PerishablePolicy baseStock(double level) {
        return new PerishablePolicy(Rule.BASE_STOCK, level);
    }
}

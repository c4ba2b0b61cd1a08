package dev.inventory.policies.perishable;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import org.jspecify.annotations.Nullable;

/**
 * How to order goods that expire.
 *
 * @param rule the kind of policy
 * @param baseStockLevel for {@link Rule#BASE_STOCK} only: the position to order up to, in units
 */
public record PerishablePolicy(
        @Input(value = "the kind of policy", orElse = "\"base-stock\"")
        Rule rule,

        @Input("the position to order up to") @Nullable Double baseStockLevel) {

    /** The kinds of policy. */
    public enum Rule {
        /** Order up to a level, counting stock of every age alike, but no more than the problem's limit on an order. */
        BASE_STOCK,
        /** Order what gives the least long-run cost. */
        OPTIMAL
    }

    /** Checks the values. */
    public PerishablePolicy {
        if (rule == Rule.BASE_STOCK) {
            Require.nonNegative("baseStockLevel", Require.present("baseStockLevel", baseStockLevel));
        } else if (baseStockLevel != null) {
            throw Require.refusal(
                    "baseStockLevel",
                    baseStockLevel,
                    "The optimal rule has no level. Leave it out, or give the rule base-stock.");
        }
    }

    /** Returns the policy that orders up to a level every period. */
    public static PerishablePolicy baseStock(double level) {
        return new PerishablePolicy(Rule.BASE_STOCK, level);
    }
}

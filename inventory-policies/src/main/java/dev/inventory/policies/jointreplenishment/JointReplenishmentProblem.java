package dev.inventory.policies.jointreplenishment;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Items with steady, certain demand whose orders share a fixed cost.
 *
 * @param fixedCost shared by the items, and paid every cycle
 * @param items the items that can be ordered together
 * @param policy a policy to evaluate instead of optimizing
 */
public record JointReplenishmentProblem(
        @Input("shared by the items, and paid every cycle") double fixedCost,
        @Input("the items that can be ordered together") List<JointItem> items,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        JointReplenishmentPolicy policy) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public JointReplenishmentProblem {
        if (Require.nonNegative("fixedCost", fixedCost) == 0 && policy == null) {
            throw Require.refusal(
                    "fixedCost", 0, "With no shared cost the items are independent. Use the model eoq for each.");
        }
        items = List.copyOf(items);
        if (items.isEmpty()) {
            throw new InvalidInputException("items", "items is empty. Give at least one.");
        }
        if (policy != null && policy.multiples().size() != items.size()) {
            throw new InvalidInputException(
                    "policy.multiples",
                    "multiples has " + policy.multiples().size() + " values. Give one for each of the " + items.size()
                            + " items.");
        }
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Double fixedCost;
        private @Nullable List<JointItem> items;
        private @Nullable JointReplenishmentPolicy policy;

        private Builder() {}

        /** Sets {@link JointReplenishmentProblem#fixedCost()}. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link JointReplenishmentProblem#items()}. */
        public Builder items(List<JointItem> items) {
            this.items = items;
            return this;
        }

        /** Sets {@link JointReplenishmentProblem#policy()}. */
        public Builder policy(JointReplenishmentPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public JointReplenishmentProblem build() {
            return new JointReplenishmentProblem(
                    Require.present("fixedCost", fixedCost), Require.present("items", items), policy);
        }
    }
}

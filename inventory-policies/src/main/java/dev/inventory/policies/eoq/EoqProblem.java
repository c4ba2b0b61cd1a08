package dev.inventory.policies.eoq;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item with steady, certain demand and a fixed cost per order.
 *
 * @param demandRate units per period
 * @param holdingCost per unit on hand per period; needed unless there is a holdingRate
 * @param fixedCost per order
 * @param shortageCost per unit backordered per period; no backorders if left out
 * @param policy a policy to evaluate instead of optimizing
 * @param productionRate units per period while a batch is made; it arrives at once if left out
 * @param priceBreaks prices by order size, the first from 0
 * @param discount with priceBreaks: which units get the lower price; all-units if left out
 * @param holdingRate with priceBreaks: the share of the price paid that holding a unit costs per period
 */
public record EoqProblem(
        @Input("units per period") double demandRate,

        @Input(value = "per unit on hand per period; needed unless there is a holdingRate", orElse = "0")
        double holdingCost,

        @Input("per order") double fixedCost,

        @Input("per unit backordered per period; no backorders if left out") @Nullable
        Double shortageCost,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        EoqPolicy policy,

        @Input("units per period while a batch is made; it arrives at once if left out") @Nullable
        Double productionRate,

        @Input(value = "prices by order size, the first from 0", orElse = "[]")
        List<PriceBreak> priceBreaks,

        @Input("with priceBreaks: which units get the lower price; all-units if left out") @Nullable
        Discount discount,

        @Input("with priceBreaks: the share of the price paid that holding a unit costs per period") @Nullable
        Double holdingRate) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public EoqProblem {
        Require.nonNegative("demandRate", demandRate);
        boolean hasRate = holdingRate != null && Require.nonNegative("holdingRate", holdingRate) > 0;
        if (Require.nonNegative("holdingCost", holdingCost) == 0 && !hasRate && policy == null) {
            throw new InvalidInputException(
                    "holdingCost",
                    "holdingCost is 0 or missing. If stock is free to hold, no amount is too much. Give a cost above zero, or priceBreaks and a holdingRate.");
        }
        Require.nonNegative("fixedCost", fixedCost);
        if (shortageCost != null) {
            ServiceGoal.of(shortageCost, null, null, false);
        }
        if (policy != null && policy.orderQuantity() == 0 && fixedCost > 0 && demandRate > 0) {
            throw Require.refusal("policy.orderQuantity", 0, "With a fixed cost, give a quantity above zero.");
        }
        if (productionRate != null && Require.positive("productionRate", productionRate) <= demandRate) {
            throw Require.refusal(
                    "productionRate",
                    productionRate,
                    "Give more than demandRate, " + Words.number(demandRate) + ", or no stock can build up.");
        }
        priceBreaks = List.copyOf(priceBreaks);
        PriceRange.check(priceBreaks, discount, holdingRate);
        if (shortageCost != null && discount == Discount.INCREMENTAL) {
            throw Require.refusal(
                    "shortageCost", shortageCost, "Incremental discounts are solved without backorders. Leave it out.");
        }
    }

    /** Creates a problem whose batches arrive at once and have one price. */
    public EoqProblem(
            double demandRate,
            double holdingCost,
            double fixedCost,
            @Nullable Double shortageCost,
            @Nullable EoqPolicy policy) {
        this(demandRate, holdingCost, fixedCost, shortageCost, policy, null, List.of(), null, null);
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Double demandRate;
        private double holdingCost = 0;
        private @Nullable Double fixedCost;
        private @Nullable Double shortageCost;
        private @Nullable EoqPolicy policy;
        private @Nullable Double productionRate;
        private List<PriceBreak> priceBreaks = List.of();
        private @Nullable Discount discount;
        private @Nullable Double holdingRate;

        private Builder() {}

        /** Sets {@link EoqProblem#demandRate()}. */
        public Builder demandRate(double demandRate) {
            this.demandRate = demandRate;
            return this;
        }

        /** Sets {@link EoqProblem#holdingCost()}. The default is 0. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link EoqProblem#fixedCost()}. */
        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        /** Sets {@link EoqProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link EoqProblem#policy()}. */
        public Builder policy(EoqPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Sets {@link EoqProblem#productionRate()}. */
        public Builder productionRate(double productionRate) {
            this.productionRate = productionRate;
            return this;
        }

        /** Sets {@link EoqProblem#priceBreaks()}. */
        public Builder priceBreaks(List<PriceBreak> priceBreaks) {
            this.priceBreaks = priceBreaks;
            return this;
        }

        /** Sets {@link EoqProblem#discount()}. */
        public Builder discount(Discount discount) {
            this.discount = discount;
            return this;
        }

        /** Sets {@link EoqProblem#holdingRate()}. */
        public Builder holdingRate(double holdingRate) {
            this.holdingRate = holdingRate;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public EoqProblem build() {
            return new EoqProblem(
                    Require.present("demandRate", demandRate),
                    holdingCost,
                    Require.present("fixedCost", fixedCost),
                    shortageCost,
                    policy,
                    productionRate,
                    priceBreaks,
                    discount,
                    holdingRate);
        }
    }
}

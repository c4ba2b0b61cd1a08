package dev.inventory.policies.basestock;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.LeadTime;
import dev.inventory.policies.Review;
import dev.inventory.policies.internal.ServiceGoal;
import org.jspecify.annotations.Nullable;

/**
 * An item with backorders and no fixed cost per order, over an unending horizon.
 *
 * @param demand units per period
 * @param holdingCost per unit on hand per period
 * @param shortageCost per unit backordered per period
 * @param serviceLevel in place of shortageCost: the share of time with no backorder
 * @param fillRate in place of shortageCost: the share of units served from stock
 * @param leadTime periods from order to delivery
 * @param review when the position is looked at
 * @param unitCost per unit ordered; it matters only with discounting
 * @param discountFactor what money a period later is worth now
 * @param policy a policy to evaluate instead of optimizing
 * @param reviewPeriod whole periods between orders, under periodic review
 * @param maxOrder the most units in one order, under periodic review; null for no limit
 */
public record BaseStockProblem(
        @Input("units per period") Demand demand,
        @Input("per unit on hand per period") double holdingCost,
        @Input("per unit backordered per period") @Nullable Double shortageCost,

        @Input("in place of shortageCost: the share of time with no backorder") @Nullable
        Double serviceLevel,

        @Input("in place of shortageCost: the share of units served from stock") @Nullable
        Double fillRate,

        @Input(value = "periods from order to delivery", orElse = "0")
        LeadTime leadTime,

        @Input(value = "when the position is looked at", orElse = "\"periodic\"")
        Review review,

        @Input(value = "per unit ordered; it matters only with discounting", orElse = "0")
        double unitCost,

        @Input(value = "what money a period later is worth now", orElse = "1")
        double discountFactor,

        @Input("a policy to evaluate instead of optimizing") @Nullable
        BaseStockPolicy policy,

        @Input(value = "whole periods between orders", orElse = "1")
        int reviewPeriod,

        @Input("the most units in one order") @Nullable Double maxOrder) {
    /** Checks the inputs. Prefer {@link #builder}, which names them. */
    public BaseStockProblem {
        ServiceGoal.requireHoldingCost(holdingCost, policy != null);
        ServiceGoal.of(shortageCost, serviceLevel, fillRate, policy != null);
        Require.nonNegative("unitCost", unitCost);
        ServiceGoal.requireDiscountFactor(discountFactor);
        ServiceGoal.requireReviewPeriod(reviewPeriod);
        if (review == Review.CONTINUOUS && reviewPeriod != 1) {
            throw Require.refusal(
                    "reviewPeriod", reviewPeriod, "Continuous review has none. Leave it out, or use periodic review.");
        }
        if (maxOrder != null) {
            checkMaxOrder(maxOrder, demand, review, reviewPeriod);
        }
        if (shortageCost != null && policy == null && shortageCost <= unitCost * (1 - discountFactor)) {
            throw Require.refusal(
                    "shortageCost",
                    shortageCost,
                    "Putting a purchase off saves more than that, so it never pays to order. Give more than unitCost × (1 − discountFactor).");
        }
    }

    /** Creates a problem with a review period of 1 and no limit on orders. */
    public BaseStockProblem(
            Demand demand,
            double holdingCost,
            @Nullable Double shortageCost,
            @Nullable Double serviceLevel,
            @Nullable Double fillRate,
            LeadTime leadTime,
            Review review,
            double unitCost,
            double discountFactor,
            @Nullable BaseStockPolicy policy) {
        this(
                demand,
                holdingCost,
                shortageCost,
                serviceLevel,
                fillRate,
                leadTime,
                review,
                unitCost,
                discountFactor,
                policy,
                1,
                null);
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    private static void checkMaxOrder(double maxOrder, Demand demand, Review review, int reviewPeriod) {
        Require.positive("maxOrder", maxOrder);
        if (review == Review.CONTINUOUS) {
            throw Require.refusal(
                    "maxOrder",
                    maxOrder,
                    "Continuous review replaces each sale at once. Leave it out, or use periodic review.");
        }
        double mean = demand.mean() * reviewPeriod;
        if (demand.variance() == 0 ? maxOrder < Lattice.rounded(mean) : maxOrder <= mean) {
            throw Require.refusal(
                    "maxOrder",
                    maxOrder,
                    "Backorders would grow for ever. Give more than the mean demand between orders, "
                            + Words.number(mean, 6) + ".");
        }
    }

    /** Gathers the inputs by name. */
    public static final class Builder {
        private @Nullable Demand demand;
        private @Nullable Double holdingCost;
        private @Nullable Double shortageCost;
        private @Nullable Double serviceLevel;
        private @Nullable Double fillRate;
        private LeadTime leadTime = LeadTime.of(0);
        private Review review = Review.PERIODIC;
        private double unitCost;
        private double discountFactor = 1;
        private @Nullable BaseStockPolicy policy;

        private int reviewPeriod = 1;
        private @Nullable Double maxOrder;

        private Builder() {}

        /** Sets {@link BaseStockProblem#demand()}. */
        public Builder demand(Demand demand) {
            this.demand = demand;
            return this;
        }

        /** Sets {@link BaseStockProblem#holdingCost()}. */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** Sets {@link BaseStockProblem#shortageCost()}. */
        public Builder shortageCost(double shortageCost) {
            this.shortageCost = shortageCost;
            return this;
        }

        /** Sets {@link BaseStockProblem#serviceLevel()}. */
        public Builder serviceLevel(double serviceLevel) {
            this.serviceLevel = serviceLevel;
            return this;
        }

        /** Sets {@link BaseStockProblem#fillRate()}. */
        public Builder fillRate(double fillRate) {
            this.fillRate = fillRate;
            return this;
        }

        /** Sets {@link BaseStockProblem#leadTime()}. The default is 0. */
        public Builder leadTime(LeadTime leadTime) {
            this.leadTime = leadTime;
            return this;
        }

        /** Sets a lead time that is known for certain, in periods. */
        public Builder leadTime(double periods) {
            return leadTime(LeadTime.of(periods));
        }

        /** Sets {@link BaseStockProblem#review()}. The default is periodic. */
        public Builder review(Review review) {
            this.review = review;
            return this;
        }

        /** Sets {@link BaseStockProblem#unitCost()}. The default is 0. */
        public Builder unitCost(double unitCost) {
            this.unitCost = unitCost;
            return this;
        }

        /** Sets {@link BaseStockProblem#discountFactor()}. The default is 1. */
        public Builder discountFactor(double discountFactor) {
            this.discountFactor = discountFactor;
            return this;
        }

        /** Sets {@link BaseStockProblem#policy()}. */
        public Builder policy(BaseStockPolicy policy) {
            this.policy = policy;
            return this;
        }

        /** Sets {@link BaseStockProblem#reviewPeriod()}. The default is 1. */
        public Builder reviewPeriod(int reviewPeriod) {
            this.reviewPeriod = reviewPeriod;
            return this;
        }

        /** Sets {@link BaseStockProblem#maxOrder()}. */
        public Builder maxOrder(double maxOrder) {
            this.maxOrder = maxOrder;
            return this;
        }

        /** Returns the problem, or throws an {@link dev.inventory.api.InvalidInputException} that names the input at fault. */
        public BaseStockProblem build() {
            return new BaseStockProblem(
                    Require.present("demand", demand),
                    Require.present("holdingCost", holdingCost),
                    shortageCost,
                    serviceLevel,
                    fillRate,
                    leadTime,
                    review,
                    unitCost,
                    discountFactor,
                    policy,
                    reviewPeriod,
                    maxOrder);
        }
    }
}

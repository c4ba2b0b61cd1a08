package dev.inventory.policies.internal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.Measures;
import org.jspecify.annotations.Nullable;

/**
 * A shortage cost, or a service target in its place.
 *
 * @param kind which of the three inputs was given
 * @param value the cost per unit and period, or the share to reach
 */
public record ServiceGoal(Kind kind, double value) {
    /** A share this close to its target has met it. */
    public static final double SLACK = 1e-12;

    private static final int LONGEST_REVIEW_PERIOD = 1000;

    /** The three ways to state a goal. */
    public enum Kind {
        SHORTAGE_COST,
        SERVICE_LEVEL,
        FILL_RATE
    }

    /** Checks that one of the three is given. A policy that is only to be evaluated needs none. */
    public static ServiceGoal of(
            @Nullable Double shortageCost,
            @Nullable Double serviceLevel,
            @Nullable Double fillRate,
            boolean evaluating) {
        if (shortageCost != null
                ? serviceLevel != null || fillRate != null
                : serviceLevel != null && fillRate != null) {
            throw new InvalidInputException(
                    fillRate != null ? "fillRate" : "serviceLevel",
                    "More than one of shortageCost, serviceLevel and fillRate is given. Keep one.");
        }
        if (serviceLevel != null) {
            return new ServiceGoal(Kind.SERVICE_LEVEL, Require.share("serviceLevel", serviceLevel));
        }
        if (fillRate != null) {
            return new ServiceGoal(Kind.FILL_RATE, Require.share("fillRate", fillRate));
        }
        if (shortageCost == null && !evaluating) {
            throw new InvalidInputException(
                    "shortageCost", "shortageCost is missing. Give it, or a serviceLevel or fillRate.");
        }
        double cost = shortageCost == null ? 0 : Require.nonNegative("shortageCost", shortageCost);
        if (cost == 0 && !evaluating) {
            throw Require.refusal(
                    "shortageCost", cost, "If shortages are free it never pays to order. Give a cost above zero.");
        }
        return new ServiceGoal(Kind.SHORTAGE_COST, cost);
    }

    /** Checks a holding cost, which must be above zero for an optimum to exist. */
    public static void requireHoldingCost(double holdingCost, boolean evaluating) {
        if (Require.nonNegative("holdingCost", holdingCost) == 0 && !evaluating) {
            throw Require.refusal(
                    "holdingCost", 0, "If stock is free to hold, no amount is too much. Give a cost above zero.");
        }
    }

    /** Checks what money a period later is worth now. */
    public static void requireDiscountFactor(double discountFactor) {
        if (!(discountFactor > 0 && discountFactor <= 1)) {
            throw Require.refusal("discountFactor", discountFactor, "Give a number above 0 and at most 1.");
        }
    }

    /** Checks the whole periods between two orders. */
    public static void requireReviewPeriod(int reviewPeriod) {
        if (reviewPeriod < 1 || reviewPeriod > LONGEST_REVIEW_PERIOD) {
            throw Require.refusal(
                    "reviewPeriod", reviewPeriod, "Give 1 to " + LONGEST_REVIEW_PERIOD + " whole periods.");
        }
    }

    /** Returns whether this is a share to reach. */
    public boolean isTarget() {
        return kind != Kind.SHORTAGE_COST;
    }

    /** Returns the cost per unit short and period, which is zero under a target. */
    public double shortageCost() {
        return isTarget() ? 0 : value;
    }

    /** Returns p / h, or under a target β the ratio β / (1 − β) whose optimum has that service level. */
    public double odds(double holdingCost) {
        return value / (isTarget() ? 1 - value : holdingCost);
    }

    /** Returns whether the given share meets the target. */
    public boolean isMetBy(double share) {
        return share >= value - SLACK;
    }

    /**
     * Returns the share of a step by which a level can fall and still meet the target, if service is linear over the step.
     *
     * @param at the service at the level
     * @param below the service a step lower
     * @param finest the result is a multiple of this; 0 allows any share
     */
    public double spareStep(double at, double below, double finest) {
        if (finest >= 1 || at <= below) {
            return 0;
        }
        double spare = Math.max(0, Math.min(1, (at - value + (finest == 0 ? 0 : SLACK / 2)) / (at - below)));
        return finest == 0 ? spare : finest * Math.floor(spare / finest);
    }

    /** Warns if a policy with these measures misses the target. */
    public void warnIfMissed(Measures measures, Caveats caveats) {
        double reached = kind == Kind.FILL_RATE ? measures.fillRate() : measures.serviceLevel();
        if (isTarget() && reached < value - 1e-6) {
            caveats.warn("This policy reaches " + Words.number(reached, 4) + ", short of the target of "
                    + Words.number(value) + ".");
        }
    }
}

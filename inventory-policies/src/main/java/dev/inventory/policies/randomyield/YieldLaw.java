package dev.inventory.policies.randomyield;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The usable units R of an order of Q: Q Y if Y is a share, or Q − Y if it is a loss. R is never below zero.
 *
 * @param variable the distribution of Y
 */
record YieldLaw(Demand variable, boolean proportional) {
    /** Checks that one of the two is given. */
    static YieldLaw of(@Nullable Demand share, @Nullable Demand loss) {
        if (share != null && loss != null) {
            throw new InvalidInputException("yieldLoss", "Both yieldShare and yieldLoss are given. Keep one.");
        }
        if (loss != null) {
            return new YieldLaw(loss, false);
        }
        if (share == null) {
            throw new InvalidInputException("yieldShare", "yieldShare is missing. Give it, or a yieldLoss.");
        }
        if (share.mean() <= 0) {
            throw new InvalidInputException(
                    "yieldShare", "yieldShare is " + share + ", so nothing arrives. Give a mean above zero.");
        }
        return new YieldLaw(share, true);
    }

    /** Returns R for one value of Y. */
    double received(double quantity, double y) {
        return Math.max(0, proportional ? quantity * y : quantity - y);
    }

    double sample(double quantity, RandomGenerator random) {
        return quantity == 0 ? 0 : received(quantity, variable.sample(random));
    }

    /** Returns E(R). */
    double mean(double quantity) {
        return quantity == 0 ? 0 : excessOver(quantity, 0);
    }

    /** Returns E(R²). */
    double meanSquare(double quantity) {
        if (proportional) {
            return 2 * quantity * quantity * variable.secondOrderShortage(0);
        }
        var losses = new Expectation(variable);
        if (losses.isSum()) {
            // The formula below loses its digits to a loss far above the order.
            return losses.of(y -> Math.pow(received(quantity, y), 2));
        }
        double mean = quantity - variable.mean();
        return Math.max(0, mean * mean + variable.variance() - 2 * variable.secondOrderShortage(quantity));
    }

    /** Returns E(R − units)⁺, for an order above zero and units of zero or more. */
    double excessOver(double quantity, double units) {
        return proportional
                ? quantity * variable.expectedShortage(units / quantity)
                : variable.expectedExcess(quantity - units);
    }

    /** Returns P(R ≥ units), for a continuous Y. */
    double reaches(double quantity, double units) {
        return units <= 0 ? 1 : proportional ? variable.survival(units / quantity) : variable.cdf(quantity - units);
    }

    /** Returns how fast {@link #excessOver} grows with the order, for a continuous Y. */
    double excessSlope(double quantity, double units) {
        double share = units / quantity;
        return proportional
                ? variable.expectedShortage(share) + share * variable.survival(share)
                : variable.cdf(quantity - units);
    }

    /** Returns how fast R grows with the order for one value of Y, as if a loss could exceed the order. */
    double slope(double y) {
        return proportional ? Math.max(0, y) : 1;
    }

    /** Returns the mean of {@link #slope}. */
    double meanSlope() {
        return proportional ? variable.expectedShortage(0) : 1;
    }
}

package dev.inventory.policies.eoq;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.text.internal.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order sizes from one price break to the next. An order of Q units among them costs surcharge + unitCost Q.
 *
 * @param surcharge what the units below the range cost beyond this range's price; zero for all-units discounts
 */
record PriceRange(double from, double to, double unitCost, double surcharge) {

    /** Returns the ranges in order of size. Without price breaks there is one, in which units are free. */
    static List<PriceRange> of(EoqProblem problem) {
        List<PriceBreak> breaks = problem.priceBreaks();
        if (breaks.isEmpty()) {
            return List.of(new PriceRange(0, Double.POSITIVE_INFINITY, 0, 0));
        }
        List<PriceRange> ranges = new ArrayList<>();
        double surcharge = 0;
        for (int i = 0; i < breaks.size(); i++) {
            PriceBreak price = breaks.get(i);
            if (i > 0 && problem.discount() == Discount.INCREMENTAL) {
                surcharge += (breaks.get(i - 1).unitCost() - price.unitCost()) * price.from();
            }
            double to = i + 1 < breaks.size() ? breaks.get(i + 1).from() : Double.POSITIVE_INFINITY;
            ranges.add(new PriceRange(price.from(), to, price.unitCost(), surcharge));
        }
        return ranges;
    }

    static void check(List<PriceBreak> breaks, @Nullable Discount discount, @Nullable Double holdingRate) {
        if (breaks.isEmpty() && (discount != null || holdingRate != null)) {
            throw new InvalidInputException(
                    "priceBreaks",
                    "priceBreaks is missing, and " + (discount != null ? "discount" : "holdingRate")
                            + " needs a price. Give at least one, from 0.");
        }
        if (!breaks.isEmpty() && breaks.get(0).from() != 0) {
            throw Require.refusal("priceBreaks[0].from", breaks.get(0).from(), "Give the first price from 0.");
        }
        for (int i = 1; i < breaks.size(); i++) {
            PriceBreak before = breaks.get(i - 1);
            PriceBreak price = breaks.get(i);
            if (price.from() <= before.from()) {
                throw Require.refusal(
                        "priceBreaks[" + i + "].from",
                        price.from(),
                        "Give more than the break before it, " + Words.number(before.from()) + ".");
            }
            if (price.unitCost() > before.unitCost()) {
                throw Require.refusal(
                        "priceBreaks[" + i + "].unitCost",
                        price.unitCost(),
                        "Give no more than the price before it, " + Words.number(before.unitCost()) + ".");
            }
        }
    }

    boolean contains(double quantity) {
        return quantity >= from && quantity < to;
    }

    /** Returns the mean price of a unit in an order of the given size. */
    double averageCost(double quantity) {
        return surcharge == 0 ? unitCost : unitCost + surcharge / quantity;
    }
}

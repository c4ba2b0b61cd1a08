package dev.inventory.planning.item;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.stream.IntStream;

/** A fill rate is a share of the demand from an order's arrival to the next one's, so it sets no level if that time is closed. */
public final class ClosedArrival {
    /** Tuned: a day that is expected to sell under this share of the days around it counts as closed. */
    public static final double CLOSED_SHARE = 0.05;

    /** Bound: an order is placed for a reopening that is up to this many days later. */
    private static final double MOST_DAYS = 6;

    private ClosedArrival() {}

    /** Returns the interval in which a delivery on a closed day waits for the next open one, if the item has a fill rate. */
    public static ProtectionInterval untilOpen(ItemSpec item, ProtectionInterval given, Forecast forecast) {
        int reach = (int) item.calendar().periodsIn(MOST_DAYS);
        if (reach == 0 || !applies(item, forecast)) {
            return given;
        }
        int end = given.wholePeriods();
        double open = CLOSED_SHARE * busiestKnown(forecast, end, end + reach);
        int days = 0;
        while (days < reach && busiest(forecast, (int) given.leadTime(), end + days) < open) {
            days++;
        }
        return new ProtectionInterval(given.leadTime() + days, given.leadTimeSd(), given.review());
    }

    /** Returns whether the item has a fill rate, and no demand at all to apply it to. */
    public static boolean hasNothingToFill(ItemSpec item, ProtectionInterval protection, Forecast forecast) {
        return applies(item, forecast)
                && IntStream.range((int) protection.leadTime(), protection.wholePeriods())
                        .allMatch(ahead -> forecast.mean(ahead) == 0);
    }

    private static boolean applies(ItemSpec item, Forecast forecast) {
        return item.costs().goal().kind() == ServiceGoal.Kind.FILL_RATE && !forecast.isStationary();
    }

    private static double busiestKnown(Forecast forecast, int from, int to) {
        try {
            return busiest(forecast, from, to);
        } catch (InvalidInputException tooFar) {
            // A plugin's forecast need not reach past what an order covers.
            return 0;
        }
    }

    private static double busiest(Forecast forecast, int from, int to) {
        return IntStream.range(from, to).mapToDouble(forecast::mean).max().orElse(0);
    }
}

package dev.inventory.planning.item;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Fit;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Search;
import dev.inventory.distributions.Constant;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An item's demand from this morning to any time. Its mean m is the forecast's, and its variance is φm + κm² and what the lead
 * time's spread adds. The forecast is read on first use and then let go, so a curve is small. Not thread-safe until then.
 */
public final class DemandCurve {

    /** The forecast is read this far past the protection interval, or for a year if that is less, and its average goes on from there. */
    private static final int PERIODS_AHEAD = 91;

    private static final int MOST_PERIODS = 2000;

    private final ProtectionInterval protection;
    private final int periods;
    private @Nullable Forecast unread;
    private double[] sums = {0, 0};
    private double noise;
    private double levelError;

    public DemandCurve(Forecast forecast, ProtectionInterval protection, OrderCalendar calendar) {
        this.protection = protection;
        unread = forecast;
        double ahead = Math.min(PERIODS_AHEAD, Math.ceil(calendar.year()));
        periods = (int) Math.min(MOST_PERIODS, Math.ceil(protection.periods()) + ahead);
    }

    /** Returns the curve of demand that is certain and steady. */
    public static DemandCurve steady(double rate, ItemSpec item) {
        return new DemandCurve(
                Forecast.stationary(new Fit("constant", Constant.of(rate))), item.protection(), item.calendar());
    }

    /** Returns the units expected by a time. */
    public double mean(double time) {
        read();
        int last = sums.length - 1;
        if (time >= last) {
            return sums[last] * (time / last);
        }
        int whole = (int) Math.max(0, time);
        return sums[whole] + Math.max(0, time - whole) * (sums[whole + 1] - sums[whole]);
    }

    public double variance(double time) {
        return varianceOf(mean(time));
    }

    /** Returns the variance of the demand in any span that has the given mean. */
    public double varianceOf(double mean) {
        double late = protection.leadTimeSd() * mean(protection.periods()) / protection.periods();
        return noise * mean + levelError * mean * mean + (mean > 0 ? late * late : 0);
    }

    /** Returns the time after which more than some units are expected to have been asked for; infinite if there is none. */
    public double timeToSell(double units) {
        read();
        int last = sums.length - 1;
        if (units < 0) {
            return 0;
        } else if (units >= sums[last]) {
            return sums[last] > 0 ? units / sums[last] * last : Double.POSITIVE_INFINITY;
        }
        int whole = (int) Search.firstWhole(t -> t > last || (t > 0 && sums[(int) t] > units), 1, 4) - 1;
        return whole + (units - sums[whole]) / (sums[whole + 1] - sums[whole]);
    }

    private void read() {
        Forecast forecast = unread;
        if (forecast == null) {
            return;
        }
        unread = null;
        sums = cumulativeMeans(forecast);
        int span = Math.min(protection.wholePeriods(), sums.length - 1);
        boolean stationary = forecast.isStationary();
        Demand near = stationary ? forecast.period(0) : forecast.total(span);
        Demand far = stationary ? near : forecast.total(Math.min(2 * span, sums.length - 1));
        if (near.mean() > 0 && far.mean() > near.mean()) {
            double rise = (dispersion(far) - dispersion(near)) / (far.mean() - near.mean());
            levelError = Math.max(0, Math.min(rise, dispersion(near) / near.mean()));
        }
        noise = Math.max(0, dispersion(near.mean() > 0 ? near : far) - levelError * near.mean());
    }

    private double[] cumulativeMeans(Forecast forecast) {
        double[] cumulative = new double[periods + 1];
        for (int ahead = 0; ahead < periods; ahead++) {
            try {
                cumulative[ahead + 1] = cumulative[ahead] + forecast.mean(ahead);
            } catch (InvalidInputException tooFar) {
                // A plugin's forecast need not reach past what an order covers.
                if (ahead < protection.periods()) {
                    throw tooFar;
                }
                return Arrays.copyOf(cumulative, ahead + 1);
            }
        }
        return cumulative;
    }

    private static double dispersion(Demand demand) {
        return demand.mean() > 0 ? demand.variance() / demand.mean() : 0;
    }
}

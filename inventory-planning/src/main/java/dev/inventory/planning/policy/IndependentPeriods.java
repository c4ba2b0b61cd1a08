package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.distributions.Constant;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.List;

/**
 * A forecast as independent periods, for methods that step through time. Each is widened so that together they vary
 * as much as the forecast's total over the protection interval, whose errors persist, and the lead time's own spread.
 */
final class IndependentPeriods {
    /** Stepping through a longer lead time than this costs too much. */
    static final int LONGEST_LEAD_TIME = 400;

    private final Forecast forecast;
    private final double widening;
    private final double sd;
    private final List<Demand> periods = new ArrayList<>();

    IndependentPeriods(Forecast forecast, ProtectionInterval protection) {
        this.forecast = forecast;
        double span = protection.periods();
        Demand total = forecast.total(span);
        double variance = total.variance() + Math.pow(protection.leadTimeSd() * total.mean() / span, 2);
        double separately = 0;
        for (int ahead = 0; ahead < span; ahead++) {
            separately += Math.min(1, span - ahead) * alone(ahead).variance();
        }
        widening = separately > 0 ? Math.max(1, variance / separately) : 1;
        sd = Math.sqrt(variance);
    }

    /** Returns the sd of demand over the protection interval. */
    double sd() {
        return sd;
    }

    double mean(int ahead) {
        return forecast.mean(ahead);
    }

    /** Returns the demand in one period's length of time, from a moment that may lie within a period. */
    Demand from(double start) {
        return between(start, start + 1);
    }

    /** Returns the demand between two moments at most a period apart. */
    Demand between(double start, double end) {
        int first = (int) start;
        double early = Math.min(end, first + 1) - start;
        double late = end - start - early;
        Demand demand = alone(first);
        if (early == 1 && widening < 1 + 1e-9) {
            return demand;
        }
        Demand next = late > 0 ? alone(first + 1) : demand;
        double mean = forecast instanceof ReviewForecast reviews
                ? reviews.meanBetween(start, end)
                : early * demand.mean() + late * next.mean();
        double variance = widening * (early * demand.variance() + late * next.variance());
        Demand shape = next.mean() > demand.mean() ? next : demand;
        if (variance == 0 && mean != shape.mean()) {
            return Constant.of(mean);
        }
        return mean == 0 ? shape : shape.withMoments(mean, variance).orElseGet(() -> shape.over(end - start));
    }

    /** Returns a period as it was forecast, not widened. */
    Demand alone(int ahead) {
        while (periods.size() <= ahead) {
            periods.add(forecast.period(periods.size()));
        }
        return periods.get(ahead);
    }
}

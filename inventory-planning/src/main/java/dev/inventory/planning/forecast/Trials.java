package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.ForecastRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Forecasts made from past periods of the sample's items, each beside the demand that followed. */
final class Trials {
    private static final int MOST_TRIALS = 80_000;

    /** This share of trials is over the protection interval; the rest show how errors grow with the horizon. */
    private static final double MAIN_SHARE = 0.7;

    /** Trials with an sd above this quantile count no more for it, so that a few giants do not decide for all. */
    private static final double GIANT = 0.998;

    /** A trial counts by 1/√(this + its age as a share of the history). */
    private static final double AGE_OFFSET = 0.1;

    /**
     * One past forecast.
     *
     * @param demand what followed; a count is spread over the unit around it, so that its quantiles move smoothly
     * @param quantiles of the fractile that the item's stock is set to
     * @param weight for its age, and for the trials that were skipped beside it
     * @param overlap how many trials of its item share each period of its demand
     */
    record Trial(Window window, double demand, GammaQuantiles quantiles, double weight, double overlap) {
        double sd() {
            return window.mean * window.variation;
        }
    }

    private final List<Trial> trials = new ArrayList<>();
    private final Map<Long, GammaQuantiles> tables = new HashMap<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final int items;
    private final double totalSize;

    Trials(List<Series> sample) {
        items = sample.size();
        totalSize = sample.stream().mapToDouble(Series::mean).sum();
    }

    /** Replays an item's history from the start, and keeps its share of trials. */
    void add(Tracker tracker, @Nullable Peers peers, ForecastRequest request) {
        Series series = tracker.series;
        int span = series.length() - series.launch;
        int main = Math.min(Horizons.main(request), Math.max(1, span / 3));
        // Half the trials are shared out evenly and half by size, since the large items carry the cost.
        double share = (1.0 / items + (totalSize > 0 ? series.mean() / totalSize : 0)) / 2;
        double chance = Math.min(1, MOST_TRIALS * share / span);
        for (int origin = series.launch + 1; origin < series.length(); origin++) {
            int periods = random.nextDouble() < MAIN_SHARE ? main : Horizons.other(main);
            double demand = origin + periods <= series.length() ? series.total(origin, periods) : Double.NaN;
            if (Double.isNaN(demand) || random.nextDouble() >= chance) {
                continue;
            }
            tracker.advanceTo(origin);
            var outlook = new Outlook(tracker, peers);
            if (outlook.varies()) {
                double age = (double) (series.length() - origin - periods) / series.length();
                trials.add(new Trial(
                        outlook.window(periods),
                        series.counted ? demand + random.nextDouble() - 0.5 : demand,
                        quantiles(request.fractile()),
                        1 / (chance * Math.sqrt(AGE_OFFSET + age)),
                        Math.max(1, chance * main)));
            }
        }
    }

    List<Trial> all() {
        return trials;
    }

    /** Returns how much each trial counts: more if it is recent, and in proportion to its sd, as its cost is. */
    double[] weights() {
        double[] sds = trials.stream().mapToDouble(Trial::sd).sorted().toArray();
        double giant = sds[(int) (GIANT * (sds.length - 1))];
        return trials.stream()
                .mapToDouble(trial -> trial.weight * Math.min(1, trial.sd() / giant))
                .toArray();
    }

    /** Fractiles are rounded in their log odds, so that few tables serve a catalogue in which every item differs. */
    private GammaQuantiles quantiles(double fractile) {
        double usable = Math.max(0.5, Math.min(0.995, fractile));
        long quarters = Math.round(4 * Math.log(usable / (1 - usable)));
        return tables.computeIfAbsent(quarters, key -> new GammaQuantiles(1 / (1 + Math.exp(-key / 4.0))));
    }
}

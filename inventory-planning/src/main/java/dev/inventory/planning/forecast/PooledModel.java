package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.api.internal.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link PooledForecaster} learned of a catalogue: its seasons, its groups' rates and its errors. */
final class PooledModel implements Forecaster.Model {
    private static final long serialVersionUID = 1L;

    /** Learning looks at no more item-periods than this, which bounds its time and memory. */
    private static final int MOST_PERIODS = 600_000;

    private final Recipe recipe;
    private final int usualLength;
    private final double saleShare;
    private final @Nullable Period period;
    private final ArrayList<Season> seasons = new ArrayList<>();
    private final HashMap<List<String>, Peers> peersByGroup;
    private final Correction correction;

    private PooledModel(Recipe recipe, List<ForecastRequest> sample) {
        this.recipe = recipe;
        List<History> histories = sample.stream().map(ForecastRequest::history).toList();
        Optional<History> longest = histories.stream().max(Comparator.comparingInt(History::length));
        usualLength = longest.map(History::length).orElse(0);
        period = longest.flatMap(History::period).orElse(null);
        saleShare = saleShare(histories);
        List<Series> items = histories.stream().map(this::series).toList();
        longest.ifPresent(history -> learnSeasons(items, series(history)));
        peersByGroup = Peers.byGroup(items);
        var trials = new Trials(items);
        for (int i = 0; i < items.size(); i++) {
            Search.stopIfCancelled();
            trials.add(tracker(items.get(i)), peers(histories.get(i)), sample.get(i));
        }
        correction = CorrectionLearner.learn(trials, recipe);
    }

    static PooledModel learn(Recipe recipe, List<ForecastRequest> sample) {
        int items = 0;
        for (long periods = 0; items < sample.size() && periods < MOST_PERIODS; items++) {
            periods += sample.get(items).history().length();
        }
        return new PooledModel(recipe, sample.subList(0, items));
    }

    @Override
    public Forecast forecast(ForecastRequest request, DemandFitter fitter) {
        Tracker tracker = tracker(series(request.history()));
        tracker.advanceTo(tracker.series.length());
        Peers peers = peers(request.history());
        if (tracker.traits.periods() == 0 && peers == null) {
            throw StationaryForecaster.noRecord();
        }
        return new PooledForecast(new Outlook(tracker, peers), correction, Horizons.main(request), fitter);
    }

    private void learnSeasons(List<Series> items, Series longest) {
        for (Cycle cycle : period == null ? List.<Cycle>of() : Cycle.of(period)) {
            if (longest.length() >= cycle.periods()) {
                List<SeasonLearner.Member> members = items.stream()
                        .filter(this::sharesPeriod)
                        .map(series -> new SeasonLearner.Member(series, new SeasonalIndex(series, seasons)))
                        .toList();
                seasons.add(new SeasonLearner(members, longest, cycle).learn());
            }
        }
    }

    private Series series(History history) {
        return new Series(history, saleShare, usualLength);
    }

    private boolean sharesPeriod(Series series) {
        return series.history.period().orElse(null) == period;
    }

    private Tracker tracker(Series series) {
        return new Tracker(series, new SeasonalIndex(series, sharesPeriod(series) ? seasons : List.of()), recipe);
    }

    private @Nullable Peers peers(History history) {
        List<String> groups = history.groups();
        Peers finest = null;
        for (int depth = groups.size(); depth > 0 && finest == null; depth--) {
            finest = peersByGroup.get(groups.subList(0, depth));
        }
        return finest;
    }

    /** Returns the share of periods with a sale, counting from just after each item's first. */
    private static double saleShare(List<History> histories) {
        double sales = 1;
        double periods = 2;
        for (History history : histories) {
            boolean selling = false;
            for (double units : history.observations()) {
                periods += selling ? 1 : 0;
                sales += selling && units > 0 ? 1 : 0;
                selling |= units > 0;
            }
        }
        return Math.min(0.9, sales / periods);
    }
}

package dev.inventory.planning.forecast;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.planning.forecast.driver.DriverIndex;
import dev.inventory.planning.forecast.driver.DriverLearner;
import dev.inventory.planning.forecast.driver.DriverModel;
import dev.inventory.planning.forecast.season.SeasonLearner;
import dev.inventory.planning.forecast.season.SeasonalCycle;
import dev.inventory.planning.forecast.season.SeasonalIndex;
import dev.inventory.planning.forecast.season.SeasonalModel;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.series.Pool;
import dev.inventory.planning.work.SharedWork;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What moves a catalogue's demand about its level: the effects of its drivers, and then the seasons that are left. */
final class Patterns implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Bound: leaves the prior some chance of a period without a sale. */
    private static final double LARGEST_SALE_SHARE = 0.9;

    private final int usualLength;
    private final double saleShare;

    /** The part of the key along which seasons are pooled, below any groups; or -1. */
    private final int seasonalPart;

    private final @Nullable PeriodLength period;

    /** A first estimate of the weekdays, against which the drivers are judged. Empty if there are no weekdays or no drivers. */
    private final ArrayList<SeasonalModel> weekdays = new ArrayList<>();

    private final ArrayList<SeasonalModel> seasons = new ArrayList<>();
    private DriverModel drivers = DriverModel.NONE;

    /** The patterns, and the sample's items under them. */
    record Learned(Patterns patterns, List<IndexedSeries> items) {}

    private Patterns(List<History> histories, History longest, int seasonalPart) {
        this.seasonalPart = seasonalPart;
        usualLength = longest.length();
        period = longest.periodLength().orElse(null);
        saleShare = saleShare(histories);
    }

    static Learned learn(List<ForecastRequest> sample) {
        List<History> histories = sample.stream().map(ForecastRequest::history).toList();
        History longest =
                histories.stream().max(Comparator.comparingInt(History::length)).orElseGet(History::of);
        var patterns = new Patterns(histories, longest, KeyParts.mostAlike(sample));
        return new Learned(
                patterns,
                patterns.learn(sample, new DemandSeries(longest, List.of(), patterns.saleShare, longest.length())));
    }

    IndexedSeries index(ForecastRequest request) {
        return withSeasons(withDrivers(request, member(request)));
    }

    /** Returns how many of a pool's items it takes to tell as much as one independent item. */
    double designEffect() {
        return drivers.designEffect();
    }

    double periodsPerYear() {
        return period == null ? Dormancy.WEEKS : period.perYear();
    }

    /** Says what of an item's calendar or drivers its forecast cannot follow. */
    List<Diagnostic> doubts(ForecastRequest request) {
        List<Diagnostic> doubts = new ArrayList<>(MissingCalendar.check(request.history(), period));
        doubts.addAll(DriverDoubts.of(request.history(), TrainingHorizons.main(request), drivers));
        return doubts;
    }

    private List<IndexedSeries> learn(List<ForecastRequest> sample, DemandSeries longest) {
        List<SeasonalCycle> cycles = period == null ? List.of() : SeasonalCycle.of(period);
        if (cycles.contains(SeasonalCycle.WEEKDAYS)
                && sample.stream()
                        .anyMatch(
                                request -> !request.history().drivers().names().isEmpty())) {
            learnCycle(
                    SeasonalCycle.WEEKDAYS,
                    weekdays,
                    SharedWork.map(sample, request -> withDrivers(request, member(request))),
                    longest);
        }
        List<DriverLearner.Member> members = SharedWork.map(sample, this::member);
        drivers = DriverLearner.learn(
                members.stream().filter(member -> sharesPeriod(member.series())).toList(),
                longest.history.period().filter(known -> longest.history.start().isPresent()));
        List<IndexedSeries> driven = SharedWork.map(sample.size(), i -> withDrivers(sample.get(i), members.get(i)));
        cycles.forEach(cycle -> learnCycle(cycle, seasons, driven, longest));
        return SharedWork.map(driven, this::withSeasons);
    }

    private void learnCycle(
            SeasonalCycle cycle, List<SeasonalModel> learned, List<IndexedSeries> items, DemandSeries longest) {
        boolean seen = longest.length() >= cycle.periods();
        if (!seen && cycle == SeasonalCycle.WEEKDAYS) {
            return;
        }
        var learner = new SeasonLearner(
                SharedWork.map(
                        items.stream()
                                .filter(item -> sharesPeriod(item.series()))
                                .toList(),
                        item -> new SeasonLearner.Member(
                                item.series(), new SeasonalIndex(item.series(), learned, item.drivers()::at))),
                longest,
                cycle);
        if (seen) {
            learned.add(learner.learn());
        } else {
            learner.learnFirstYear().ifPresent(learned::add);
        }
    }

    private DriverLearner.Member member(ForecastRequest request) {
        List<String> groups = new ArrayList<>(request.history().groups());
        request.key().stream()
                .skip(Math.max(0, seasonalPart))
                .limit(seasonalPart < 0 ? 0 : 1)
                .forEach(groups::add);
        var series = new DemandSeries(request.history(), groups, saleShare, usualLength);
        return new DriverLearner.Member(
                series,
                Pool.of(request),
                weekdays.isEmpty() || !sharesPeriod(series) ? any -> 1 : new SeasonalIndex(series, weekdays)::season);
    }

    private IndexedSeries withDrivers(ForecastRequest request, DriverLearner.Member member) {
        DemandSeries series = member.series();
        DriverIndex driven =
                (sharesPeriod(series) ? drivers : DriverModel.NONE).index(member, TrainingHorizons.main(request));
        return new IndexedSeries(
                request, series, member.pools(), driven, new SeasonalIndex(series, List.of(), driven::at));
    }

    private IndexedSeries withSeasons(IndexedSeries item) {
        return seasons.isEmpty() || !sharesPeriod(item.series())
                ? item
                : new IndexedSeries(
                        item.request(),
                        item.series(),
                        item.pools(),
                        item.drivers(),
                        new SeasonalIndex(item.series(), seasons, item.drivers()::at));
    }

    private boolean sharesPeriod(DemandSeries series) {
        return Objects.equals(series.history.periodLength().orElse(null), period);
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
        return Math.min(LARGEST_SALE_SHARE, sales / periods);
    }
}

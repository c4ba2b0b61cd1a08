package dev.inventory.planning.goal;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.work.SharedWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Learns a catalogue's {@link Goals} from its sample. Items that weigh more are likelier to be looked at, and stand for fewer. */
public final class GoalLearner {
    /** Bound: the reviews that are replayed, on average. */
    private static final int MOST_REVIEWS = 80_000;

    /** Tuned: a year of an item's reviews is replayed, but no fewer or more than these, nor over half its history. */
    private static final int FEWEST_REVIEWS = 24;

    private static final int USUAL_REVIEWS = 91;

    /** Tuned: a small catalogue is replayed further back, until it has one in this many of the most reviews. */
    private static final int SMALL_SHARE = 16;

    /** Tuned: the share of the chances that is spread evenly. */
    private static final double EVEN_SHARE = 0.1;

    /**
     * Measured: cut to half a year of history, real catalogues fell short by this much more than their replay did, in the logarithm.
     * That it fades over the second year is tuned: a season that was seen once is fitted to the very sales that are replayed.
     */
    private static final double FIRST_YEAR_MARGIN = 0.15;

    /** Bound: a smaller margin, as in the last weeks of the second year, gets no note. */
    private static final double NOTABLE_MARGIN = 0.01;

    /** Bound: a calibration that moves a promise by less than this gets no note. */
    private static final double NOTABLE = 0.001;

    /** Bound: the items whose past forecasts are in memory together. */
    private static final int ITEMS_AT_ONCE = 16;

    /** Bound: a lower risk counts as this, so that an item with certain demand cannot decide the mean. */
    private static final double LEAST_RISK = 1e-4;

    private final List<Drawn> drawn = new ArrayList<>();
    private final List<ItemSpec> sample;
    private final Weights weights;

    /** An item that stands for some like it. */
    public record Drawn(ItemSpec item, double times) {}

    public GoalLearner(List<ItemSpec> sample, boolean byValue) {
        this.sample = sample;
        weights = Weights.of(sample, byValue);
        double[] sizes = sample.stream().mapToDouble(weights::sold).toArray();
        double total = Arrays.stream(sizes).sum();
        double wanted = MOST_REVIEWS
                / Math.max(
                        1,
                        sample.stream()
                                .mapToDouble(item -> periods(item, 0)
                                        / Math.max(1, item.protection().review()))
                                .average()
                                .orElse(1));

        for (int i = 0; i < sizes.length; i++) {
            double share =
                    EVEN_SHARE / sizes.length + (1 - EVEN_SHARE) * (total > 0 ? sizes[i] / total : 1.0 / sizes.length);
            double chance = sizes.length <= wanted ? 1 : Math.min(1, wanted * share);
            List<String> key = sample.get(i).key();
            // Drawn by key, so that the next period's run replays the same items and finds nearly the same price.
            if (new SplittableRandom(key.isEmpty() ? i : key.hashCode()).nextDouble() < chance
                    && sample.get(i).lifeCycle() == LifeCycle.LIVE) {
                drawn.add(new Drawn(sample.get(i), 1 / chance));
            }
        }
    }

    /** Hands over each item that is looked at, with its forecast. */
    public void forEachDrawn(ItemForecaster forecaster, BiConsumer<Drawn, Forecast> action) {
        for (Drawn each : drawn) {
            Search.stopIfCancelled();
            try {
                action.accept(each, forecaster.forecast(each.item));
            } catch (InvalidInputException unusable) {
                // The item's own row reports this.
            }
        }
    }

    /** Returns goals with no price yet that take every forecast at its word. */
    public Goals unchecked() {
        return Goals.unchecked(weights);
    }

    /** Returns the share of reviews that end short at the goals' price: its geometric mean over the shared stock, or 1 if there is none. */
    public double stockoutRisk(ItemForecaster forecaster, Goals priced) {
        int rung = Objects.requireNonNull(priced.chosen()).number();
        var stock = new DoubleSummaryStatistics();
        var logRisks = new DoubleSummaryStatistics();
        forEachDrawn(forecaster, (each, forecast) -> {
            if (each.item.costs().goal().shared()) {
                PricedCurve levels = priced.curve(each.item, forecast);
                int level = levels.at(rung);
                double held = each.times * weights.value(each.item.costs()) * levels.curve.stock[level];
                stock.accept(held);
                logRisks.accept(held * Math.log(Math.max(LEAST_RISK, levels.curve.shortReviews(level))));
            }
        });
        return stock.getSum() > 0 ? Math.exp(logRisks.getSum() / stock.getSum()) : 1;
    }

    /** Returns the goals, with no price yet. What is said of a shared goal is about the given fill rate. */
    public Goals calibrate(ItemForecaster forecaster, double sharedFillRate) {
        List<Drawn> promised = drawn.stream()
                .filter(each -> each.item.costs().goal().isTarget())
                .toList();
        double usualBurden = Math.exp(promised.stream()
                .mapToDouble(each -> Math.log(weights.burden(each.item.costs())))
                .average()
                .orElse(0));
        double margin = FIRST_YEAR_MARGIN
                * promised.stream()
                        .mapToDouble(each -> DemandSeries.untestedShare(each.item.history()))
                        .min()
                        .orElse(0);
        var replay = new PromiseReplay(forecaster, weights, usualBurden, margin);
        double leastReviews = (double) MOST_REVIEWS / promised.size() / SMALL_SHARE;
        for (int from = 0; from < promised.size(); from += ITEMS_AT_ONCE) {
            Search.stopIfCancelled();
            SharedWork.<Drawn, Runnable>map(
                            promised.subList(from, Math.min(promised.size(), from + ITEMS_AT_ONCE)), each -> {
                                try {
                                    return replay.prepare(each.item, periods(each.item, leastReviews), each.times);
                                } catch (InvalidInputException unusable) {
                                    // The item's own row reports this.
                                    return () -> {};
                                }
                            })
                    .forEach(Runnable::run);
        }
        PromiseReplay.Calibrations measured = replay.calibrations();
        Calibration fillRate = measured.fillRate();
        Calibration serviceLevel = measured.serviceLevel();
        List<Diagnostic> said = new ArrayList<>();
        promised.stream()
                .map(each -> each.item.costs().goal())
                .collect(Collectors.toMap(ServiceGoal::kind, goal -> goal, (first, other) -> first, TreeMap::new))
                .forEach((kind, goal) -> {
                    Calibration found = kind == ServiceGoal.Kind.FILL_RATE ? fillRate : serviceLevel;
                    double promise = goal.shared() ? sharedFillRate : goal.value();
                    double achieved = 1 - found.achieved(1 - promise);
                    if (!found.reaches(1 - promise)) {
                        said.add(GoalDiagnostics.PROMISE_UNCHECKED.of());
                    } else if (Math.abs(achieved - promise) >= NOTABLE) {
                        said.add(GoalDiagnostics.PROMISE_CHECKED.of(
                                kind == ServiceGoal.Kind.FILL_RATE ? "fill rate" : "service level",
                                100 * promise,
                                100 * achieved));
                    }
                });
        if (margin >= NOTABLE_MARGIN && (fillRate != Calibration.NONE || serviceLevel != Calibration.NONE)) {
            said.add(GoalDiagnostics.SEASONS_UNSEEN.of());
        }
        FirstSales.of(sample, weights).ifPresent(said::add);
        return new Goals(
                weights,
                fillRate,
                serviceLevel,
                measured.overall(),
                null,
                ServiceGoal.SHARED.value(),
                Map.of(),
                said.stream().distinct().toList());
    }

    private static int periods(ItemSpec item, double leastReviews) {
        double review = Math.max(1, item.protection().review());
        double reviews = Math.max(
                Math.max(FEWEST_REVIEWS, leastReviews),
                Math.min(USUAL_REVIEWS, item.calendar().year() / review));
        return (int) Math.min(
                item.history().length() / 2.0,
                reviews * review + item.protection().leadTime());
    }
}

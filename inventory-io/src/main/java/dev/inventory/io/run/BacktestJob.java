package dev.inventory.io.run;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.catalogue.EntryGroup;
import dev.inventory.io.catalogue.RelatedItems;
import dev.inventory.io.location.LocationTree;
import dev.inventory.planning.Backtest;
import dev.inventory.planning.CatalogueGoal;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemBacktest;
import dev.inventory.planning.SupplierTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replays the last periods of a job's catalogue. */
public final class BacktestJob {
    private static final DiagnosticType NOTHING_REPLAYED =
            DiagnosticType.error("nothing-replayed", "No item could be replayed. The first is {failure}", "");
    private static final DiagnosticType BAD_SETTING =
            DiagnosticType.error("bad-setting", "{place} is {value}.", "Give {wanted}.");

    private static final DiagnosticType NOT_REPLAYED = DiagnosticType.note(
            "setting-not-replayed", "{place} is about today, and plays no part in a replay of the past.", "");

    private static final DiagnosticType BUDGET_EXCEEDED = DiagnosticType.warning(
            "replay-over-budget",
            "The replay held an average stock of {stock:rough}, which is over {--stock-budget}. Unlike a plan, it only estimates its price, and leaves out any stock that lots, order cycles or warehouses add.",
            "For a closer replay of a plan, give the fill rate that the plan states as {--overall-fill-rate}.");

    /** Wording: a replay exceeds a budget from this many times it. */
    private static final double OVERSPENT = 1.1;

    /** The default length of the replay suits this many of the first items. */
    private static final int ITEMS_LOOKED_AT = 10_000;

    private static final double LONGEST_COVER = 1e6;

    private BacktestJob() {}

    /** Replays every item, and hands on the results in input order. Throws {@link UnusableException} if none can be. */
    public static BacktestTotals run(PlanJob job, Consumer<ItemBacktest> results, DoubleConsumer progress) {
        Backtest backtest = prepare(job);
        var totals = new BacktestTotals(
                backtest,
                job.planner().goal().map(CatalogueGoal::fillRate).orElse(OptionalDouble.empty()),
                Stream.of(Setting.ORDER_BUDGET, Setting.ADJUSTMENTS)
                        .filter(job.request()::has)
                        .map(setting -> NOT_REPLAYED.at(setting.place()))
                        .toList());
        Map<List<String>, ItemBacktest> together = replayTogether(backtest, job);
        job.map(
                group -> {
                    List<CatalogueEntry> entries = replayed(group, job);
                    return entries.isEmpty()
                                    || together.containsKey(entries.get(0).key())
                            ? entries.stream()
                                    .map(entry -> Objects.requireNonNull(together.get(entry.key())))
                                    .toList()
                            : replay(entries, backtest, job);
                },
                group -> group.forEach(results.andThen(totals::add)),
                progress);
        totals.remark(job.catalogue().unmatched());
        totals.remark(overspent(job, totals));
        if (totals.failures() == totals.items()) {
            throw new UnusableException(
                    NOTHING_REPLAYED.of(totals.firstFailure().orElseThrow()));
        }
        return totals;
    }

    private static List<Diagnostic> overspent(PlanJob job, BacktestTotals totals) {
        double budget = job.planner()
                .goal()
                .map(CatalogueGoal::stockBudget)
                .orElse(OptionalDouble.empty())
                .orElse(Double.POSITIVE_INFINITY);
        return totals.curves().all().stream()
                .map(curve -> curve.plan().stock())
                .limit(1)
                .filter(stock -> stock > OVERSPENT * budget)
                .map(BUDGET_EXCEEDED::of)
                .toList();
    }

    private static Backtest prepare(PlanJob job) {
        Optional<Integer> periods = job.request().value(Setting.PERIODS).map(Integer::valueOf);
        Optional<Double> cover = job.request().value(Setting.COVER).map(Double::valueOf);
        if (periods.isPresent() && periods.get() < 1) {
            throw new UnusableException(BAD_SETTING.at(Setting.PERIODS.place(), periods.get(), "1 or more"));
        } else if (cover.isPresent() && !(cover.get() > 0 && cover.get() < LONGEST_COVER)) {
            throw new UnusableException(
                    BAD_SETTING.at(Setting.COVER.place(), cover.get(), "a number of periods above zero"));
        }
        CatalogueSample sample = job.planner().sample();
        int usual = 1;
        try (Stream<CatalogueEntry> entries = job.catalogue().entries()) {
            Iterator<CatalogueEntry> each = entries.iterator();
            for (long count = 0; each.hasNext(); count++) {
                CatalogueEntry entry = each.next();
                Optional<Item> item = entry.isSold() && (count < ITEMS_LOOKED_AT || sample.wants(entry.key()))
                        ? entry.itemIfReadable().map(read -> onRecord(read, job))
                        : Optional.empty();
                item.ifPresent(sample::offer);
                usual = Math.max(usual, item.map(Backtest::usualPeriods).orElse(1));
            }
        }
        int replayed = periods.orElse(usual);
        Backtest backtest =
                OrderedWork.inPool(job.threads(), () -> job.planner().backtest(sample, replayed));
        return cover.map(backtest::withCover).orElse(backtest);
    }

    /** An item that only the items files have has nothing to replay, unless it took over another's demand. */
    private static boolean isReplayed(CatalogueEntry entry) {
        return entry.isSold()
                || entry.itemIfReadable()
                        .filter(item -> item.like().isEmpty()
                                && Arrays.stream(item.history().observations()).anyMatch(units -> units > 0))
                        .isPresent();
    }

    /** Returns the entries of a group that have demand, and their sources. */
    private static List<CatalogueEntry> replayed(EntryGroup group, PlanJob job) {
        LocationTree tree = job.catalogue().locations().orElse(null);
        Set<String> sources = tree == null
                ? Set.of()
                : group.entries().stream()
                        .filter(BacktestJob::isReplayed)
                        .flatMap(entry -> tree.above(entry.key()))
                        .map(tree::identity)
                        .collect(Collectors.toSet());
        return group.entries().stream()
                .filter(entry -> (tree != null && sources.contains(tree.identity(entry.key()))) || isReplayed(entry))
                .toList();
    }

    /** Replays the items whose suppliers have a minimum or a shared cost, which are held in memory for it. */
    private static Map<List<String>, ItemBacktest> replayTogether(Backtest backtest, PlanJob job) {
        Map<List<String>, ItemBacktest> results = new HashMap<>();
        if (job.catalogue().hasJointOrders()) {
            Map<SupplierTerms, List<CatalogueEntry>> bySupplier = new HashMap<>();
            try (Stream<EntryGroup> groups = job.catalogue().groups()) {
                groups.forEach(group -> group.jointTerms(job.catalogue().locations())
                        .ifPresent(terms -> bySupplier
                                .computeIfAbsent(terms, unused -> new ArrayList<>())
                                .addAll(replayed(group, job))));
            }
            OrderedWork.map(
                    bySupplier.values().iterator(),
                    job.threads(),
                    entries -> replay(entries, backtest, job),
                    group -> group.forEach(result -> results.put(result.key(), result)));
        }
        return results;
    }

    private static List<ItemBacktest> replay(List<CatalogueEntry> entries, Backtest backtest, PlanJob job) {
        List<RelatedItems.Read> reads =
                entries.stream().map(RelatedItems.Read::of).toList();
        Iterator<ItemBacktest> played = backtest.replayTogether(reads.stream()
                        .flatMap(read -> Stream.ofNullable(read.item()))
                        .map(item -> onRecord(item, job))
                        .toList())
                .iterator();
        List<ItemBacktest> results = new ArrayList<>();
        reads.forEach(read -> results.add(
                read.fault() == null ? played.next() : ItemBacktest.failed(read.key(), List.of(read.fault()))));
        return results;
    }

    /** Leaves off the periods between the history and the day of the order, in which there is nothing to replay. */
    private static Item onRecord(Item item, PlanJob job) {
        return job.reading().gap() == 0
                ? item
                : item.toBuilder()
                        .history(item.history().first(job.reading().periods()))
                        .build();
    }
}

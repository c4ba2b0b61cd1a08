package dev.inventory.app.backtest;

import dev.inventory.api.InvalidInputException;
import dev.inventory.app.plan.PlanJob;
import dev.inventory.app.run.OrderedWork;
import dev.inventory.app.run.UnusableException;
import dev.inventory.planning.Backtest;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemBacktest;
import jakarta.inject.Inject;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a backtest of a catalogue, and hands back data. */
public final class BacktestService {
    /** The default length of the replay suits this many of the first items. */
    private static final int ITEMS_LOOKED_AT = 10_000;

    @Inject
    public BacktestService() {}

    /**
     * Replays every item, and hands on the results in input order.
     *
     * @param periods how many to replay; null for as many as suit the history and the lead times
     * @param cover the periods that the cover rule covers; null for each item's lead time plus two
     */
    public BacktestTotals run(
            PlanJob job,
            @Nullable Integer periods,
            @Nullable Double cover,
            Consumer<ItemBacktest> results,
            DoubleConsumer progress) {
        record Done(ItemBacktest result, double share) {}
        Backtest backtest = prepare(job, periods, cover);
        var totals = new BacktestTotals(backtest.periods());
        try (Stream<PlanJob.Entry> entries = job.entries()) {
            OrderedWork.map(
                    entries.iterator(),
                    job.threads(),
                    entry -> new Done(replay(entry, backtest), entry.share()),
                    done -> {
                        totals.add(done.result());
                        results.accept(done.result());
                        progress.accept(done.share());
                    });
        }
        if (totals.items() == 0) {
            throw new UnusableException("The history has no rows under its header.");
        }
        return totals;
    }

    private static Backtest prepare(PlanJob job, @Nullable Integer periods, @Nullable Double cover) {
        if (periods != null && periods < 1) {
            throw new UnusableException("--periods is " + periods + ". Give 1 or more.");
        }
        if (cover != null && !(cover > 0 && cover < 1e6)) {
            throw new UnusableException("--cover is " + cover + ". Give a number of periods above zero.");
        }
        CatalogueSample sample = job.planner().sample();
        int usual = 1;
        try (Stream<PlanJob.Entry> entries = job.entries()) {
            Iterator<PlanJob.Entry> each = entries.iterator();
            for (long count = 0; each.hasNext(); count++) {
                PlanJob.Entry entry = each.next();
                Item item = count < ITEMS_LOOKED_AT || sample.wants(entry.key()) ? read(entry) : null;
                if (item != null) {
                    sample.offer(item);
                    usual = Math.max(usual, Backtest.usualPeriods(item));
                }
            }
        }
        Backtest backtest = job.planner().backtest(sample, periods == null ? usual : periods);
        return cover == null ? backtest : backtest.withCover(cover);
    }

    private static @Nullable Item read(PlanJob.Entry entry) {
        try {
            return entry.item().get();
        } catch (InvalidInputException unreadable) {
            return null; // The item's own row reports this.
        }
    }

    private static ItemBacktest replay(PlanJob.Entry entry, Backtest backtest) {
        try {
            return backtest.replay(entry.item().get());
        } catch (InvalidInputException unreadable) {
            return ItemBacktest.failed(entry.key(), unreadable.getMessage());
        }
    }
}

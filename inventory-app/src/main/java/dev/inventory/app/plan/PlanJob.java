package dev.inventory.app.plan;

import com.google.common.base.Suppliers;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.app.report.PlanReport;
import dev.inventory.app.report.Subject;
import dev.inventory.app.run.OrderedWork;
import dev.inventory.app.run.UnusableException;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A catalogue and the planner for it. */
public final class PlanJob {
    private final Catalogue catalogue;
    private final Reading reading;
    private final Planner planner;
    private final int threads;
    private final Supplier<Forecaster.Model> learned = Suppliers.memoize(this::learnFromSample);

    PlanJob(Catalogue catalogue, Planner planner, int threads) {
        this.catalogue = catalogue;
        this.planner = planner;
        this.threads = threads;
        reading = Reading.of(catalogue.history().layout(), catalogue.facts().sources());
    }

    public List<String> keyNames() {
        return reading.key();
    }

    /** Returns how the files were read. */
    public Reading reading() {
        return reading;
    }

    /** Returns sentences on what was read and assumed. */
    public List<String> describe() {
        return reading.describe(planner.forecasterName());
    }

    /**
     * One item of the catalogue.
     *
     * @param item reads it, or throws an {@link InvalidInputException} that names the cell at fault
     * @param share roughly how many of the items come before it
     * @param unitCost reads its unit cost, or else its price, if it has one
     */
    public record Entry(List<String> key, Supplier<Item> item, double share, Supplier<OptionalDouble> unitCost) {}

    /** Streams the items in input order. The caller closes the stream, and may ask for it again. */
    public Stream<Entry> entries() {
        return catalogue
                .history()
                .entries()
                .map(entry -> new Entry(
                        entry.key(),
                        () -> catalogue.item(entry),
                        entry.share(),
                        () -> catalogue.facts().unitCost(entry)));
    }

    public Planner planner() {
        return planner;
    }

    public int threads() {
        return threads;
    }

    /** Plans every item, and hands on the plans in input order. */
    public Tally run(Consumer<ItemPlan> plans, DoubleConsumer progress) {
        return runWithEntries((entry, plan) -> plans.accept(plan), progress);
    }

    /** Plans every item as {@link #run(Consumer, DoubleConsumer)} does, and adds each to the report if there is one. */
    public Tally run(Consumer<ItemPlan> plans, @Nullable PlanReport report, DoubleConsumer progress) {
        return runWithEntries(
                (entry, plan) -> {
                    plans.accept(plan);
                    if (report != null) {
                        report.add(plan, entry.item(), entry.unitCost());
                    }
                },
                progress);
    }

    /** Returns what a report on this catalogue is about. */
    public Subject subject() {
        return new Subject(reading.file(), keyNames(), reading.period(), describe());
    }

    /** Starts a report on the plan. */
    public PlanReport newReport() {
        return new PlanReport(subject(), planner, learn(), threads);
    }

    /** Plans every item, and hands on each plan with its entry, in input order. */
    public Tally runWithEntries(BiConsumer<Entry, ItemPlan> plans, DoubleConsumer progress) {
        record Done(Entry entry, ItemPlan plan) {}
        var tally = new Tally();
        try (Stream<Entry> entries = entries()) {
            Forecaster.Model model = learn();
            OrderedWork.map(
                    entries.iterator(),
                    threads,
                    entry -> new Done(entry, catalogue.withCaveats(plan(entry, model))),
                    done -> {
                        tally.add(done.plan());
                        plans.accept(done.entry(), done.plan());
                        progress.accept(done.entry().share());
                    });
        } catch (OutOfMemoryError full) {
            throw UnusableException.outOfMemory("Planning " + reading.file());
        }
        if (tally.items() != reading.items()) {
            throw new UnusableException(reading.file() + " changed while it was being read. Run again.");
        }
        return tally;
    }

    /** Learns what the items have in common, from a first pass over them. */
    public Forecaster.Model learn() {
        return learned.get();
    }

    private Forecaster.Model learnFromSample() {
        CatalogueSample sample = planner.sample();
        if (sample.capacity() > 0) {
            try (Stream<Entry> entries = entries()) {
                entries.filter(entry -> sample.wants(entry.key())).forEach(entry -> offer(entry, sample));
            }
        }
        return planner.learn(sample);
    }

    private void offer(Entry entry, CatalogueSample sample) {
        try {
            sample.offer(entry.item().get());
        } catch (InvalidInputException unreadable) {
            // The item's own row reports this when its turn comes to be planned.
        }
    }

    private ItemPlan plan(Entry entry, Forecaster.Model model) {
        try {
            return planner.plan(entry.item().get(), model);
        } catch (InvalidInputException unreadable) {
            return ItemPlan.failed(entry.key(), unreadable.getMessage());
        }
    }
}

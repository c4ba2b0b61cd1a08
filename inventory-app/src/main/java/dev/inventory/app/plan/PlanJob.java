package dev.inventory.app.plan;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.app.facts.ItemFacts;
import dev.inventory.app.history.SalesHistory;
import dev.inventory.app.run.OrderedWork;
import dev.inventory.app.run.UnusableException;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A catalogue and the planner for it. */
public final class PlanJob {
    private final String name;
    private final SalesHistory history;
    private final ItemFacts facts;
    private final Planner planner;
    private final int threads;

    PlanJob(String name, SalesHistory history, ItemFacts facts, Planner planner, int threads) {
        this.name = name;
        this.history = history;
        this.facts = facts;
        this.planner = planner;
        this.threads = threads;
    }

    public List<String> keyNames() {
        return history.keyNames();
    }

    /** Returns sentences on what was read and assumed. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        lines.add(name + ": " + history.layout() + ".");
        lines.add("Key: " + String.join(", ", keyNames()) + ". History: " + history.timeline() + ". Forecast: "
                + planner.forecasterName() + ".");
        lines.addAll(facts.describe());
        return lines;
    }

    /**
     * One item of the catalogue.
     *
     * @param item reads it, or throws an {@link InvalidInputException} that names the cell at fault
     * @param share roughly how many of the items come before it
     */
    public record Entry(List<String> key, Supplier<Item> item, double share) {}

    /** Streams the items in input order. The caller closes the stream, and may ask for it again. */
    public Stream<Entry> entries() {
        return history.entries().map(entry -> new Entry(entry.key(), () -> facts.item(entry), entry.share()));
    }

    public Planner planner() {
        return planner;
    }

    public int threads() {
        return threads;
    }

    /** Plans every item, and hands on the plans in input order. */
    public Tally run(Consumer<ItemPlan> plans, DoubleConsumer progress) {
        record Done(ItemPlan plan, double share) {}
        Forecaster.Model model = learn();
        var tally = new Tally();
        try (Stream<Entry> entries = entries()) {
            OrderedWork.map(entries.iterator(), threads, entry -> new Done(plan(entry, model), entry.share()), done -> {
                tally.add(done.plan());
                plans.accept(done.plan());
                progress.accept(done.share());
            });
        }
        if (tally.items() == 0) {
            throw new UnusableException(name + " has no rows under its header.");
        }
        return tally;
    }

    /** Learns what the items have in common, from a first pass over them. */
    public Forecaster.Model learn() {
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

package dev.inventory.app.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.app.run.OrderedWork;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Gathers a plan's report as the items are planned. Its memory does not grow with the catalogue. */
public final class PlanReport {
    private static final int BATCH = 512;

    record Planned(ItemPlan plan, Supplier<Item> item, Supplier<OptionalDouble> unitCost) {}

    private record Told(ItemStory story, Shortlist.Row row) {}

    private final Subject subject;
    private final Planner planner;
    private final Forecaster.Model model;
    private final int threads;
    private final List<Planned> waiting = new ArrayList<>();
    private final PlanTotals totals = new PlanTotals();
    private final Shortlist items = new Shortlist();

    /** Starts a report on the plans that a planner makes with a model. */
    public PlanReport(Subject subject, Planner planner, Forecaster.Model model, int threads) {
        this.subject = subject;
        this.planner = planner;
        this.model = model;
        this.threads = threads;
    }

    /** Adds the next item. {@code item} may throw {@link InvalidInputException}. */
    public void add(ItemPlan plan, Supplier<Item> item, Supplier<OptionalDouble> unitCost) {
        waiting.add(new Planned(plan, item, unitCost));
        if (waiting.size() == BATCH) {
            explainWaiting();
        }
    }

    /** Returns what the report's scripts draw. */
    public ObjectNode json() {
        explainWaiting();
        ObjectNode json = subject.json("plan").set("totals", totals.json());
        items.addTo(json);
        return json;
    }

    private void explainWaiting() {
        OrderedWork.map(waiting.iterator(), threads, this::tell, told -> {
            totals.add(told.story());
            items.offer(told.row());
        });
        waiting.clear();
    }

    private Told tell(Planned planned) {
        ItemStory story = ItemStory.of(planned, planner, model);
        return new Told(story, ItemJson.row(story));
    }
}

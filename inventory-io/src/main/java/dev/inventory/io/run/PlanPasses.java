package dev.inventory.io.run;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.planning.CatalogueSample;
import dev.inventory.planning.Frontier;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.OrderBudget;
import dev.inventory.planning.Planner;
import dev.inventory.planning.SupplierOrders;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What must be known of the whole catalogue before any item's row is final: the model, the price of service, the suppliers'
 * orders and the budget. Each takes a pass, and only if the request needs it. Thread-safe once it is made.
 */
final class PlanPasses {
    private final PlanJob job;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Analyses from one pass to the next. Those that memory has no room for are made again. */
    private final Map<List<String>, SoftReference<ItemAnalysis>> kept = new ConcurrentHashMap<>();

    private Forecaster.Model model;
    private SupplierOrders orders = new SupplierOrders();
    private Optional<OrderBudget> budget = Optional.empty();
    private Optional<Frontier> frontier = Optional.empty();

    PlanPasses(PlanJob job) {
        this.job = job;
        Planner planner = job.planner();
        model = planner.learn(sample());
        diagnostics.addAll(planner.diagnostics(model));
        gather();
        if (planner.goal().isPresent()) {
            Frontier all = planner.frontier(model);
            job.map(
                    entry -> {
                        all.add(analyze(entry));
                        return true;
                    },
                    done -> {},
                    share -> {});
            frontier = Optional.of(all);
            diagnostics.addAll(all.diagnostics());
            model = planner.price(model, all);
            gather();
        }
        Optional<OrderBudget> limit = planner.orderBudget(model);
        limit.ifPresent(all -> {
            job.map(
                    entry -> {
                        all.add(analyze(entry));
                        return true;
                    },
                    done -> {},
                    share -> {});
            diagnostics.addAll(all.diagnostics());
        });
        budget = limit;
    }

    /** Plans one item, with what was found while reading it. */
    ItemAnalysis analyze(CatalogueEntry entry) {
        ItemAnalysis together = orders.apply(Optional.ofNullable(kept.remove(entry.key()))
                .map(SoftReference::get)
                .orElseGet(() -> entry.analyze(job.planner(), model)));
        return budget.map(limit -> limit.apply(together)).orElse(together);
    }

    /** Returns the catalogue's frontier, if it has a goal. */
    Optional<Frontier> frontier() {
        return frontier;
    }

    Forecaster.Model model() {
        return model;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private CatalogueSample sample() {
        CatalogueSample sample = job.planner().sample();
        if (sample.capacity() > 0) {
            try (Stream<CatalogueEntry> entries = job.catalogue().entries()) {
                entries.filter(entry -> entry.isSold() && sample.wants(entry.key()))
                        .forEach(entry -> entry.itemIfReadable().ifPresent(sample::offer));
            }
        }
        return sample;
    }

    private void gather() {
        orders = new SupplierOrders();
        kept.clear();
        if (job.catalogue().hasJointOrders()) {
            job.map(
                    entry -> entry.itemIfReadable()
                            .filter(item -> item.supplier().isJoint())
                            .map(item -> entry.analyze(job.planner(), model)),
                    analysis -> analysis.ifPresent(found -> {
                        orders.add(found);
                        kept.put(found.plan().key(), new SoftReference<>(found));
                    }),
                    share -> {});
        }
    }
}

package dev.inventory.io.run;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.io.catalogue.CatalogueEntry;
import dev.inventory.io.catalogue.EntryGroup;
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
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What must be known of the whole catalogue before any item's row is final: the model, the price of service, the suppliers'
 * orders and the budget. Each takes a pass, and only if the request needs it. Thread-safe once it is made.
 */
final class PlanPasses {
    /** Bound: in a larger catalogue, collecting the analyses' tables takes longer than making them again. */
    private static final int MOST_KEPT = 10_000;

    private final PlanJob job;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Analyses from one pass to the next. Those that memory has no room for are made again. */
    private final Map<List<String>, SoftReference<List<ItemAnalysis>>> kept = new ConcurrentHashMap<>();

    private Forecaster.Model model;
    private final SupplierOrders orders = new SupplierOrders();
    private Optional<OrderBudget> budget = Optional.empty();
    private Optional<Frontier> frontier = Optional.empty();

    PlanPasses(PlanJob job) {
        this.job = job;
        Planner planner = job.planner();
        CatalogueSample sample = sample();
        model = OrderedWork.inPool(job.threads(), () -> planner.learn(sample));
        diagnostics.addAll(planner.diagnostics(model));
        if (planner.goal().isPresent()) {
            Frontier all = planner.settle(model, this::frontierAt);
            frontier = Optional.of(all);
            diagnostics.addAll(all.diagnostics());
            model = planner.price(model, all);
        }
        gather();
        Optional<OrderBudget> limit = planner.orderBudget(model);
        limit.ifPresent(all -> {
            forEach(all::add);
            diagnostics.addAll(all.diagnostics());
        });
        budget = limit;
    }

    /** Plans the items of a group, with what was found while reading them. */
    List<ItemAnalysis> analyze(EntryGroup group) {
        return Optional.ofNullable(kept.remove(group.entries().get(0).key()))
                .map(SoftReference::get)
                .orElseGet(() -> group.analyze(job.planner(), model))
                .stream()
                .map(orders::apply)
                .map(together -> budget.map(limit -> limit.apply(together)).orElse(together))
                .toList();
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

    private Frontier frontierAt(Forecaster.Model priced) {
        model = priced;
        Frontier all = job.planner().frontier(priced);
        var together = new SupplierOrders();
        forEach(analysis -> {
            all.add(analysis);
            together.add(analysis);
        });
        all.add(together);
        return all;
    }

    /** Hands on every analysis, on any thread. */
    private void forEach(Consumer<ItemAnalysis> total) {
        job.map(
                group -> {
                    analyze(group).forEach(total);
                    return true;
                },
                done -> {},
                share -> {});
    }

    private void gather() {

        if (job.catalogue().hasJointOrders()) {
            job.map(
                    group -> group.jointTerms(job.catalogue().locations())
                            .map(terms -> group.analyze(job.planner(), model)),
                    analyses -> analyses.ifPresent(found -> {
                        found.forEach(orders::add);
                        if (job.catalogue().size() <= MOST_KEPT) {
                            kept.put(found.get(0).plan().key(), new SoftReference<>(found));
                        }
                    }),
                    share -> {});
        }
    }
}

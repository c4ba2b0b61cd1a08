package dev.inventory.app.plan;

import dev.inventory.api.forecast.History;
import dev.inventory.app.facts.FactColumns;
import dev.inventory.app.facts.ItemFacts;
import dev.inventory.app.history.Availability;
import dev.inventory.app.history.SalesHistory;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Table;
import dev.inventory.app.table.TableReader;
import dev.inventory.app.table.TableRequest;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A history and the files that are joined to it. */
record Catalogue(SalesHistory history, ItemFacts facts, Optional<Availability> availability) {
    /** Opens the files, and makes the passes over them that settle how they are read. */
    static Catalogue read(PlanOptions options, TableReader reader, DoubleConsumer progress) {
        if (options.inputs().stream()
                        .filter(file -> file.toString().equals("-"))
                        .count()
                > 1) {
            throw new UnusableException("Only one file can be standard input. Name the others.");
        }
        var remarks = new Remarks();
        Function<TableRequest, Table> open = request -> reader.open(request, options.styles, remarks);
        Table table = open.apply(options.layout.request(options.history, options.facts::isKnown));
        var factColumns = new FactColumns(table, options.facts);
        SalesHistory history = SalesHistory.of(table, options.layout, factColumns, progress);
        if (history.layout().items() == 0) {
            throw new UnusableException(table.name() + " has no items under its header.");
        }
        List<String> keyNames = history.layout().keyNames();
        return new Catalogue(
                history,
                new ItemFacts(
                        options.facts,
                        factColumns,
                        history,
                        options.facts.itemsRequest(keyNames).map(open)),
                options.facts
                        .inStockFile()
                        .map(file -> new Availability(
                                open.apply(Availability.request(file, keyNames)), history, options.layout)));
    }

    Item item(SalesHistory.Entry entry) {
        History sales = entry.history().get();
        return facts.item(
                entry, availability.map(flags -> flags.mark(entry.key(), sales)).orElse(sales));
    }

    /** Returns a plan with any doubt about its key added as a warning. */
    ItemPlan withCaveats(ItemPlan plan) {
        Optional<String> ofKey = history.caveat(plan.key());
        Optional<String> ofJoin = facts.caveat(plan.key());
        if (ofKey.isEmpty() && ofJoin.isEmpty()) {
            return plan;
        }
        String note = Stream.of(ofKey.orElse(""), ofJoin.orElse(""), plan.note())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        return new ItemPlan(
                plan.key(), plan.advice() == null ? plan.status() : ItemPlan.Status.WARNING, plan.advice(), note);
    }
}

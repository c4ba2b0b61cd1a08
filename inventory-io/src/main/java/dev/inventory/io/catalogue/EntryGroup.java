package dev.inventory.io.catalogue;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.io.history.Keys;
import dev.inventory.io.location.LocationTree;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.Planner;
import dev.inventory.planning.SupplierTerms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries that are planned together: one product at a tree of locations, or one entry alone. Spark shares it. */
public record EntryGroup(List<CatalogueEntry> entries) {
    public static EntryGroup of(CatalogueEntry alone) {
        return new EntryGroup(List.of(alone));
    }

    /** Returns a network's entries, each of whose items names its source by the key that the source's own entry has. */
    public static EntryGroup of(List<CatalogueEntry> entries, LocationTree tree) {
        Map<String, List<String>> sources = new HashMap<>();
        entries.stream()
                .map(CatalogueEntry::key)
                .filter(tree::isSource)
                .sorted(Comparator.comparing(Keys::join))
                .forEach(key -> sources.putIfAbsent(tree.identity(key), key));
        return new EntryGroup(entries.stream()
                .map(entry -> {
                    List<String> named = tree.source(entry.key());
                    List<String> own = named.isEmpty() ? named : sources.getOrDefault(tree.identity(named), named);
                    return own.equals(named)
                            ? entry
                            : entry.changed(
                                    item -> item.toBuilder().suppliedBy(own).build());
                })
                .toList());
    }

    /** Returns the terms of the supplier that it is bought from, if those bind it to other items. */
    public Optional<SupplierTerms> jointTerms(Optional<LocationTree> locations) {
        return entries.stream()
                .filter(entry -> locations
                        .map(tree -> tree.sourceName(entry.key()))
                        .orElse("")
                        .isEmpty())
                .flatMap(entry -> entry.itemIfReadable().stream())
                .map(Item::supplier)
                .filter(SupplierTerms::isJoint)
                .findFirst();
    }

    /** Plans the items, with what was found while reading each. */
    public List<ItemAnalysis> analyze(Planner planner, Forecaster.Model model) {
        if (entries.size() == 1) {
            return List.of(entries.get(0).analyze(planner, model));
        }
        List<Read> reads = entries.stream().map(Read::of).toList();
        List<Item> items =
                reads.stream().flatMap(read -> Stream.ofNullable(read.item)).toList();
        Set<List<String>> sources = items.stream().map(Item::suppliedBy).collect(Collectors.toSet());
        Iterator<ItemAnalysis> planned = planner.analyzeNetwork(
                        items,
                        reads.stream()
                                .filter(read -> read.item == null)
                                .map(read -> read.entry.key())
                                .toList(),
                        model)
                .iterator();
        List<ItemAnalysis> analyses = new ArrayList<>();
        for (Read read : reads) {
            ItemAnalysis analysis =
                    read.fault == null ? planned.next() : ItemAnalysis.failed(read.entry.key(), read.fault);
            // No sales are expected of a source, and a row that hid its failure would leave all its stores unsupplied.
            analyses.add(
                    sources.contains(read.entry.key())
                            ? analysis.withDiagnostics(read.warnings.stream()
                                    .filter(found -> !found.code().equals("not-in-history"))
                                    .toList())
                            : read.entry.orFallback(analysis.withDiagnostics(read.warnings), planner, model));
        }
        return NetworkDoubts.spread(analyses);
    }

    private record Read(
            CatalogueEntry entry,
            @Nullable Item item,
            @Nullable Diagnostic fault,
            List<Diagnostic> warnings) {
        static Read of(CatalogueEntry entry) {
            List<Diagnostic> warnings = new ArrayList<>(0);
            try {
                return new Read(entry, entry.readers().get(0).read(warnings), null, warnings);
            } catch (InvalidInputException unreadable) {
                return new Read(entry, null, unreadable.diagnostic(), warnings);
            }
        }
    }
}

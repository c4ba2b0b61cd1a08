package dev.inventory.io.catalogue;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One item of a catalogue. Its cells are parsed only when they are asked for, which may be on any thread.
 *
 * @param readers the ways to read it, best first. An item of the history has one. One that only the items files have is never an
 *     error, so it has others to fall back on
 */
public record CatalogueEntry(List<String> key, List<Reader> readers) {

    private static final DiagnosticType NOT_PLANNED =
            DiagnosticType.warning("not-planned", "Nothing is forecast for it. {reason}", "");

    /** Reads an item, or throws an {@link InvalidInputException} that names the cell at fault. */
    public interface Reader {
        /** Adds any doubts about the item to the list, even if it then fails. */
        Item read(List<Diagnostic> warnings);
    }

    /** Returns whether the item is in the history. */
    public boolean isSold() {
        return readers.size() == 1;
    }

    /** Returns what reads the item, or throws an {@link InvalidInputException}. */
    public Supplier<Item> item() {
        return () -> readers.get(0).read(new ArrayList<>());
    }

    /** Returns the item if it can be read, for a pass that leaves the reporting of faults to the item's own row. */
    public Optional<Item> itemIfReadable() {
        try {
            return Optional.of(item().get());
        } catch (InvalidInputException unreadable) {
            return Optional.empty();
        }
    }

    /** Returns this entry with what its item takes from others. */
    public CatalogueEntry with(RelatedItems related) {
        return changed(related::apply);
    }

    CatalogueEntry changed(UnaryOperator<Item> change) {
        List<Reader> all = new ArrayList<>(readers);
        all.set(0, warnings -> change.apply(readers.get(0).read(warnings)));
        return new CatalogueEntry(key, all);
    }

    /** Plans the item alone, with what was found while reading it. */
    public ItemAnalysis analyze(Planner planner, Forecaster.Model model) {
        return orFallback(analyze(readers.get(0), planner, model), planner, model);
    }

    /** Returns an analysis of the item as it is first read, or if that failed, one of what can still be read. */
    ItemAnalysis orFallback(ItemAnalysis first, Planner planner, Forecaster.Model model) {
        ItemAnalysis analysis = first;
        List<Diagnostic> found = analysis.plan().diagnostics();
        for (int next = 1; next < readers.size() && analysis.plan().advice() == null; next++) {
            analysis = analyze(readers.get(next), planner, model)
                    .withDiagnostics(List.of(NOT_PLANNED.of(found.get(found.size() - 1))));
        }
        return analysis;
    }

    private ItemAnalysis analyze(Reader reader, Planner planner, Forecaster.Model model) {
        List<Diagnostic> warnings = new ArrayList<>(0);
        ItemAnalysis analysis;
        try {
            analysis = planner.analyze(reader.read(warnings), model);
        } catch (InvalidInputException unreadable) {
            analysis = ItemAnalysis.failed(key, unreadable.diagnostic());
        }
        return analysis.withDiagnostics(warnings);
    }
}

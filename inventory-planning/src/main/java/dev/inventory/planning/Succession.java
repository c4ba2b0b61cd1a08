package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Hands demand and stock from each {@linkplain Item.Builder#replacedBy replaced} item to its successor, and lends a history to
 * each item that is {@linkplain Item.Builder#like like} another. Immutable. {@link Planner#plan(java.util.Collection)} does this
 * by itself; a catalogue that streams applies it to each item before that is sampled or planned.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Valid on a class. Without it Javadoc fails on the hidden types.
public final class Succession implements Serializable {

    private static final long serialVersionUID = 1L;

    private static final DiagnosticType REPLACED = DiagnosticType.note(
            "replaced", "Replaced by {successor:quoted}, which takes over its demand and stock.", "");
    private static final DiagnosticType TAKES_OVER = DiagnosticType.note(
            "takes-over",
            "Includes the demand of {predecessors:quoted}, and {units:9} of theirs on hand and on order.",
            "");
    private static final DiagnosticType NO_SUCCESSOR = DiagnosticType.warning(
            "no-successor",
            "Replaced by {successor:quoted}, which is not in the catalogue or cannot be read, so nothing is ordered for its demand.",
            "Add that item, or correct the name.");
    private static final DiagnosticType REPLACEMENT_CIRCLE = DiagnosticType.error(
            "replacement-circle",
            "Following replaced_by from this item leads back to it.",
            "Clear it for the item that is still bought.");
    private static final DiagnosticType BORROWED_HISTORY =
            DiagnosticType.warning("borrowed-history", "Its forecast rests on the history of {other:quoted}.", "");
    private static final DiagnosticType PARTLY_BORROWED = DiagnosticType.note(
            "partly-borrowed-history", "Before its first sale, its history is that of {other:quoted}.", "");
    private static final DiagnosticType NO_LIKE_ITEM = DiagnosticType.warning(
            "no-like-item",
            "It is said to be like {other:quoted}, which is not in the catalogue or cannot be read.",
            "Correct the name.");

    private static final DiagnosticType FORECAST_NOT_PASSED_ON = DiagnosticType.warning(
            "forecast-not-passed-on",
            "The forecast that was set for it is not used, as it is replaced.",
            "Set it for {successor:quoted}.");

    /** From this many periods of its own, an item's forecast no longer rests on what it borrows. */
    private static final int ENOUGH_PERIODS = 8;

    private final HashMap<List<String>, Item> items = new HashMap<>();

    /** By the key of each last successor, all the items that lead to it, in order of key. */
    private final HashMap<List<String>, ArrayList<Item>> predecessors = new HashMap<>();

    private Succession(Collection<Item> related) {
        related.forEach(item -> items.putIfAbsent(item.key(), item));
        items.values().stream()
                .filter(item -> !item.replacedBy().isEmpty())
                .sorted(Comparator.comparing(item -> name(item.key())))
                .forEach(item -> last(item)
                        .ifPresent(key -> predecessors
                                .computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(item)));
    }

    /** Takes at least every item that names another, and every item that is named. */
    public static Succession of(Collection<Item> related) {
        return new Succession(related);
    }

    /**
     * Returns an item with what it takes from others, or itself if that is nothing.
     *
     * @throws InvalidInputException if its successors go round in a circle
     */
    public Item apply(Item item) {
        List<Item> earlier = predecessors.getOrDefault(item.key(), new ArrayList<>(0));
        if (earlier.isEmpty() && item.replacedBy().isEmpty() && item.like().isEmpty()) {
            return item;
        }
        ItemFacts facts = item.facts.clone();
        List<Diagnostic> remarks = new ArrayList<>();
        facts.history = inherited(item);
        if (!earlier.isEmpty()) {
            facts.predecessors = earlier.stream().map(each -> each.facts).toList();
            double units = earlier.stream()
                    .map(each -> each.spec().stock())
                    .mapToDouble(stock -> Objects.requireNonNullElse(stock.position(), stock.onOrder()))
                    .sum();
            remarks.add(
                    TAKES_OVER.of(earlier.stream().map(each -> name(each.key())).toList(), units));
            earlier.forEach(each ->
                    remarks.addAll(each.facts.dated(each.facts.calendar()).diagnostics()));
        }
        if (!item.replacedBy().isEmpty()) {
            List<String> last =
                    last(item).orElseThrow(() -> new InvalidInputException("replacedBy", REPLACEMENT_CIRCLE.of()));
            remarks.add((items.containsKey(last) ? REPLACED : NO_SUCCESSOR).of(name(last)));
            if (facts.adjustments.stream().anyMatch(each -> each.change.sets() && each.change.value() > 0)) {
                remarks.add(FORECAST_NOT_PASSED_ON.of(name(last)));
            }
        } else if (!item.like().isEmpty()) {
            remarks.add(borrow(facts, facts.history));
        }
        facts.remarks = List.copyOf(remarks);
        return new Item(facts);
    }

    private Diagnostic borrow(ItemFacts facts, History own) {
        Item other = items.get(facts.like);
        if (other == null) {
            return NO_LIKE_ITEM.of(name(facts.like));
        }
        long selling =
                Arrays.stream(own.observations()).dropWhile(units -> units == 0).count();
        facts.history = own.precededBy(atLevelOf(own, inherited(other), selling));
        return (selling < ENOUGH_PERIODS ? BORROWED_HISTORY : PARTLY_BORROWED).of(name(facts.like));
    }

    /** Scales a borrowed history to what the item has sold since its first sale, so that the join is not read as a swing in demand. */
    private static History atLevelOf(History own, History borrowed, long selling) {
        double ownRate = recentMean(own, selling);
        double theirs = recentMean(borrowed, selling) > 0
                ? recentMean(borrowed, selling)
                : recentMean(borrowed, borrowed.length());
        if (ownRate == 0 || theirs == 0) {
            return borrowed;
        }
        double factor = Math.pow(ownRate / theirs, Math.min(1, (double) selling / ENOUGH_PERIODS));
        boolean counted = own.isInWholeUnits();
        double[] scaled = new double[borrowed.length()];
        var stockouts = new BitSet();
        double carried = 0;
        for (int period = 0; period < scaled.length; period++) {
            double units = factor * borrowed.demand(period);
            scaled[period] = counted ? Math.floor(units + carried) : units;
            carried += Double.isNaN(units) ? 0 : units - scaled[period];
            stockouts.set(period, borrowed.isOutOfStock(period));
        }
        History lent = History.of(scaled).withOutOfStock(stockouts).withDrivers(borrowed.drivers());
        return borrowed.start()
                .map(start -> lent.withCalendar(borrowed.period().orElseThrow(), start))
                .or(() -> borrowed.periodLength().map(lent::withPeriodLength))
                .orElse(lent);
    }

    private static double recentMean(History history, long periods) {
        double[] known = history.observations();
        return Arrays.stream(known)
                .skip(Math.max(0, known.length - periods))
                .average()
                .orElse(0);
    }

    private History inherited(Item item) {
        return predecessors.getOrDefault(item.key(), new ArrayList<>(0)).stream()
                .map(Item::history)
                .reduce(item.history(), History::plus);
    }

    /** Returns the key at the end of an item's successors, unless they form a circle. */
    private Optional<List<String>> last(Item item) {
        Set<List<String>> seen = new HashSet<>();
        List<String> key = item.key();
        for (Item each = item; each != null && !each.replacedBy().isEmpty(); each = items.get(key)) {
            if (!seen.add(key)) {
                return Optional.empty();
            }
            key = each.replacedBy();
        }
        return Optional.of(key);
    }

    private static String name(List<String> key) {
        return String.join(" ", key);
    }
}

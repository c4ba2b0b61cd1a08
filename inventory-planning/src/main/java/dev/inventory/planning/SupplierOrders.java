package dev.inventory.planning;

import dev.inventory.planning.item.Costs;
import dev.inventory.planning.supplier.JointOrder;
import dev.inventory.planning.supplier.SupplierLine;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Orders each supplier's items together, where its {@linkplain SupplierTerms terms} have a minimum value or a shared cost.
 * {@link Planner#plan(java.util.Collection)} does this by itself. A catalogue that streams takes two passes: {@link #add} every
 * item's analysis, in any order, and then {@link #apply} this to each. It keeps about a kilobyte of each item. Thread-safe.
 */
public final class SupplierOrders {

    /** Sums are taken in this order, so that the order of adding cannot change a result. */
    private static final Comparator<List<String>> BY_KEY = Comparator.comparing(key -> String.join("\u001f", key));

    private final Map<SupplierTerms, Map<List<String>, SupplierLine>> lines = new ConcurrentHashMap<>();
    private final Map<SupplierTerms, Map<List<String>, JointOrder.Share>> shares = new ConcurrentHashMap<>();

    /** Starts with no items. */
    public SupplierOrders() {}

    /**
     * Takes an item into its supplier's order. One that could not be planned, or that is ordered alone, is passed over.
     *
     * @throws IllegalStateException if that order has already been applied
     */
    public void add(ItemAnalysis analysis) {
        analysis.supplierLine().ifPresent(line -> {
            // Reading the curve lets go of the forecast, and makes it safe to share.
            var unused = line.curve().mean(0);
            SupplierTerms terms = analysis.item().orElseThrow().supplier();
            if (shares.containsKey(terms)) {
                throw new IllegalStateException("The order from " + terms.name() + " is already decided.");
            }
            lines.computeIfAbsent(terms, first -> new ConcurrentHashMap<>())
                    .put(analysis.plan().key(), line);
        });
    }

    /** Returns an item's analysis with its part of its supplier's order, or as it is if it was not added. */
    public ItemAnalysis apply(ItemAnalysis analysis) {
        return analysis.item()
                .map(Item::supplier)
                .filter(lines::containsKey)
                .map(terms -> shares.computeIfAbsent(terms, this::decide)
                        .get(analysis.plan().key()))
                .map(share -> analysis.with(stages -> stages.with(share)))
                .orElse(analysis);
    }

    /** Decides every order, and hands on each item's costs with its part. */
    void forEachShare(BiConsumer<Costs, JointOrder.Share> each) {
        lines.forEach((terms, own) -> shares.computeIfAbsent(terms, this::decide)
                .forEach((key, share) ->
                        each.accept(Objects.requireNonNull(own.get(key)).costs(), share)));
    }

    private Map<List<String>, JointOrder.Share> decide(SupplierTerms terms) {
        Map<List<String>, SupplierLine> own = Objects.requireNonNull(lines.get(terms));
        List<List<String>> keys = own.keySet().stream().sorted(BY_KEY).toList();
        List<JointOrder.Share> parts = new JointOrder(
                        terms.name(),
                        terms.minOrderValue(),
                        terms.orderCost(),
                        keys.stream()
                                .map(key -> Objects.requireNonNull(own.get(key)))
                                .toList())
                .plan();
        return IntStream.range(0, keys.size()).boxed().collect(Collectors.toMap(keys::get, parts::get));
    }
}

package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.internal.Lazy;
import dev.inventory.planning.forecast.ItemForecaster;
import dev.inventory.planning.goal.Goals;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.network.NetworkPlan;
import dev.inventory.planning.network.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which of some items supplies which. */
final class ItemNetwork {
    static final DiagnosticType SUPPLY_CIRCLE = DiagnosticType.error(
            "supply-circle",
            "Following its sources leads round in a circle: {locations:quoted}.",
            "Have one of them buy from outside.");
    static final DiagnosticType SHIPS_PREDECESSOR = DiagnosticType.warning(
            "ships-predecessor",
            "Its transfers come to {units:9}, and it has only {stock:9} without the item that this one replaces.",
            "Send the rest as the older item.");

    private final List<Item> items;

    /** The place of each item's source, or {@link Site#OUTSIDE} if it has none here. */
    final int[] sources;

    private final BitSet supplying = new BitSet();

    ItemNetwork(List<Item> items) {
        this.items = items;
        Map<List<String>, Integer> places = new HashMap<>();
        if (items.stream().anyMatch(item -> !item.suppliedBy().isEmpty())) {
            IntStream.range(0, items.size())
                    .forEach(place -> places.putIfAbsent(items.get(place).key(), place));
        }
        sources = items.stream()
                .mapToInt(item -> item.suppliedBy().isEmpty()
                        ? Site.OUTSIDE
                        : places.getOrDefault(item.suppliedBy(), Site.OUTSIDE))
                .toArray();
        Arrays.stream(sources).filter(place -> place != Site.OUTSIDE).forEach(supplying::set);
    }

    /** Plans some items, of which those that supply each other are planned together. */
    static List<ItemAnalysis> analyze(
            List<Item> items, List<List<String>> unreadable, ItemForecaster forecaster, Goals goals) {
        var network = new ItemNetwork(items);
        ItemAnalysis[] analyses = new ItemAnalysis[items.size()];
        List<String> leftOut =
                unreadable.stream().map(key -> String.join(" ", key)).toList();
        for (List<Integer> tree : network.trees()) {
            List<Item> members = tree.stream().map(items::get).toList();
            List<ItemAnalysis> found = (tree.size() == items.size() ? network : new ItemNetwork(members))
                    .analyzeTree(leftOut, forecaster, goals);
            IntStream.range(0, tree.size()).forEach(i -> analyses[tree.get(i)] = found.get(i));
        }
        return List.of(analyses);
    }

    /** Returns the places of each tree's items, in order. A circle and all that it supplies count as one. */
    Collection<List<Integer>> trees() {
        return IntStream.range(0, sources.length)
                .boxed()
                .collect(Collectors.groupingBy(this::top, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    boolean supplies(int place) {
        return supplying.get(place);
    }

    /** Returns whether an item is a source with no sales of its own, from which there is nothing to learn. */
    boolean onlySupplies(int place) {
        return supplies(place)
                && Arrays.stream(items.get(place).history().observations()).allMatch(units -> units == 0);
    }

    /** Throws an {@link InvalidInputException} if an item's sources go round in a circle. */
    void requireTree(int place) {
        if (sources[top(place)] != Site.OUTSIDE) {
            throw new InvalidInputException(
                    "suppliedBy",
                    SUPPLY_CIRCLE.of(above(top(place)).stream()
                            .map(each -> String.join(" ", items.get(each).key()))
                            .toList()));
        }
    }

    private List<ItemAnalysis> analyzeTree(List<String> leftOut, ItemForecaster forecaster, Goals goals) {
        var plan = new Lazy<>(() -> new NetworkPlan(sites(), leftOut, forecaster, goals));
        List<ItemAnalysis> alone = IntStream.range(0, items.size())
                .mapToObj(place -> {
                    Item item = items.get(place);
                    ItemAnalysis analysis = ItemAnalysis.of(item, () -> {
                        requireTree(place);
                        return items.size() == 1
                                ? ItemStages.of(item, forecaster, goals)
                                : ItemStages.of(item, forecaster, plan.get().of(place));
                    });
                    boolean orphan =
                            sources[place] == Site.OUTSIDE && !item.suppliedBy().isEmpty();
                    return analysis.withDiagnostics(orphan ? List.of(NetworkPlan.sourceNotPlanned()) : List.of());
                })
                .toList();
        return IntStream.range(0, items.size())
                .mapToObj(place -> supplies(place) && sources[top(place)] == Site.OUTSIDE
                        ? asSource(place, alone)
                        : alone.get(place))
                .toList();
    }

    private ItemAnalysis asSource(int place, List<ItemAnalysis> all) {
        ItemFacts facts = items.get(place).facts;
        double own = Objects.requireNonNullElse(facts.stock(facts.calendar()).shippable(), Double.POSITIVE_INFINITY);
        double sent = directlyBelow(place)
                .map(all::get)
                .mapToDouble(ItemAnalysis::order)
                .sum();
        return all.get(place)
                .supplying(below(place).map(each -> all.get(each).plan()).toList())
                .withDiagnostics(
                        !facts.predecessors.isEmpty() && sent > own
                                ? List.of(SHIPS_PREDECESSOR.of(sent, own))
                                : List.of());
    }

    private List<Site> sites() {
        return IntStream.range(0, items.size())
                .mapToObj(place -> {
                    ItemSpec spec = items.get(place).spec();
                    return new Site(spec, sources[place], spec.calendar().untilOrderDay());
                })
                .toList();
    }

    private Stream<Integer> directlyBelow(int place) {
        return IntStream.range(0, sources.length)
                .filter(each -> supplies(place) && sources[each] == place)
                .boxed();
    }

    /** Returns the places below one, each followed by those below it. */
    Stream<Integer> below(int place) {
        return directlyBelow(place).flatMap(each -> Stream.concat(Stream.of(each), below(each)));
    }

    /** Returns an item's last source, or the first place of the circle that its sources lead into. */
    private int top(int place) {
        if (sources[place] == Site.OUTSIDE) {
            return place;
        }
        List<Integer> path = above(place);
        int last = path.get(path.size() - 1);
        return sources[last] == Site.OUTSIDE
                ? last
                : Collections.min(path.subList(path.indexOf(sources[last]), path.size()));
    }

    /** Returns an item and its sources, each once. */
    private List<Integer> above(int place) {
        List<Integer> path = new ArrayList<>();
        for (int each = place; each != Site.OUTSIDE && !path.contains(each); each = sources[each]) {
            path.add(each);
        }
        return path;
    }
}

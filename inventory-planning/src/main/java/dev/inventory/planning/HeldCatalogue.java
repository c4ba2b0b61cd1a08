package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecaster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The passes over a catalogue that is held in memory. */
final class HeldCatalogue {
    private final Planner planner;
    private final ItemPlan[] plans;

    /** The items that can be planned, and the place of each in the catalogue. */
    private final List<Item> items = new ArrayList<>();

    private final List<Integer> places = new ArrayList<>();
    private final ItemNetwork network;

    HeldCatalogue(Planner planner, List<Item> catalogue) {
        this.planner = planner;
        plans = new ItemPlan[catalogue.size()];
        var succession = Succession.of(catalogue);
        for (int place = 0; place < plans.length; place++) {
            try {
                items.add(succession.apply(catalogue.get(place)));
                places.add(place);
            } catch (InvalidInputException circle) {
                plans[place] = ItemAnalysis.failed(catalogue.get(place).key(), circle.diagnostic())
                        .plan();
            }
        }
        network = new ItemNetwork(items);
    }

    List<ItemPlan> plan() {
        CatalogueSample sample = planner.sample();
        IntStream.range(0, items.size()).filter(i -> !network.onlySupplies(i)).forEach(i -> sample.offer(items.get(i)));
        Forecaster.Model model = planner.learn(sample);
        if (planner.goal().isPresent()) {
            model = planner.price(model, planner.settle(model, this::frontier));
        }
        Optional<OrderBudget> budget = planner.orderBudget(model);
        Map<Integer, ItemAnalysis> budgeted = new HashMap<>();
        together(model, (place, analysis) -> {
            plans[place] = analysis.plan();
            budget.filter(limit -> OrderBudget.order(analysis) > 0).ifPresent(limit -> {
                limit.add(analysis);
                budgeted.put(place, analysis);
            });
        });
        budgeted.forEach((place, analysis) ->
                plans[place] = budget.orElseThrow().apply(analysis).plan());
        return List.of(plans);
    }

    private Frontier frontier(Forecaster.Model model) {
        Frontier frontier = planner.frontier(model);
        together(model, (place, analysis) -> frontier.add(analysis));
        return frontier;
    }

    /** Hands on each item's analysis with its place. Only those that a supplier's order may change are kept until the end. */
    private void together(Forecaster.Model model, BiConsumer<Integer, ItemAnalysis> each) {
        var orders = new SupplierOrders();
        Map<Integer, ItemAnalysis> joint = new HashMap<>();
        for (List<Integer> tree : network.trees()) {
            List<ItemAnalysis> analyses =
                    planner.analyzeNetwork(tree.stream().map(items::get).toList(), List.of(), model);
            for (int i = 0; i < tree.size(); i++) {
                ItemAnalysis analysis = analyses.get(i);
                orders.add(analysis);
                (analysis.supplierLine().isPresent() ? (BiConsumer<Integer, ItemAnalysis>) joint::put : each)
                        .accept(places.get(tree.get(i)), analysis);
            }
        }
        joint.forEach((place, analysis) -> each.accept(place, orders.apply(analysis)));
    }
}

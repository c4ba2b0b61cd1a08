package dev.inventory.planning;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.backtest.ReplayedItem;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.network.Site;
import dev.inventory.planning.network.TotalSales;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some items made ready to replay, each joined to its source. */
final class ReplayedNetwork {
    private static final DiagnosticType SOURCE_NOT_REPLAYED = DiagnosticType.error(
            "source-not-replayed", "Its source {source:quoted} cannot be replayed.", "Mend that row.");

    /** Each source comes before those that it supplies. */
    final Map<Item, ReplayedItem> items = new LinkedHashMap<>();

    final Map<Item, ItemBacktest> failures = new HashMap<>();

    private final List<Item> live;
    private final ItemNetwork network;
    private final int periods;

    ReplayedNetwork(List<Item> all, int periods) {
        this.periods = periods;
        live = all.stream().filter(item -> item.replacedBy().isEmpty()).toList();
        network = new ItemNetwork(live);
        IntStream.range(0, live.size()).forEach(this::add);
    }

    private void add(int place) {
        Item item = live.get(place);
        if (items.containsKey(item) || failures.containsKey(item)) {
            return;
        }
        try {
            network.requireTree(place);
            ReplayedItem source = item.suppliedBy().isEmpty() ? null : source(place);
            ItemSpec spec = item.spec();
            List<Item> below = network.below(place).map(live::get).toList();
            History outflow = TotalSales.recorded(Stream.concat(Stream.of(item), below.stream())
                    .map(Item::history)
                    .toList());
            // The rules of thumb hold a warehouse to its stores' goal.
            items.put(
                    item,
                    new ReplayedItem(
                            network.onlySupplies(place)
                                    ? spec.withGoal(below.get(below.size() - 1)
                                            .spec()
                                            .costs()
                                            .goal())
                                    : spec,
                            outflow,
                            source,
                            periods));
        } catch (InvalidInputException refusal) {
            failures.put(item, ItemBacktest.failed(item.key(), List.of(refusal.diagnostic())));
        }
    }

    private ReplayedItem source(int place) {
        int above = network.sources[place];
        if (above != Site.OUTSIDE) {
            add(above);
        }
        return Optional.of(above)
                .filter(found -> found != Site.OUTSIDE)
                .map(found -> items.get(live.get(found)))
                .orElseThrow(() -> new InvalidInputException(
                        SOURCE_NOT_REPLAYED.of(String.join(" ", live.get(place).suppliedBy()))));
    }
}

package dev.inventory.echelon.network;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.internal.Search;
import dev.inventory.echelon.internal.BackorderQueue;
import dev.inventory.echelon.internal.StageGraph;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** The stock of a whole network under one policy. */
final class NetworkState {
    static final long MOST_LEAD_TIME = 1_000_000;

    private final int[] suppliersFirst;
    private final StageInventory[] stages;

    /** @param openingStock of each stage with demand; the others, and by default all, start at their highest position */
    NetworkState(List<NetworkStage> given, StageGraph graph, List<OrderRule> rules, OptionalDouble openingStock) {
        long leadTimes = given.stream().mapToLong(NetworkStage::leadTime).sum();
        if (leadTimes > MOST_LEAD_TIME) {
            throw new InvalidInputException(
                    "stages",
                    "The lead times add up to " + leadTimes + " periods, and the limit is " + MOST_LEAD_TIME
                            + ". Use a longer period.");
        }
        suppliersFirst = graph.suppliersFirst();
        var capacity = new BackorderQueue.Capacity();
        stages = new StageInventory[given.size()];
        Arrays.setAll(stages, j -> {
            double highest = Math.max(0, rules.get(j).ceiling());
            double opening = given.get(j).demand() == null ? highest : openingStock.orElse(highest);
            return new StageInventory(given.get(j), rules.get(j), opening, capacity);
        });
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            stages[graph.from(arc)].supply(stages[graph.to(arc)], graph.units(arc));
        }
    }

    StageInventory stage(int index) {
        return stages[index];
    }

    /** Plays a period up to the customers' arrival. What it draws does not depend on the policy. */
    void orderAndShip(RandomGenerator random) {
        Search.stopIfCancelled();
        for (int i = suppliersFirst.length - 1; i >= 0; i--) {
            stages[suppliersFirst[i]].order(random);
        }
        for (int j : suppliersFirst) {
            stages[j].produce();
        }
    }
}

package dev.inventory.planning.network;

import dev.inventory.api.text.internal.Words;
import dev.inventory.echelon.allocation.Shortfall;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.policy.ItemPolicy;
import java.util.List;

/** Puts a location's place in its network into words. */
final class NetworkNarrative {
    private NetworkNarrative() {}

    static List<String> of(StoreStage store, ItemPolicy leftShort, Shortfall shortfall) {
        double alone = store.policy().rule().fillRate();
        return alone - leftShort.rule().fillRate() < 0.0005
                ? List.of()
                : List.of("Its source is sometimes short, and leaves it " + Words.rough(shortfall.mean())
                        + " below its level on average. The level is raised for that: with a source that never ran short it would serve "
                        + Words.rough(100 * alone) + "%.");
    }

    static List<String> of(SourceStage source, Shortfall shortfall) {
        double held = source.below.stream().mapToDouble(each -> each.position).sum();
        String correlation = source.stores().count() > 1
                ? " Their forecasts' errors have a correlation of "
                        + Words.number(Math.rint(100 * source.correlation) / 100 + 0.0) + "."
                : "";
        return source.site.item().lifeCycle() != LifeCycle.LIVE
                ? List.of()
                : List.of(
                        "Its levels allow for the " + Words.rough(held)
                                + " that the locations below it have on hand and on order." + correlation,
                        "They are left " + Words.rough(source.averageShortfall(shortfall))
                                + " short of their levels in an average period, and have a safety stock of "
                                + Words.rough(source.cushionBelow()) + ".");
    }
}

package dev.inventory.planning.network;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.ServiceGoal;
import dev.inventory.planning.policy.ItemPolicy;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a network gives one of its sites.
 *
 * @param forecast of what leaves it: its sales, or at a source its transfers too
 * @param policy measured with the shortages of the sources above it. A source's fill rate is that of all its stores
 * @param sales how its own sales fare; null at a source that has none
 * @param transfer null if it buys from outside
 * @param supply null unless it is a source
 * @param sentences on its place in the network, for an explanation
 */
public record SitePlan(
        Forecast forecast,
        ItemPolicy policy,
        @Nullable Sales sales,
        @Nullable Transfer transfer,
        @Nullable Supply supply,
        List<Diagnostic> diagnostics,
        List<String> sentences) {

    /**
     * A site's own sales.
     *
     * @param goal what they are to reach, with the source's shortages
     */
    public record Sales(Forecast forecast, ItemPolicy policy, ServiceGoal goal) {}

    /** Today's transfer. Both are null if the site's stock is not known. */
    public record Transfer(
            @Nullable Double needed, @Nullable Double sent) {}

    /**
     * A source's part.
     *
     * @param cushion the safety stock below it, which lets it run short of transfers for a while with no sale missed
     * @param averageStock without what is kept for its own sales
     * @param lowered how far its levels lie below those of a single item with its demand
     */
    public record Supply(double cushion, double averageStock, double lowered) {}

    SitePlan with(Diagnostic more) {
        return new SitePlan(
                forecast,
                policy,
                sales,
                transfer,
                supply,
                Stream.concat(diagnostics.stream(), Stream.of(more)).toList(),
                sentences);
    }
}

package dev.inventory.planning.network;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.echelon.allocation.Allocation;
import dev.inventory.echelon.allocation.Claim;
import dev.inventory.planning.item.LifeCycle;
import dev.inventory.planning.item.StockStatus;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one source sends today, and what there is to say of it. */
final class Transfers {
    private final SourceStage source;
    private final Predicate<Stage> isElsewhere;

    /** Null if it is not known. */
    private final @Nullable Double stock;

    private final double[] needed;
    private final double[] sent;
    private final double needs;

    /** {@code isElsewhere} tells the locations below it from its own counter. Its own {@code incoming} transfer is passed on if that takes no time. */
    Transfers(SourceStage source, @Nullable Double incoming, Predicate<Stage> isElsewhere) {
        this.source = source;
        this.isElsewhere = isElsewhere;
        List<Claim> claims = source.below.stream()
                .map(each -> each.claim(source.reservePrice))
                .toList();
        StockStatus own = source.site.item().stock();
        boolean atOnce = incoming != null
                && own.onHand() != null
                && source.site.item().protection().leadTime() == 0;
        stock = (atOnce ? own.plus(new StockStatus(incoming, 0, List.of())) : own).shippable();
        sent = Allocation.of(claims, stock == null ? Double.POSITIVE_INFINITY : stock);
        needed = source.below.stream().mapToDouble(Requisition::needed).toArray();
        needs = Arrays.stream(needed).sum();
    }

    SitePlan.Transfer to(int location) {
        return isKnown(location)
                ? new SitePlan.Transfer(needed[location], sent[location])
                : new SitePlan.Transfer(null, null);
    }

    List<Diagnostic> diagnostics(int location) {
        Requisition asked = source.below.get(location);
        double need = needed[location];
        String name = source.site.nameBeside(asked.stage.site);
        if (stock == null) {
            return need > 0 ? List.of(NetworkDiagnostics.SOURCE_STOCK_UNKNOWN.of(name)) : List.of();
        } else if (sent[location] >= need) {
            return List.of();
        } else if (needs <= stock && Rebalancing.lack(asked, sent[location]) == 0) {
            return List.of(NetworkDiagnostics.TRANSFER_HELD.of(need, sent[location], name));
        }
        // An item that is no longer bought is meant to run out.
        boolean warns = Rebalancing.lack(asked, sent[location]) > 0
                && source.site.item().lifeCycle() == LifeCycle.LIVE;
        return List.of(
                warns
                        ? NetworkDiagnostics.TRANSFER_SHORT.of(need, sent[location], name, stock, needs)
                        : NetworkDiagnostics.TRANSFER_CUT.of(need, sent[location], name, stock, needs));
    }

    List<Diagnostic> ofSource() {
        int[] locations = IntStream.range(0, sent.length)
                .filter(i -> isElsewhere.test(source.below.get(i).stage))
                .toArray();
        List<String> unknown = Arrays.stream(locations)
                .filter(i -> stock != null && !isKnown(i))
                .mapToObj(i -> source.below.get(i).stage.site.nameBeside(source.site))
                .toList();
        Diagnostic supplies = NetworkDiagnostics.SUPPLIES.of(
                locations.length,
                Arrays.stream(locations).mapToDouble(i -> needed[i]).sum(),
                Arrays.stream(locations).mapToDouble(i -> sent[i]).sum());
        double kept = IntStream.range(0, sent.length)
                .filter(i -> !isElsewhere.test(source.below.get(i).stage))
                .mapToDouble(i -> sent[i])
                .sum();
        return Stream.of(
                        unknown.isEmpty() ? null : NetworkDiagnostics.STORE_STOCK_UNKNOWN.of(unknown),
                        supplies,
                        locations.length == sent.length ? null : NetworkDiagnostics.SELLS_TOO.of(kept))
                .filter(Objects::nonNull)
                .toList();
    }

    private boolean isKnown(int location) {
        return source.below.get(location).stage.site.item().stock().onHand() != null;
    }
}

package dev.inventory.planning.policy;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.ClosedArrival;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.List;

/** The interval that an item's levels protect: rounded up if its demand has no part periods, and carried past a closed day. */
record UsableProtection(ProtectionInterval interval, List<Diagnostic> diagnostics) {
    static UsableProtection of(ItemSpec item, Forecast forecast) {
        List<Diagnostic> said = new ArrayList<>(0);
        ProtectionInterval given = item.protection();
        ProtectionInterval usable = given;
        if (!(given.hasWholeLeadTime() && given.hasWholeReview())
                && !forecast.period(0).isDivisible()) {
            usable = given.roundedUp();
            if (!given.hasWholeLeadTime()) {
                said.add(PolicyDiagnostics.LEAD_TIME_ROUNDED.of(usable.leadTime(), forecast.distribution()));
            }
            if (!given.hasWholeReview()) {
                said.add(PolicyDiagnostics.REVIEW_ROUNDED.of(usable.review(), forecast.distribution()));
            }
        }
        ProtectionInterval open = ClosedArrival.untilOpen(item, usable, forecast);
        if (open.leadTime() > usable.leadTime()) {
            said.add(PolicyDiagnostics.CLOSED_ARRIVAL.of(open.leadTime()));
        }
        return new UsableProtection(open, List.copyOf(said));
    }
}

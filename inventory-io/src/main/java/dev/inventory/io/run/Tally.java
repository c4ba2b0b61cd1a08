package dev.inventory.io.run;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.PlanSummary;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemPlan;
import java.util.List;

/** Counts the items of a plan by how they fared. */
final class Tally {
    private long items;
    private long orders;
    private long warnings;
    private long errors;

    void add(ItemPlan plan) {
        items++;
        warnings += plan.status() == ItemPlan.Status.WARNING ? 1 : 0;
        errors += plan.status() == ItemPlan.Status.ERROR ? 1 : 0;
        Advice advice = plan.advice();
        orders += advice != null && advice.orderNow() != null && advice.orderNow() > 0 ? 1 : 0;
    }

    boolean allPlanned() {
        return errors == 0;
    }

    PlanSummary summary(List<Diagnostic> diagnostics) {
        return new Summary(items, orders, warnings, errors, List.copyOf(diagnostics));
    }

    private record Summary(long items, long orders, long warnings, long errors, List<Diagnostic> diagnostics)
            implements PlanSummary {}
}

package dev.inventory.planning.policy;

import dev.inventory.api.diagnostic.DiagnosticType;

/** What the policy stage may say of an item. */
final class PolicyDiagnostics {
    static final DiagnosticType DEMAND_WARNING = DiagnosticType.warning("demand-warning", "{text}", "");
    static final DiagnosticType SOLVER_NOTE = DiagnosticType.note("solver-note", "{text}", "");
    static final DiagnosticType LEAD_TIME_ROUNDED = DiagnosticType.warning(
            "lead-time-rounded",
            "The lead time is rounded up to {periods}, as {distribution} demand has no part periods.",
            "");
    static final DiagnosticType CHANGING_DEMAND = DiagnosticType.note(
            "changing-demand",
            "The levels look ahead to changing demand; they are approximate and hold for today.",
            "");
    static final DiagnosticType TOO_LONG_TO_PROJECT = DiagnosticType.warning(
            "lost-sales-not-projected",
            "The lead time is too long to project lost sales through, so customers are taken to wait.",
            "");
    static final DiagnosticType LOST_BEFORE_ARRIVAL =
            DiagnosticType.note("lost-before-arrival", "About {units:2} will be lost before an order can arrive.", "");
    static final DiagnosticType NOT_STOCKED = DiagnosticType.warning(
            "not-stocked",
            "Not stocked: ordering and holding would cost more than losing every sale.",
            "Check the shortage cost.");
    static final DiagnosticType PROJECTED_ON_GRID =
            DiagnosticType.note("projected-on-grid", "Stock is projected on a grid of {step:2} units.", "");
    static final DiagnosticType FROM_BACKORDERS = DiagnosticType.note(
            "lost-sales-approximated", "Lost sales with a fixed cost are approximated from backorders.", "");
    static final DiagnosticType LEVEL_REASON = DiagnosticType.note(
            "level-reason",
            "Expects {demand:rough} over the lead time and one period; safety stock {safetyStock:rough}.",
            "");

    private PolicyDiagnostics() {}
}

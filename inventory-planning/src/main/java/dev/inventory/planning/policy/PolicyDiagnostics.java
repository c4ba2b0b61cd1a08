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
    static final DiagnosticType CLOSED_ARRIVAL = DiagnosticType.note(
            "closed-arrival", "The order arrives on a closed day, so the lead time counts as {periods:3}.", "");
    static final DiagnosticType NOTHING_TO_FILL = DiagnosticType.note(
            "nothing-to-fill",
            "No demand is expected when the order arrives, so the level has a {percent:3}% chance to cover that before it.",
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

    static final DiagnosticType REVIEW_LEVEL_REASON = DiagnosticType.note(
            "level-reason",
            "Expects {demand:rough} until the next order can arrive; safety stock {safetyStock:rough}.",
            "");
    static final DiagnosticType REVIEW_ROUNDED = DiagnosticType.warning(
            "review-rounded",
            "The review period is rounded up to {periods}, as {distribution} demand has no part periods.",
            "");
    static final DiagnosticType LOTS_ON_GRID = DiagnosticType.note(
            "lots-on-grid", "The effect of the minimum order and packs is measured on a grid of {step:2} units.", "");
    static final DiagnosticType RAISED_TO_MIN_STOCK = DiagnosticType.note(
            "raised-to-min-stock", "The levels are raised to keep the minimum stock of {units:9}.", "");
    static final DiagnosticType CUT_TO_MAX_STOCK =
            DiagnosticType.note("cut-to-max-stock", "The levels are cut to the maximum stock of {units:9}.", "");
    static final DiagnosticType CUT_TO_MAX_COVER = DiagnosticType.note(
            "cut-to-max-cover", "The levels are cut to the maximum cover of {periods:3} periods.", "");
    static final DiagnosticType ORDERS_EARLIER = DiagnosticType.note(
            "orders-earlier",
            "The reorder point is raised from {units:rough} for the target's sake, so orders come more often.",
            "");
    static final DiagnosticType SIMULATED = DiagnosticType.note(
            "measures-simulated", "The maximum may trim its orders, so the measures are simulated.", "");
    static final DiagnosticType OWED_IN_LOTS = DiagnosticType.note(
            "owed-in-lots",
            "What is owed is still bought in whole lots, and the fill rate is that of what they leave on the shelf.",
            "");
    static final DiagnosticType LIMITS_CONFLICT = DiagnosticType.warning(
            "limits-conflict",
            "The maximum stock leaves no room for the minimum stock and the demand until the next delivery.",
            "Raise the maximum, or order more often.");
    static final DiagnosticType SERVICE_LIMITED = DiagnosticType.warning(
            "service-limited",
            "The {cause} holds the {measure} down to {percent:3}%.",
            "Ease it, or shorten the lead time or the review period.");
    static final DiagnosticType TARGET_MISSED = DiagnosticType.warning(
            "target-missed",
            "The levels that were found give a {measure} of {percent:3}%, which is short of the target.",
            "Raise the target, or give a min_stock.");
    static final DiagnosticType EXPECTED_WASTE = DiagnosticType.note(
            "expected-waste",
            "About {units:2} a period are expected to expire, which is {percent:2}% of what is bought. The measures are simulated.",
            "");
    static final DiagnosticType MUCH_WASTE = DiagnosticType.warning(
            "much-waste",
            "About {units:2} a period are expected to expire, which is {percent:2}% of what is bought. The measures are simulated.",
            "Ask for smaller lots, or accept less service.");
    static final DiagnosticType WASTE_UNPRICED =
            DiagnosticType.warning("waste-unpriced", "With no unit_cost, waste is taken to cost nothing.", "Give one.");

    private PolicyDiagnostics() {}
}

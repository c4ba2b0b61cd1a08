package dev.inventory.planning.order;

import dev.inventory.api.diagnostic.DiagnosticType;

/** What the order stage may say of an item. */
final class OrderDiagnostics {
    static final DiagnosticType RAISED_TO_MINIMUM = DiagnosticType.note(
            "raised-to-minimum", "The need of {need:9} is raised to {order:12} for the minimum order.", "");
    static final DiagnosticType RAISED_TO_PACKS =
            DiagnosticType.note("raised-to-packs", "The need of {need:9} is raised to {order:12} for whole packs.", "");
    static final DiagnosticType CUT_TO_PACKS =
            DiagnosticType.note("cut-to-packs", "The need of {need:9} is cut to {order:12} for whole packs.", "");

    private OrderDiagnostics() {}
}

package dev.inventory.planning.supplier;

import dev.inventory.api.diagnostic.DiagnosticType;

/** What the supplier stage may say of an item. */
final class SupplierDiagnostics {

    static final DiagnosticType ORDERED_TOGETHER = DiagnosticType.note(
            "ordered-together",
            "The need of {need:9} is raised to {order:12}, to last until the next order from {supplier}.",
            "");
    static final DiagnosticType TOPPED_UP = DiagnosticType.note(
            "topped-up", "The need of {need:9} is raised to {order:12} for the minimum order value of {supplier}.", "");
    static final DiagnosticType TOPPED_UP_FAR = DiagnosticType.warning(
            "topped-up-far",
            "The need of {need:9} is raised to {order:12} for the minimum order value of {supplier}, which will last over half a year.",
            "Ask for a lower minimum.");
    static final DiagnosticType ORDER_WAITS = DiagnosticType.note(
            "order-waits", "The {units:12} that it needs can wait for a fuller order from {supplier}.", "");
    static final DiagnosticType BELOW_SUPPLIER_MINIMUM = DiagnosticType.warning(
            "below-supplier-minimum",
            "The order from {supplier} comes to {value:6}, and cannot reach its minimum of {minimum:9} within a year's demand and the limits on stock.",
            "Ask the supplier to take it, or add to it yourself.");
    static final DiagnosticType UNPRICED_LINE = DiagnosticType.warning(
            "unpriced-line",
            "With no unit_cost, this line does not count towards the minimum order value of {supplier}.",
            "Give one.");

    private SupplierDiagnostics() {}
}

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

    static final DiagnosticType CUT_SHORT = DiagnosticType.warning(
            "cut-short",
            "The need of {need:9} is cut to {order:12}, which is not expected to last until the next order can arrive.",
            "Order a pack more if you can.");
    static final DiagnosticType CUT_TO_FIT = DiagnosticType.note(
            "cut-to-fit", "The need of {need:9} is cut to {order:12} to stay within the maximum stock.", "");
    static final DiagnosticType DELIVERY_TOO_LATE = DiagnosticType.note(
            "delivery-too-late", "{units:9} on order come too late to count against this order.", "");
    static final DiagnosticType STOCK_EXPIRES = DiagnosticType.note(
            "stock-expires", "About {units:rough} on hand or on order are expected to expire unsold.", "");
    static final DiagnosticType NOT_ORDER_DAY =
            DiagnosticType.note("not-order-day", "Today is not an order day. The next is {day}.", "");
    static final DiagnosticType WILL_NOT_LAST = DiagnosticType.warning(
            "will-not-last",
            "Today is not an order day, and the stock is expected to run out on {runsOut}, before an order on {day} could arrive.",
            "Order out of turn.");
    static final DiagnosticType EXPEDITE_INSTEAD = DiagnosticType.warning(
            "expedite-instead",
            "This order would not be needed if {line}, due {due}, came by {needed}.",
            "Ask the supplier to bring it forward, or else send the order.");
    static final DiagnosticType EXPEDITE = DiagnosticType.note(
            "expedite", "The stock is expected to run out before {line}, due {due}. Ask for it by {needed}.", "");
    static final DiagnosticType POSTPONE =
            DiagnosticType.note("postpone", "Postpone {line}, due {due}: it is not needed until {needed}.", "");
    static final DiagnosticType CANCEL =
            DiagnosticType.note("cancel", "Cancel or postpone {line}, due {due}: it is not needed within a year.", "");
    static final DiagnosticType DISCONTINUED =
            DiagnosticType.note("discontinued", "Discontinued, so nothing is ordered.", "");
    static final DiagnosticType DISCONTINUED_OWED = DiagnosticType.warning(
            "discontinued-owed",
            "Discontinued, so nothing is ordered, though customers are owed {units:9} more than is coming.",
            "");
    static final DiagnosticType OVERDUE_ORDER = DiagnosticType.warning(
            "overdue-order",
            "{line} was due on {due}, and its {units:9} count as arriving next.",
            "Ask the supplier for a new date.");
    static final DiagnosticType STALE_ORDER = DiagnosticType.warning(
            "stale-order",
            "{line} was due on {due}, which is too long ago for its {units:9} to count.",
            "Close it, or give it a new date.");

    private OrderDiagnostics() {}
}

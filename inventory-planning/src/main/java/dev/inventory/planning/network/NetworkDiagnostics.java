package dev.inventory.planning.network;

import dev.inventory.api.diagnostic.DiagnosticType;

/** What the network stage may say of a location. */
final class NetworkDiagnostics {
    static final DiagnosticType TRANSFER_CUT = DiagnosticType.note(
            "transfer-cut",
            "It needs {need:7} and gets {order:7}, as {source} has {stock:7} for needs of {needs:7}.",
            "");
    static final DiagnosticType TRANSFER_HELD = DiagnosticType.note(
            "transfer-held",
            "It needs {need:7} and gets {order:7}, as {source} is about to run short and keeps the rest for where it will do more good.",
            "");
    static final DiagnosticType TRANSFER_SHORT = DiagnosticType.warning(
            "transfer-short",
            "It needs {need:7} and gets {order:7}, which is not expected to last, as {source} has {stock:7} for needs of {needs:7}.",
            "Send more when it comes, or move stock from another location.");
    static final DiagnosticType SOURCE_STOCK_UNKNOWN = DiagnosticType.warning(
            "source-stock-unknown",
            "The stock of {source} is not known, so it may not have this transfer.",
            "Give it an on_hand.");
    static final DiagnosticType SOURCE_NOT_PLANNED = DiagnosticType.warning(
            "source-not-planned",
            "Its source could not be planned, so it is planned as if that never ran short.",
            "Mend the source's row.");
    static final DiagnosticType LOCATION_LEFT_OUT = DiagnosticType.warning(
            "location-left-out",
            "The demand of {locations:quoted} is left out, as it could not be planned.",
            "Mend that row.");
    static final DiagnosticType STORE_STOCK_UNKNOWN = DiagnosticType.warning(
            "store-stock-unknown",
            "The stock of {locations:quoted} is not known, and is taken to be as usual.",
            "Give each an on_hand.");
    static final DiagnosticType SALES_MAY_BE_TRANSFERS = DiagnosticType.warning(
            "sales-may-be-transfers",
            "Its own sales are about those of the locations that it supplies, and both count.",
            "If they are transfers, leave them out of the history.");

    static final DiagnosticType STORES_LEFT_SHORT = DiagnosticType.warning(
            "stores-left-short",
            "At its levels its stores are expected to serve only {served:3}% of demand, and not {wanted:3}%.",
            "Check its limits on stock and its costs.");
    static final DiagnosticType MAXIMUM_TOO_LOW = DiagnosticType.warning(
            "source-maximum-low",
            "Its maximum stock or cover comes to {units:rough}, and it takes about {need:rough} to keep up with its stores' sales. In time they will serve less than is shown.",
            "Raise the maximum.");
    static final DiagnosticType SOURCE_LEAVES_SHORT = DiagnosticType.warning(
            "source-leaves-short",
            "Its source will be short so often that it is expected to serve only {served:3}% of demand, and not {wanted:3}%.",
            "Check the source's limits on stock and its costs.");
    static final DiagnosticType SOURCE_ADJUSTED = DiagnosticType.warning(
            "source-adjusted",
            "It has no sales of its own, so its adjustment changes nothing.",
            "Adjust the product, or its stores.");

    static final DiagnosticType SUPPLIES = DiagnosticType.note(
            "supplies",
            "Its demand is the transfers to {count:#location}: {needs:7} are needed today and {units:7} sent. Its levels are approximate.",
            "");
    static final DiagnosticType SELLS_TOO =
            DiagnosticType.note("sells-too", "Its own sales count too, and {units:7} are kept for them.", "");
    static final DiagnosticType COULD_SPARE = DiagnosticType.note(
            "could-spare", "It could spare {units:7} for {location}, which is about to run short.", "");
    static final DiagnosticType COULD_BORROW =
            DiagnosticType.note("could-borrow", "{location} could spare it {units:7}.", "");

    private NetworkDiagnostics() {}
}

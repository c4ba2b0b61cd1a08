package dev.inventory.io.layout;

import dev.inventory.io.attribute.Attribute;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The exports that need no flags. The first that matches counts, and docs/systems.md says how to get each. */
public final class KnownLayouts {
    private static final String ODOO_UNCONFIRMED =
            "Status|State!=Quotation,Quotation Sent,Draft Quotation,Cancelled,Canceled,draft,sent,cancel";

    static final List<KnownLayout> SALES = List.of(
            new KnownLayout("Shopify orders", "Lineitem sku")
                    .lines("Created at", "Lineitem quantity")
                    .key("Lineitem sku")
                    .orNamedBy("Lineitem name")
                    .orderFields("Name", "Lineitem")
                    .where("Cancelled at=", "Financial Status!=voided,refunded,expired")
                    .attribute(Attribute.PRICE, "Lineitem price"),
            new KnownLayout("a Shopify sales report", "Product variant SKU|variant_sku")
                    .lines("Day|Week|Month", "Net items sold|net_quantity")
                    .key("Product variant SKU|variant_sku")
                    .orNamedBy("Product title", "Product variant title|variant_title"),
            new KnownLayout("Square item details", "Item", "Price Point Name")
                    .lines("Date", "Qty")
                    .key("SKU", "Location")
                    .orNamedBy("Item", "Price Point Name")
                    .where("Event Type!=Refund", "Item!=Custom Amount"),
            new KnownLayout("Amazon transactions", "type", "sku")
                    .lines("date/time", "quantity")
                    .key("sku")
                    .where("type=Order,Sale"),
            new KnownLayout("Amazon orders", "amazon-order-id", "sku")
                    .lines("purchase-date", "quantity")
                    .key("sku")
                    .where("order-status!=Cancelled,Canceled", "item-status!=Cancelled,Canceled"),
            new KnownLayout("Odoo sales orders", "Order Lines/Product")
                    .lines("Order Date", "Order Lines/Quantity")
                    .key("Order Lines/Product", "Warehouse")
                    .orderFields("", "Order Lines")
                    .where(ODOO_UNCONFIRMED)
                    .attribute(Attribute.PRICE, "Order Lines/Unit Price"),
            new KnownLayout("an Odoo sales analysis", "Product Variant")
                    .lines("Order Date", "Qty Ordered")
                    .key("Product Variant", "Warehouse")
                    .where(ODOO_UNCONFIRMED),
            new KnownLayout("an ERPNext sales register", "Item Code")
                    .lines("Posting Date", "Stock Qty")
                    .key("Item Code", "Warehouse")
                    .attribute(Attribute.PRICE, "Rate"),
            new KnownLayout("an ERPNext stock ledger", "Item|Item Code", "In Qty")
                    .lines("Date|Posting Date", "Out Qty")
                    .key("Item Code|Item", "Warehouse")
                    .where(
                            "Voucher Type!=Stock Reconciliation,Purchase Receipt,Purchase Invoice",
                            "Item!='Opening',Opening")
                    .transfers("Voucher #|Voucher No", "In Qty")
                    .attribute(Attribute.UNIT_COST, "Valuation Rate"),
            // Issues to a cost centre, project, order, asset, network, subcontractor or customer, each with its
            // reversal.
            new KnownLayout("SAP goods movements", "Material", "Movement Type|MvT")
                    .lines(
                            "Posting Date|Pstng Date",
                            "Quantity|Qty in Un. of Entry|Qty in Unit of Entry|Quantity in UnE")
                    .key("Material", "Plant|Plnt")
                    .issuesAreNegative()
                    .where(
                            "Movement Type|MvT=201,202,221,222,231,232,241,242,251,252,261,262,281,282,291,292,543,544,601,602"),
            new KnownLayout(
                            "a QuickBooks sales report",
                            "Transaction Type|Type",
                            "Num|No.",
                            "Amount",
                            "Sales Price|Memo/Description|Product/Service|Product/Service full name")
                    .onlyWith(
                            "Transaction Type|Type=,Invoice,Sales Receipt,Charge,Credit Memo,Credit,Refund,Refund Receipt,Estimate,Sales Order,Journal Entry,General Journal,Deposit,Check,Expense,Bill,Billable Expense Charge,Time Charge,Stmt Charge")
                    .lines("Date|Transaction date", "Qty|Quantity")
                    .key("Product/Service|Product/Service full name|Item")
                    .where("Transaction Type|Type=Invoice,Sales Receipt,Charge")
                    .attribute(Attribute.PRICE, "Sales Price"));

    static final List<KnownLayout> STOCK = List.of(
            new KnownLayout("Shopify inventory", "Handle", "SKU", "Available", "Committed")
                    .where("Available!=not stocked")
                    .attribute(Attribute.ON_HAND, "Available")
                    .attribute(Attribute.ON_ORDER, "Incoming"),
            new KnownLayout("Shopify products", "Handle", "Variant SKU")
                    .attribute(Attribute.ON_HAND, "Variant Inventory Qty")
                    .attribute(Attribute.UNIT_COST, "Cost per item"),
            new KnownLayout("a Square item library", "Item Name", "Variation Name", "SKU")
                    .renamed("Item Name", "Item")
                    .renamed("Variation Name", "Price Point Name")
                    .key("SKU")
                    .orNamedBy("Item", "Price Point Name")
                    .stockColumns("Current Quantity ")
                    .attribute(Attribute.UNIT_COST, "Default Unit Cost"),
            new KnownLayout("Odoo products", "Internal Reference", "Quantity On Hand")
                    .attribute(Attribute.UNIT_COST, "Cost")
                    .attribute(Attribute.RESERVED, "Outgoing")
                    .attribute(Attribute.ON_ORDER, "Incoming"),
            new KnownLayout("ERPNext projected stock", "Item Code", "Actual Qty")
                    .attribute(Attribute.ON_HAND, "Actual Qty")
                    .attribute(Attribute.ON_ORDER, "Ordered Qty")
                    .attribute(Attribute.REQUESTED, "Requested Qty")
                    .attribute(Attribute.RESERVED, "Reserved Qty"));

    private static final Set<String> HEADINGS = Stream.concat(SALES.stream(), STOCK.stream())
            .flatMap(layout -> layout.required.stream())
            .flatMap(KnownLayout::spellings)
            .collect(Collectors.toUnmodifiableSet());

    private KnownLayouts() {}

    /** Returns whether some layout requires a heading, which helps to tell a header from the notes above it. */
    public static boolean isKnown(String heading) {
        return HEADINGS.contains(Header.of(heading).name());
    }

    static Optional<KnownLayout> match(List<KnownLayout> layouts, Table table) {
        return layouts.stream().filter(layout -> layout.matches(table)).findFirst();
    }
}

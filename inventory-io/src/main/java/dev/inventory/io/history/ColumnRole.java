package dev.inventory.io.history;

import dev.inventory.io.table.Header;
import dev.inventory.io.table.Table;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column is for, going by its usual headings. Within a kind, the more specific names come first. */
public enum ColumnRole {
    ITEM_CODE(
            "sku(id|code|no|number)?|(item|product|material|article|artikel|part|stock|unique|variant)(id|code|no|nr|nbr|num|number|nummer|ref|refno|sku)|internalreference"),
    ITEM("item|product|material|article|artikel|part|ean|upc|gtin|barcode|asin"),
    ANY_CODE("id|code|key|ref|reference|series(id)?"),
    LOCATION("(store|shop|location|warehouse|site|branch|plant|depot|outlet|dc)(id|code|no|nbr|number)?"),
    PLAIN_DATE("date|datum|fecha|timestamp|datetime|ds"),
    NAMED_DATE(
            ".*(?<!up)date|date.*|(week|month|period)(start|end|commenc|beginn)(ing)?|weekof|year(month|week)|(created|sold|ordered)(at|on)"),
    PERIOD("(iso|calendar|fiscal)?(period|day|week|wk|month|time)(no|number)?"),
    QUARTER("(calendar|fiscal)?(quarter|qtr)(no|number)?"),
    YEAR("(iso|calendar|fiscal)?year"),
    PLAIN_QUANTITY(
            "(order(ed)?|sales?|sold|net|demand|shipped|invoiced|issued?)?(quantity|qty|units)(sold|ordered|shipped|invoiced|issued)?|unitsales|menge|cantidad|quantite"),
    DEMAND("demand|sales|sold|usage|consumption|issues|volume|y"),
    /** On a sales line, the sale in the unit that stock is kept in. */
    STOCK_QUANTITY("stock(qty|quantity)|(qty|quantity)(as)?(in|per)stock(uom|units?)"),
    DOCUMENT(
            "(sales|purchase|material)?(order|invoice|document|doc|receipt|transaction|voucher|ticket|bill|line|orderline|row)(id|no|nr|num|number|ref|reference)?|num|index"),
    STATUS(
            "(?!product|item|customer|payment|ship|tax|price|store|material|part).*(status|state|type)|(payment|ship).*status"
                    + "|(?!return|refund|discount|price|cancel|void).*reason(code)?|direction|movement|inout|action|activity|event|operation|kind"),
    CANCELLED("(is)?(cancell?ed|void(ed)?|refunded|deleted)(at|on|date)?|(cancel(l?ation)?|void)(reason|date)"),
    SOURCE("from(location|warehouse|store|site)?|source(location|warehouse)?"),
    DESTINATION("to(location|warehouse|store|site)?|(destination|dest|target)(location|warehouse)?"),
    UNIT_OF_MEASURE(
            "(?!stock|base).*(uom|unitofmeasure(ment|code)?|unitofentry|uomcode)|(sales?|selling|order|issue|entry|qty|quantity|billing)?unit"
                    + "|um|eun|(mengen)?einheit|unidad|unite"),
    STOCK_UNIT("(stock|base)(uom|unit(ofmeasure)?)|bun"),
    CONVERSION_FACTOR("(uom)?conversion(factor)?"),
    DESCRIPTION(
            ".*(description|desc|name|category|group|department|notes?|comments?|supplier|vendor|brand|totals?)|total.*|sum|average|avg|mean|ytd.*|uom|unit|unitofmeasure|unnamed\\d+|");

    public static final List<ColumnRole> ITEMS = List.of(ITEM_CODE, ITEM, ANY_CODE);
    public static final List<ColumnRole> DATES = List.of(PLAIN_DATE, NAMED_DATE, PERIOD, QUARTER);
    public static final List<ColumnRole> QUANTITIES = List.of(PLAIN_QUANTITY, DEMAND, STOCK_QUANTITY);

    /** The columns that say whether a line counts, and for how much. */
    public static final List<ColumnRole> QUALIFIERS =
            List.of(STATUS, CANCELLED, UNIT_OF_MEASURE, CONVERSION_FACTOR, STOCK_QUANTITY);

    private final Pattern headings;

    ColumnRole(String headings) {
        this.headings = Pattern.compile(headings);
    }

    /** Returns whether a heading is one that a history commonly has. */
    public static boolean isKnown(String heading) {
        Header header = Header.of(heading);
        return EnumSet.range(ITEM_CODE, DEMAND).stream().anyMatch(role -> role.fits(header))
                || header.name().equals("description");
    }

    public boolean fits(Header header) {
        return headings.matcher(header.name()).matches();
    }

    /** Returns the columns that have this role. */
    public IntStream in(Table table) {
        return table.columns().filter(column -> fits(table.meaning(column)));
    }

    /** Returns the allowed columns that have the first of the roles that any has. */
    public static List<Integer> bestMatches(List<ColumnRole> roles, Table table, IntPredicate allowed) {
        return roles.stream()
                .map(role -> table.columns()
                        .filter(allowed)
                        .filter(i -> role.fits(table.meaning(i)))
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}

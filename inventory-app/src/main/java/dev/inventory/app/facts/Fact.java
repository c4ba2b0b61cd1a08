package dev.inventory.app.facts;

import dev.inventory.app.table.Header;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Something known about an item besides its sales. */
enum Fact {
    LEAD_TIME("(supplier)?leadtime(?:in)?(?<unit>days|weeks|months)?"),
    LEAD_TIME_SD("leadtime(sd|std|stdev)(?:in)?(?<unit>days|weeks|months)?"),
    HOLDING_COST("(holding|carrying)cost"),
    UNIT_COST("unitcost|cost|costprice|purchaseprice|standardcost"),
    /** Stands in for a missing unit cost. */
    PRICE("price|unitprice"),
    SHORTAGE_COST("(shortage|backorder|stockout)cost"),
    SERVICE_LEVEL("servicelevel"),
    FILL_RATE("fillrate"),
    FIXED_COST("(fixed|order|ordering|setup)cost"),
    MIN_ORDER("min(imum)?order(qty|quantity)?|moq"),
    PACK_SIZE("packsize|casepack|casesize|ordermultiple"),
    ON_HAND("(stock|qty|quantity)?onhand|stock|currentstock"),
    ON_ORDER("(qty|quantity)?onorder"),
    CURRENT_MIN("currentmin(imum)?"),
    CURRENT_MAX("currentmax(imum)?");

    private final String headings;

    Fact(String headings) {
        this.headings = headings;
    }

    boolean isHeaded(Header header) {
        return header.name().matches(headings);
    }

    boolean isDuration() {
        return this == LEAD_TIME || this == LEAD_TIME_SD;
    }

    /** Returns the unit that a duration's heading gives, in brackets or as its last word, or empty. */
    String unitOf(Header header) {
        Matcher name = Pattern.compile(headings).matcher(header.name());
        return isDuration() && name.matches() && name.group("unit") != null ? name.group("unit") : header.unit();
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    String flag() {
        return "--" + column().replace('_', '-');
    }
}

package dev.inventory.app.facts;

import dev.inventory.app.table.Header;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Something known about an item besides its sales. */
enum Fact {
    LEAD_TIME(
            Kind.DURATION,
            "(supplier|vendor|purchase|replenishment|avg|average)?(leadtime|lt)|lead|deliverytime|planneddeliverytime|lieferzeit"),
    LEAD_TIME_SD(Kind.DURATION, "(leadtime|lt)(sd|std|stdev|stddev|standarddeviation)"),
    HOLDING_COST(Kind.COST_PER_TIME, "(holding|carrying)cost(perunit)?"),
    UNIT_COST(
            Kind.COST,
            "unitcost|cost|costprice|costperunit|(purchase|buy|buying)price|(standard|std|average|avg|item)cost"),
    /** Stands in for a missing unit cost. */
    PRICE(Kind.COST, "price|unitprice|priceperunit"),
    SHORTAGE_COST(Kind.COST_PER_TIME, "(shortage|backorder|stockout)cost(perunit)?"),
    SERVICE_LEVEL(Kind.SHARE, "(target|cycle)?servicelevel(target)?"),
    FILL_RATE(Kind.SHARE, "(target)?fillrate(target)?"),
    FIXED_COST(Kind.COST, "(fixed|order|ordering|setup|fixedorder)cost|costperorder"),
    MIN_ORDER(Kind.UNITS, "min(imum)?order(qty|quantity)?|moq"),
    PACK_SIZE(Kind.UNITS, "(pack|case)(size|qty|quantity)|casepack|ordermultiple|unitsper(pack|case)"),
    ON_HAND(
            Kind.UNITS,
            "(stock|qty|quantity|units|inventory)?onhand(qty|quantity|stock)?|(current)?(stock|inventory)(level|qty|quantity)?|soh|qoh"),
    ON_ORDER(
            Kind.UNITS,
            "(stock|qty|quantity|units)?onorder(qty|quantity)?|openpo(qty|quantity)?|incoming(qty|quantity)?"),
    CURRENT_MIN(Kind.UNITS, "currentmin(imum)?"),
    CURRENT_MAX(Kind.UNITS, "currentmax(imum)?");

    /** What a fact measures, which decides the units that it may be written in. */
    enum Kind {
        DURATION,
        COST,
        COST_PER_TIME,
        SHARE,
        UNITS
    }

    private final Kind kind;
    private final Pattern headings;

    Fact(Kind kind, String names) {
        this.kind = kind;
        String unit = switch (kind) {
            case DURATION -> "(?:in)?(?<unit>(?:working|business|calendar)?days|weeks|wks|months|hours|periods)?";
            case COST_PER_TIME -> "(?<unit>per(?:day|week|month|year|period))?";
            case SHARE -> "(?<unit>pct|percent)?";
            case COST -> "(?<unit>usd|eur|gbp)?";
            case UNITS -> "(?<unit>units|cases|packs)?";
        };
        String before = kind == Kind.COST_PER_TIME ? "(?<before>annual|yearly|monthly|weekly|daily)?" : "(?<before>)";
        headings = Pattern.compile(before + "(?:" + names + ")" + unit);
    }

    Kind kind() {
        return kind;
    }

    /** "Stock (£)" is a value, and not the units on hand. */
    boolean isHeaded(Header header) {
        return headings.matcher(header.name()).matches() && !(kind == Kind.UNITS && header.isMoney());
    }

    /** Returns the unit that a heading gives, in brackets or as a word of its own, or empty. */
    String unitOf(Header header) {
        Matcher name = headings.matcher(header.name());
        if (name.matches()) {
            String word = Objects.toString(name.group("before"), "") + Objects.toString(name.group("unit"), "");
            return word.isEmpty() || header.unit().equals("%") ? header.unit() : word;
        }
        // A heading that --column names, such as "Days to ship".
        Matcher time = Pattern.compile("(working|business)?days|weeks|months").matcher(header.name());
        return kind == Kind.DURATION && header.unit().isEmpty() && time.find() ? time.group() : header.unit();
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    String flag() {
        return "--" + column().replace('_', '-');
    }
}

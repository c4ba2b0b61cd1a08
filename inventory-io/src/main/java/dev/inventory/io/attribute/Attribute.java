package dev.inventory.io.attribute;

import dev.inventory.io.Setting;
import dev.inventory.io.table.Header;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Something known about an item besides its sales, with the headings that it goes by. A {@link Setting} of the same name
 * gives its default, and {@link ItemAssembler} puts it on the item.
 */
public enum Attribute {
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
    MIN_FILL_RATE(Kind.SHARE, "min(imum)?fillrate"),
    MAX_COVER(Kind.DURATION, "max(imum)?cover"),
    FIXED_COST(Kind.COST, "(fixed|order|ordering|setup|fixedorder)cost|costperorder"),
    MIN_ORDER(Kind.UNITS, "min(imum)?order(qty|quantity)?|moq"),
    PACK_SIZE(Kind.UNITS, "(pack|case)(size|qty|quantity)|casepack|ordermultiple|unitsper(pack|case)"),
    ON_HAND(
            Kind.UNITS,
            "(stock|qty|quantity|units|inventory)?onhand(qty|quantity|stock)?|(current)?(stock|inventory)(level|qty|quantity)?|soh|qoh"),
    ON_ORDER(
            Kind.UNITS,
            "(stock|qty|quantity|units)?onorder(qty|quantity)?|openpo(qty|quantity)?|incoming(qty|quantity)?"),
    RESERVED(
            Kind.UNITS, "(stock|qty|quantity|units)?(reserved|allocated|committed|outgoing|owed)(qty|quantity|stock)?"),
    /** Asked for but not yet sent to a supplier. It counts as on order, and only a layout or the user names its column. */
    REQUESTED(Kind.UNITS, "(?!)"),
    CURRENT_MIN(Kind.UNITS, "currentmin(imum)?"),
    CURRENT_MAX(Kind.UNITS, "currentmax(imum)?"),
    /** No heading means this by itself, but a request may name a column for it. */
    HOLDING_RATE(Kind.SHARE, "(?!)"),
    /** Counts as reserved. */
    RESERVED_FOR_PRODUCTION(Kind.UNITS, "reserved(qty)?forproduction"),
    REVIEW_PERIOD(Kind.DURATION, "review(period|interval|cycle|time)|order(ing)?(interval|cycle)"),
    MIN_STOCK(Kind.UNITS, "min(imum)?(stock|inventory)(level|qty|quantity)?"),
    MAX_STOCK(Kind.UNITS, "max(imum)?(stock|inventory)(level|qty|quantity)?"),
    SHELF_LIFE(Kind.DURATION, "shelflife"),
    MIN_ORDER_VALUE(Kind.COST, "min(imum)?(order|purchase|po)?(value|amount|spend)|mov"),
    /** For a whole order. Only a suppliers file declares it, since elsewhere that heading is an item's fixed cost. */
    ORDER_COST(Kind.COST, "(?!)"),
    ORDER_DAYS(Kind.TEXT, "order(ing)?(week)?days?"),
    DISCONTINUED(Kind.TEXT, "(is)?discontinued", "(is)?obsolete"),
    REPLACED_BY(Kind.TEXT, "(replaced|superseded)by(sku|item|code)?|successor(sku|item|code)?"),
    LIKE(Kind.TEXT, "like(sku|item|code)?|similarto"),
    DESCRIPTION(
            Kind.LABEL,
            "(item|product|material|article|part)?(description|desc)",
            "(item|product|material|article|part|lineitem)(name|title)|bezeichnung",
            "name|title",
            "item|product"),
    SUPPLIER(
            Kind.LABEL,
            "(default|preferred|primary|main|vendors)?(supplier|vendor)|lieferant|fournisseur|proveedor",
            "(default|preferred|primary|main)?(supplier|vendor)name",
            "(supplier|vendor)(id|code|no|number)"),
    /** Stands in for a missing {@link #DISCONTINUED}. */
    ITEM_STATUS(Kind.LABEL, "(item|product)status|lifecycle(status|stage)?", "status"),
    /** Only compared between files. */
    UOM(Kind.LABEL, "(stock|base)(uom|unit)", "uom|um|unit|unitofmeasure");

    /** What an attribute measures, which decides the units that it may be written in. */
    enum Kind {
        DURATION,
        COST,
        COST_PER_TIME,
        SHARE,
        UNITS,
        TEXT,
        /** Text that may just as well be part of the key. Of several columns the likeliest is taken, with no complaint. */
        LABEL
    }

    private final Kind kind;
    private final Pattern headings;

    /** The likeliest first. */
    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of patterns.
    private final List<Pattern> ranked;

    Attribute(Kind kind, String... ranks) {
        this.kind = kind;
        String names = String.join("|", ranks);
        ranked = Arrays.stream(ranks).map(Pattern::compile).toList();
        String unit = switch (kind) {
            case DURATION -> "(?:in)?(?<unit>(?:working|business|calendar)?days|weeks|wks|months|hours|periods)?";
            case COST_PER_TIME ->
                "(?:in)?(?:usd|eur|gbp)?(?:per)?(?:unit)?(?<unit>(?:per)?(?:day|week|month|year|yr|period|quarter|fortnight|annum)|pa|per\\p{Alnum}+)?(?:usd|eur|gbp)?";
            case SHARE -> "(?<unit>pct|percent)?";
            case COST -> "(?<unit>usd|eur|gbp)?";
            case UNITS -> "(?<unit>units|cases|packs)?";
            case TEXT, LABEL -> "(?<unit>)";
        };
        String before =
                kind == Kind.COST_PER_TIME ? "(?<before>annual|yearly|quarterly|monthly|weekly|daily)?" : "(?<before>)";
        headings = Pattern.compile(before + "(?:" + names + ")" + unit);
    }

    Kind kind() {
        return kind;
    }

    boolean isText() {
        return kind == Kind.TEXT || kind == Kind.LABEL;
    }

    /** Returns how unlikely a label's heading is among those that it goes by, from zero; or -1 if it is not one of them. */
    public int rank(Header header) {
        return IntStream.range(0, ranked.size())
                .filter(i -> ranked.get(i).matcher(header.name()).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Returns whether it is a fact about one item, which a supplier cannot give. */
    public boolean isItemsOwn() {
        return kind == Kind.LABEL || isStock() || this == REPLACED_BY || this == LIKE;
    }

    /** Returns whether it is a term of buying from outside, which says nothing of a transfer. */
    public boolean isOfBuying() {
        return Set.of(
                        LEAD_TIME,
                        LEAD_TIME_SD,
                        MIN_ORDER,
                        FIXED_COST,
                        REVIEW_PERIOD,
                        ORDER_DAYS,
                        MIN_ORDER_VALUE,
                        ORDER_COST,
                        DISCONTINUED,
                        ITEM_STATUS)
                .contains(this);
    }

    boolean isStock() {
        return this == ON_HAND
                || this == ON_ORDER
                || this == RESERVED
                || this == RESERVED_FOR_PRODUCTION
                || this == REQUESTED;
    }

    /** Returns whether it is usual for most items to have none, so that a file of such attributes need not list them all. */
    boolean isExceptional() {
        return Set.of(
                        DISCONTINUED,
                        REPLACED_BY,
                        LIKE,
                        DESCRIPTION,
                        ITEM_STATUS,
                        UOM,
                        MIN_STOCK,
                        MAX_STOCK,
                        MAX_COVER,
                        MIN_FILL_RATE,
                        SHELF_LIFE,
                        RESERVED,
                        ON_ORDER)
                .contains(this);
    }

    /** "Stock (£)" is a value, and not the units on hand. */
    public boolean isHeaded(Header header) {
        return headings.matcher(header.name()).matches() && !(kind == Kind.UNITS && header.isMoney());
    }

    /** Returns the unit that a heading gives, in brackets or as a word of its own, or empty. */
    String unitOf(Header header) {
        Matcher name = headings.matcher(header.name());
        if (name.matches()) {
            String word = Objects.toString(name.group("before"), "") + Objects.toString(name.group("unit"), "");
            if (kind == Kind.COST_PER_TIME) {
                return (word.replaceFirst("^per", "per ") + " " + header.unit()).strip();
            }
            return word.isEmpty() || header.unit().equals("%") ? header.unit() : word;
        }
        // A heading that the user named, such as "Days to ship".
        Matcher time = Pattern.compile("(working|business)?days|weeks|months").matcher(header.name());
        if (kind == Kind.COST_PER_TIME) {
            Matcher per = Pattern.compile(
                            "per(day|week|month|year|annum|quarter)|annual|(year|month|week|quarter)ly|daily")
                    .matcher(header.name());
            return per.find() ? per.group().replaceFirst("^per", "per ") + " " + header.unit() : header.unit();
        }
        return kind == Kind.DURATION && header.unit().isEmpty() && time.find() ? time.group() : header.unit();
    }

    /** Returns its own name as a heading, such as {@code lead_time}. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the setting that gives a value to the items that lack one. */
    public Optional<Setting> setting() {
        return Setting.withKey(column().replace('_', '-'));
    }

    public static Optional<Attribute> withColumn(String name) {
        return Arrays.stream(values())
                .filter(attribute -> attribute.column().equals(name))
                .findFirst();
    }

    /** Returns the name of every attribute. */
    public static List<String> columns() {
        return Arrays.stream(values()).map(Attribute::column).toList();
    }

    /** Returns whether it is one of the three ways to hold shortages down, of which an item has one. */
    public boolean isGoal() {
        return this == SHORTAGE_COST || this == SERVICE_LEVEL || this == FILL_RATE;
    }
}

package dev.inventory.io;

import dev.inventory.api.diagnostic.Place;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * What a {@link PlanRequest} can say. Each is declared once, here, and is then a flag, a key of a settings file and a
 * field of an upload. Later releases add more, so do not rely on their order.
 */
public enum Setting {
    HISTORY(
            Scope.READING,
            Form.FILE,
            "HISTORY",
            "Sales: a column per period, or a row per sale. CSV, TSV, gzip, .xlsx, .xls or Parquet; - is standard input."),
    ITEMS(
            Scope.READING,
            Form.FILE,
            "FILE",
            "Lead times, costs and stock per item, joined on the key. May be repeated; the later file stands."),
    ITEMS_SHEET(
            Scope.READING, Form.TEXT, "NAME", "The items' sheet in a workbook. Repeat it for each workbook, in order."),
    SUPPLIERS(
            Scope.READING,
            Form.FILE,
            "FILE",
            "What each supplier's items inherit, and its min_order_value and order_cost."),
    LOCATIONS(
            Scope.READING,
            Form.FILE,
            "FILE",
            "Each location, the one that it is supplied_by, and what its items inherit. They are planned together."),
    OPEN_ORDERS(Scope.READING, Form.FILE, "FILE", "Purchase lines: key, quantity, quantity received, due date."),
    RECEIPTS(
            Scope.READING,
            Form.FILE,
            "FILE",
            "Past deliveries, to learn lead times from: key or supplier, date ordered, date received."),
    COLUMN(Scope.READING, Form.PAIRS, "ATTRIBUTE=COL", "Where an attribute is, such as lead_time=\"Days to ship\"."),
    HOLDING_COST(Scope.PLANNING, Form.TEXT, "COST", "Per unit on hand per period."),
    HOLDING_RATE(Scope.PLANNING, Form.TEXT, "SHARE", "Holding cost as a yearly share of unit_cost."),
    SHORTAGE_COST(Scope.PLANNING, Form.TEXT, "COST", "Per unit short per period."),
    SERVICE_LEVEL(Scope.PLANNING, Form.TEXT, "SHARE", "Instead: the share of order cycles with no shortage."),
    FILL_RATE(Scope.PLANNING, Form.TEXT, "SHARE", "Instead: the share of units served from stock."),
    OVERALL_FILL_RATE(
            Scope.PLANNING,
            Form.TEXT,
            "SHARE",
            "Instead: the share of the whole catalogue's demand to serve, with the least stock."),
    STOCK_BUDGET(Scope.PLANNING, Form.TEXT, "VALUE", "Instead: the best service for this average stock, at cost."),
    WEIGH_BY(
            Scope.PLANNING,
            Form.CHOICE,
            "value|units",
            "How demand counts across items. Default: value, if items have a cost."),
    MIN_FILL_RATE(Scope.PLANNING, Form.TEXT, "SHARE", "A floor for each item that still sells."),
    MAX_COVER(Scope.PLANNING, Form.TEXT, "TIME", "A cap on each item's stock on hand and on order, such as 12w."),
    ORDER_BUDGET(Scope.PLANNING, Form.TEXT, "VALUE", "The most that today's orders may cost."),
    LEAD_TIME(Scope.PLANNING, Form.TEXT, "TIME", "Periods, or with a unit: 10d, 2w, 1m. Default: 0."),
    LEAD_TIME_SD(Scope.PLANNING, Form.TEXT, "TIME", "The lead time's standard deviation. Default: 0."),
    REVIEW_PERIOD(Scope.PLANNING, Form.TEXT, "TIME", "The time between orders. Default: one period."),
    ORDER_DAYS(
            Scope.PLANNING,
            Form.TEXT,
            "DAYS",
            "The weekdays on which orders are placed, such as Mon,Thu. Default: any."),
    FIXED_COST(Scope.PLANNING, Form.TEXT, "COST", "Per order. Default: 0."),
    MIN_ORDER(Scope.PLANNING, Form.TEXT, "UNITS", "The smallest order."),
    PACK_SIZE(Scope.PLANNING, Form.TEXT, "UNITS", "Orders are a multiple of this."),
    PACK_ROUNDING(
            Scope.PLANNING,
            Form.CHOICE,
            "up|nearest|down",
            "Which way an order goes between whole packs. Default: up."),
    IN_STOCK(
            Scope.READING,
            Form.FILE,
            "FILE",
            "The history's shape; false marks a period whose sales may be below demand."),
    GROUP_BY(Scope.READING, Form.LIST, "COLS", "Columns of items that share a pattern, coarse to fine."),
    DRIVER(
            Scope.READING,
            Form.LIST,
            "COLS",
            "Columns of a long history that explain demand, such as a promotion or a price."),
    DRIVERS(
            Scope.READING,
            Form.FILE,
            "FILE",
            "Past and coming promotions, prices and closures: key or group, date or start and end. May be repeated."),
    HOLIDAYS(Scope.READING, Form.TEXT, "CODE", "Public holidays as drivers: a country or region, such as DE-BY."),
    ADJUSTMENTS(
            Scope.READING,
            Form.FILE,
            "FILE",
            "Changes to the forecast: key or group, start, end, and a forecast or a factor."),
    LOST_SALES(Scope.PLANNING, Form.SWITCH, "", "Unmet demand is lost, not backordered."),
    KEY(Scope.READING, Form.LIST, "COLS", "The columns that identify an item."),
    DATE(Scope.READING, Form.TEXT, "COL", "The date column of a long history."),
    QUANTITY(Scope.READING, Form.TEXT, "COL", "The quantity column of a long history."),
    PERIOD(Scope.READING, Form.CHOICE, "day|week|month", "The period to plan in. Default: the spacing of the dates."),
    SHEET(Scope.READING, Form.TEXT, "NAME", "The history's sheet in a workbook."),
    HEADER_LINE(Scope.READING, Form.INTEGER, "N", "The line or row of the history's header."),
    BLANK(Scope.READING, Form.CHOICE, "zero|missing", "What a blank quantity means. Default: zero."),
    NEWEST_FIRST(Scope.READING, Form.SWITCH, "", "Periods that have no dates run from the newest to the oldest."),
    WHERE(
            Scope.READING,
            Form.RULES,
            "COL=A,B|COL!=A,B",
            "Keep, or with != drop, the history's lines that have one of these values. May be repeated."),
    TODAY(
            Scope.READING,
            Form.DATE,
            "DATE",
            "The day of the order, such as 2026-03-02. Default: the period after the history."),
    DECIMAL(
            Scope.READING,
            Form.CHOICE,
            "point|comma",
            "The decimal mark, where a number such as 1.234 could be read two ways."),
    DATE_ORDER(Scope.READING, Form.CHOICE, "dmy|mdy|ymd", "How to read a date such as 01/02/2024."),
    ENCODING(Scope.READING, Form.CHARSET, "NAME", "The code page of text that is not Unicode. Default: windows-1252."),
    FORECAST(Scope.PLANNING, Form.TEXT, "NAME", "See 'inventory list'. Default: auto."),
    DISTRIBUTION(Scope.PLANNING, Form.TEXT, "NAME", "See 'inventory list'. Default: auto, one that suits each item."),
    THREADS(Scope.MACHINE, Form.INTEGER, "N", "The plan is the same with any number. Default: every core."),
    OUTPUT(
            Scope.PLAN_OUTPUT,
            Form.FILE,
            "FILE",
            "A .csv, .tsv, .jsonl, .xlsx or .parquet file. Default: a short table on a terminal, CSV in a pipe."),
    PURCHASE_ORDERS(
            Scope.PLAN_OUTPUT,
            Form.FILE,
            "FILE",
            "Also write what to send, by supplier: .xlsx, .csv or a printable .html. With an export, that system's import file."),
    EXPORT(Scope.PLAN_OUTPUT, Form.TEXT, "odoo|erpnext", "Write that system's reordering rules instead of the plan."),
    LOCATION(Scope.PLAN_OUTPUT, Form.TEXT, "COL", "For an export: the key column that is the location."),
    WAREHOUSE(Scope.PLAN_OUTPUT, Form.TEXT, "NAME", "For an export: the location, if the key has none."),
    COMPANY(Scope.PLAN_OUTPUT, Form.TEXT, "NAME", "For purchase orders: the company that places them."),
    EXISTING_RULES(
            Scope.PLAN_OUTPUT,
            Form.FILE,
            "FILE",
            "For an export: that system's own export of today's rules, for their ids and for rows to keep."),
    REPORT(Scope.PLAN_OUTPUT, Form.FILE, "FILE", "Also write a report for a browser: one .html file."),
    PERIODS(
            Scope.BACKTEST,
            Form.INTEGER,
            "N",
            "How many periods to replay. Default: 12 months, 26 weeks or 56 days, or twice the longest lead time; at most half the history."),
    COVER(
            Scope.BACKTEST,
            Form.NUMBER,
            "PERIODS",
            "What the periods-of-cover rule keeps on hand and on order. Default: the lead time, the review period and one more.");

    /** The part of a run that a setting bears on. */
    public enum Scope {
        /** Which files are read, and how. */
        READING,
        /** Costs, targets, supply and method. */
        PLANNING,
        /** The machine, which cannot change a result. */
        MACHINE,
        /** What the {@code plan} command writes. */
        PLAN_OUTPUT,
        /** The backtest alone. */
        BACKTEST
    }

    /** What a setting's values look like. */
    public enum Form {
        /** A path. */
        FILE,
        /** Text that the run interprets, such as a heading, or an amount with its unit. */
        TEXT,
        /** One of the words in its {@link Setting#label}. */
        CHOICE,
        /** True or false. */
        SWITCH,
        /** A whole number. */
        INTEGER,
        /** Any number. */
        NUMBER,
        /** A date as year-month-day. */
        DATE,
        /** Several conditions on columns. */
        RULES,
        /** The name of an encoding. */
        CHARSET,
        /** Several headings, which a flag separates with commas. */
        LIST,
        /** Several values of the form {@code name=value}. */
        PAIRS
    }

    private final Scope scope;
    private final Form form;
    private final String label;
    private final String description;

    Setting(Scope scope, Form form, String label, String description) {
        this.scope = scope;
        this.form = form;
        this.label = label;
        this.description = description;
    }

    /** Returns the setting with the given {@link #key}, if there is one. */
    public static Optional<Setting> withKey(String key) {
        return Arrays.stream(values())
                .filter(setting -> setting.key().equals(key))
                .findFirst();
    }

    /** Returns its name in a settings file or an upload, which is its flag without the dashes: {@code lead-time}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the part of a run that it bears on. */
    public Scope scope() {
        return scope;
    }

    /** Returns what its values look like. */
    public Form form() {
        return form;
    }

    /** Returns whether it may have several values. */
    public boolean isRepeatable() {
        return form == Form.LIST
                || form == Form.PAIRS
                || form == Form.RULES
                || this == ITEMS
                || this == DRIVERS
                || this == ITEMS_SHEET;
    }

    /** Returns what stands for its value in a help text, such as {@code FILE} or {@code day|week|month}. */
    public String label() {
        return label;
    }

    /** Returns a sentence or two on what it means. */
    public String description() {
        return description;
    }

    /** Returns it as the place of a diagnostic. */
    public Place place() {
        return Place.ofSetting(key());
    }
}

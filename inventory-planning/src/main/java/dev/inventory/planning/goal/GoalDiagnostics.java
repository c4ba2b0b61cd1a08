package dev.inventory.planning.goal;

import dev.inventory.api.diagnostic.DiagnosticType;

/** What the goal stage may say of an item or of a catalogue. */
final class GoalDiagnostics {
    static final DiagnosticType PROBABLY_DEAD = DiagnosticType.note(
            "probably-dead",
            "Not restocked: after {periods:#period} with no sale, there is a {percent}% chance that it has stopped selling.",
            "If it is still sold, give it a min_stock.");
    static final DiagnosticType DEAD_OR_OUT = DiagnosticType.warning(
            "probably-dead",
            "Not restocked: after {periods:#period} with no sale, there is a {percent}% chance that it has stopped selling.",
            "If it was only out of stock, mark that with {--in-stock}, or give it a min_stock.");
    static final DiagnosticType DEAD_OR_SEASONAL = DiagnosticType.warning(
            "season-may-return",
            "Not restocked: it has had no sale in {periods:#period}. But it sold only from this time last year, so it may be seasonal.",
            "If it will sell again, give its demand in {--adjustments}, or a min_stock.");
    static final DiagnosticType HELD_BY_LIMIT =
            DiagnosticType.note("held-by-limit", "Its maximum stock or cover holds the level at {level:rough}.", "");
    static final DiagnosticType TARGET_CAPPED = DiagnosticType.note(
            "target-capped",
            "The level stops short of the target, which would take more stock than its sales bear out. The most that it has lately sold in a like span is {most:rough}.",
            "");
    static final DiagnosticType NOT_WORTH_STOCKING = DiagnosticType.note(
            "not-worth-stocking",
            "Not stocked: the same stock serves more demand in other items.",
            "To stock every item, give {--min-fill-rate}.");
    static final DiagnosticType REGULAR_SELLER_UNSTOCKED = DiagnosticType.warning(
            "regular-seller-unstocked",
            "It sells in most periods, yet the catalogue's goal leaves it with no stock.",
            "If it must be kept, give it a min_fill_rate or a target of its own.");
    static final DiagnosticType COST_ASSUMED = DiagnosticType.warning(
            "cost-assumed",
            "With no unit_cost, it counts towards the catalogue's goal at {cost:3}, which its holding cost suggests.",
            "Give one.");
    static final DiagnosticType NO_CATALOGUE_GOAL = DiagnosticType.error(
            "no-catalogue-goal",
            "The item leaves its service to the catalogue's goal, but the planner has none.",
            "Give the planner a goal, or the item one of its own.");
    static final DiagnosticType PROMISE_UNCHECKED = DiagnosticType.warning(
            "promise-unchecked",
            "There is too little history to check the service target against, so it rests on the forecasts alone.",
            "");
    static final DiagnosticType SEASONS_UNSEEN = DiagnosticType.note(
            "seasons-unseen",
            "With under two years of history, the coming season is new or was seen only once. The plan keeps a margin, but would serve less in a peak that it has not seen.",
            "Give any peak that you expect in {--adjustments}.");
    static final DiagnosticType FIRST_SALES = DiagnosticType.note(
            "first-sales",
            "The promise is for items that have sold before. In the last months, {percent:2}% of demand was an item's first sale, and some items have yet to sell.",
            "Give a min_stock to any that must be on the shelf for its first sale.");
    static final DiagnosticType PROMISE_CHECKED = DiagnosticType.note(
            "promise-checked",
            "Judging by a replay of this history, levels forecast to give a {measure} of {predicted:3}% can be counted on for {achieved:3}%. The plan allows for that.",
            "");
    static final DiagnosticType FILL_RATE_PRICED = DiagnosticType.note(
            "service-price",
            "The plan serves {fillRate:3}% of demand by {weight} with an average stock of {stock:rough}{unit}. One more point would take {more:rough} more, which costs {cost:rough} a period to hold.",
            "");
    static final DiagnosticType ALL_SERVED = DiagnosticType.note(
            "all-served",
            "The plan serves nearly all demand with an average stock of {stock:rough}{unit}. More would gain next to nothing.",
            "");
    static final DiagnosticType GOAL_OUT_OF_REACH = DiagnosticType.warning(
            "goal-out-of-reach",
            "No stock serves more than {fillRate:3}% of demand, given the limits on items and how far past demand strayed from its forecasts. The plan serves {served:3}%.",
            "Ease the limits, or lower {--overall-fill-rate}.");
    static final DiagnosticType BUDGET_TOO_SMALL = DiagnosticType.warning(
            "budget-too-small",
            "Even the lowest levels take an average stock of {stock:rough}, which is over {--stock-budget}.",
            "Raise it, or ease the items' own targets, floors, packs and order costs.");
    static final DiagnosticType BUDGET_UNSPENT = DiagnosticType.warning(
            "budget-unspent",
            "The plan holds only {stock:rough}. With the stock that lots, order cycles and warehouses add, the next levels that were tried take {more:rough}, which is over {--stock-budget}.",
            "Raise it, or ease those packs, minimum orders and order costs.");

    private GoalDiagnostics() {}
}

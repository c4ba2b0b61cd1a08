package dev.inventory.planning.forecast;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import java.util.stream.Stream;

/** What the forecast stage may say of an item. */
public final class ForecastDiagnostics {
    static final DiagnosticType NO_RECORD =
            DiagnosticType.error("no-record", "The history has no period with a record.", "Add at least one.");
    static final DiagnosticType NO_SALES = DiagnosticType.warning("no-sales", "No sales in {periods:#period}.", "");
    static final DiagnosticType NO_SALES_YET =
            DiagnosticType.warning("no-sales-yet", "It has no sales on record, so its forecast is its group's.", "");
    static final DiagnosticType ONE_SALE =
            DiagnosticType.warning("one-sale", "Only one period with sales in {periods:#period}.", "");
    static final DiagnosticType ONE_SALE_NOTED =
            DiagnosticType.note("one-sale", "Only one period with sales in {periods:#period}.", "");
    static final DiagnosticType NEW_ITEM =
            DiagnosticType.note("new-item", "New item: the forecast borrows from its group.", "");
    static final DiagnosticType RECENT_LAUNCH =
            DiagnosticType.note("recent-launch", "First sold {periods:#period} ago.", "");
    static final DiagnosticType SEASON_RISES =
            DiagnosticType.note("season-rises", "The season puts demand {percent}% above recent periods.", "");
    static final DiagnosticType SEASON_FALLS =
            DiagnosticType.note("season-falls", "The season puts demand {percent}% below recent periods.", "");
    static final DiagnosticType DRIVER = DiagnosticType.note(
            "driver-effect", "{driver:quoted} puts demand until the next delivery {change} its baseline.", "");
    static final DiagnosticType RECENT_STOCKOUT =
            DiagnosticType.note("recent-stockout", "Allows for {periods:#period} lately out of stock.", "");
    static final DiagnosticType OUTLIER =
            DiagnosticType.note("outlier-capped", "A freak sale of {sold:9} counts as {cap:2}.", "");
    static final DiagnosticType SILENCE =
            DiagnosticType.note("no-recent-sale", "No sale in the last {periods:#period}.", "");
    static final DiagnosticType NO_CALENDAR =
            DiagnosticType.note("no-calendar", "The history has no calendar, so the forecast has no seasons.", "");
    static final DiagnosticType OTHER_CALENDAR = DiagnosticType.note(
            "other-calendar",
            "The catalogue's longest history is not in {period}s as this one is, so the forecast has no seasons.",
            "");
    static final DiagnosticType NO_SEASONS_LEARNED = DiagnosticType.note(
            "other-calendar",
            "The model was learned from a sample that is empty or has no calendar, so the forecast has no seasons.",
            "");
    static final DiagnosticType SEASON_IGNORED = DiagnosticType.warning(
            "season-ignored",
            "Sales seem to repeat every {periods:#period}.",
            "Say whether the periods are days, weeks or months, with {--period} or a history's calendar.");

    static final DiagnosticType PASSING_PEAK = DiagnosticType.warning(
            "passing-peak",
            "Like the whole catalogue, it last sold {percent}% above its trend. With under a year of history, that is taken to pass.",
            "If it will last, give a factor in {--adjustments}.");
    static final DiagnosticType SOLD_ONLY_IN_PEAK = DiagnosticType.warning(
            "sold-only-in-peak",
            "All its record is from a peak of the whole catalogue, which is taken to pass. So its forecast is cut by {percent}%.",
            "If it will go on selling as it did, give a factor in {--adjustments}.");
    static final DiagnosticType PASSING_SLUMP = DiagnosticType.warning(
            "passing-slump",
            "Like the whole catalogue, it last sold {percent}% below its trend. With under a year of history, that is taken to pass.",
            "If the period was not over, give {--today}. If it will last, give a factor in {--adjustments}.");
    static final DiagnosticType SEASON_OR_TREND = DiagnosticType.warning(
            "season-or-trend",
            "With barely a year of history, the season is taken to bring demand back towards where it began, {change} where the year ended. That may have been a trend instead.",
            "Give a longer history. Or, if the change will last, give a factor in {--adjustments}.");

    private ForecastDiagnostics() {}

    /** Returns whether a forecast's explanation says the same in words of its own. */
    public static boolean isNarrated(Diagnostic note) {
        return Stream.of(
                        NEW_ITEM,
                        RECENT_LAUNCH,
                        SEASON_RISES,
                        SEASON_FALLS,
                        DRIVER,
                        RECENT_STOCKOUT,
                        OUTLIER,
                        SILENCE,
                        NO_CALENDAR,
                        OTHER_CALENDAR)
                .anyMatch(type -> type.code().equals(note.code()));
    }
}

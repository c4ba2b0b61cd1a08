package dev.inventory.io.history;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Period;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Table;
import dev.inventory.planning.time.Spacing;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns where a history's labels leave the length of its periods in doubt. */
final class CalendarDoubts {
    private static final DiagnosticType DATES_SLIPPED = DiagnosticType.warning(
            "dates-slipped",
            "{place}: {value:quoted} is read as {meant}, since the other dates keep to {period}s. In all, {count:#date} moved.",
            "If each line is one day's sales, give {--period day}.");
    private static final DiagnosticType FEW_DATES = DiagnosticType.warning(
            "few-dates",
            "{place} has only {count:#date}, evenly spaced, and each is read as a whole {period}'s sales.",
            "If each is one day's, give {--period day}.");
    private static final DiagnosticType DATES_FAR_APART = DiagnosticType.warning(
            "dates-far-apart",
            "The dates of {place} are {least} to {most} days apart, and each is read as one {period}'s sales with none in between.",
            "If each is the total since the last, export them by day, week or month.");
    private static final DiagnosticType FISCAL_PERIODS = DiagnosticType.warning(
            "fiscal-periods",
            "{place}: {value:quoted} looks like a period of a fiscal year, which may be four or five weeks, and is read as a {period}.",
            "Label thirteen four-week periods 2024-P01 to 2024-P13, and months 2024-01, and leave out {--period}. For 4-4-5, export weeks.");

    private static final Pattern FISCAL = Pattern.compile("(?i)(?:p|period)[ _.-]?(\\d{1,5})");
    /** A fortnight, less a weekend. */
    private static final int LEAST_FAR = 12;
    /** Gaps that differ by more than this factor are those of an item that sells now and then. */
    private static final double MOST_UNEVEN = 1.5;

    private final Table table;
    private final NavigableMap<PeriodLabel, CellText> places;

    CalendarDoubts(Table table, NavigableMap<PeriodLabel, CellText> places) {
        this.table = table;
        this.places = places;
    }

    void slipped(SortedMap<LocalDate, LocalDate> slips, PeriodLength period) {
        if (!slips.isEmpty()) {
            CellText first = Objects.requireNonNull(places.get(PeriodLabel.on(Period.DAY, slips.firstKey())));
            table.log()
                    .add(first.diagnose(
                            DATES_SLIPPED, String.valueOf(slips.get(slips.firstKey())), period, slips.size()));
        }
    }

    /** Checks the period that was found for a long history, whose lines may each be a day's sales or a longer total. */
    void checkSpacing(List<LocalDate> dates, PeriodLength period) {
        LongSummaryStatistics gaps = IntStream.range(1, dates.size())
                .mapToLong(i -> ChronoUnit.DAYS.between(dates.get(i - 1), dates.get(i)))
                .summaryStatistics();
        if (period.count() > 1 && Spacing.mayBeChance(dates)) {
            table.log().addToEveryItem(FEW_DATES.at(table.place(), dates.size(), period));
        } else if (gaps.getCount() > 1
                && gaps.getMin() >= Math.max(LEAST_FAR, MOST_UNEVEN * period.days())
                && gaps.getMax() <= MOST_UNEVEN * gaps.getMin()) {
            table.log().addToEveryItem(DATES_FAR_APART.at(table.place(), gaps.getMin(), gaps.getMax(), period));
        }
    }

    /** Checks the period that the user gave for labels such as 2024-P07, or P1 to P13. */
    void checkFiscal(Period chosen) {
        int highest = places.values().stream()
                .map(cell -> FISCAL.matcher(cell.text()))
                .mapToInt(label -> label.matches() ? Integer.parseInt(label.group(1)) : 0)
                .max()
                .orElse(0);
        if (places.firstKey().perYear() > 0 || highest == 12 || highest == PeriodLabelParser.MOST_FISCAL_PERIODS) {
            table.log().addToEveryItem(places.lastEntry().getValue().diagnose(FISCAL_PERIODS, chosen));
        }
    }
}

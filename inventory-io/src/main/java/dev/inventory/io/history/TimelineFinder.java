package dev.inventory.io.history;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Period;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.Setting;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.PeriodLabelParser;
import dev.inventory.io.table.Table;
import dev.inventory.io.text.Text;
import dev.inventory.planning.time.OpenDays;
import dev.inventory.planning.time.PartPeriods;
import dev.inventory.planning.time.PeriodGrid;
import dev.inventory.planning.time.PlanningCalendar;
import dev.inventory.planning.time.Spacing;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out a history's periods from its labels, the period that the user chose, and today's date. */
final class TimelineFinder {
    private static final DiagnosticType ORDER_IS_KNOWN = DiagnosticType.error(
            "order-is-known",
            "The periods of {place} are put in order by their labels.",
            "Leave out {--newest-first}.");
    private static final DiagnosticType TODAY_WITHOUT_DATES = DiagnosticType.warning(
            "today-without-dates",
            "The periods of {place} have no dates, so {--today} changes nothing and the last is taken to be whole.",
            "");
    private static final DiagnosticType NO_WHOLE_PERIOD = DiagnosticType.warning(
            "no-whole-period",
            "The history, {first} to {last}, has no whole {period}, so demand is understated.",
            "Give a shorter {--period}.");
    private static final DiagnosticType PART_FIRST_PERIOD = DiagnosticType.note(
            "part-first-period",
            "The history starts on {first}, part way through a {period}. That {period} is left out.",
            "");
    private static final DiagnosticType PART_LAST_PERIOD = DiagnosticType.note(
            "part-last-period",
            "The history ends on {last}, part way through a {period}. That {period} is left out.",
            "");
    private static final DiagnosticType UNEVEN_CALENDAR = DiagnosticType.error(
            "uneven-calendar",
            "The dates of {place} follow a {calendar} calendar, whose periods differ in length.",
            "Export the sales by day, week or calendar month.");
    private static final DiagnosticType DATES_FURTHER_APART = DiagnosticType.warning(
            "dates-further-apart",
            "The dates of {place} are a {spacing} apart, and each is read as one {period}'s sales with none in between.",
            "If each is a whole {spacing}'s, leave out {--period}.");
    private static final DiagnosticType WEEKS_INTO_MONTHS = DiagnosticType.warning(
            "weeks-into-months",
            "Each week counts in the month of its date, so a month has four or five.",
            "Leave out {--period} to plan in weeks.");
    private static final DiagnosticType TODAY_OUT_OF_REACH = DiagnosticType.error(
            "today-out-of-reach",
            "{place} is {today}, and the history runs from {first} to {last}.",
            "Give a day after its first {period}, and within {years} years of its last.");
    private static final DiagnosticType UNFINISHED_PERIOD = DiagnosticType.note(
            "unfinished-period",
            "{place}: what is dated from {from} on is left out, as that {period} is not over by {today}.",
            "");
    private static final DiagnosticType UNFINISHED_BY_CLOCK = DiagnosticType.note(
            "unfinished-period",
            "{place}: what is dated from {from} on is left out, as that {period} is not over by this machine's date, {today}.",
            "If it is whole, give a later {--today}.");
    private static final DiagnosticType AFTER_TODAY = DiagnosticType.warning(
            "after-today",
            "{place} goes on for {periods:#period} after that of {today}. Those quantities are not sales, and are left out; only a {--driver} is read there, as a coming one.",
            "If they are a forecast, give them as {--adjustments}.");
    private static final DiagnosticType HISTORY_IN_FUTURE = DiagnosticType.warning(
            "history-in-future",
            "{place} runs to {last}, which is not over by this machine's date, {today}. All of it is read as sales.",
            "If some is not, give {--today}.");
    private static final DiagnosticType OLD_HISTORY = DiagnosticType.warning(
            "old-history",
            "The history ends on {last}, and the forecast reaches across {gap} with no record to {today}.",
            "Export the latest sales.");
    private static final DiagnosticType GAP_TO_TODAY =
            DiagnosticType.note("gap-to-today", "The forecast reaches across {gap} with no record to {today}.", "");
    private static final DiagnosticType PERIOD_TOO_SHORT = DiagnosticType.error(
            "period-too-short", "{--period} {period} cannot be made from the {labelled}s of {place}.", "Leave it out.");
    private static final DiagnosticType SPAN_TOO_LONG = DiagnosticType.error(
            "span-too-long",
            "The date span from {place}: {value:quoted} to {otherPlace}: {other:quoted} is over the limit of {limit}.",
            "Check those two dates.");

    private static final int MOST_PERIODS = 40_000;
    private static final int MOST_YEARS = 100;
    private static final int MOST_YEARS_APART = 5;

    /** A gap before the order is a warning from this many periods and this many days. */
    private static final int LONG_GAP_PERIODS = 3;

    private static final int LONG_GAP_DAYS = 28;

    private final Table table;
    private final NavigableMap<PeriodLabel, CellText> places;
    private final HistoryOptions options;
    private final boolean wide;
    private final CalendarDoubts doubts;

    /** Takes each label with a cell that has it. */
    TimelineFinder(Table table, NavigableMap<PeriodLabel, CellText> places, HistoryOptions options, boolean wide) {
        this.table = table;
        this.places = places;
        this.options = options;
        this.wide = wide;
        doubts = new CalendarDoubts(table, places);
    }

    static void refuseNewestFirst(HistoryOptions options, Table table) {
        if (options.newestFirst()) {
            throw new UnusableException(ORDER_IS_KNOWN.at(table.place()));
        }
    }

    /** {@code labelsEnd} says whether each date is known to be the end of its period. */
    Timeline find(boolean labelsEnd) {
        return places.firstKey().dated() ? dated(labelsEnd) : numbered();
    }

    private Timeline numbered() {
        PeriodLabel first = places.firstKey();
        Period chosen = options.period();
        PeriodLength labelled = first.perYear() == PeriodLabelParser.MOST_FISCAL_PERIODS
                ? new PeriodLength(Period.WEEK, 4)
                : first.span() == null ? null : PeriodLength.of(first.span());
        if (chosen != null && labelled != null && !labelled.equals(PeriodLength.of(chosen))) {
            throw cannotMake(chosen, labelled);
        } else if (chosen != null && labelled == null) {
            doubts.checkFiscal(chosen);
        }
        if (options.todayIsGiven()) {
            table.log().add(TODAY_WITHOUT_DATES.at(table.place()));
        }
        return new Timeline(
                chosen == null ? labelled : PeriodLength.of(chosen),
                null,
                first,
                places.lastKey(),
                checkedLength(places.lastKey().value() - first.value() + 1),
                0,
                null);
    }

    private Timeline dated(boolean labelsEnd) {
        checkSpan();
        List<LocalDate> dates = places.keySet().stream().map(PeriodLabel::date).toList();
        Period chosen = options.period();
        SortedMap<LocalDate, LocalDate> slips =
                places.firstKey().span() == Period.DAY ? Spacing.slips(dates) : new TreeMap<>();
        List<LocalDate> steady = Spacing.corrected(dates, slips);
        PeriodLength spacing = spacing(steady);
        if (chosen == null || spacing.equals(PeriodLength.of(chosen))) {
            doubts.slipped(slips, spacing);
            if (!wide) {
                doubts.checkSpacing(steady, spacing);
            }
            PeriodLabel start =
                    PeriodLabel.on(Objects.requireNonNull(places.firstKey().span()), steady.get(0));
            return upToToday(
                    PeriodGrid.labelled(start.date(), spacing, labelsEnd).withSlips(slips),
                    start,
                    places.lastKey(),
                    null);
        }
        checkChosen(chosen, spacing);
        PeriodLabel first = places.firstKey();
        PeriodLabel last = places.lastKey();
        if (spacing.days() < PeriodLength.of(chosen).days()) {
            PartPeriods parts = PartPeriods.of(dates, chosen);
            LocalDate from = parts.startsLate() ? PlanningCalendar.start(first.date(), chosen, 1) : first.date();
            LocalDate to = parts.endsEarly()
                    ? PlanningCalendar.start(last.date(), chosen, 0).minusDays(1)
                    : last.date();
            if (dates.stream().allMatch(date -> date.isBefore(from) || date.isAfter(to))) {
                table.log().addToEveryItem(NO_WHOLE_PERIOD.at(table.place(), first, last, chosen));
            } else {
                first = parts.startsLate() ? leftOut(PART_FIRST_PERIOD, first, chosen, from) : first;
                last = parts.endsEarly() ? leftOut(PART_LAST_PERIOD, last, chosen, to) : last;
            }
        }
        boolean byDay = options.hasStockFlags() && spacing.days() == 1;
        return upToToday(PeriodGrid.containing(first.date(), chosen), first, last, byDay ? OpenDays.of(dates) : null);
    }

    private PeriodLabel leftOut(DiagnosticType note, PeriodLabel end, Period period, LocalDate instead) {
        table.log().add(note.at(table.place(), end, period));
        return PeriodLabel.on(Period.DAY, instead);
    }

    private PeriodLength spacing(List<LocalDate> dates) {
        Period labelled = Objects.requireNonNull(places.firstKey().span());
        Optional<String> uneven = labelled == Period.MONTH ? Optional.empty() : Spacing.unevenCalendar(dates);
        // Halves of months add up to whole ones.
        if (uneven.isPresent()
                && !(options.period() == Period.MONTH
                        && dates.get(0).plusDays(20).isAfter(dates.get(1)))) {
            throw new UnusableException(UNEVEN_CALENDAR.at(table.place(), uneven.get()));
        }
        return Spacing.of(dates, labelled == Period.DAY ? PlanningCalendar.spacing(dates) : labelled, wide);
    }

    private void checkChosen(Period chosen, PeriodLength spacing) {
        boolean shorter = PeriodLength.of(chosen).days() < spacing.days();
        Period labelled = Objects.requireNonNull(places.firstKey().span());
        if (chosen.compareTo(labelled) < 0 || (!shorter && spacing.count() > 1)) {
            throw cannotMake(chosen, spacing);
        }
        // A shop that sells on one day of the week has such dates, but hardly one that sells once in a fortnight or a
        // month.
        if (shorter && !wide && spacing.days() > 7 && places.size() > LONG_GAP_PERIODS) {
            table.log().addToEveryItem(DATES_FURTHER_APART.at(table.place(), spacing, chosen));
        } else if (spacing.unit() == Period.WEEK && chosen == Period.MONTH) {
            table.log().add(WEEKS_INTO_MONTHS.at(table.place()));
        }
    }

    /** Leaves out what is not over by today, or else reaches forward to it. */
    private Timeline upToToday(PeriodGrid grid, PeriodLabel first, PeriodLabel last, @Nullable OpenDays daily) {
        int length = checkedLength(grid.periodOf(last.date()) + 1);
        long now = grid.withSlips(Map.of()).periodOf(options.today());
        boolean given = options.todayIsGiven();
        if (given && (now < 1 || last.date().plusYears(MOST_YEARS_APART).isBefore(options.today()))) {
            throw new UnusableException(TODAY_OUT_OF_REACH.at(
                    Setting.TODAY.place(), options.today(), first, last, grid.length(), MOST_YEARS_APART));
        }
        if (now < length && (given || (now == length - 1 && now > 0))) {
            DiagnosticType note = given ? UNFINISHED_PERIOD : UNFINISHED_BY_CLOCK;
            table.log().add(note.at(table.place(), grid.start(now), grid.length(), options.today()));
            if (length - now > 1) {
                table.log().add(AFTER_TODAY.at(table.place(), length - now - 1, options.today()));
            }
            PeriodLabel end =
                    Objects.requireNonNullElse(places.lowerKey(PeriodLabel.on(Period.DAY, grid.start(now))), first);
            return new Timeline(grid.length(), grid, first, end, (int) now, 0, daily);
        } else if (now < length) {
            table.log().add(HISTORY_IN_FUTURE.at(table.place(), last, options.today()));
        }
        int gap = given ? (int) (now - length) : 0;
        logGap(gap, grid.length(), last);
        return new Timeline(grid.length(), grid, first, last, length, gap, daily);
    }

    private void logGap(int gap, PeriodLength period, PeriodLabel last) {
        String periods = Text.count(gap, period.toString());
        if (gap >= LONG_GAP_PERIODS && gap * period.days() >= LONG_GAP_DAYS) {
            table.log().addToEveryItem(OLD_HISTORY.at(table.place(), last, periods, options.today()));
        } else if (gap > 0) {
            table.log().add(GAP_TO_TODAY.at(table.place(), periods, options.today()));
        }
    }

    private int checkedLength(long periods) {
        if (periods > MOST_PERIODS) {
            throw tooFar(places.firstKey(), places.lastKey(), Text.count(MOST_PERIODS, "period"));
        }
        return (int) periods;
    }

    private void checkSpan() {
        PeriodLabel before = places.firstKey();
        for (PeriodLabel label : places.keySet()) {
            if (before.date().plusYears(MOST_YEARS_APART).isBefore(label.date())) {
                throw tooFar(before, label, MOST_YEARS_APART + " years between one date and the next");
            }
            before = label;
        }
        if (places.firstKey().date().plusYears(MOST_YEARS).isBefore(before.date())) {
            throw tooFar(places.firstKey(), before, MOST_YEARS + " years");
        }
    }

    private UnusableException cannotMake(Period chosen, PeriodLength labelled) {
        return new UnusableException(PERIOD_TOO_SHORT.at(table.place(), chosen, labelled));
    }

    private UnusableException tooFar(PeriodLabel from, PeriodLabel to, String limit) {
        CellText end = Objects.requireNonNull(places.get(to));
        return new UnusableException(
                Objects.requireNonNull(places.get(from)).diagnose(SPAN_TOO_LONG, end.place(), end.text(), limit));
    }
}

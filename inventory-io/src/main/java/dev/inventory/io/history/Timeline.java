package dev.inventory.io.history;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Table;
import dev.inventory.io.text.Text;
import dev.inventory.planning.time.PartPeriods;
import dev.inventory.planning.time.PlanningCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The consecutive periods that a history covers. */
public final class Timeline {
    private static final DiagnosticType PERIOD_TOO_SHORT = DiagnosticType.error(
            "period-too-short", "{--period} {period} cannot be made from the {labelled}s of {place}.", "Leave it out.");
    private static final DiagnosticType WEEKS_INTO_MONTHS = DiagnosticType.warning(
            "weeks-into-months",
            "Each week counts in the month of its date, so a month has four or five.",
            "Leave out {--period} to plan in weeks.");
    private static final DiagnosticType ORDER_IS_KNOWN = DiagnosticType.error(
            "order-is-known",
            "The periods of {place} are put in order by their labels.",
            "Leave out {--newest-first}.");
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
    private static final DiagnosticType SPAN_TOO_LONG = DiagnosticType.error(
            "span-too-long",
            "The date span from {place}: {value:quoted} to {otherPlace}: {other:quoted} is over the limit of {limit}.",
            "Check those two dates.");

    private static final int MOST_PERIODS = 40_000;
    private static final int MOST_YEARS = 100;
    private static final int MOST_YEARS_APART = 5;

    private final @Nullable Period period;
    private final PeriodLabel first;
    private final PeriodLabel last;

    private Timeline(@Nullable Period period, PeriodLabel first, PeriodLabel last) {
        this.period = period;
        this.first = first;
        this.last = last;
    }

    /**
     * Covers some labels, in the period that the user chose or else the one that their spacing shows.
     *
     * @param places a cell that has each label, for messages
     */
    static Timeline of(Table table, NavigableMap<PeriodLabel, CellText> places, @Nullable Period chosen) {
        checkSpan(places);
        PeriodLabel first = places.firstKey();
        List<LocalDate> dates = first.dated() && first.span() == Period.DAY
                ? places.keySet().stream().map(PeriodLabel::date).toList()
                : List.of();
        Period spacing = dates.isEmpty() ? first.span() : PlanningCalendar.spacing(dates);
        if (chosen != null
                && first.span() != null
                && chosen != first.span()
                && (chosen.compareTo(first.span()) < 0 || !first.dated())) {
            throw new UnusableException(PERIOD_TOO_SHORT.at(table.place(), chosen, first.span()));
        }
        var all = new Timeline(chosen == null ? spacing : chosen, first, places.lastKey());
        if (all.number(all.last) - all.number(first) >= MOST_PERIODS) {
            throw tooFar(places, first, all.last, Text.count(MOST_PERIODS, "period"));
        }
        if (spacing == Period.WEEK && chosen == Period.MONTH) {
            table.log().add(WEEKS_INTO_MONTHS.at(table.place()));
        }
        if (chosen != null && spacing != null && spacing.compareTo(chosen) < 0) {
            return all.withoutPartPeriods(places.navigableKeySet(), chosen, table);
        }
        return all;
    }

    static void refuseNewestFirst(HistoryOptions options, Table table) {
        if (options.newestFirst()) {
            throw new UnusableException(ORDER_IS_KNOWN.at(table.place()));
        }
    }

    /** Returns the length of a period, which is unknown for bare counters. */
    public Optional<Period> period() {
        return Optional.ofNullable(period);
    }

    public int length() {
        return index(last) + 1;
    }

    /** Returns the earliest label that is used. */
    public PeriodLabel first() {
        return first;
    }

    /** Returns the latest label that is used. */
    public PeriodLabel last() {
        return last;
    }

    /** Returns a label's period, from zero, or -1 if it lies outside. */
    int indexOf(PeriodLabel label) {
        return number(label) < number(first) || number(label) > number(last) ? -1 : index(label);
    }

    /** Returns an item's history from its net sales in each period. */
    History history(double[] netSales) {
        History history = History.of(NetSales.toDemand(netSales));
        if (period == null) {
            return history;
        }
        return first.dated() ? history.withCalendar(period, first.date()) : history.withPeriod(period);
    }

    private int index(PeriodLabel label) {
        return (int) (number(label) - number(first));
    }

    private long number(PeriodLabel label) {
        return period == null || !label.dated() ? label.value() : PlanningCalendar.number(label.date(), period);
    }

    private Timeline withoutPartPeriods(NavigableSet<PeriodLabel> labels, Period length, Table table) {
        var parts = PartPeriods.of(labels.stream().map(PeriodLabel::date).toList(), length);
        List<PeriodLabel> whole = labels.stream()
                .filter(label -> !(parts.startsLate() && index(label) == 0)
                        && !(parts.endsEarly() && index(label) == length() - 1))
                .toList();
        if (whole.isEmpty()) {
            table.log().add(NO_WHOLE_PERIOD.at(table.place(), first, last, length));
            return this;
        }
        if (parts.startsLate()) {
            table.log().add(PART_FIRST_PERIOD.at(table.place(), first, length));
        }
        if (parts.endsEarly()) {
            table.log().add(PART_LAST_PERIOD.at(table.place(), last, length));
        }
        PeriodLabel from = parts.startsLate()
                ? PeriodLabel.on(Period.DAY, PlanningCalendar.start(first.date(), length, 1))
                : first;
        PeriodLabel to = parts.endsEarly()
                ? PeriodLabel.on(
                        Period.DAY,
                        PlanningCalendar.start(last.date(), length, 0).minusDays(1))
                : last;
        return new Timeline(period, from, to);
    }

    private static void checkSpan(NavigableMap<PeriodLabel, CellText> places) {
        if (!places.firstKey().dated()) {
            return;
        }
        PeriodLabel before = places.firstKey();
        for (PeriodLabel label : places.keySet()) {
            if (before.date().plusYears(MOST_YEARS_APART).isBefore(label.date())) {
                throw tooFar(places, before, label, MOST_YEARS_APART + " years between one date and the next");
            }
            before = label;
        }
        if (places.firstKey()
                .date()
                .plusYears(MOST_YEARS)
                .isBefore(places.lastKey().date())) {
            throw tooFar(places, places.firstKey(), places.lastKey(), MOST_YEARS + " years");
        }
    }

    private static UnusableException tooFar(
            Map<PeriodLabel, CellText> places, PeriodLabel from, PeriodLabel to, String limit) {
        CellText end = Objects.requireNonNull(places.get(to));
        return new UnusableException(
                Objects.requireNonNull(places.get(from)).diagnose(SPAN_TOO_LONG, end.place(), end.text(), limit));
    }
}

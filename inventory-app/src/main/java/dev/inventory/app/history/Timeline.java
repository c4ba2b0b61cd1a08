package dev.inventory.app.history;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Stamp;
import dev.inventory.app.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The consecutive periods that a history covers. */
public final class Timeline {
    private static final int MOST_PERIODS = 40_000;
    private static final int MOST_YEARS = 100;
    private static final int MOST_YEARS_APART = 5;

    private final @Nullable Period period;
    private final Stamp first;
    private final Stamp last;

    private Timeline(@Nullable Period period, Stamp first, Stamp last) {
        this.period = period;
        this.first = first;
        this.last = last;
    }

    /**
     * Covers some labels, in the period that the user chose or else the one that their spacing shows.
     *
     * @param places a cell that has each label, for messages
     */
    static Timeline of(Table table, NavigableMap<Stamp, String> places, @Nullable Period chosen) {
        checkSpan(places);
        Stamp first = places.firstKey();
        List<LocalDate> dates = first.dated() && first.span() == Period.DAY
                ? places.keySet().stream().map(Stamp::date).toList()
                : List.of();
        Period spacing = dates.isEmpty() ? first.span() : Dates.spacing(dates);
        if (chosen != null
                && first.span() != null
                && chosen != first.span()
                && (chosen.compareTo(first.span()) < 0 || !first.dated())) {
            throw new UnusableException("--period " + chosen + " cannot be made from the " + first.span() + "s of "
                    + table.name() + ". Leave it out.");
        }
        var all = new Timeline(chosen == null ? spacing : chosen, first, places.lastKey());
        if (all.number(all.last) - all.number(first) >= MOST_PERIODS) {
            throw new UnusableException("The span from " + places.get(first) + " to " + places.get(all.last)
                    + " is over the limit of " + Text.count(MOST_PERIODS, "period") + ". Check those two.");
        }
        if (spacing == Period.WEEK && chosen == Period.MONTH) {
            table.remarks()
                    .warn(
                            "Each week counts in the month of its date, so a month has four or five. Leave out --period to plan in weeks.");
        }
        if (chosen != null && spacing != null && spacing.compareTo(chosen) < 0) {
            return all.withoutPartPeriods(places.navigableKeySet(), chosen, table.remarks());
        }
        return all;
    }

    static void refuseNewestFirst(HistoryOptions options, Table table) {
        if (options.newestFirst) {
            throw new UnusableException(
                    "The periods of " + table.name() + " are put in order by their labels. Leave out --newest-first.");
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
    public Stamp first() {
        return first;
    }

    /** Returns the latest label that is used. */
    public Stamp last() {
        return last;
    }

    /** Returns a label's period, from zero, or -1 if it lies outside. */
    int indexOf(Stamp stamp) {
        return number(stamp) < number(first) || number(stamp) > number(last) ? -1 : index(stamp);
    }

    /** Returns an item's history from its net sales in each period. */
    History history(double[] netSales) {
        History history = History.of(NetSales.toDemand(netSales));
        if (period == null) {
            return history;
        }
        return first.dated() ? history.withCalendar(period, first.date()) : history.withPeriod(period);
    }

    private int index(Stamp stamp) {
        return (int) (number(stamp) - number(first));
    }

    private long number(Stamp stamp) {
        return period == null || !stamp.dated() ? stamp.value() : Dates.number(stamp.date(), period);
    }

    private Timeline withoutPartPeriods(NavigableSet<Stamp> stamps, Period length, Remarks remarks) {
        var dates = new Dates(stamps.stream().map(Stamp::date).toList(), length);
        List<Stamp> whole = stamps.stream()
                .filter(stamp -> !(dates.startsLate() && index(stamp) == 0)
                        && !(dates.endsEarly() && index(stamp) == length() - 1))
                .toList();
        if (whole.isEmpty()) {
            remarks.warn("The history, " + first + " to " + last + ", has no whole " + length
                    + ", so demand is understated. Give a shorter --period.");
            return this;
        }
        if (dates.startsLate()) {
            remarks.assume("The history starts on " + first + ", part way through a " + length + ". That " + length
                    + " is left out.");
        }
        if (dates.endsEarly()) {
            remarks.assume("The history ends on " + last + ", part way through a " + length + ". That " + length
                    + " is left out.");
        }
        Stamp from = dates.startsLate() ? Stamp.on(Period.DAY, Dates.start(first.date(), length, 1)) : first;
        Stamp to = dates.endsEarly()
                ? Stamp.on(Period.DAY, Dates.start(last.date(), length, 0).minusDays(1))
                : last;
        return new Timeline(period, from, to);
    }

    private static void checkSpan(NavigableMap<Stamp, String> places) {
        if (!places.firstKey().dated()) {
            return;
        }
        Stamp before = places.firstKey();
        for (Stamp stamp : places.keySet()) {
            if (before.date().plusYears(MOST_YEARS_APART).isBefore(stamp.date())) {
                throw tooFar(places, before, stamp, MOST_YEARS_APART + " years between one date and the next");
            }
            before = stamp;
        }
        if (places.firstKey()
                .date()
                .plusYears(MOST_YEARS)
                .isBefore(places.lastKey().date())) {
            throw tooFar(places, places.firstKey(), places.lastKey(), MOST_YEARS + " years");
        }
    }

    private static UnusableException tooFar(Map<Stamp, String> places, Stamp from, Stamp to, String limit) {
        return new UnusableException("The date span from " + places.get(from) + " to " + places.get(to)
                + " is over the limit of " + limit + ". Check those two dates.");
    }
}

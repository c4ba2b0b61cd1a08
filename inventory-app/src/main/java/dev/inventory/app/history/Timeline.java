package dev.inventory.app.history;

import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.Period;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The consecutive periods that a history covers. */
public final class Timeline {
    private static final int MOST_PERIODS = 40_000;

    private final @Nullable Period period;
    private final Stamp first;
    private final Stamp last;
    private final long start;

    /** Covers one or more labels, in the period that the user chose or else the one that their spacing shows. */
    Timeline(String file, Collection<Stamp> stamps, @Nullable Period chosen) {
        first = Collections.min(stamps, Comparator.comparingLong(Stamp::value));
        last = Collections.max(stamps, Comparator.comparingLong(Stamp::value));
        if (stamps.stream().anyMatch(stamp -> stamp.span() != first.span())) {
            throw new UnusableException(file + " labels its periods in more than one way, such as " + first + " and "
                    + last + ". Use one.");
        }
        Period spacing = first.span() == Period.DAY ? spacing(stamps) : first.span();
        if (chosen != null && first.span() != null && chosen.compareTo(first.span()) < 0) {
            throw new UnusableException(
                    "--period " + chosen + " is shorter than the " + spacing + "s of " + file + ". Leave it out.");
        }
        period = chosen == null ? spacing : chosen;
        start = number(first);
        if (number(last) - start >= MOST_PERIODS) {
            throw new UnusableException(file + " runs from " + first + " to " + last + ", over the limit of "
                    + MOST_PERIODS + " periods. Check those two dates.");
        }
    }

    /** Returns the length of a period, which is unknown for counters. */
    public Optional<Period> period() {
        return Optional.ofNullable(period);
    }

    /** Returns an item's history from its net sales in each period. Returns never make demand negative. */
    History history(double[] netSales) {
        Arrays.setAll(netSales, i -> Math.max(0, netSales[i]));
        History history = History.of(netSales);
        if (period == null) {
            return history;
        }
        return first.span() == null ? history.withPeriod(period) : history.withCalendar(period, first.date());
    }

    int offsetOf(Timeline other) {
        return index(other.first);
    }

    int length() {
        return index(last) + 1;
    }

    int index(Stamp stamp) {
        return (int) (number(stamp) - start);
    }

    @Override
    public String toString() {
        return Text.count(length(), period == null ? "period" : period.toString()) + ", " + first + " to " + last;
    }

    private long number(Stamp stamp) {
        if (period == null || stamp.span() == null) {
            return stamp.value();
        }
        return switch (period) {
            case DAY -> stamp.value();
            case WEEK -> Math.floorDiv(stamp.value() + 3, 7); // Weeks start on Monday, and day zero was a Thursday.
            case MONTH -> stamp.date().getYear() * 12L + stamp.date().getMonthValue();
        };
    }

    private static Period spacing(Collection<Stamp> stamps) {
        List<LocalDate> dates = stamps.stream().map(Stamp::date).distinct().toList();
        int day = dates.get(0).getDayOfMonth();
        if (dates.size() == 1) {
            return Period.DAY;
        } else if (dates.stream().allMatch(date -> date.getDayOfMonth() == day)
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth())) {
            return Period.MONTH;
        }
        return dates.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1 ? Period.WEEK : Period.DAY;
    }
}
